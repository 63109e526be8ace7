import { addressFromBytes } from "../values/address.ts";
import { toUtf8 } from "../values/bytes.ts";
import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { decodeFileText } from "../values/file-text.ts";
import { count } from "../values/words.ts";
import { type KeyFile, type Stored, type StoredKey, withoutSpace } from "./key-file.ts";
import { keySigner } from "./key-signer.ts";
import { parseKeystore } from "./keystore.ts";
import { LAST_INDEX, looksLikeMnemonic, parseMnemonic } from "./mnemonic.ts";
import { parsePem } from "./pem.ts";
import type { Signer } from "./signer.ts";

export const WALLET_FORMATS = ["pem", "keystore", "mnemonic"] as const;

/** The kinds of key file. */
export type WalletFormat = (typeof WALLET_FORMATS)[number];

/** How a key file is opened. */
export interface WalletOptions {
  /** By default the chain that the file names, or else MultiversX. */
  readonly chain?: ChainKind;
  /** Which key of a PEM file, or which account of a mnemonic. The first is 0. */
  readonly index?: number;
  /**
   * Text is checked at once. A function is not called before the key is needed, which for a file that
   * states its address is at the first signature.
   */
  readonly password?: string | (() => Promise<string>);
  /** Use a key on `chain` though the file names the other one. It is refused otherwise. */
  readonly crossChain?: boolean;
  /** What errors call the file. */
  readonly name?: string;
}

/** A signer from a key file, and what is public about the file. */
export interface Wallet extends Signer {
  readonly chain: ChainKind;
  /** The chain that the file names. A mnemonic names none. */
  readonly fileChain?: ChainKind;
  readonly format: WalletFormat;
  /** How many keys the file holds. A mnemonic has no such limit. */
  readonly keys?: number;
  readonly encrypted: boolean;
  /** False if the file was read without its password: the address is then the file's claim until it signs. */
  readonly verified: boolean;
}

const DEFAULT_CHAIN: ChainKind = "multiversx";
const DEFAULT_NAME = "the key file";

/** Opens a PEM file, a MultiversX keystore or a mnemonic, told apart by content. No error shows any of it. */
export async function readWallet(content: Uint8Array | string, options: WalletOptions = {}): Promise<Wallet> {
  const { index = 0, name = DEFAULT_NAME } = options;
  if (!Number.isInteger(index) || index < 0 || index > LAST_INDEX) {
    throw new InputError(`a wallet index is a whole number from 0 to ${LAST_INDEX}`);
  }
  const text = decodeFileText(typeof content === "string" ? toUtf8(content) : content, name);
  const format = formatOf(text, name);
  const file = parse(text, format, name);

  if ("phrase" in file) {
    const chain = options.chain ?? DEFAULT_CHAIN;
    const derive = await reveal(file.phrase, options);
    const encrypted = "decrypt" in file.phrase;
    return { ...keySigner(derive(chain, index), chain), chain, format, encrypted, verified: true };
  }
  const keys = file.keys.length;
  const key = file.keys[index];
  if (!key) {
    const range = keys === 1 ? "its only index is 0" : `they are numbered 0 to ${keys - 1}`;
    throw new InputError(`${name} holds ${count(keys, "key")}, so it has no index ${index}: ${range}`);
  }
  return { ...(await openKey(key, options)), format, keys };
}

function formatOf(text: string, name: string): WalletFormat {
  const dense = withoutSpace(text);
  if (dense === "") throw new InputError(`${name} is empty`);
  if (dense.startsWith("{")) return "keystore";
  if (/-----(BEGIN|END)|PRIVATEKEY/.test(dense)) return "pem";
  if (looksLikeMnemonic(text)) return "mnemonic";
  throw new InputError(`${name} is damaged, or is not a PEM key, a MultiversX keystore or a mnemonic`);
}

function parse(text: string, format: WalletFormat, name: string): KeyFile {
  if (format === "pem") return parsePem(text, name);
  if (format === "mnemonic") return { phrase: { clear: parseMnemonic(text, name) } };
  return parseKeystore(text, name);
}

async function openKey({ owner, seed }: StoredKey, options: WalletOptions): Promise<Omit<Wallet, "format">> {
  const fileChain = owner.chain;
  const chain = options.chain ?? fileChain ?? DEFAULT_CHAIN;
  if (fileChain && fileChain !== chain && !options.crossChain) {
    throw new InputError(
      `${options.name ?? DEFAULT_NAME} holds a ${CHAIN_TITLES[fileChain]} key: set crossChain to use it on ${CHAIN_TITLES[chain]}`,
    );
  }
  const encrypted = "decrypt" in seed;
  const verified = !encrypted || typeof options.password === "string";
  const unlock = untilSuccess(async () => keySigner(await reveal(seed, options), chain));
  if (verified) await unlock();
  return {
    address: addressFromBytes(owner.publicKey, chain),
    sign: async (request) => await (await unlock()).sign(request),
    chain,
    fileChain,
    encrypted,
    verified,
  };
}

async function reveal<Secret>(stored: Stored<Secret>, options: WalletOptions): Promise<Secret> {
  if ("clear" in stored) return stored.clear;
  const { password, name = DEFAULT_NAME } = options;
  if (password === undefined) throw new InputError(`${name} is encrypted, and no password was given`);
  return await stored.decrypt(typeof password === "string" ? password : await password());
}

/** Callers share one attempt, and its result is kept. After a failure the next caller tries again. */
function untilSuccess<T>(attempt: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= attempt().catch((error: unknown) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}
