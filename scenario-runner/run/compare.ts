import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { count } from "../../interactors/values/words.ts";
import type { Check, Expected, ListCheck } from "../model.ts";
import { showBytes, showNumber, showWritten } from "../notation.ts";
import { ScenarioStop } from "../source.ts";
import { OMITTED } from "./mismatch-messages.ts";

/** Compares what was found with what was expected, and throws at the first difference. */
export class Comparer {
  readonly #chain: ChainKind;
  readonly #notes: string[];

  /** `notes` are attached to every failure. */
  constructor(chain: ChainKind, notes: string[] = []) {
    this.#chain = chain;
    this.#notes = notes;
  }

  number(subject: string, check: Check<bigint>, found: bigint): void {
    if (!check || check.value === found) return;
    this.fail(subject, check, "0", showNumber(found, check.implied ? "" : check.at.json));
  }

  /** `like` sets the notation for the actual value, if the scenario has no expected value to take it from. */
  bytes(subject: string, check: Check<string>, found: string, like = ""): void {
    if (!check || check.value === found) return;
    const notation = check.implied || check.at.json === "" ? like : check.at.json;
    this.fail(subject, check, '""', showBytes(found, this.#chain, notation));
  }

  list(subject: string, check: ListCheck, found: readonly string[]): void {
    if (!check) return;
    const { value: items } = check;
    if (items.length === found.length) {
      for (const [index, hex] of found.entries()) {
        this.bytes(
          found.length > 1 ? `${subject}, item ${index + 1} of ${found.length}` : subject,
          items[index],
          hex,
        );
      }
      return;
    }
    const written = items.map((item) => (item ? showWritten(item.at.json) : "*"));
    const shown = found.map((hex, index) => showBytes(hex, this.#chain, items[index]?.at.json));
    throw new ScenarioStop(
      "failed",
      check.at,
      `${subject}: ${count(found.length, "value")}, not ${items.length}`,
      {
        expected: `[${written.join(", ")}]${check.implied ? OMITTED : ""}`,
        found: `[${shown.join(", ")}]`,
        notes: this.#notes,
      },
    );
  }

  /** `nothing` is shown as the expected value if the scenario omitted the check. */
  fail(subject: string, check: Expected<unknown>, nothing: string, found: string): never {
    const expected = check.implied ? nothing + OMITTED : showWritten(check.at.json);
    throw new ScenarioStop("failed", check.at, subject, { expected, found, notes: this.#notes });
  }
}
