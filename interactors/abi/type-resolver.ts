import type { TypeFormula } from "@multiversx/sdk-core/out/abi/typeFormula.js";
import { TypeFormulaParser } from "@multiversx/sdk-core/out/abi/typeFormulaParser.js";
import { InputError } from "../values/errors.ts";
import { MAX_DEPTH } from "../values/limits.ts";
import { quote } from "../values/words.ts";
import { FRAMEWORK_TYPES } from "./framework-types.ts";
import type { AbiDocument } from "./schema.ts";
import { type AbiType, type Field, isSingle, type SingleType, U32, type Variant } from "./types.ts";

const LONGEST_EXPRESSION = 2000;

const BIG_UINT: SingleType = { name: "BigUint", kind: "integer", signed: false, width: 0 };
const BYTES: SingleType = { name: "bytes", kind: "bytes" };
const BIG_INT: SingleType = { name: "BigInt", kind: "integer", signed: true, width: 0 };

/** Turns an ABI's type expressions into types. Definitions may come in any order, and may be recursive. */
export class TypeResolver {
  readonly #definitions: ReadonlyMap<string, AbiDocument["types"][string]>;
  readonly #rename: (field: string) => string;
  readonly #resolved = new Map<string, SingleType>();

  constructor(definitions: AbiDocument["types"], rename: (field: string) => string) {
    this.#definitions = new Map(Object.entries({ ...FRAMEWORK_TYPES, ...definitions }));
    this.#rename = rename;
  }

  /**
   * `depth` counts the brackets and the definitions that led here. A type that is not defined fails only when a value
   * of it is encoded or decoded.
   */
  resolve(expression: string, depth = 0): AbiType {
    return this.#fromFormula(parseFormula(expression), depth);
  }

  #fromFormula(formula: TypeFormula, depth: number): AbiType {
    if (depth > MAX_DEPTH)
      throw new InputError(`the ABI has a type nested more than ${MAX_DEPTH} levels deep`);
    const name = formula
      .toString()
      .replaceAll(", ", ",")
      .replace(/\*(\w+)\*/g, "<$1>");
    const type = formula.name.startsWith("ManagedDecimal")
      ? decimal(name)
      : formula.typeParameters.length > 0
        ? this.#generic(formula, name, depth)
        : (this.#defined(name, depth) ?? primitive(name));
    return type ?? { name, kind: "unknown" };
  }

  #generic(formula: TypeFormula, name: string, depth: number): AbiType | undefined {
    const defined = this.#defined(name, depth);
    if (defined) return defined;
    const items = formula.typeParameters.map((parameter) => this.#fromFormula(parameter, depth + 1));
    if (/^(multi|MultiArg|MultiResult)\d*$/.test(formula.name)) return { name, kind: "multi", items };
    if (/^tuple\d*$/.test(formula.name)) return { name, kind: "tuple", items: items.map(single) };

    const [item, extra] = items;
    if (!item || extra) return undefined;
    if (/^(optional|OptionalArg|OptionalResult)$/.test(formula.name)) return { name, kind: "optional", item };
    if (/^((counted-)?variadic|VarArgs|MultiResultVec)$/.test(formula.name)) {
      return { name, kind: "variadic", item, counted: formula.name === "counted-variadic" };
    }
    if (formula.name === "AsyncCallResult")
      return { name, kind: "multi", items: [U32, { name, kind: "variadic", item: BYTES, counted: false }] };
    if (formula.name === "Option") return { name, kind: "option", item: single(item) };
    const sequence = /^(?:List|Queue|array(\d{1,6}))$/.exec(formula.name);
    if (!sequence) return undefined;
    const length = sequence[1] === undefined ? undefined : Number(sequence[1]);
    return item.name === "u8"
      ? { name, kind: "bytes", length }
      : { name, kind: "list", item: single(item), length };
  }

