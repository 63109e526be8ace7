import { count } from "../../../interactors/values.ts";
import type { ScenarioResult } from "../../../scenario-runner/result.ts";
import { indented } from "../../output/layout.ts";

export interface Run {
  readonly results: readonly (ScenarioResult & { readonly seconds: number })[];
  /** Files that have meaning on the other chain alone. They were not run. */
  readonly otherChain: readonly string[];
}

const LABELS = { passed: "passed", failed: "FAILED", unsupported: "UNSUPPORTED" } as const;

export function countOf({ results }: Run, status: ScenarioResult["status"]): number {
  return results.filter((result) => result.status === status).length;
}

/** The message of a file that is not valid goes to standard error instead. */
export function resultLines({
  file,
  status,
  message,
  invalid,
  gasIgnored,
  output = [],
}: ScenarioResult): string[] {
  const reason = status === "passed" || invalid ? [] : [...message.split("\n"), ""];
  return [
    `${LABELS[status]}  ${file}${gasIgnored ? "  (gas set aside)" : ""}`,
    ...indented(output),
    ...reason,
  ];
}

export function summaryLines(run: Run): string[] {
  const gasIgnored = run.results.filter((result) => result.gasIgnored).length;
  const elsewhere = run.otherChain.length;
  return [
    "",
    ...(gasIgnored > 0 ? [`Gas expectations were set aside in ${count(gasIgnored, "scenario")}.`] : []),
    ...(elsewhere > 0
      ? [`Not run: ${count(elsewhere, "scenario")} with meaning on the other chain only.`]
      : []),
    (["passed", "failed", "unsupported"] as const)
      .map((status) => `${countOf(run, status)} ${status}`)
      .join(", "),
  ];
}
