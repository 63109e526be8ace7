// The Go executor decides whether a scenario passes. Its failure message is parsed only to reword it in the sandbox's
// format, so a message that cannot be parsed is shown unchanged.
import type { Check, ListCheck } from "../model.ts";
import { Comparer } from "../run/compare.ts";
import { ScenarioStop } from "../source.ts";
import { hexOfPrinted, hexOfPrintedList } from "./printed.ts";

/** A pattern for a whole executor message, with `%` as a wildcard, and a handler for the matched texts. */
export type Rule = readonly [pattern: string, read: (...parts: string[]) => ScenarioStop | undefined];

/** Patterns follow the version in engines/vm/go.mod. */
export function applyRules(rules: readonly Rule[], message: string): ScenarioStop | undefined {
  for (const [pattern, read] of rules) {
    const source = pattern.replace(/[.()[\]]/g, "\\$&").replaceAll("%", "(.*?)");
    const match = new RegExp(`^${source}$`, "s").exec(message);
    if (match) return read(...match.slice(1));
  }
  return undefined;
}

export function numberMismatch(
  subject: string,
  check: Check<bigint>,
  printed: string,
  notes?: string[],
): ScenarioStop | undefined {
  if (!/^(0x[0-9a-f]+|\d+)$/.test(printed)) return undefined;
  return difference((compare) => compare.number(subject, check, BigInt(printed)), notes);
}

export function bytesMismatch(
  subject: string,
  check: Check<string>,
  printed: string,
): ScenarioStop | undefined {
  const hex = hexOfPrinted(printed);
  const like = printed.startsWith("str:") ? "str:" : "";
  return hex === undefined ? undefined : difference((compare) => compare.bytes(subject, check, hex, like));
}

export function listMismatch(subject: string, check: ListCheck, printed: string): ScenarioStop | undefined {
  const items = hexOfPrintedList(printed);
  return items && difference((compare) => compare.list(subject, check, items));
}

export function difference(action: (compare: Comparer) => void, notes?: string[]): ScenarioStop | undefined {
  try {
    action(new Comparer("multiversx", notes));
    return undefined;
  } catch (error) {
    if (error instanceof ScenarioStop) return error;
    throw error;
  }
}
