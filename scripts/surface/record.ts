// The committed record of what users can rely on, and its comparison with today's code.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { failOn } from "../support/failure.ts";

export interface Fact {
  readonly line: string;
  /** The line of the thing that cannot be used without this one, such as the function of a required argument. */
  readonly requiredBy?: string | undefined;
}

/** The facts of each file of the record. */
export type Surface = ReadonlyMap<string, readonly Fact[]>;

/** What would break someone who relies on the `recorded` lines. */
export function breaches(recorded: readonly string[], facts: readonly Fact[]): string[] {
  const promised = new Set(recorded);
  const present = new Set(facts.map(({ line }) => line));
  const demands = facts.filter(
    ({ line, requiredBy }) => !promised.has(line) && requiredBy !== undefined && promised.has(requiredBy),
  );
  return [
    ...recorded.filter((line) => !present.has(line)).map((line) => `removed or changed: ${line}`),
    ...new Set(demands.map(({ line }) => `new, and breaks callers: ${line}`)),
  ];
}

/** A file that does not exist promises nothing. */
export function readRecord(folder: string, file: string): string[] {
  const path = join(folder, file);
  return existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean) : [];
}

/** Adds what is new, and returns how many lines that is. After any breach it writes nothing. */
export function extendRecord(folder: string, surface: Surface): number {
  failOn(
    [...surface].flatMap(([file, facts]) => breaches(readRecord(folder, file), facts)),
    "The record is unchanged, because the code breaks what it promises",
    "Restore these, and make what is new optional.",
  );
  mkdirSync(folder, { recursive: true });
  let added = 0;
  for (const [file, facts] of surface) {
    const lines = linesOf(facts);
    added += lines.length - readRecord(folder, file).length;
    writeFileSync(join(folder, file), lines.map((line) => `${line}\n`).join(""));
  }
  return added;
}

/** Sorted, so that moving code moves no line. */
export function linesOf(facts: readonly Fact[]): string[] {
  return [...new Set(facts.map(({ line }) => line))].sort();
}

/** The words that apply, as one text. */
export function phrase(...words: readonly (string | false | undefined)[]): string {
  return words.filter(Boolean).join(" ");
}
