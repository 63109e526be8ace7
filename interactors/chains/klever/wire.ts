// A transaction as Klever encodes it: in protobuf for its hash, and in JSON for a node or a wallet.

import { blake2b } from "@noble/hashes/blake2.js";
import { base64 } from "@scure/base";
import { fromUtf8, toUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { encodeNewAsset, type NewAsset } from "./new-asset.ts";
import { encodeMessage, type Field, Message } from "./protobuf.ts";

export const TRANSFER = 0n;
export const CREATE_ASSET = 1n;
export const SMART_CONTRACT = 63n;

/** An amount of one asset, with what its issuer charges on top, in the asset itself and in KLV. */
export interface Value {
  /** A token's identifier, followed by `/NONCE` where it has one. */
  readonly asset: string;
  readonly amount: bigint;
  readonly assetRoyalty: bigint;
  readonly klvRoyalty: bigint;
}

/** What Klever calls a transaction's "contract", which may be a plain transfer. */
export interface Operation {
  readonly type: typeof TRANSFER | typeof CREATE_ASSET | typeof SMART_CONTRACT;
  /** 1 for a deploy, and otherwise 0. */
  readonly callType: bigint;
  /** Empty for a deploy. */
  readonly to: Uint8Array;
  /** In the order of their assets. A transfer has exactly one. */
  readonly values: readonly Value[];
  /** Set if this creates an asset. `to` is then its owner. */
  readonly asset?: NewAsset;
}

/** All that is signed. The account's owner permission is always used, and the fee is always paid in KLV. */
export interface RawTransaction {
  readonly nonce: bigint;
  readonly sender: Uint8Array;
  readonly operations: readonly Operation[];
  readonly data: readonly Uint8Array[];
  readonly kAppFee: bigint;
  readonly bandwidthFee: bigint;
  readonly version: bigint;
  readonly chainId: string;
}

export function typeUrlOf({ type }: Operation): string {
  const names = { 0: "TransferContract", 1: "CreateAssetContract", 63: "SmartContract" };
  return `type.googleapis.com/proto.${names[`${type}`]}`;
}

export function inAssetOrder(values: readonly Value[]): Value[] {
  return values.toSorted((one, other) => Number(one.asset > other.asset) - Number(one.asset < other.asset));
}

export function encodeOperation({ type, callType, to, values, asset }: Operation): Uint8Array {
  if (asset) return encodeNewAsset(asset);
  if (type === TRANSFER) {
    return encodeMessage([
      [1, to],
      ...values.flatMap((value): Field[] => [[2, value.asset], ...amounts(value, 3)]),
    ]);
  }
  const entries = values.map((value): Field => [3, pair(value.asset, encodeMessage(amounts(value, 1)))]);
  return encodeMessage([[1, callType], [2, to], ...entries]);
}

/** Passes over fields that it does not know. `undefined` for another type, or for bytes that are no message. */
export function decodeOperation(type: bigint, encoded: Uint8Array): Operation | undefined {
  try {
    const message = new Message(encoded);
    if (type === TRANSFER) {
      return { type, callType: 0n, to: message.bytes(1), values: [readValue(message.bytes(2), message, 3)] };
    }
    if (type !== SMART_CONTRACT) return undefined;
    const entries = message.list(3).map((entry) => new Message(entry));
    const values = entries.map((entry) => readValue(entry.bytes(1), new Message(entry.bytes(2)), 1));
    return { type, callType: message.integer(1), to: message.bytes(2), values: inAssetOrder(values) };
  } catch {
    return undefined;
  }
}

/** The transaction's hash, which is also what its sender signs. */
export function hashOf(raw: RawTransaction): Uint8Array {
  const operations = raw.operations.map((operation) =>
    pair(operation.type, pair(typeUrlOf(operation), encodeOperation(operation))),
  );
  const encoded = encodeMessage([
    [1, raw.nonce],
    [2, raw.sender],
    ...operations.map((operation): Field => [6, operation]),
    ...raw.data.map((data): Field => [10, data]),
    [13, raw.kAppFee],
    [14, raw.bandwidthFee],
    [15, raw.version],
    [16, raw.chainId],
  ]);
  return blake2b(encoded, { dkLen: 32 });
}

/** The form that a node takes and Klever's browser extension signs. Amounts are inside its base64, so lose no digit. */
export function toJson(raw: RawTransaction): Record<string, unknown> {
  return {
    RawData: {
      Nonce: exactly(raw.nonce),
      Sender: base64.encode(raw.sender),
      Contract: raw.operations.map((operation) => ({
        Type: exactly(operation.type),
        Parameter: { type_url: typeUrlOf(operation), value: base64.encode(encodeOperation(operation)) },
      })),
      Data: raw.data.map((data) => base64.encode(data)),
      KAppFee: exactly(raw.kAppFee),
      BandwidthFee: exactly(raw.bandwidthFee),
      Version: exactly(raw.version),
      ChainID: base64.encode(toUtf8(raw.chainId)),
    },
  };
}

function exactly(value: bigint): number {
  if (value > Number.MAX_SAFE_INTEGER) throw new InputError(`${value} is too large for a nonce or a fee`);
  return Number(value);
}

function pair(first: Field[1], second: Field[1]): Uint8Array {
  return encodeMessage([
    [1, first],
    [2, second],
  ]);
}

function amounts({ amount, assetRoyalty, klvRoyalty }: Value, first: number): Field[] {
  return [amount, assetRoyalty, klvRoyalty].map((value, index) => [first + index, value]);
}

function readValue(asset: Uint8Array, message: Message, first: number): Value {
  return {
    asset: fromUtf8(asset),
    amount: message.integer(first),
    assetRoyalty: message.integer(first + 1),
    klvRoyalty: message.integer(first + 2),
  };
}
