import { addressToBytes, isSdkAddress } from "../values/address.ts";
import { concatBytes, toUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError, labelled } from "../values/errors.ts";
import { isRecord } from "../values/json.ts";
import { count, listOf, quote } from "../values/words.ts";
import { encodeInteger } from "./integers.ts";
import {
  type AbiType,
  type Field,
  type Parameter,
  type SingleType,
  type TypeOfKind,
  U8,
  U32,
  undefinedType,
} from "./types.ts";

const EMPTY = new Uint8Array();

/** Encodes values as call arguments, checking each against its type. */
export class Encoder {
  readonly #chain: ChainKind | undefined;
  readonly #readBytes: (text: string) => Uint8Array;
  readonly #readAddress: (text: string) => string;

  /**
   * With `chain`, addresses of the other chain are refused. `readBytes` says what a string means where
   * bytes are wanted; by default it is always text, even if it starts with `0x`. `readAddress` can replace a name
   * with its address.
   */
  constructor(
    chain?: ChainKind,
    readBytes: (text: string) => Uint8Array = toUtf8,
    readAddress: (text: string) => string = String,
  ) {
    this.#readAddress = readAddress;
    this.#chain = chain;
    this.#readBytes = readBytes;
  }

  /** One value per parameter. Optional and variadic ones at the end may be left out. */
  encodeAll(parameters: readonly Parameter[], values: readonly unknown[]): Uint8Array[] {
    if (values.length > parameters.length) {
      throw new InputError(`expected ${count(parameters.length, "argument")}, but got ${values.length}`);
    }
    let absent: Parameter | undefined;
    return parameters.flatMap((parameter, index) => {
      const parts = labelled(`argument ${parameter.name}:`, () =>
        this.#spread(parameter.type, values[index]),
      );
      if (absent && parts.length > 0) {
        throw new InputError(`argument ${parameter.name} cannot be given without ${absent.name} before it`);
      }
      if (parameter.type.kind === "optional" && parts.length === 0) absent = parameter;
      return parts;
    });
  }

