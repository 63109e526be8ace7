// Writes bytes in the value language. Whatever is written reads back as the same bytes.

import { addressFromBytes } from "../interactors/values/address.ts";
import type { ChainKind } from "../interactors/values/chain-kind.ts";
import { InputError } from "../interactors/values/errors.ts";
import type { Json } from "./json.ts";
import { signedOf, unsignedOf } from "./numbers.ts";
import { bytesOf, CONTRACT_PREFIX, readValue } from "./value.ts";

const LONGEST = 400;

/** A value as the scenario wrote it, on one line. */
export function showWritten(json: Json): string {
  return cut(partsOf(json).join("|") || '""');
}

/** Formats `hex` in the same notation as `like` if possible, and otherwise in the most readable one. */
export function showBytes(hex: string, chain: ChainKind, like: Json = ""): string {
  return hex === "" && !isDecimal(like) ? '""' : cut(writeValue(hex, chain, like));
}

export function showNumber(value: bigint, like: Json = ""): string {
  if (typeof like === "string" && /^0x/i.test(like) && value >= 0n) return `0x${value.toString(16)}`;
  const separator = (typeof like === "string" && /[,_]/.exec(like)?.[0]) || "";
  return value.toString().replace(/\B(?=(\d{3})+$)/g, separator);
}

export function writeValue(hex: string, chain: ChainKind, like: Json = ""): string {
  const parts = partsOf(like).flatMap((part) => part.split("|"));
  const lengths = parts.map((part) => tryRead(part, chain)?.length ?? Number.NaN);
  if (parts.length < 2 || lengths.reduce((sum, length) => sum + length) !== hex.length) {
    return writePart(hex, chain, parts.length > 1 ? "0x" : (parts[0] ?? ""));
  }
  let end = 0;
  const written = parts.map((part, index) => {
    const start = end;
    end += lengths[index] ?? 0;
    return writePart(hex.slice(start, end), chain, part);
  });
  return written.join("|");
}

/** The strings in a value, in the order in which they are joined. An object's members are sorted by key. */
function partsOf(json: Json): string[] {
  if (Array.isArray(json)) return json.flatMap(partsOf);
  if (!(json instanceof Map)) return [String(json)];
  return [...json].sort(([a], [b]) => compareKeys(a, b)).flatMap(([, value]) => partsOf(value));
}

export function compareKeys(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

function writePart(hex: string, chain: ChainKind, like: string): string {
  // Long numbers are slow to write in decimal, and nobody reads them.
  if (hex.length <= LONGEST * 2) {
    for (const text of [...sameNotationCandidates(hex, chain, like), ...guesses(hex, chain)]) {
      if (!/[\p{C}"\\]/u.test(text) && tryRead(text, chain) === hex) return text;
    }
  }
  return `0x${hex}`;
}

function sameNotationCandidates(hex: string, chain: ChainKind, like: string): string[] {
  const [prefix = ""] = /^(\w+:|``|'')/.exec(like) ?? [];
  const rest = like.slice(prefix.length);
  if (/^(str:|``|'')$/.test(prefix)) return [prefix + textOf(hex)];
  if (prefix === "nested:") return [prefix + writePart(hex.slice(8), chain, rest.replace(/^(nested:)+/, ""))];
  if (prefix === "biguint:") return [prefix + showNumber(unsignedOf(hex.slice(8)), rest)];
  if (prefix === "bech32:" && hex.length === 64) return [prefix + addressFromBytes(bytesOf(hex), chain)];
  if (/^[ui]\d/.test(prefix))
    return [prefix + showNumber((prefix[0] === "u" ? unsignedOf : signedOf)(hex), rest)];
  if (like === "true" || like === "false") return ["true", "false"];
  if (/^(0x|keccak256:|file:|mxsc:|kleversc:)/i.test(like)) return [`0x${hex}`];
  if (/^[-+]/.test(like)) return [showNumber(signedOf(hex), like).replace(/^(?=\d)/, "+")];
  return isDecimal(like) ? [showNumber(unsignedOf(hex), like)] : [];
}

function guesses(hex: string, chain: ChainKind): string[] {
  const texts: string[] = [];
  if (hex.length === 64 && /5f(..)?$/.test(hex)) {
    const isContract = hex.startsWith(CONTRACT_PREFIX[chain]);
    const prefix = isContract ? "sc:" : "address:";
    const name = hex.slice(isContract ? CONTRACT_PREFIX[chain].length : 0);
    const trimmed = (part: string): string => textOf(part).replace(/_+$/, "");
    if (hex.endsWith("5f")) texts.push(prefix + trimmed(name));
    else texts.push(`${prefix}${trimmed(name.slice(0, -2))}#${hex.slice(-2)}`);
  }
  if (/^[ -~]{3,}$/.test(textOf(hex))) texts.push(`str:${textOf(hex)}`);
  if (hex.length <= 32) texts.push(unsignedOf(hex).toString());
  return texts;
}

function isDecimal(like: Json): boolean {
  return typeof like === "string" && /^\d[\d,_]*$/.test(like);
}

function textOf(hex: string): string {
  return Buffer.from(hex, "hex").toString();
}

function tryRead(text: string, chain: ChainKind): string | undefined {
  try {
    return readValue(text, { chain, readFile: rejectFile });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function rejectFile(): never {
  throw new InputError("no file is read to show a value");
}

function cut(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}… (${text.length} characters)` : text;
}
