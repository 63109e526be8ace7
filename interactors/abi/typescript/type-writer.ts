import { type AbiType, type Field, isPositional, type Parameter, type Variant } from "../types.ts";
import { comment, label, pascalCase, propertyName } from "./syntax.ts";

/** Arguments take more forms than results have: bytes may be given as text. */
export type Direction = "in" | "out";

/** Spells ABI types as TypeScript, and collects the declarations of the structs and enums that it meets. */
export class TypeWriter {
  /** By the type's name in the ABI. */
  readonly #declarations = new Map<string, string>();
  readonly #names = new Map<string, string>();
  readonly #taken: Set<string>;

  /** An ABI type whose name is `reserved`, or is that of a type which the output uses, gets a number after its name. */
  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(["Address", "Event", "Record", "TokenId", "Types", "Uint8Array", ...reserved]);
  }

  get declarations(): string[] {
    return [...this.#declarations.values()];
  }

  /** `readonly [token: TokenId, target: bigint]`, in which trailing optional values may be left out. */
  argumentTuple(parameters: readonly Parameter[]): string {
    const required = parameters.findLastIndex(({ type }) => type.kind !== "optional") + 1;
    const members = parameters.map(
      ({ name, type }, index) => `${label(name)}${index < required ? "" : "?"}: ${this.write(type, "in")}`,
    );
    return `readonly [${members.join(", ")}]`;
  }

  members(fields: readonly Parameter[]): string {
    return fields
      .map(
        ({ name, type, docs }) =>
          `${comment(docs)}readonly ${propertyName(name)}: ${this.write(type, "out")};`,
      )
      .join("\n");
  }

  write(type: AbiType, direction: Direction): string {
    switch (type.kind) {
      case "integer":
        return "bigint";
      case "bool":
        return "boolean";
      case "address":
        return "Address";
      case "token":
        return "TokenId";
      case "text":
        return "string";
      case "unknown":
        return "never";
      case "bytes":
        return direction === "in" ? "Uint8Array | string" : "Uint8Array";
      case "option":
      case "optional": {
        const item = this.write(type.item, direction);
        return type.kind === "option" && type.item.kind === "option"
          ? `readonly [${item}] | null`
          : `${item} | null`;
      }
      case "list":
      case "variadic":
        return `readonly (${this.write(type.item, direction)})[]`;
      case "tuple":
      case "multi":
        return `readonly [${type.items.map((item) => this.write(item, direction)).join(", ")}]`;
      case "struct":
        return this.#declare(type, () => this.#fields(type.fields));
      case "label":
        return this.#declare(type, () => union(type.labels.map((each) => JSON.stringify(each))));
      case "enum": {
        const notes = type.variants.flatMap(({ name, docs = [] }) =>
          docs.length > 0 ? [`\`${name}\`:`, ...docs] : [],
        );
        const variant = ({ name, fields }: Variant): string =>
          fields.length > 0
            ? `{ readonly ${propertyName(name)}: ${this.#fields(fields)} }`
            : JSON.stringify(name);
        const documented = { name: type.name, docs: [...(type.docs ?? []), ...notes] };
        return this.#declare(documented, () => union(type.variants.map(variant)));
      }
    }
  }

  #fields(fields: readonly Field[]): string {
    if (fields.length === 0) return "Record<string, never>";
    if (!isPositional(fields)) return `{\n${this.members(fields)}\n}`;
    return `readonly [${fields.map(({ type }) => this.write(type, "out")).join(", ")}]`;
  }

  #declare({ name: abiName, docs }: Pick<Parameter, "name" | "docs">, body: () => string): string {
    const known = this.#names.get(abiName);
    if (known) return known;
    let name = pascalCase(abiName);
    for (let serial = 2; this.#taken.has(name); serial++) name = `${pascalCase(abiName)}${serial}`;
    // Named before its body is written, so that a recursive type ends.
    this.#taken.add(name);
    this.#names.set(abiName, name);
    this.#declarations.set(abiName, "");
    this.#declarations.set(abiName, `${comment(docs)}export type ${name} = ${body()};`);
    return name;
  }
}

function union(members: readonly string[]): string {
  return members.join(" | ") || "never";
}
