import type { Command } from "commander";
import { isRecord } from "../../interactors/values/json.ts";
import type { Fact } from "./record.ts";
import type { Printed } from "./run-commands.ts";

/** The fields and columns that a command of `program` printed. A column keeps its place, and a field its type. */
export function outputFacts(program: Command, { words, json, csv }: Printed): Fact[] {
  const name = commandName(program, words);
  const columns = csv?.split(/\r?\n/, 1)[0]?.split(",") ?? [];
  return [
    ...fieldsOf(json, "$").map((field) => `${name} --json: ${field}`),
    ...columns.map((column, index) => `${name} --csv: column ${index + 1} ${column}`),
  ].map((line) => ({ line }));
}

function commandName(command: Command, [word, ...rest]: readonly string[]): string {
  const below = command.commands.find((each) => each.name() === word);
  return below ? `${command.name()} ${commandName(below, rest)}` : command.name();
}

function fieldsOf(value: unknown, path: string): string[] {
  if (value === null) return [`${path} can be null`];
  if (Array.isArray(value)) return [`${path} list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (!isRecord(value)) return [`${path} ${typeof value}`];
  // A key in capitals is a token's identifier.
  return Object.entries(value).flatMap(([key, field]) =>
    fieldsOf(field, `${path}.${/^[A-Z]{3}/.test(key) ? "TOKEN" : key}`),
  );
}
