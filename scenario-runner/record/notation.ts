import { fromKey } from "../../interactors/chains/sandbox/convert.ts";
import type { CodeFlags } from "../../interactors/chains/transaction.ts";
import { fromHex, toHex, toUtf8, tryUtf8 } from "../../interactors/values/bytes.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { encodeFlags } from "../../sandbox/code-flags.ts";

const ADDRESS_DIGITS = 64;
const LONGEST_NUMBER_BYTES = 16;

/** These cannot be written as text: `|` joins values, and the Go runner does not decode JSON escapes. */
const UNWRITABLE = /([|"\\\p{C}\p{Zl}\p{Zp}]+)/u;

const FIELD_NAMES = {
  multiversx: { tokens: "esdt", nativeValue: "egldValue", tokenValue: "esdtValue" },
  klever: { tokens: "kda", nativeValue: "klvValue", tokenValue: "kdaValue" },
} as const;

/** Maps a contract's code to a scenario value such as `mxsc:PATH`, or to `undefined` to embed the code in hex. */
export type CodeReference = (code: Uint8Array) => string | undefined;

/** Formats values readably. The notation is chosen by guessing, but always parses back to the same bytes. */
export class Notation {
  readonly names: (typeof FIELD_NAMES)[ChainKind];
  readonly #chain: ChainKind;
  readonly #accounts: ReadonlySet<string>;
  readonly #codeReference: CodeReference | undefined;

  /** `accounts` are the addresses, in hex, to look for inside other values. */
  constructor(chain: ChainKind, accounts: ReadonlySet<string>, codeReference?: CodeReference) {
    this.names = FIELD_NAMES[chain];
    this.#chain = chain;
    this.#accounts = accounts;
    this.#codeReference = codeReference;
  }

  /** A contract keeps its real address, because other values can embed it in forms that a name cannot replace. */
  address(key: string): string {
    const name = /^([a-z][a-z0-9-]*)_*$/.exec(tryUtf8(fromHex(key)) ?? "")?.[1];
    return name ? `address:${name}` : `bech32:${fromKey(key, this.#chain)}`;
  }

  code(code: Uint8Array): string {
    return this.#codeReference?.(code) ?? `0x${toHex(code)}`;
  }

  bytes(bytes: Uint8Array): string {
    const digits = toHex(bytes);
    const parts: string[] = [];
    let start = 0;
    for (let at = 0; at + ADDRESS_DIGITS <= digits.length; at += 2) {
      const key = digits.slice(at, at + ADDRESS_DIGITS);
      if (at < start || !this.#accounts.has(key)) continue;
      parts.push(plain(digits.slice(start, at)), this.address(key));
      start = at + ADDRESS_DIGITS;
    }
    return [...parts, plain(digits.slice(start))].filter((part) => part !== "").join("|");
  }
}

export function number(value: bigint): string {
  return value.toLocaleString("en-US");
}

export function text(words: string): string {
  // Splitting on a capture group puts the matches at the odd indexes.
  const parts = words.split(UNWRITABLE).map((part, index) => {
    if (part === "") return "";
    return index % 2 === 1 ? `0x${toHex(toUtf8(part))}` : `str:${part}`;
  });
  return parts.filter((part) => part !== "").join("|");
}

export function codeMetadata(flags: CodeFlags): string {
  return `0x${toHex(encodeFlags(flags))}`;
}

function plain(digits: string): string {
  if (digits === "") return "";
  const words = tryUtf8(fromHex(digits));
  // Three letters in a row are more likely to be text than a number.
  if (words && /\p{L}{3}|^[A-Z0-9]{3,}-/u.test(words) && !/[^\P{C}\n]/u.test(words)) return text(words);
  const isNumber = !digits.startsWith("00") && digits.length <= 2 * LONGEST_NUMBER_BYTES;
  return isNumber ? number(BigInt(`0x${digits}`)) : `0x${digits}`;
}
