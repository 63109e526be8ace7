import { InputError } from "../values/errors.ts";
import { quote } from "../values/words.ts";

/** A type that encodes to one run of bytes. `name` is the ABI's own spelling, for messages. */
export type SingleType = Documented & { readonly name: string } & (
    | IntegerShape
    | { readonly kind: "bool" | "address" | "token" | "text" }
    /** `length` is set for a fixed-size run, such as `array32<u8>`, and `toEnd` for one that takes all that is left. Neither has a length prefix. */
    | { readonly kind: "bytes"; readonly length?: number; readonly toEnd?: true }
    /** A type that the ABI names but does not define. */
    | { readonly kind: "unknown" }
    | { readonly kind: "option"; readonly item: SingleType }
    | { readonly kind: "list"; readonly item: SingleType; readonly length?: number }
    | { readonly kind: "tuple"; readonly items: readonly SingleType[] }
    | { readonly kind: "struct"; readonly fields: readonly Field[] }
    | { readonly kind: "enum"; readonly variants: readonly Variant[] }
    /** An enum that is encoded as its variant's name. */
    | { readonly kind: "label"; readonly labels: readonly string[] }
  );

interface Documented {
  /** The lines of its doc comment, if the ABI has one. */
  readonly docs?: readonly string[];
}

interface IntegerShape {
  readonly kind: "integer";
  readonly signed: boolean;
  /** The width in bytes, or zero for an integer of any size. */
  readonly width: number;
  readonly nonZero?: boolean;
}

/** A type that spans any number of a call's arguments or results. */
export type MultiType = { readonly name: string } & (
  | { readonly kind: "optional"; readonly item: AbiType }
  | { readonly kind: "variadic"; readonly item: AbiType; readonly counted: boolean }
  | { readonly kind: "multi"; readonly items: readonly AbiType[] }
);

export type AbiType = SingleType | MultiType;

export type TypeOfKind<Kind extends AbiType["kind"]> = AbiType & { readonly kind: Kind };

export interface Field extends Documented {
  readonly name: string;
  readonly type: SingleType;
}

export interface Variant extends Documented {
  readonly name: string;
  readonly discriminant: number;
  readonly fields: readonly Field[];
}

export interface Parameter extends Documented {
  readonly name: string;
  readonly type: AbiType;
}

/**
 * A value as JavaScript holds it. Integers are `bigint`, byte strings `Uint8Array`, and an absent option
 * is `null`. An enum variant is its name, or `{ Name: fields }` when it has fields.
 */
export type AbiValue =
  | bigint
  | boolean
  | string
  | Uint8Array
  | null
  | readonly AbiValue[]
  | { readonly [field: string]: AbiValue };

export const U8: TypeOfKind<"integer"> = { name: "u8", kind: "integer", signed: false, width: 1 };
export const U32: TypeOfKind<"integer"> = { name: "u32", kind: "integer", signed: false, width: 4 };

export function isSingle(type: AbiType): type is SingleType {
  return type.kind !== "optional" && type.kind !== "variadic" && type.kind !== "multi";
}

/** Fields of a Rust tuple variant or tuple struct are named `0`, `1`, … and are held as an array. */
export function isPositional(fields: readonly Field[]): boolean {
  return fields.length > 0 && fields.every((field, index) => field.name === String(index));
}

export function undefinedType({ name }: SingleType): InputError {
  return new InputError(`the ABI uses the type ${quote(name)}, which it does not define`);
}
