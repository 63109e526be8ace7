import { resolve } from "node:path";
import { gasUses } from "../gas/uses.ts";
import type { LoadedScenario, LoadedStep } from "../load.ts";
import { printable, type ScenarioResult } from "../result.ts";
import { resultOfStop } from "../run/run.ts";
import { ScenarioStop } from "../source.ts";
import { outcomeMismatch } from "./outcome-mismatch.ts";
import { stateMismatch } from "./state-mismatch.ts";
import type { VmRun } from "./vm-process.ts";

/** Converts the Go process's report to the result format that all engines share. */
export function resultOfRun(file: string, scenario: LoadedScenario, run: VmRun, cwd: string): ScenarioResult {
  const { steps } = scenario;
  const { end } = run;
  const step = run.step === undefined ? undefined : steps[run.step];
  const stop = stopOf(resolve(cwd, file), steps, run);
  const verdict: ScenarioResult = stop
    ? resultOfStop(file, stop, cwd, stop.kind === "failed" ? step : undefined)
    : { file, status: "passed", message: "" };

  const result: ScenarioResult = { ...verdict, gas: gasUses(scenario, run.gas, cwd) };
  if ("crash" in end) return result;
  if (end.gasIgnored) result.gasIgnored = true;
  if (end.output) result.output = end.output.trimEnd().split("\n").map(printable);
  return result;
}

function stopOf(
  file: string,
  steps: readonly LoadedStep[],
  { step: index = -1, end }: VmRun,
): ScenarioStop | undefined {
  const step = steps[index];
  const whole = { file, line: undefined };
  if ("crash" in end) {
    return new ScenarioStop(
      "failed",
      step?.at ?? whole,
      `the production VM ended without a verdict: ${end.crash}`,
    );
  }
  if (end.unparsed !== undefined) {
    const place = { file: end.unparsed, line: undefined };
    return new ScenarioStop("invalid", place, `MultiversX's parser refuses this file: ${end.message}`);
  }
  if (end.passed) {
    if (index + 1 === steps.length) return undefined;
    return new ScenarioStop(
      "failed",
      whole,
      `the production VM ran ${index + 1} steps, but there are ${steps.length}`,
    );
  }

  const [subject = "", ...notes] = end.message.split("\n");
  return (
    (step && mismatchOf(step, end.message)) ??
    new ScenarioStop("failed", step?.at ?? whole, subject, { notes })
  );
}

function mismatchOf({ action, at }: LoadedStep, message: string): ScenarioStop | undefined {
  if (action.kind === "checkState") return stateMismatch(action, at, message);
  return "expect" in action ? action.expect && outcomeMismatch(action.expect, message) : undefined;
}
