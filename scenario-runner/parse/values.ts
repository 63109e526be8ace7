import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { InputError } from "../../interactors/values/errors.ts";
import { quote } from "../../interactors/values/words.ts";
import type { Check, ListCheck } from "../model.ts";
import { compareKeys } from "../notation.ts";
import { unsignedOf } from "../numbers.ts";
import type { Field } from "../source.ts";
import { joinValues, readValue, type ValueContext } from "../value.ts";

const FIELD_NAMES = {
  multiversx: { tokens: "esdt", value: "egldValue", tokenValue: "esdtValue" },
  klever: { tokens: "kda", value: "klvValue", tokenValue: "kdaValue" },
} as const;

/** Reads the fields of one file as values and as expectations. The readers are bound, to be passed around. */
export class Values {
  readonly chain: ChainKind;
  readonly names: (typeof FIELD_NAMES)[ChainKind];
  /** An omitted check accepts anything in a Klever scenario, but expects an empty value in a MultiversX one. */
  readonly lenient: boolean;
  readonly #context: ValueContext;
  readonly #known = new Map<string, string>();

  constructor(context: ValueContext, lenient: boolean) {
    this.chain = context.chain;
    this.names = FIELD_NAMES[context.chain];
    this.lenient = lenient;
    this.#context = context;
  }

  readonly bytes = (field: Field): string => {
    const text = field.text();
    const known = this.#known.get(text);
    if (known !== undefined) return known;
    const hex = withErrorLocation(field, () => readValue(text, this.#context));
    this.#known.set(text, hex);
    return hex;
  };

  /** A value that may also be a list, or an object whose members are joined in the order of their keys. */
  readonly tree = (field: Field): string => {
    if (typeof field.json !== "object") return this.bytes(field);
    const members = Array.isArray(field.json)
      ? field.items()
      : field.entries().sort((a, b) => compareKeys(String(a.key), String(b.key)));
    return withErrorLocation(field, () => joinValues(members, this.tree));
  };

  readonly number = (field: Field): bigint => unsignedOf(this.bytes(field));

  readonly u64 = (field: Field): bigint => {
    const value = this.number(field);
    return value >> 64n === 0n ? value : field.reject(`${quote(field.text())} does not fit in 64 bits`);
  };

  readonly royalties = (field: Field): bigint => {
    const value = this.u64(field);
    return value <= 10_000n ? value : field.reject(`royalties of ${value} are above the largest, 10000`);
  };

  readonly address = (field: Field): string => {
    const hex = this.bytes(field);
    if (hex.length === 64) return hex;
    return field.reject(`${quote(field.text())} is not an address: it has ${hex.length / 2} bytes, not 32`);
  };

  readonly token = (field: Field): string => Buffer.from(this.bytes(field), "hex").toString("latin1");

  /** A single value stands for a list of one, and `""` for an empty list. */
  readonly checks = (field: Field): Check<string>[] => {
    if (field.json === "") return [];
    return (Array.isArray(field.json) ? field.items() : [field]).map((item) => stated(item, this.tree));
  };

  /** Reads the check in `parent[key]`. If it is omitted, the expected value is the `nothing` argument. */
  implied<T>(parent: Field, key: string, read: (field: Field) => T, nothing: T): Check<T> {
    const field = parent.get(key);
    if (field || this.lenient) return stated(field, read);
    return { value: nothing, at: parent, implied: true };
  }

  impliedList(parent: Field, key: string): ListCheck {
    return this.implied(parent, key, this.checks, []);
  }
}

/** The check in a field. `*` accepts anything, and so does leaving the field out. */
export function stated<T>(field: Field | undefined, read: (field: Field) => T): Check<T> {
  return field === undefined || field.isStar ? undefined : { value: read(field), at: field };
}

export function optional<T>(field: Field | undefined, read: (field: Field) => T): T | undefined {
  return field && read(field);
}

export function texts(field: Field): string[] {
  return field.items().map((item) => item.text());
}

function withErrorLocation(field: Field, read: () => string): string {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) field.reject(error.message);
    throw error;
  }
}
