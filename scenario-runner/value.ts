import { keccak_256 } from "@noble/hashes/sha3.js";
import { addressToBytes } from "../interactors/values/address.ts";
import type { ChainKind } from "../interactors/values/chain-kind.ts";
import { InputError } from "../interactors/values/errors.ts";
import { MAX_DEPTH, MAX_FILE_BYTES, sizeLimit } from "../interactors/values/limits.ts";
import { quote } from "../interactors/values/words.ts";
import { readFloat, readNumber, readUnsigned, withLength } from "./numbers.ts";

export interface ValueContext {
  readonly chain: ChainKind;
  /** The bytes of a file, or with `artifact` those of the code in it. */
  readFile(path: string, artifact: boolean): string;
}

export const CONTRACT_PREFIX: Record<ChainKind, string> = {
  multiversx: "00000000000000000500",
  klever: "00000000000000000000",
};

const ARTIFACT_PREFIX: Record<ChainKind, string> = { multiversx: "mxsc:", klever: "kleversc:" };

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("hex");
}

export function bytesOf(hex: string): Uint8Array {
  return new Uint8Array(Buffer.from(hex, "hex"));
}

export function hexOfText(text: string): string {
  return text === "" ? "" : Buffer.from(text).toString("hex");
}

/** The bytes, in hex, that an expression of the value language stands for. */
export function readValue(text: string, context: ValueContext, depth = 0): string {
  if (depth > MAX_DEPTH) throw new InputError(`a value has more than ${MAX_DEPTH} prefixes`);
  const prefix = text.slice(0, text.indexOf(":") + 1);
  const rest = text.slice(prefix.length);
  // These three prefixes consume the rest of the expression, including any `|`.
  if (prefix === "file:") return rest === "" ? "" : context.readFile(rest, false);
  if (prefix === ARTIFACT_PREFIX[context.chain]) return context.readFile(rest, true);
  if (prefix === "keccak256:") return hexOf(keccak_256(bytesOf(readValue(rest, context, depth + 1))));
  if (text.includes("|")) return joinValues(text.split("|"), (part) => readValue(part, context, depth + 1));
  if (text === "" || text === "false") return "";
  if (text === "true") return "01";
  if (text.startsWith("``") || text.startsWith("''")) return hexOfText(text.slice(2));
  switch (prefix) {
    case "":
      return readNumber(text);
    case "str:":
      return hexOfText(rest);
    case "address:":
      return namedAddress("", rest, context.chain);
    case "sc:":
      return namedAddress(CONTRACT_PREFIX[context.chain], rest, context.chain);
    case "bech32:":
      return hexOf(addressToBytes(rest, context.chain));
    case "biguint:":
      return withLength(readUnsigned(rest));
    case "bigfloat:":
      return withLength(readFloat(rest));
    case "nested:":
      return withLength(readValue(rest, context, depth + 1));
  }
  const [, sign, bits] = /^([ui])(8|16|32|64):$/.exec(prefix) ?? [];
  if (!bits) throw new InputError(`${quote(text)} has an unknown prefix: for text, write str: before it`);
  return (sign === "u" ? readUnsigned : readNumber)(rest, Number(bits) / 8);
}

/** Enforces the size limit while joining, because a short expression can include a large file many times. */
export function joinValues<Part>(parts: readonly Part[], read: (part: Part) => string): string {
  let hex = "";
  for (const part of parts) {
    hex += read(part);
    if (hex.length > 2 * MAX_FILE_BYTES)
      throw new InputError(`a value is larger than ${sizeLimit(MAX_FILE_BYTES)}`);
  }
  return hex;
}

/** Klever has no shards, so there `#` is part of the name. */
function namedAddress(prefix: string, text: string, chain: ChainKind): string {
  const [name = "", ...shards] = chain === "klever" ? [text] : text.split("#");
  const address = (prefix + hexOfText(name)).padEnd(64, "5f").slice(0, 64);
  if (shards.length === 0) return address;
  const shard = shards.join("#");
  if (!/^[0-9a-f]{2}$/i.test(shard)) {
    throw new InputError(`${quote(text)} must have two hex digits after #, for the address's last byte`);
  }
  return address.slice(0, 62) + shard.toLowerCase();
}
