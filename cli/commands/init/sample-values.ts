// Arguments for a constructor that nothing is known about but its types.

import {
  type AbiType,
  type AbiValue,
  isPositional,
  type Parameter,
  propertyName,
} from "../../../interactors/abi.ts";
import { type Address, InputError, type TokenId } from "../../../interactors/values.ts";

export interface Samples {
  readonly address: Address;
  readonly token: TokenId;
}

/** The first day of 2100, in Unix milliseconds. It is in the future when read as seconds too. */
const FAR_FUTURE = 4_102_444_800_000n;
const DEEPEST = 16;

/** Optional and variadic arguments are empty. */
export function sampleValue({ name, type }: Parameter, samples: Samples, depth = 0): AbiValue {
  if (depth > DEEPEST) throw new InputError(`${type.name} contains itself`);
  const of = (inner: AbiType, innerName = name): AbiValue =>
    sampleValue({ name: innerName, type: inner }, samples, depth + 1);
  const record = (fields: Parameters<typeof isPositional>[0]): AbiValue =>
    isPositional(fields)
      ? fields.map((field) => of(field.type))
      : Object.fromEntries(fields.map((field) => [field.name, of(field.type, field.name)]));
  switch (type.kind) {
    case "integer":
      return type.width === 8 && /deadline|timestamp|expir/i.test(name + type.name) ? FAR_FUTURE : 1n;
    case "bool":
      return false;
    case "address":
      return samples.address;
    case "token":
      return samples.token;
    case "text":
      return "sample";
    case "bytes":
      return new Uint8Array(type.length ?? 1);
    case "option":
    case "optional":
      return null;
    case "variadic":
      return [];
    case "list":
      return Array.from({ length: type.length ?? 0 }, () => of(type.item));
    case "tuple":
    case "multi":
      return type.items.map((item) => of(item));
    case "struct":
      return record(type.fields);
    case "label":
      return type.labels[0] ?? "";
    case "enum": {
      const [{ name: variant = "", fields = [] } = {}] = type.variants;
      return fields.length > 0 ? { [variant]: record(fields) } : variant;
    }
    case "unknown":
      throw new InputError(`the ABI does not define the type ${type.name}`);
  }
}

/** A value as TypeScript source. `expressions` replaces the strings that the program has variables for. */
export function sourceOf(value: AbiValue, expressions: ReadonlyMap<string, string>): string {
  const inner = (item: AbiValue): string => sourceOf(item, expressions);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return expressions.get(value) ?? JSON.stringify(value);
  if (value === null || typeof value === "boolean") return String(value);
  if (value instanceof Uint8Array)
    return value.some(Boolean) ? `Uint8Array.of(${value.join(", ")})` : `new Uint8Array(${value.length})`;
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  return `{ ${Object.entries(value)
    .map(([key, field]) => `${propertyName(key)}: ${inner(field)}`)
    .join(", ")} }`;
}
