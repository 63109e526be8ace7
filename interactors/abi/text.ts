import { fromHex, toHex, toUtf8, tryUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { isRecord, parseJson } from "../values/json.ts";
import { quote } from "../values/words.ts";
import { Encoder } from "./encode.ts";
import { Parts } from "./parts.ts";
import type { AbiValue, Parameter, SingleType } from "./types.ts";

export type JsonValue = string | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/**
 * Encodes arguments as a person types them: JSON for a struct, list, tuple, option or enum with fields,
 * and plain text otherwise. Bytes are text, or hex after `0x`. Variadic values are separate arguments.
 */
export function encodeTyped(
  parameters: readonly Parameter[],
  typed: readonly string[],
  chain?: ChainKind,
  readAddress?: (text: string) => string,
): Uint8Array[] {
  const values = new Parts(typed, readTyped, false).readAll(parameters);
  return new Encoder(chain, readBytes, readAddress).encodeAll(parameters, values);
}

function readTyped(type: SingleType, text: string): unknown {
  return isJson(type, text) ? parseJson(text, `${quote(text)}, given for ${type.name},`) : text;
}

function isJson(type: SingleType, text: string): boolean {
  switch (type.kind) {
    case "struct":
    case "list":
    case "tuple":
      return true;
    case "enum":
      return /^\s*["{]/.test(text);
    case "option":
      return /^\s*(null\s*$|["[{])/.test(text) || isJson(type.item, text);
    case "bytes":
      return type.name.endsWith("<u8>") && /^\s*\[/.test(text);
    default:
      return false;
  }
}

function readBytes(text: string): Uint8Array {
  return /^0x/i.test(text) ? fromHex(text) : toUtf8(text);
}

/** A decoded value as JSON that `encodeTyped` reads back: integers as decimal strings, bytes as text or hex. */
export function toJsonValue(value: AbiValue): JsonValue {
  if (typeof value === "bigint") return value.toString();
  if (value instanceof Uint8Array) return showBytes(value);
  if (value === null || typeof value !== "object") return value;
  if (!isRecord(value)) return Object.values(value).map(toJsonValue);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJsonValue(field)]));
}

/** Text where the bytes are printable text that cannot be taken for hex, and otherwise hex after `0x`. */
export function showBytes(bytes: Uint8Array): string {
  const text = tryUtf8(bytes);
  return text === undefined || /^0x|\p{C}/iu.test(text) ? `0x${toHex(bytes)}` : text;
}

/** A call as both chains carry it: `name@hex@hex`. */
export function formatCall(endpoint: string, args: readonly Uint8Array[]): string {
  return [endpoint, ...args.map(toHex)].join("@");
}
