import { type AbiType, type Field, isPositional, type Parameter } from "../../interactors/abi/types.ts";

/** Arguments take more forms than results have: bytes may be given as text. */
export type Direction = "in" | "out";

/** Spells ABI types as TypeScript, and collects the declarations of the structs and enums that it meets. */
export class TypeWriter {
  readonly #declarations = new Map<string, string>();

  get declarations(): string[] {
    return [...this.#declarations.values()];
  }

  /** `readonly [token: TokenId, target: bigint]`, in which trailing optional values may be left out. */
  argumentTuple(parameters: readonly Parameter[]): string {
    const required = parameters.findLastIndex(({ type }) => type.kind !== "optional") + 1;
    const members = parameters.map(
      ({ name, type }, index) => `${name}${index < required ? "" : "?"}: ${this.write(type, "in")}`,
    );
    return `readonly [${members.join(", ")}]`;
  }

  members(fields: readonly Parameter[]): string {
    return fields.map(({ name, type }) => `readonly ${name}: ${this.write(type, "out")};`).join("\n");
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
        return this.#declare(type.name, () => this.#fields(type.fields));
      case "label":
        return this.#declare(type.name, () => type.labels.map((label) => `"${label}"`).join(" | "));
      case "enum":
        return this.#declare(type.name, () =>
          type.variants
            .map(({ name, fields }) =>
              fields.length > 0 ? `{ readonly ${name}: ${this.#fields(fields)} }` : `"${name}"`,
            )
            .join(" | "),
        );
    }
  }

  #fields(fields: readonly Field[]): string {
    if (!isPositional(fields)) return `{\n${this.members(fields)}\n}`;
    return `readonly [${fields.map(({ type }) => this.write(type, "out")).join(", ")}]`;
  }

  #declare(abiName: string, body: () => string): string {
    const name = abiName.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());
    if (!this.#declarations.has(name)) {
      // Reserved first, so that a recursive type ends.
      this.#declarations.set(name, "");
      this.#declarations.set(name, `export type ${name} = ${body()};`);
    }
    return name;
  }
}
