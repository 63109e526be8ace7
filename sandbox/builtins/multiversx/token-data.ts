// The protocol's protobuf records of tokens. Contracts can read them from storage, and their size affects gas.

import { concatBytes } from "@noble/hashes/utils.js";
import { EMPTY, fromHex, fromName, fromUnsigned, toName, toUnsigned } from "../../bytes.ts";
import type { Payment } from "../../types.ts";
import { blankInstance } from "../../world/properties.ts";
import type { TokenInstance, TokenRecord } from "../../world/records.ts";
import type { World } from "../../world/world.ts";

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

function encodeMetadata(instance: TokenInstance): Uint8Array {
  return concatBytes(
    integer(1, instance.nonce),
    optional(2, instance.name),
    optional(3, instance.creator),
    integer(4, instance.royalties),
    optional(5, instance.hash),
    Uint8Array.from(instance.uris.flatMap((uri) => [...bytes(6, fromHex(uri))])),
    optional(7, instance.attributes),
  );
}

function encodeRecord(
  type: number,
  amount: bigint,
  properties: string,
  instance?: TokenInstance,
): Uint8Array {
  const signAndAmount = concatBytes(
    Uint8Array.of(0),
    amount === 0n ? Uint8Array.of(0) : fromUnsigned(amount),
  );
  const metadata = instance ? bytes(4, encodeMetadata(instance)) : EMPTY;
  return concatBytes(integer(1, type), bytes(2, signAndAmount), optional(3, properties), metadata);
}

/** An amount of one nonce, with its metadata. One that a scenario put in place has type 0, and two bytes of flags. */
export function encodeTokenData(instance: TokenInstance, amount: bigint): Uint8Array {
  return encodeRecord(
    instance.esdtType ?? 0,
    amount,
    instance.esdtType === undefined ? "0000" : "",
    instance,
  );
}

export function encodeHolding(world: World, { token, nonce, amount }: Payment): Uint8Array {
  return encodeTokenData(world.instance(token, nonce) ?? blankInstance(token, nonce), amount);
}

/** The start of the storage keys under which the protocol keeps an account's tokens. */
export const RECORD_KEYS = {
  holding: "ELRONDesdt",
  roles: "ELRONDroleesdt",
  lastNonce: "ELRONDnonce",
} as const;

/** What a chain stores under a key that starts with "ELROND". */
export function protocolRecord(world: World, address: string, key: Uint8Array): Uint8Array {
  const name = toName(key);
  const after = (prefix: string): string | undefined =>
    name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
  const [roles, lastNonce, holding] = [RECORD_KEYS.roles, RECORD_KEYS.lastNonce, RECORD_KEYS.holding].map(
    after,
  );
  if (roles !== undefined)
    return concatBytes(...world.permissions(address, roles).roles.map((role) => bytes(1, fromName(role))));
  if (lastNonce !== undefined) return fromUnsigned(world.permissions(address, lastNonce).lastNonce);
  return holding === undefined ? world.storage(address, key) : holdingRecord(world, address, holding);
}

/** `id` is a token's id, followed by the bytes of a nonce. */
function holdingRecord(world: World, address: string, id: string): Uint8Array {
  const length = id.includes("-") ? id.indexOf("-") + 7 : id.length;
  const [token, nonce] = [id.slice(0, length), toUnsigned(fromName(id.slice(length)))];
  const amount = world.isNative(token) ? 0n : world.balance(address, token, nonce);
  const frozen = nonce === 0n && world.isFrozen(address, token);
  if (amount === 0n && !frozen) return EMPTY;
  const instance = world.instance(token, nonce) ?? blankInstance(token, nonce);
  if (nonce === 0n) {
    const preset = world.presetHoldings.has(address + token);
    return encodeRecord(0, amount, frozen ? "0100" : preset ? "0000" : "", preset ? instance : undefined);
  }
  // Only a non-fungible token keeps its metadata with its holder.
  const shared = instance.esdtType !== undefined && instance.esdtType !== ESDT_TYPES.nonFungible.number;
  return shared ? encodeRecord(instance.esdtType, amount, "") : encodeTokenData(instance, amount);
}
