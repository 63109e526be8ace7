import { ADDRESS_BYTES, addressFromBytes } from "../values/address.ts";
import { fromUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError, labelled } from "../values/errors.ts";
import { MAX_DEPTH, MAX_VALUES } from "../values/limits.ts";
import { normalizeTokenId } from "../values/token.ts";
import { count, quote } from "../values/words.ts";
import { decodeInteger } from "./integers.ts";
import { Parts } from "./parts.ts";
import {
  type AbiValue,
  type Field,
  isPositional,
  type Parameter,
  type SingleType,
  type TypeOfKind,
  U8,
  U32,
  undefinedType,
} from "./types.ts";

/**
 * Decodes one value per parameter. Unlike sdk-core's own walk, it refuses bytes that are cut short or
 * left over, since they mean that the ABI is not the contract's.
 */
export function decodeAll(
  parameters: readonly Parameter[],
  parts: readonly Uint8Array[],
  chain: ChainKind,
): AbiValue[] {
  return new Parts<Uint8Array, AbiValue>(parts, (type, bytes) =>
    labelled(`cannot decode ${type.name}:`, () => new Reader(bytes, chain).whole(type)),
  ).readAll(parameters);
}

class Reader {
  readonly #bytes: Uint8Array;
  readonly #chain: ChainKind;
  #offset = 0;
  #values = 0;

  constructor(bytes: Uint8Array, chain: ChainKind) {
    this.#bytes = bytes;
    this.#chain = chain;
  }

  whole(type: SingleType): AbiValue {
    const value = this.#read(type, 0);
    if (this.#left > 0) throw new InputError(`${count(this.#left, "byte")} left over`);
    return value;
  }

  get #left(): number {
    return this.#bytes.length - this.#offset;
  }

  /** At depth zero a value takes all that is left, so it has no length prefix and zero may be no bytes. */
  #read(type: SingleType, depth: number): AbiValue {
    if (depth > MAX_DEPTH) throw new InputError(`nested more than ${MAX_DEPTH} levels deep`);
    // Structs without fields take no bytes, so the bytes alone do not bound the work.
    if (++this.#values > MAX_VALUES) throw new InputError(`more than ${MAX_VALUES} values`);
    switch (type.kind) {
      case "integer":
        return decodeInteger(type, depth > 0 && type.width > 0 ? this.#take(type.width) : this.#run(depth));
      case "bool":
        return this.#flag(type, depth);
      case "address":
        return addressFromBytes(this.#take(ADDRESS_BYTES), this.#chain);
      case "token":
        return normalizeTokenId(fromUtf8(this.#run(depth)), this.#chain);
      case "text":
        return fromUtf8(this.#run(depth));
      case "label": {
        const label = fromUtf8(this.#run(depth));
        if (!type.labels.includes(label)) throw new InputError(`${type.name} has no variant ${quote(label)}`);
        return label;
      }
      case "bytes":
        return Uint8Array.from(
          type.length === undefined ? this.#run(type.toEnd ? 0 : depth) : this.#take(type.length),
        );
      case "unknown":
        throw undefinedType(type);
      case "option": {
        if (!this.#flag(type, depth)) return null;
        const item = this.#read(type.item, depth + 1);
        return type.item.kind === "option" ? [item] : item;
      }
      case "list":
        return this.#list(type, depth);
      case "tuple":
        return type.items.map((item) => this.#read(item, depth + 1));
      case "struct":
        return this.#fields(type.fields, depth);
      case "enum": {
        const discriminant = this.#tag(depth);
        const variant = type.variants.find((candidate) => candidate.discriminant === discriminant);
        if (!variant) throw new InputError(`${type.name} has no variant numbered ${discriminant}`);
        return variant.fields.length > 0
          ? { [variant.name]: this.#fields(variant.fields, depth) }
          : variant.name;
      }
    }
  }

  #list(type: TypeOfKind<"list">, depth: number): AbiValue[] {
    const length = type.length ?? (depth > 0 ? this.#length() : undefined);
    const items: AbiValue[] = [];
    while (length === undefined ? this.#left > 0 : items.length < length) {
      const before = this.#offset;
      items.push(this.#read(type.item, depth + 1));
      if (this.#offset === before) throw new InputError(`${type.name} has items of no size`);
    }
    return items;
  }

  #fields(fields: readonly Field[], depth: number): AbiValue {
    const entries = fields.map(({ name, type }) => [name, this.#read(type, depth + 1)] as const);
    return isPositional(fields) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  #flag(type: SingleType, depth: number): boolean {
    const tag = this.#tag(depth);
    if (tag > 1) throw new InputError(`${type.name} starts with 0 or 1, not ${tag}`);
    return tag === 1;
  }

  #tag(depth: number): number {
    return depth === 0 && this.#left === 0 ? 0 : Number(decodeInteger(U8, this.#take(1)));
  }

  #run(depth: number): Uint8Array {
    return this.#take(depth > 0 ? this.#length() : this.#left);
  }

  #length(): number {
    return Number(decodeInteger(U32, this.#take(U32.width)));
  }

  #take(length: number): Uint8Array {
    if (length > this.#left) throw new InputError(`cut short by ${count(length - this.#left, "byte")}`);
    this.#offset += length;
    return this.#bytes.subarray(this.#offset - length, this.#offset);
  }
}
