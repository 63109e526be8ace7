// The forms in which the gateway writes addresses, bytes, logs and blocks.

import { blake2b } from "@noble/hashes/blake2.js";
import { fromKey, toKey } from "../../../interactors/chains/sandbox/convert.ts";
import { type Address, parseAddress } from "../../../interactors/values/address.ts";
import { toHex, toUtf8 } from "../../../interactors/values/bytes.ts";
import type { Block, Log } from "../../../sandbox/index.ts";

export function keyOf(address: string): string {
  return toKey(parseAddress(address, "multiversx"), "multiversx");
}

export function addressOf(key: string): Address {
  return fromKey(key, "multiversx");
}

export function base64(bytes: Uint8Array | string): string {
  return Buffer.from(bytes).toString("base64");
}

/** The sandbox builds no headers and no tries, so the hash of one is made from its name. */
export function hashOf(name: string): string {
  return toHex(blake2b(toUtf8(name), { dkLen: 32 }));
}

export function blockInfo({ nonce }: Pick<Block, "nonce">): {
  nonce: bigint;
  hash: string;
  rootHash: string;
} {
  return { nonce, hash: hashOf(`block ${nonce}`), rootHash: hashOf(`state ${nonce}`) };
}

export function timestamps({ timestampMs }: Pick<Block, "timestampMs">): {
  timestamp: bigint;
  timestampMs: bigint;
} {
  return { timestamp: timestampMs / 1000n, timestampMs };
}

export function eventOf({ address, identifier, topics, data }: Log): Record<string, unknown> {
  return {
    address: addressOf(address),
    identifier,
    topics: topics.map(base64),
    data: data[0]?.length ? base64(data[0]) : null,
    additionalData: data.length > 0 ? data.map(base64) : null,
  };
}
