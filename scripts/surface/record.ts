// The committed record of what users can rely on, and its comparison with today's code.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { failOn } from "../support/failure.ts";

export interface Fact {
  readonly line: string;
  /** Set for a required item: the line of whatever requires it, such as the function of a required argument. */
  readonly requiredBy?: string | undefined;
}

/** The facts of each file of the record. */
export type Surface = ReadonlyMap<string, readonly Fact[]>;

/** A parameter that also accepts sdk-core's objects still accepts all that it did. */
function narrowed(line: string): string {
  if (!/\(\d[^)]*\)\??: /.test(line)) return line;
  return line.replace(/\b(Signer|Address)Like\b/g, "$1").replace(/ \| SdkAddress\b|\bSdkAddress \| /g, "");
}

/** The line, and the earlier forms that it still satisfies. A destructured parameter is recorded without a name. */
function formsOf(line: string): string[] {
  return [line, narrowed(line)].flatMap((form) => [form, form.replace(/\((\d+) \w+\)/, "($1)")]);
}

/** Lists the changes that would break a user who relies on the `recorded` lines. */
export function breakingChanges(recorded: readonly string[], facts: readonly Fact[]): string[] {
  const promised = new Set(recorded);
  const present = new Set(facts.flatMap(({ line }) => formsOf(line)));
  const demands = facts.filter(
    ({ line, requiredBy }) =>
      !formsOf(line).some((form) => promised.has(form)) &&
      requiredBy !== undefined &&
      promised.has(requiredBy),
  );
  return [
    ...recorded.filter((line) => !present.has(line)).map((line) => `removed or changed: ${line}`),
    ...new Set(demands.map(({ line }) => `new, and breaks callers: ${line}`)),
  ];
}

/** A missing file is read as an empty record. */
export function readRecord(folder: string, file: string): string[] {
  const path = join(folder, file);
  return existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean) : [];
}

/** Adds new lines to the record and returns their count. Throws without writing if there is a breaking change. */
export function extendRecord(folder: string, surface: Surface): number {
  failOn(
    [...surface].flatMap(([file, facts]) => breakingChanges(readRecord(folder, file), facts)),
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

/** Sorted, so that reordering the code does not change the record. */
export function linesOf(facts: readonly Fact[]): string[] {
  return [...new Set(facts.map(({ line }) => line))].sort();
}

/** Joins the non-empty words with spaces. */
export function phrase(...words: readonly (string | false | undefined)[]): string {
  return words.filter(Boolean).join(" ");
}