  #defined(name: string, depth: number): SingleType | undefined {
    const definition = this.#definitions.get(name);
    if (!definition || this.#resolved.has(name)) return this.#resolved.get(name);
    if (definition.type === "explicit-enum") {
      return {
        name,
        docs: definition.docs,
        kind: "label",
        labels: definition.variants.map((variant) => variant.name),
      };
    }
    if (definition.type !== "struct" && definition.type !== "enum") return undefined;

    // Registered before its members are resolved, so that a member can refer back to it.
    const { docs } = definition;
    const fields: Field[] = [];
    const variants: Variant[] = [];
    const type: SingleType =
      definition.type === "struct"
        ? { name, docs, kind: "struct", fields }
        : { name, docs, kind: "enum", variants };
    this.#resolved.set(name, type);
    try {
      for (const field of this.#fields(definition.fields, depth)) fields.push(field);
      for (const [index, variant] of definition.variants.entries()) {
        const discriminant = variant.discriminant ?? index;
        variants.push({
          name: variant.name,
          docs: variant.docs,
          discriminant,
          fields: this.#fields(variant.fields, depth),
        });
      }
    } catch (error) {
      // Types resolved on the way may hold this unfinished one.
      this.#resolved.clear();
      throw error;
    }
    return type;
  }

  #fields(fields: AbiDocument["types"][string]["fields"], depth: number): Field[] {
    return fields.map(({ name, type, docs }) => ({
      name: this.#rename(name),
      docs,
      type: single(this.resolve(type, depth + 1)),
    }));
  }
}

function parseFormula(expression: string): TypeFormula {
  if (expression.length > LONGEST_EXPRESSION) {
    throw new InputError(
      `the ABI has a type of more than ${LONGEST_EXPRESSION} characters: ${quote(expression)}`,
    );
  }
  try {
    // The parser takes brackets with no name before them, and gives a formula without one.
    if (!/(^|[<>,])\s*</.test(expression)) return new TypeFormulaParser().parseExpression(expression);
  } catch {
    // The parser's own message does not name the expression.
  }
  throw new InputError(`the ABI has a type that cannot be read: ${quote(expression)}`);
}

function primitive(name: string): AbiType | undefined {
  const [, sign, bits] = /^([ui])(8|16|32|64|128|size)$/.exec(name) ?? [];
  if (bits)
    return { name, kind: "integer", signed: sign === "i", width: bits === "size" ? 4 : Number(bits) / 8 };
  if (/^((Egld|Klv)Or)?(Esdt|Kda)?TokenId(entifier)?$/.test(name)) return { name, kind: "token" };
  switch (name) {
    case "BigUint":
      return BIG_UINT;
    case "BigInt":
      return BIG_INT;
    case "NonZeroBigUint":
      return { name, kind: "integer", signed: false, width: 0, nonZero: true };
    case "NonZeroUsize":
      return { ...U32, name, nonZero: true };
    case "bool":
      return { name, kind: "bool" };
    case "Address":
      return { name, kind: "address" };
    case "utf-8 string":
      return { name, kind: "text" };
    case "Sign":
      return { name, kind: "integer", signed: true, width: 1 };
    case "TimestampSeconds":
    case "TimestampMillis":
    case "DurationSeconds":
    case "DurationMillis":
      return { name, kind: "integer", signed: false, width: 8 };
    case "bytes":
    case "BigFloat":
      return { name, kind: "bytes" };
    case "bytes-read-to-end":
      return { name, kind: "bytes", toEnd: true };
    case "H256":
      return { name, kind: "bytes", length: 32 };
    case "CodeMetadata":
      return { name, kind: "bytes", length: 2 };
    case "ignore":
      return { name, kind: "variadic", item: BYTES, counted: false };
    case "()":
    case "nothing":
    case "AsyncCall":
      return { name, kind: "multi", items: [] };
    default:
      return undefined;
  }
}

/** A decimal is held as it is encoded: in its smallest unit, with its number of decimals if that varies. */
function decimal(name: string): SingleType | undefined {
  const [, signed, scale] = /^ManagedDecimal(Signed)?<(usize|\d+)>$/.exec(name) ?? [];
  const units = signed ? BIG_INT : BIG_UINT;
  if (scale === "usize") return { name, kind: "tuple", items: [units, U32] };
  return scale === undefined ? undefined : { ...units, name };
}

function single(type: AbiType): SingleType {
  if (isSingle(type)) return type;
  if (type.kind === "multi" && type.items.length === 0) return { name: type.name, kind: "tuple", items: [] };
  throw new InputError(`the ABI nests ${type.name} inside a single value, where it has no encoding`);
}
