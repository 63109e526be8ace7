import { relative, resolve } from "node:path";
import type { LoadedStep } from "../load.ts";
import { showBytes } from "../notation.ts";
import { type GasUse, printable, type ScenarioResult } from "../result.ts";
import { resultOfStop } from "../run/run.ts";
import { Stop } from "../source.ts";
import { outcomeMismatch } from "./outcome-mismatch.ts";
import { stateMismatch } from "./state-mismatch.ts";
import type { VmRun } from "./vm-process.ts";

/** Puts what the Go process reported into the form that every engine reports in. */
export function resultOfRun(
  file: string,
  steps: readonly LoadedStep[],
  run: VmRun,
  cwd: string,
): ScenarioResult {
  const { end } = run;
  const step = run.step === undefined ? undefined : steps[run.step];
  const stop = stopOf(resolve(cwd, file), steps, run);
  const result: ScenarioResult = stop
    ? resultOfStop(file, stop, cwd, stop.kind === "failed" ? step : undefined)
    : { file, status: "passed", message: "" };

  result.gas = run.gas.flatMap((use) => gasUse(use, steps[use.step], cwd) ?? []);
  if ("crash" in end) return result;
  if (end.gasIgnored) result.gasIgnored = true;
  if (end.output) result.output = end.output.trimEnd().split("\n").map(printable);
  return result;
}

function stopOf(
  file: string,
  steps: readonly LoadedStep[],
  { step: index = -1, end }: VmRun,
): Stop | undefined {
  const step = steps[index];
  const whole = { file, line: undefined };
  if ("crash" in end) {
    return new Stop("failed", step?.at ?? whole, `the production VM ended without a verdict: ${end.crash}`);
  }
  if (end.unparsed !== undefined) {
    const place = { file: end.unparsed, line: undefined };
    return new Stop("invalid", place, `MultiversX's parser refuses this file: ${end.message}`);
  }
  if (end.passed) {
    if (index + 1 === steps.length) return undefined;
    return new Stop(
      "failed",
      whole,
      `the production VM ran ${index + 1} steps, but there are ${steps.length}`,
    );
  }

  const [subject = "", ...notes] = end.message.split("\n");
  return (step && mismatchOf(step, end.message)) ?? new Stop("failed", step?.at ?? whole, subject, { notes });
}

function mismatchOf({ action, at }: LoadedStep, message: string): Stop | undefined {
  if (action.kind === "checkState") return stateMismatch(action, at, message);
  return "expect" in action ? action.expect && outcomeMismatch(action.expect, message) : undefined;
}

function gasUse(use: VmRun["gas"][number], step: LoadedStep | undefined, cwd: string): GasUse | undefined {
  const kind = step?.action.kind;
  if (!step || (kind !== "scDeploy" && kind !== "scCall" && kind !== "scQuery")) return undefined;
  const receiver =
    kind === "scDeploy" && use.receiver ? showBytes(use.receiver, "multiversx", "sc:") : use.receiver;
  return {
    ...use,
    receiver,
    file: relative(cwd, step.at.file),
    line: step.at.line,
    step: step.id || kind,
    kind,
  };
}
