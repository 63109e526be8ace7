// What a new campaign and a new sale share: each field comes from a flag or from a JSON file.

import { BigNumber } from "bignumber.js";
import { InputError, isRecord, labelled, listOf, quote } from "../../interactors/values.ts";
import type { Host } from "../host.ts";
import { readInputJson } from "./file.ts";

export interface Form<Field extends string> {
  /** Such as `a sale`. */
  readonly subject: string;
  readonly required: readonly Field[];
  readonly optional: readonly Field[];
  /** Fields that only a file can give, since each is a list. */
  readonly lists?: readonly string[];
  /** Set if no field has a flag. */
  readonly fileOnly?: true;
}

export type DraftFlags<Field extends string> = Readonly<Partial<Record<Field | "file", string>>>;

/** Programs write `1e-05` and `1e+21`. A longer exponent is no amount, and is left to be refused. */
const WITH_EXPONENT = /e[+-]?\d{1,3}$/i;

export function readDraftFile(host: Host, path: string): unknown {
  return readInputJson(host, path, (number) =>
    WITH_EXPONENT.test(number) ? new BigNumber(number).toFixed() : number,
  );
}

/** A flag overrides the file's field, and an empty one clears it. */
export class Draft<Field extends string> {
  readonly #flags: DraftFlags<Field>;
  readonly #filed: ReadonlyMap<string, string>;

  /** `entry` is an object from the file, or an empty one. */
  constructor(form: Form<Field>, flags: DraftFlags<Field>, entry: unknown) {
    this.#flags = flags;
    this.#filed = fieldsOf(form, entry);
    const missing = form.required.filter((field) => this.text(field) === "");
    if (missing.length === 0) return;
    const [asFlags, asFields] = [listOf(missing.map(flagOf), "and"), listOf(missing.map(quote), "and")];
    if (form.fileOnly) throw new InputError(`${form.subject} needs ${asFields}`);
    const place = flags.file === undefined ? "a --file" : "the file";
    throw new InputError(`${form.subject} needs ${asFlags}, or ${asFields} in ${place}`);
  }

  text(field: Field): string {
    return (this.#flags[field] ?? this.#filed.get(field) ?? "").trim();
  }

  parsed<Value>(field: Field, parse: (text: string) => Value): Value {
    return labelled(this.#flags[field] === undefined ? field : flagOf(field), () => parse(this.text(field)));
  }

  parsedIfGiven<Value>(field: Field, parse: (text: string) => Value): Value | undefined {
    return this.text(field) === "" ? undefined : this.parsed(field, parse);
  }
}

/** Puts `place`, if there is one, before what `read` finds wrong. */
export async function readAt<Value>(place: string | undefined, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (cause) {
    if (place === undefined || !(cause instanceof InputError)) throw cause;
    throw new InputError(`${place}: ${cause.message}`, { cause });
  }
}

function fieldsOf(
  { subject, required, optional, lists = [] }: Form<string>,
  entry: unknown,
): Map<string, string> {
  if (!isRecord(entry)) throw new InputError(`${subject} must be an object, such as {"${required[0]}": …}`);
  const known = [...required, ...optional, ...lists];
  const fields = new Map<string, string>();
  for (const [key, value] of Object.entries(entry)) {
    if (!known.includes(key)) throw new InputError(`unknown field ${quote(key)}: use ${listOf(known, "or")}`);
    if (lists.includes(key)) {
      if (value !== null && !Array.isArray(value)) throw new InputError(`${key} must be a list`);
    } else if (typeof value === "string" || typeof value === "bigint") fields.set(key, String(value));
    else if (value !== null) throw new InputError(`${key} must be text or a number`);
  }
  return fields;
}

function flagOf(field: string): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