  #spread(type: AbiType, value: unknown): Uint8Array[] {
    switch (type.kind) {
      case "optional":
        return value === undefined || value === null ? [] : this.#spread(type.item, value);
      case "variadic": {
        const items = asArray(type, value ?? []);
        const parts = items.flatMap((item) => this.#spread(type.item, item));
        return type.counted ? [encodeInteger(U32, BigInt(items.length), false), ...parts] : parts;
      }
      case "multi": {
        const items = asArray(type, value ?? [], type.items.length);
        return type.items.flatMap((item, index) => this.#spread(item, items[index]));
      }
      default:
        return [this.#single(type, value, false)];
    }
  }

  #single(type: SingleType, value: unknown, nested: boolean): Uint8Array {
    switch (type.kind) {
      case "integer":
        return encodeInteger(type, asInteger(type, value), nested);
      case "bool":
        return encodeInteger(U8, asBoolean(type, value) ? 1n : 0n, nested);
      case "address":
        return addressToBytes(
          isSdkAddress(value) ? value : this.#readAddress(asString(type, value)),
          this.#chain,
        );
      case "token":
      case "text":
        return sized(toUtf8(asString(type, value)), nested);
      case "label":
        return sized(toUtf8(oneOf(type, type.labels, value)), nested);
      case "bytes":
        return this.#bytes(type, value, nested);
      case "option": {
        if (value === null) return nested ? Uint8Array.of(0) : EMPTY;
        // `null` cannot stand for both None and Some(None), so an option in an option is wrapped.
        const item = type.item.kind === "option" ? asArray(type, value, 1)[0] : value;
        return concatBytes([Uint8Array.of(1), this.#single(type.item, item, true)]);
      }
      case "list": {
        const items = asArray(type, value, type.length);
        const prefix =
          nested && type.length === undefined ? encodeInteger(U32, BigInt(items.length), true) : EMPTY;
        return concatBytes([prefix, ...items.map((item) => this.#single(type.item, item, true))]);
      }
      case "tuple": {
        // The unit type needs no value.
        const items = asArray(type, type.items.length === 0 ? (value ?? []) : value, type.items.length);
        return concatBytes(type.items.map((item, index) => this.#single(item, items[index], true)));
      }
      case "unknown":
        throw undefinedType(type);
      case "struct":
        return this.#fields(type, type.fields, value);
      case "enum":
        return this.#variant(type, value, nested);
    }
  }

  #bytes(type: TypeOfKind<"bytes">, value: unknown, nested: boolean): Uint8Array {
    const bytes =
      value instanceof Uint8Array
        ? value
        : Array.isArray(value)
          ? concatBytes(value.map((byte) => this.#single(U8, byte, true)))
          : this.#readBytes(asString(type, value));
    if (type.length === undefined) return sized(bytes, nested && !type.toEnd);
    if (bytes.length !== type.length) {
      throw new InputError(
        `${type.name} has a length of ${count(type.length, "byte")}, but got ${bytes.length}`,
      );
    }
    return bytes;
  }

  #fields(owner: { name: string }, fields: readonly Field[], value: unknown): Uint8Array {
    const names = fields.map((field) => field.name);
    const stray = isRecord(value) && Object.keys(value).find((key) => !names.includes(key));
    if (typeof stray === "string") {
      throw new InputError(
        `${owner.name} has no field ${quote(stray)}; it has ${listOf(names, "and") || "none"}`,
      );
    }
    if (!isRecord(value) && !Array.isArray(value)) throw mismatch(owner, value, "an object with its fields");
    const items = isRecord(value) ? names.map((name) => value[name]) : asArray(owner, value, fields.length);
    return concatBytes(
      fields.map(({ name, type }, index) =>
        labelled(`field ${name}:`, () => this.#single(type, items[index], true)),
      ),
    );
  }

  #variant(type: TypeOfKind<"enum">, value: unknown, nested: boolean): Uint8Array {
    const [only, extra] = isRecord(value) ? Object.entries(value) : [];
    const [name, fields] = only && !extra ? only : [value, []];
    const variant = type.variants.find((candidate) => candidate.name === name);
    if (!variant)
      throw mismatch(
        type,
        name,
        listOf(
          type.variants.map((each) => each.name),
          "or",
        ),
      );
    return concatBytes([
      encodeInteger(U8, BigInt(variant.discriminant), nested || variant.fields.length > 0),
      this.#fields({ name: `${type.name}.${variant.name}` }, variant.fields, fields),
    ]);
  }
}

function sized(bytes: Uint8Array, nested: boolean): Uint8Array {
  return nested ? concatBytes([encodeInteger(U32, BigInt(bytes.length), true), bytes]) : bytes;
}

function asInteger(type: SingleType, value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value === "string" && /^([-+]?\d+(_\d+)*|0x[0-9a-f]+)$/i.test(value)) {
    return BigInt(value.replaceAll("_", ""));
  }
  throw mismatch(type, value, typeof value === "number" ? "a bigint" : "a whole number, with all its digits");
}

function asBoolean(type: SingleType, value: unknown): boolean {
  const written = ["boolean", "string", "bigint", "number"].includes(typeof value) ? String(value) : "";
  if (/^(true|1)$/i.test(written)) return true;
  if (/^(false|0)$/i.test(written)) return false;
  throw mismatch(type, value, "true or false");
}

function asString(type: SingleType, value: unknown): string {
  if (typeof value === "string") return value;
  throw mismatch(type, value, "a string");
}

function oneOf(type: SingleType, names: readonly string[], value: unknown): string {
  if (typeof value === "string" && names.includes(value)) return value;
  throw mismatch(type, value, listOf(names, "or"));
}

function asArray(type: { name: string }, value: unknown, length?: number): readonly unknown[] {
  if (!Array.isArray(value)) throw mismatch(type, value, "an array");
  if (length !== undefined && value.length !== length) {
    throw new InputError(`${type.name} has a length of ${count(length, "value")}, but got ${value.length}`);
  }
  return value;
}

function mismatch(type: { name: string }, value: unknown, wanted: string): InputError {
  if (value === undefined) return new InputError(`a value of type ${type.name} is missing`);
  const compound = Array.isArray(value) ? "an array" : value instanceof Object ? "an object" : undefined;
  const shown = typeof value === "string" ? quote(value) : (compound ?? String(value));
  return new InputError(`${shown} is not a valid ${type.name}: give ${wanted}`);
}
