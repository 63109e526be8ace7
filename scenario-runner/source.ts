import { CommonwheelError } from "../interactors/values/errors.ts";
import { listOf, quote } from "../interactors/values/words.ts";
import { type Json, type Member, membersAt } from "./json.ts";

/** A place in a file, whose path is absolute. */
export interface Place {
  readonly file: string;
  readonly line: number | undefined;
}

export interface Finding {
  expected?: string | undefined;
  found?: string | undefined;
  notes?: string[] | undefined;
}

/** Why a scenario stops. */
export class ScenarioStop extends CommonwheelError {
  override name = "Stop";
  readonly kind: "invalid" | "failed" | "unsupported";
  readonly place: Place;
  readonly finding: Finding;
  includedFrom: readonly Place[] = [];

  constructor(kind: ScenarioStop["kind"], place: Place, subject: string, finding: Finding = {}) {
    super(subject);
    this.kind = kind;
    this.place = place;
    this.finding = finding;
  }
}

/** The keys that a translation to Klever's dialect renames, with their names in the file. */
const ORIGINAL_KEYS = new Map<string | number, string>([
  ["kda", "esdt"],
  ["kdaValue", "esdtValue"],
  ["klvValue", "egldValue"],
  ["blockTimestamp", "blockTimestampMs"],
]);

/** The text of a file. Line numbers are computed lazily. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #members = new Map<number, Map<string | number, Member>>();
  #lineEnds: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  lineAt(offset: number): number {
    this.#lineEnds ??= Array.from(this.text.matchAll(/\n/g), (match) => match.index);
    let [low, high] = [0, this.#lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#lineEnds[middle] ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  /** The line of the value at `path`, or else of its nearest ancestor that the file has. */
  lineOf(path: readonly (string | number)[]): number {
    let member: Member = { start: this.text.search(/\S/), valueStart: 0 };
    for (const key of path) {
      const members = this.#members.get(member.valueStart) ?? membersAt(this.text, member.valueStart);
      this.#members.set(member.valueStart, members);
      const next = members.get(key) ?? members.get(ORIGINAL_KEYS.get(key) ?? key);
      if (!next) break;
      member = next;
    }
    return this.lineAt(member.start);
  }
}

/** A JSON value with its position in the file. Its accessors throw if the value has the wrong shape. */
export class Field implements Place {
  readonly json: Json;
  readonly key: string | number;
  readonly #parent: Field | Source;

  constructor(json: Json, parent: Field | Source, key: string | number = "the scenario") {
    this.json = json;
    this.key = key;
    this.#parent = parent;
  }

  get file(): string {
    return this.#parent.file;
  }

  get line(): number {
    return this.#lineOf([]);
  }

  get isStar(): boolean {
    return this.json === "*";
  }

  reject(problem: string): never {
    throw new ScenarioStop("invalid", this, problem);
  }

  text(): string {
    return typeof this.json === "string" ? this.json : this.#mustBe("a string");
  }

  flag(): boolean {
    return typeof this.json === "boolean" ? this.json : this.#mustBe("true or false, without quotes");
  }

  items(): Field[] {
    if (!Array.isArray(this.json)) this.#mustBe("a list");
    return this.json.map((item, index) => new Field(item, this, index));
  }

  entries(): Field[] {
    return Array.from(this.#object(), ([key, value]) => new Field(value, this, key));
  }

  /** This member's key, as a field with the same position. */
  keyAsValue(): Field {
    return new Field(String(this.key), this.#parent, this.key);
  }

  get(key: string): Field | undefined {
    const value = this.#object().get(key);
    return value === undefined ? undefined : new Field(value, this, key);
  }

  /** Reads a field that has two alternative names. If both are present, the later one in the file wins. */
  either(key: string, otherKey: string): Field | undefined {
    const [one, other] = [this.get(key), this.get(otherKey)];
    if (!one || !other) return one ?? other;
    return this.entries().findLast((entry) => entry.key === key || entry.key === otherKey);
  }

  require(key: string): Field {
    return this.get(key) ?? this.reject(`${this.#name()} needs the field "${key}"`);
  }

  allowOnly(keys: readonly string[]): void {
    for (const [key, value] of this.#object()) {
      if (keys.includes(key)) continue;
      new Field(value, this, key).reject(
        `unknown field ${quote(key)}: ${this.#name()} takes ${listOf(keys, "and")}`,
      );
    }
  }

  #object(): Map<string, Json> {
    return this.json instanceof Map ? this.json : this.#mustBe("an object");
  }

  #mustBe(shape: string): never {
    return this.reject(`${this.#name()} must be ${shape}`);
  }

  #name(): string {
    if (this.#parent instanceof Source) return String(this.key);
    return typeof this.key === "string" ? quote(this.key) : `item ${this.key + 1} of ${this.#parent.#name()}`;
  }

  #lineOf(path: (string | number)[]): number {
    const parent = this.#parent;
    return parent instanceof Source ? parent.lineOf(path) : parent.#lineOf([this.key, ...path]);
  }
}
