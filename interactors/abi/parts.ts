import { InputError } from "../values/errors.ts";
import { count } from "../values/words.ts";
import { type AbiType, type Parameter, type SingleType, U32 } from "./types.ts";

type Grouped<Value> = Value | null | Grouped<Value>[];

/** Shares a flat run of parts (results, topics or typed arguments) out among parameters that may span several. */
export class Parts<Part, Value> {
  readonly #parts: readonly Part[];
  readonly #readOne: (type: SingleType, part: Part) => Value;
  readonly #counted: boolean;
  #next = 0;

  /** With `counted` false, a counted variadic comes without its count and takes all that is left. */
  constructor(parts: readonly Part[], readOne: (type: SingleType, part: Part) => Value, counted = true) {
    this.#parts = parts;
    this.#readOne = readOne;
    this.#counted = counted;
  }

  readAll(parameters: readonly Parameter[]): Grouped<Value>[] {
    const values = parameters.map(({ name, type }) => this.#read(type, name));
    if (!this.#done) {
      throw new InputError(`expected ${count(this.#next, "value")}, but got ${this.#parts.length}`);
    }
    return values;
  }

  get #done(): boolean {
    return this.#next >= this.#parts.length;
  }

  #read(type: AbiType, name: string): Grouped<Value> {
    switch (type.kind) {
      case "optional":
        return this.#done ? null : this.#read(type.item, name);
      case "multi":
        return type.items.map((item) => this.#read(item, name));
      case "variadic": {
        const length = type.counted && this.#counted ? Number(this.#read(U32, name)) : undefined;
        const items: Grouped<Value>[] = [];
        while (length === undefined ? !this.#done : items.length < length) {
          const before = this.#next;
          items.push(this.#read(type.item, name));
          if (this.#next === before) throw new InputError(`${type.name} has items of no size`);
        }
        return items;
      }
      default: {
        const part = this.#parts[this.#next++];
        if (part === undefined) throw new InputError(`a value of type ${type.name} is missing for ${name}`);
        return this.#readOne(type, part);
      }
    }
  }
}
