import { blake2b } from "@noble/hashes/blake2.js";
import { copy, equal, toHex } from "../bytes.ts";
import type { CodeFlags, Payment } from "../types.ts";

export interface Account {
  readonly address: string;
  readonly nonce: bigint;
  readonly shard: number;
  readonly owner: string | undefined;
  /** In hex. */
  readonly username: string;
  /** What the owner can claim. The sandbox charges no fees, so only a setter raises it. */
  readonly developerRewards: bigint;
  /** Shared with the world state, so it must not be modified. */
  readonly code: Uint8Array | undefined;
  /** BLAKE2b-256 of the code, in hex. */
  readonly codeHash: string | undefined;
  readonly flags: CodeFlags;
  /** Keys and values in hex. No value is empty. */
  readonly storage: ReadonlyMap<string, string>;
  readonly balances: ReadonlyMap<string, Payment>;
  /** By token id. */
  readonly tokenPermissions: ReadonlyMap<string, TokenPermissions>;
}

/** An account's permissions for a token, which are independent of its balance. */
export interface TokenPermissions {
  readonly frozen: boolean;
  readonly roles: readonly string[];
  /** The last nonce that this account created. */
  readonly lastNonce: bigint;
}

export interface TokenRecord {
  readonly id: string;
  readonly name: string;
  readonly kind: "fungible" | "semiFungible" | "nonFungible" | "meta";
  readonly decimals: number;
  readonly issuer: string;
  readonly canFreeze: boolean;
  readonly canWipe: boolean;
  readonly canPause: boolean;
  readonly paused: boolean;
  /** The other properties that are set, such as `canChangeOwner` or `limitTransfer`. */
  readonly properties?: readonly string[] | undefined;
  /** On MultiversX, what the system contract has minted, in decimal digits. It does not see local mints. */
  readonly issuedSupply?: string | undefined;
  readonly wipes?: number | undefined;
  readonly asset?: AssetDetails | undefined;
}

/** What only Klever records about a token. Byte strings are in hex. */
export interface AssetDetails {
  readonly admin: string;
  readonly royaltiesReceiver: string;
  readonly logo: string;
  /** Pairs of a key and a value, in the order of their keys. */
  readonly uris: readonly (readonly [string, string])[];
  /** Pairs of an address and its roles, as bits. */
  readonly roles: readonly (readonly [string, number])[];
  /** In seconds. */
  readonly issuedAt: bigint;
  readonly initialSupply: bigint;
  /** Zero for no limit. For a token with nonces, this and `minted` count nonces. */
  readonly maxSupply: bigint;
  readonly minted: bigint;
  readonly burned: bigint;
}

/** One nonce of a token, the same for all who hold it. Byte strings are in hex. */
export interface TokenInstance {
  readonly token: string;
  readonly nonce: bigint;
  readonly name: string;
  readonly creator: string | undefined;
  /** In basis points. */
  readonly royalties: number;
  readonly hash: string;
  readonly attributes: string;
  readonly uris: readonly string[];
  /** On MultiversX, the number of the type that it was created with. */
  readonly esdtType?: number | undefined;
  /** On Klever, a non-fungible token's media type. */
  readonly mime?: string | undefined;
  /** On Klever, a semi-fungible nonce's limit (zero for none) and how much of it exists. */
  readonly supply?: { readonly max: bigint; readonly circulating: bigint } | undefined;
}

export interface Block {
  readonly timestampMs: bigint;
  readonly nonce: bigint;
  readonly round: bigint;
  readonly epoch: bigint;
  /** In hex. */
  readonly randomSeed: string;
}

/** The address to give the contract that `creator` deploys at this nonce. */
export interface PlannedAddress {
  readonly creator: string;
  readonly nonce: bigint;
  readonly address: string;
}

export const NO_FLAGS: CodeFlags = {
  upgradeable: false,
  readable: false,
  payable: false,
  payableByContracts: false,
};

export const NO_PERMISSIONS: TokenPermissions = { frozen: false, roles: [], lastNonce: 0n };

export const FIRST_BLOCK: Block = {
  timestampMs: 0n,
  nonce: 0n,
  round: 0n,
  epoch: 0n,
  randomSeed: "00".repeat(48),
};

const MOST_HASHED = 64;
/** The latest code of each length. Tests deploy the same code again and again, and comparing is far faster than hashing. */
const hashed = new Map<number, { readonly code: Uint8Array; readonly hash: string }>();

export function hashCode(code: Uint8Array): string {
  const known = hashed.get(code.length);
  if (known && equal(known.code, code)) return known.hash;
  const hash = toHex(blake2b(code, { dkLen: 32 }));
  if (hashed.size === MOST_HASHED) hashed.clear();
  hashed.set(code.length, { code: copy(code), hash });
  return hash;
}
