// The node's messages, read by reflection from their field numbers. Nothing here is shared with the client.

import { blake2b } from "@noble/hashes/blake2.js";
import protobuf from "protobufjs";
import { toHex } from "../../../interactors/values/bytes.ts";

const { root } = protobuf.parse(
  `syntax = "proto3";
  message Any { string type_url = 1; bytes value = 2; }
  message Contract { int32 Type = 1; Any Parameter = 2; }
  message TokenFee { bytes KDA = 1; int64 Amount = 2; }
  message Raw {
    uint64 Nonce = 1; bytes Sender = 2; repeated Contract Contract = 6; int32 PermissionID = 7;
    repeated bytes Data = 10; int64 KAppFee = 13; int64 BandwidthFee = 14; uint32 Version = 15;
    bytes ChainID = 16; TokenFee KDAFee = 17;
  }
  message TransferContract {
    bytes ToAddress = 1; bytes AssetID = 2; int64 Amount = 3; int64 KDARoyalties = 4; int64 KLVRoyalties = 5;
  }
  message Royalties { bytes Address = 1; }
  message Properties { bool CanBurn = 5; }
  message CreateAssetContract {
    bytes Name = 2; bytes Ticker = 3; bytes OwnerAddress = 4; uint32 Precision = 7; int64 InitialSupply = 8;
    int64 MaxSupply = 9; Royalties Royalties = 10; Properties Properties = 11;
  }
  message CallValue { int64 Amount = 1; int64 KDARoyalties = 2; int64 KLVRoyalties = 3; }
  message SmartContract { int32 Type = 1; bytes Address = 2; map<string, CallValue> CallValue = 3; }`,
  { keepCase: true },
);

// Each is in the JSON form of a Go struct: bytes are base64, and what is zero or empty is absent.

export interface Contract {
  Type?: bigint;
  Parameter: { type_url: string; value: string };
}

export interface Raw {
  Nonce?: bigint;
  Sender?: string;
  Contract?: Contract[];
  PermissionID?: bigint;
  Data?: string[];
  KAppFee?: bigint;
  BandwidthFee?: bigint;
  Version?: bigint;
  ChainID?: string;
}

export interface CallValue {
  Amount?: bigint;
  KDARoyalties?: bigint;
  KLVRoyalties?: bigint;
}

interface Messages {
  Raw: Raw;
  TransferContract: CallValue & { ToAddress?: string; AssetID?: string };
  CreateAssetContract: {
    Name?: string;
    Ticker?: string;
    OwnerAddress?: string;
    Precision?: bigint;
    InitialSupply?: bigint;
    MaxSupply?: bigint;
    Royalties?: object;
    Properties?: { CanBurn?: boolean };
  };
  SmartContract: { Type?: bigint; Address?: string; CallValue?: Record<string, CallValue> };
}

const INTEGERS = new Set([
  "Type",
  "Amount",
  "KDARoyalties",
  "KLVRoyalties",
  "Precision",
  "InitialSupply",
  "MaxSupply",
]);

function encode<Name extends keyof Messages>(name: Name, value: Messages[Name]): Buffer {
  const type = root.lookupType(name);
  const plain = JSON.parse(
    JSON.stringify(omitEmpty(value), (_, field) => (typeof field === "bigint" ? String(field) : field)),
  );
  return Buffer.from(type.encode(type.fromObject(plain)).finish());
}

export function decode<Name extends Exclude<keyof Messages, "Raw">>(
  name: Name,
  value: string,
): Messages[Name] {
  const type = root.lookupType(name);
  const plain = type.toObject(type.decode(Buffer.from(value, "base64")), { longs: String, bytes: String });
  return JSON.parse(JSON.stringify(plain), (key, field) => (INTEGERS.has(key) ? BigInt(field) : field));
}

export function pack<Name extends keyof Messages>(name: Name, value: Messages[Name]): Contract["Parameter"] {
  return { type_url: `type.googleapis.com/proto.${name}`, value: toBase64(encode(name, value)) };
}

export function hashOf(raw: Raw): string {
  return toHex(blake2b(encode("Raw", raw), { dkLen: 32 }));
}

/** Drops zero and empty fields, as Go's `omitempty` does. */
export function omitEmpty<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(omitEmpty) as Value;
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([, field]) => (Array.isArray(field) ? field.length > 0 : field));
  return Object.fromEntries(kept.map(([key, field]) => [key, omitEmpty(field)])) as Value;
}

export function toBase64(bytes: Uint8Array | string): string {
  return Buffer.from(bytes).toString("base64");
}

export function fromBase64(text = ""): Buffer {
  return Buffer.from(text, "base64");
}
