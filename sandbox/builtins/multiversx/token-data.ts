// Encodes a token holding in the protocol's protobuf format, which the ESDTNFTCreate log contains.

import { concatBytes } from "@noble/hashes/utils.js";
import { EMPTY, fromHex, fromUnsigned } from "../../bytes.ts";
import type { TokenInstance, TokenRecord } from "../../world/records.ts";

export const ESDT_TYPES: Record<TokenRecord["kind"], { number: number; name: string }> = {
  fungible: { number: 0, name: "FungibleESDT" },
  nonFungible: { number: 2, name: "NonFungibleESDTv2" },
  semiFungible: { number: 3, name: "SemiFungibleESDT" },
  meta: { number: 4, name: "MetaESDT" },
};

/** The token type reported for a nonce whose collection is not registered. */
export const UNKNOWN_COLLECTION = 1;

function varint(value: bigint): number[] {
  return value < 128n ? [Number(value)] : [Number(value & 127n) | 128, ...varint(value >> 7n)];
}

function integer(field: number, value: bigint | number): Uint8Array {
  return BigInt(value) === 0n ? EMPTY : Uint8Array.of(field << 3, ...varint(BigInt(value)));
}

function bytes(field: number, value: Uint8Array): Uint8Array {
  return concatBytes(Uint8Array.of((field << 3) | 2, ...varint(BigInt(value.length))), value);
}

function optional(field: number, hex = ""): Uint8Array {
  return hex === "" ? EMPTY : bytes(field, fromHex(hex));
}

export function encodeTokenData(instance: TokenInstance, amount: bigint): Uint8Array {
  const metadata = concatBytes(
    integer(1, instance.nonce),
    optional(2, instance.name),
    optional(3, instance.creator),
    integer(4, instance.royalties),
    optional(5, instance.hash),
    Uint8Array.from(instance.uris.flatMap((uri) => [...bytes(6, fromHex(uri))])),
    optional(7, instance.attributes),
  );
  const signAndAmount = concatBytes(Uint8Array.of(0), fromUnsigned(amount));
  return concatBytes(integer(1, instance.esdtType ?? 0), bytes(2, signAndAmount), bytes(4, metadata));
}
