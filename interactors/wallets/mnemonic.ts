import { hmac } from "@noble/hashes/hmac.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { generateMnemonic, mnemonicToSeedSync, validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { concatBytes, toUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { count } from "../values/words.ts";
import { type Derive, damagedKeyFile, SEED_BYTES } from "./key-file.ts";

const COIN_TYPES: Record<ChainKind, number> = { multiversx: 508, klever: 690 };
const HARDENED = 2 ** 31;
const LENGTHS = [12, 15, 18, 21, 24];

export const LAST_INDEX: number = HARDENED - 1;

/** 24 random words. The text is the secret itself. */
export function newMnemonic(): string {
  return generateMnemonic(wordlist, 256);
}

/** Whether `text` is mostly words of the list, and so was meant as a phrase, valid or not. */
export function looksLikeMnemonic(text: string): boolean {
  const words = tokensOf(text).filter((token) => !isNumber(token));
  const known = new Set(wordlist);
  return words.filter((word) => known.has(word)).length * 2 > words.length;
}

/** Reads an English BIP-39 phrase in any case and layout, numbered or not. */
export function parseMnemonic(text: string, name: string): Derive {
  const words = wordsInOrder(tokensOf(text));
  if (!words) throw damagedKeyFile(name, "its numbering skips or repeats");
  if (!LENGTHS.includes(words.length)) {
    throw damagedKeyFile(
      name,
      `it has ${count(words.length, "word")}, where a mnemonic has 12, 15, 18, 21 or 24`,
    );
  }
  const unknown = words.findIndex((word) => !wordlist.includes(word));
  if (unknown >= 0) throw damagedKeyFile(name, `word ${unknown + 1} is not in the English BIP-39 list`);
  const phrase = words.join(" ");
  if (!validateMnemonic(phrase, wordlist)) {
    throw damagedKeyFile(name, "its checksum fails, so a word is wrong or out of order");
  }
  return (chain, index) => slip10(mnemonicToSeedSync(phrase), [44, COIN_TYPES[chain], 0, 0, index]);
}

function tokensOf(text: string): string[] {
  const plain = text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  return plain.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

function isNumber(token: string): boolean {
  return /^\d/.test(token);
}

/** Numbers decide the order, since wallets show a phrase in columns and it gets copied by rows. */
function wordsInOrder(tokens: readonly string[]): string[] | undefined {
  const words = tokens.filter((token) => !isNumber(token));
  const numbers = tokens.filter(isNumber).map(Number);
  if (numbers.length === 0) return words;
  if (numbers.length !== words.length) return undefined;
  const first = numbers.includes(0) ? 0 : 1;
  const numbered = new Map(numbers.map((number, at) => [number - first, words[at]]));
  const ordered = words.map((_, at) => numbered.get(at));
  return ordered.every((word) => word !== undefined) ? ordered : undefined;
}

/** SLIP-10 for Ed25519, in which every step of the path is hardened. */
function slip10(master: Uint8Array, path: readonly number[]): Uint8Array {
  let node = hmac(sha512, toUtf8("ed25519 seed"), master);
  for (const step of path) {
    const index = new Uint8Array(4);
    new DataView(index.buffer).setUint32(0, HARDENED + step);
    const data = concatBytes([Uint8Array.of(0), node.subarray(0, SEED_BYTES), index]);
    node = hmac(sha512, node.subarray(SEED_BYTES), data);
  }
  return node.slice(0, SEED_BYTES);
}
