import { ed25519 } from "@noble/curves/ed25519.js";
import { type Address, addressToBytes, parseAddress } from "../values/address.ts";
import { toHex } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";

// No error about a key file takes any text from it, nor from a library that has seen it, nor has a `cause`.

export const SEED_BYTES = 32;

/** Whose key a file says it is. */
export interface Owner {
  readonly publicKey: Uint8Array;
  readonly chain?: ChainKind;
}

/** A secret that gives a seed for each chain and index. */
export type Derive = (chain: ChainKind, index: number) => Uint8Array;

/** A secret as a file holds it: in the clear, or behind a password. */
export type Stored<Secret> =
  { readonly clear: Secret } | { readonly decrypt: (password: string) => Promise<Secret> };

export interface StoredKey {
  readonly owner: Owner;
  /** Checked against `owner` before it is given out. */
  readonly seed: Stored<Uint8Array>;
}

/** What a key file holds: a list of keys, or a phrase from which any number can be derived. */
export type KeyFile = { readonly keys: readonly StoredKey[] } | { readonly phrase: Stored<Derive> };

export function damagedKeyFile(name: string, reason: string): InputError {
  return new InputError(`${name} is damaged: ${reason}. Restore it from a backup`);
}

export function wrongPassword(name: string): InputError {
  return new InputError(`the password does not open ${name}: it is wrong, or the file is damaged`);
}

/** The result of `read`, or nothing. Its error is dropped, because parsers quote their input. */
export function tryOrUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Editors indent and wrap lines and leave invisible marks. None of that means anything in a PEM or a keystore. */
export function withoutSpace(text: string): string {
  return text.replace(/[\s\p{Cf}]+/gu, "");
}

export function ownerFromAddress(text: string): Owner | undefined {
  const address: Address | undefined = tryOrUndefined(() => parseAddress(text));
  if (!address) return undefined;
  return { publicKey: addressToBytes(address), chain: address.startsWith("klv1") ? "klever" : "multiversx" };
}

/** The seed in `secret`, if it is the key of `owner`. A public key may follow it, and must then be the same. */
export function seedOf(secret: Uint8Array, owner: Owner): Uint8Array | undefined {
  if (secret.length < SEED_BYTES) return undefined;
  const seed = secret.slice(0, SEED_BYTES);
  const publicKey = toHex(ed25519.getPublicKey(seed));
  const rest = toHex(secret.subarray(SEED_BYTES));
  return publicKey === toHex(owner.publicKey) && (rest === "" || rest === publicKey) ? seed : undefined;
}
