// JSON as MultiversX's Go runner reads it, which no library does: a backslash in a string stays as it
// is written, the first of two equal keys wins, keys keep their order, and there are no numbers.

import { MAX_DEPTH } from "../interactors/values/limits.ts";

export type Json = string | boolean | Json[] | Map<string, Json>;

/** A long scenario repeats its keys and its small values, so each is kept in memory once. That slows a short one down. */
const SHARED = { shortestFile: 8 * 2 ** 20, longestValue: 80, mostValues: 4096 };

/** Where a member starts (at its key, if it has one), and where its value does. */
export interface Member {
  start: number;
  valueStart: number;
}

export class JsonSyntaxError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Equal parts of the result may be the same object, so it must not be changed. */
export function readJson(text: string): Json {
  const reader = new Reader(text, 0);
  const value = reader.value();
  if (reader.peek() !== "") reader.fail("the end of the file");
  return value;
}

/** The members of the list or object at `offset` of a text that `readJson` accepts. */
export function membersAt(text: string, offset: number): Map<string | number, Member> {
  const members = new Map<string | number, Member>();
  new Reader(text, offset).value(members);
  return members;
}

export function toPlain(json: Json): unknown {
  if (json instanceof Map) return Object.fromEntries([...json].map(([key, value]) => [key, toPlain(value)]));
  return Array.isArray(json) ? json.map(toPlain) : json;
}

export function fromPlain(plain: unknown): Json {
  if (typeof plain === "string" || typeof plain === "boolean") return plain;
  if (Array.isArray(plain)) return plain.map(fromPlain);
  if (typeof plain !== "object" || plain === null) throw new TypeError(`a scenario cannot hold ${plain}`);
  const entries = Object.entries(plain).filter(([, value]) => value !== undefined);
  return new Map(entries.map(([key, value]) => [key, fromPlain(value)]));
}

class Reader {
  readonly #text: string;
  readonly #recent = new Map<string, Json>();
  #offset: number;
  #depth = 0;

  constructor(text: string, offset: number) {
    this.#text = text;
    this.#offset = offset;
  }

  peek(): string {
    let code = this.#text.charCodeAt(this.#offset);
    while (code === 32 || code === 10 || code === 9) code = this.#text.charCodeAt(++this.#offset);
    return this.#text.charAt(this.#offset);
  }

  value(members?: Map<string | number, Member>): Json {
    const first = this.peek();
    const start = this.#offset;
    if (first === '"') return this.#string();
    if (first === "{" || first === "[") {
      if (++this.#depth > MAX_DEPTH) {
        throw new JsonSyntaxError(`the file is nested more than ${MAX_DEPTH} levels deep`, this.#offset);
      }
      const value = first === "{" ? this.#object(members) : this.#list(members);
      this.#depth--;
      return this.#shared(start, value);
    }
    for (const flag of [true, false]) {
      if (!this.#text.startsWith(String(flag), this.#offset)) continue;
      this.#offset += String(flag).length;
      return flag;
    }
    return this.fail(/[-\d]/.test(first) ? "a number in quotes" : "a string, list, object, true or false");
  }

  fail(wanted: string): never {
    const [found] = /^(?:[-\w.]+|.)/su.exec(this.#text.slice(this.#offset, this.#offset + 40)) ?? [];
    throw new JsonSyntaxError(
      `not valid JSON: expected ${wanted}, found ${found ?? "the end of the file"}`,
      this.#offset,
    );
  }

  #string(): string {
    const start = this.#offset;
    let end = start;
    do end = this.#text.indexOf('"', end + 1);
    while (end > 0 && this.#text[end - 1] === "\\");
    if (end < 0) throw new JsonSyntaxError("not valid JSON: a string is never closed", start);
    this.#offset = end + 1;
    return this.#shared(start, this.#text.slice(start + 1, end));
  }

  /** An earlier value with the same text as the one that was just read from `start`, or else that one. */
  #shared<Value extends Json>(start: number, value: Value): Value {
    if (this.#text.length < SHARED.shortestFile || this.#offset - start > SHARED.longestValue) return value;
    const text = this.#text.slice(start, this.#offset);
    const earlier = this.#recent.get(text);
    if (earlier !== undefined) return earlier as Value;
    if (this.#recent.size === SHARED.mostValues) this.#recent.clear();
    this.#recent.set(text, value);
    return value;
  }

  #object(members?: Map<string | number, Member>): Json {
    const object = new Map<string, Json>();
    this.#offset++;
    if (this.#takes("}")) return object;
    do {
      if (this.peek() !== '"') this.fail("a key in quotes");
      const start = this.#offset;
      const key = this.#string();
      if (!this.#takes(":")) this.fail("a colon");
      const valueStart = this.#offset;
      const value = this.value();
      if (object.has(key)) continue;
      object.set(key, value);
      members?.set(key, { start, valueStart });
    } while (this.#takes(","));
    return this.#takes("}") ? object : this.fail("a comma or }");
  }

  #list(members?: Map<string | number, Member>): Json {
    const list: Json[] = [];
    this.#offset++;
    if (this.#takes("]")) return list;
    do {
      this.peek();
      members?.set(list.length, { start: this.#offset, valueStart: this.#offset });
      list.push(this.value());
    } while (this.#takes(","));
    return this.#takes("]") ? list : this.fail("a comma or ]");
  }

  #takes(character: string): boolean {
    if (this.peek() !== character) return false;
    this.#offset++;
    return true;
  }
}
