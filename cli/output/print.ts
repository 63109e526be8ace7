import { CommonwheelError, messageOf } from "../../interactors/values.ts";
import type { Context, Report } from "../context.ts";
import type { Host, Output } from "../host.ts";

/** Control characters, line separators, and the marks that make a terminal reorder text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that cannot move the cursor, colour the terminal or start a line of its own. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === "\n" ? "\\n" : escaped(character)));
}

/** JSON that is printed as it stands, for the few reports whose counts are numbers. */
export class VerbatimJson {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** Prints a report, and lets its command finish. Throws if the output could not be written. */
export async function deliverReport(report: Report, context: Context): Promise<void> {
  await printReport(report, context);
  try {
    await context.host.stdout.flush?.();
  } catch (cause) {
    await report.afterPrinting?.(false);
    const problem = `the output could not be written (${messageOf(cause)})`;
    const again = "Run the same command again to see the result: it will not be repeated";
    throw new CommonwheelError(report.done ? `${report.done}, but ${problem}. ${again}` : problem, { cause });
  }
  await report.afterPrinting?.(true);
}

async function printReport(report: Report, { host, options }: Context): Promise<void> {
  if (options.json) host.stdout.write(`${toJson(report.json)}\n`);
  else if (options.csv && report.csv) host.stdout.write(await toCsv(report.csv));
  else printLines(host.stdout, report.text);
}

export function printLines(output: Output, lines: readonly string[]): void {
  output.write(lines.map((line) => `${plainText(line)}\n`).join(""));
}

/** Says something before a transaction is sent. With `--json` or `--csv` it goes to standard error. */
export function announce({ host, options }: Context, lines: readonly string[]): void {
  printLines(options.json || options.csv ? host.stderr : host.stdout, lines);
}

/** Progress is for a person who is waiting, so it goes to standard error, and only on a terminal. */
export function showProgress({ stderr }: Host, text: string): void {
  if (stderr.isTTY) printLines(stderr, [text]);
}

export function toJson(value: unknown, indent = 2): string {
  const json =
    value instanceof VerbatimJson
      ? JSON.stringify(value.value, null, indent)
      : JSON.stringify(value, jsonForm, indent);
  return json.replace(UNPRINTABLE, (character) => (character === "\n" ? character : escaped(character)));
}

function jsonForm(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || typeof value === "number") return String(value);
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString("hex")}`;
  return value ?? null;
}

/** A cell that a spreadsheet would run as a formula gets an apostrophe in front. */
export async function toCsv(rows: readonly (readonly string[])[]): Promise<string> {
  const { stringify } = await import("csv-stringify/sync");
  const cells = rows.map((row) => row.map((cell) => plainText(cell).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'")));
  return stringify(cells, { quoted_match: /;/ });
}
