// Expressions of the scenario value language.

import { bech32 } from "@scure/base";
import { fromHex, toHex } from "../../interactors/values/bytes.ts";
import { isRecord } from "../../interactors/values/json.ts";
import { MAX_DEPTH, MAX_DIGITS } from "../../interactors/values/limits.ts";
import { quote } from "../../interactors/values/words.ts";
import { isTokenId, translateTokenIds } from "./token-ids.ts";
import { inside, type Place, reject } from "./walk.ts";

const TEXT = /^(str:|``|'')(.*)$/s;
const WASM_MAGIC = "0061736d01000000";
const SYSTEM_ADDRESS = /^(0{16}00010{30}[0-9a-f]{10}ffff|f{64})$/;

/** An expression, or a list or an object of them that stands for their bytes joined. */
export function value(node: unknown, place: Place): unknown {
  if (typeof node === "string") return expression(node, place);
  if (Array.isArray(node)) return joined(node, (part, index) => value(part, inside(place, index)));
  if (!isRecord(node)) return node;
  const keys = Object.keys(node).sort();
  const parts = joined(
    keys.map((key) => node[key]),
    (part, index) => value(part, inside(place, keys[index] ?? "")),
  );
  return Object.fromEntries(keys.map((key, index) => [key, parts[index]]));
}

export function expression(source: string, place: Place): string {
  return nestedExpression(source, place, 0);
}

function nestedExpression(source: string, place: Place, depth: number): string {
  // Left for the parser to reject.
  if (depth > MAX_DEPTH) return source;
  const inward = (part: string): string => nestedExpression(part, place, depth + 1);
  if (/^(mxsc|file):/.test(source)) return codePath(source);
  if (source.includes("|")) return joined(source.split("|"), inward).join("|");

  const [, wrapper, inner] = /^(nested:|keccak256:)(.*)$/s.exec(source) ?? [];
  if (inner !== undefined) return wrapper + inward(inner);
  const [, prefix, text] = TEXT.exec(source) ?? [];
  if (text !== undefined) return prefix + translateTokenIds(text, place);
  if (source.startsWith("bech32:erd1")) return bech32Address(source, place);
  return /^0x([0-9a-f]{2})+$/i.test(source) ? hexBytes(source, place) : source;
}

/** The text of an expression that is nothing but text. */
export function textOf(node: unknown): string | undefined {
  return typeof node === "string" && !node.includes("|") ? TEXT.exec(node)?.[2] : undefined;
}

/** The value of an expression that is nothing but an unsigned number. */
export function numberOf(node: unknown): bigint | undefined {
  if (typeof node !== "string") return undefined;
  const digits = node.replace(/^u(8|16|32|64):/, "").replace(/[,_]/g, "");
  if (["", "0x", "false"].includes(digits)) return 0n;
  if (digits === "true") return 1n;
  if (digits.length > MAX_DIGITS) return undefined;
  return /^(\+?\d+|0x[0-9a-f]+|0b[01]+)$/i.test(digits) ? BigInt(digits) : undefined;
}

/** A token id is shorter on Klever, so an explicit length prefix before it must be adjusted too. */
function joined<T>(parts: readonly T[], translate: (part: T, index: number) => T): (T | string)[] {
  const translated = parts.map(translate);
  return translated.map((part, index) => {
    const [before, after] = [textOf(parts[index + 1]), textOf(translated[index + 1])];
    if (before === undefined || after === undefined || !isTokenId(before)) return part;
    const isLength =
      /^(u32:.*|0x[0-9a-f]{8})$/i.test(String(part)) && numberOf(part) === BigInt(before.length);
    return isLength ? `u32:${after.length}` : part;
  });
}

function codePath(source: string): string {
  return source
    .replace(/^mxsc:/, "kleversc:")
    .replace(/([:/]artifacts\/)multiversx\//, "$1klever/")
    .replace(/\.mxsc\.json$/, ".kleversc.json");
}

function bech32Address(source: string, place: Place): string {
  const decoded = bech32.decodeUnsafe(source.slice("bech32:".length));
  const bytes = decoded && bech32.fromWordsUnsafe(decoded.words);
  if (!decoded || !bytes) return source;
  rejectSystemAddress(toHex(bytes), source, place);
  return `bech32:${bech32.encode("klv", decoded.words)}`;
}

function rejectSystemAddress(digits: string, source: string, place: Place): void {
  // 32 bytes of 0xff are also the largest number of that size, so only bech32 marks them as an address.
  if (SYSTEM_ADDRESS.test(digits) && !/^0xf/i.test(source)) {
    reject(place, quote(source), "it is a system account of MultiversX");
  }
}

/** In raw bytes, a token id is recognised only if it is the whole value or has a length prefix. */
function hexBytes(source: string, place: Place): string {
  const digits = source.slice(2).toLowerCase();
  if (digits.startsWith(WASM_MAGIC)) {
    reject(place, "inline code", "it was built for MultiversX; name a .mxsc.json file instead");
  }
  rejectSystemAddress(digits, source, place);
  const bytes = Array.from(fromHex(digits), (byte) => String.fromCharCode(byte)).join("");
  const translated = isTokenId(bytes) ? translateTokenIds(bytes, place) : translateNestedIds(bytes, place);
  const [stray] = /[A-Z0-9]{3,10}-[0-9a-f]{6}/.exec(translated) ?? [];
  if (stray) reject(place, `${stray} inside ${quote(source)}`, "write that part as str: or nested:str:");
  if (translated === bytes) return source;
  return `0x${toHex(Uint8Array.from(translated, (character) => character.charCodeAt(0)))}`;
}

function translateNestedIds(bytes: string, place: Place): string {
  const nested = (text: string): string => `\0\0\0${String.fromCharCode(text.length)}${text}`;
  return bytes.replace(/\0{3}.(EGLD-000000|[A-Z0-9]{3,10}-[0-9a-f]{6}|EGLD)/gs, (whole, id: string) =>
    whole === nested(id) ? nested(translateTokenIds(id, place)) : whole,
  );
}
