import { bech32 } from "@scure/base";
import { CHAIN_KINDS, CHAIN_TITLES, type ChainKind } from "./chain-kind.ts";
import { InputError } from "./errors.ts";
import { quote } from "./words.ts";

/** An account or a contract, in lower-case bech32, so two addresses compare with `===`. */
export type Address = `erd1${string}` | `klv1${string}`;

/** An `Address` of `@multiversx/sdk-core`. */
export interface SdkAddress {
  toBech32(): string;
}

/** What every method that takes an address accepts. */
export type AddressLike = Address | SdkAddress;

export function isSdkAddress(value: unknown): value is SdkAddress {
  return (
    typeof value === "object" && value !== null && "toBech32" in value && typeof value.toBech32 === "function"
  );
}

export const ADDRESS_BYTES = 32;

const PREFIXES = { multiversx: "erd", klever: "klv" } as const;

export function addressFromBytes(bytes: Uint8Array, chain: ChainKind): Address {
  if (bytes.length !== ADDRESS_BYTES) {
    throw new InputError(`an address has ${ADDRESS_BYTES} bytes, not ${bytes.length}`);
  }
  return bech32.encode(PREFIXES[chain], bech32.toWords(bytes));
}

/** The 32 bytes of an address. With `chain`, an address of the other chain is refused. */
export function addressToBytes(text: string | SdkAddress, chain?: ChainKind): Uint8Array {
  return decode(text, chain).bytes;
}

/** Checks an address and returns its one spelling. With `chain`, an address of the other chain is refused. */
export function parseAddress(text: string | SdkAddress, chain?: ChainKind): Address {
  const decoded = decode(text, chain);
  return addressFromBytes(decoded.bytes, decoded.chain);
}

/** Whether `text` was meant as an address, valid or not, rather than as a name. */
export function looksLikeAddress(text: string): boolean {
  return /^\s*(erd|klv)1[0-9a-z]*\s*$/i.test(text);
}

function decode(
  given: string | SdkAddress,
  wanted: ChainKind | undefined,
): { chain: ChainKind; bytes: Uint8Array } {
  const text = isSdkAddress(given) ? given.toBech32() : given;
  if (typeof text !== "string") {
    throw new InputError(
      `an address is text, not ${typeof text}: have an address and a signer changed places?`,
    );
  }
  const trimmed = text.trim();
  const chain = CHAIN_KINDS.find((kind) => trimmed.toLowerCase().startsWith(`${PREFIXES[kind]}1`));
  if (!chain) {
    const start = wanted ? `${PREFIXES[wanted]}1` : "erd1 or klv1";
    // Hex of this length is as likely to be a secret key as an address, so it is not repeated.
    const shown = /[0-9a-f]{64}/i.test(text) ? "the given hex" : quote(text);
    throw new InputError(`${shown} is not an address: one starts with ${start}`);
  }
  const decoded = bech32.decodeUnsafe(trimmed);
  const bytes = decoded && decoded.prefix === PREFIXES[chain] && bech32.fromWordsUnsafe(decoded.words);
  if (!bytes || bytes.length !== ADDRESS_BYTES) {
    throw new InputError(`${quote(text)} is not a valid address: a character is wrong, missing or extra`);
  }
  if (wanted && chain !== wanted) {
    throw new InputError(
      `${trimmed} is a ${CHAIN_TITLES[chain]} address, but ${CHAIN_TITLES[wanted]} needs one that starts with ${PREFIXES[wanted]}1`,
    );
  }
  return { chain, bytes };
}
