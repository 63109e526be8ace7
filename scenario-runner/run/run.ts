import { relative, resolve } from "node:path";
import { StaleArtifactError } from "../../interactors/contracts/stale-artifacts.ts";
import { CommonwheelError } from "../../interactors/values/errors.ts";
import { withCryptography } from "../../sandbox/crypto/loader.ts";
import { SandboxInputError, UnsupportedError } from "../../sandbox/errors.ts";
import { gasUses } from "../gas/uses.ts";
import { type LoadedScenario, type LoadedStep, type LoadOptions, loadScenario } from "../load.ts";
import { formatFailure, type Location, printable, type ScenarioResult, staleResult } from "../result.ts";
import { type Place, ScenarioStop } from "../source.ts";
import { checkState } from "./check-state.ts";
import { Replay, type ReplayOptions } from "./replay.ts";
import { setState } from "./set-state.ts";
import { dumpLines } from "./show.ts";
import { transact } from "./transact.ts";

/** Options for `runScenario` and `assertScenario`. */
export interface RunOptions extends LoadOptions, ReplayOptions {}

/**
 * Runs a JSON scenario in a fresh sandbox. A failed check, or a missing or malformed file, is reported in the
 * result and does not throw.
 *
 * @example
 * import { runScenario } from "commonwheel/scenario";
 *
 * const { status, message } = await runScenario("scenarios/fund.scen.json", { chain: "klever" });
 * if (status !== "passed") console.error(message);
 */
export async function runScenario(file: string, options: RunOptions = {}): Promise<ScenarioResult> {
  const { cwd = "." } = options;
  let loaded: LoadedScenario;
  try {
    loaded = loadScenario(file, options);
  } catch (error) {
    if (error instanceof ScenarioStop) return resultOfStop(file, error, cwd);
    if (error instanceof StaleArtifactError) return staleResult(file, error);
    throw error;
  }
  return await withCryptography(() => replaySteps(file, loaded, options));
}

function replaySteps(file: string, loaded: LoadedScenario, options: RunOptions): ScenarioResult {
  const { cwd = "." } = options;
  const replay = new Replay(loaded.chain, loaded.gasSchedule, options);
  let result: ScenarioResult = { file, status: "passed", message: "" };
  for (const step of loaded.steps) {
    const stop = attempt(replay, step);
    // A failure after an unchecked step is real: the Go runner would fail at either that step or this one.
    if (stop) result = resultOfStop(file, stop, cwd, step);
    else if (replay.unchecked && result.status === "passed")
      result = resultOfStop(file, replay.unchecked, cwd, step);
    if (stop) break;
    replay.step++;
  }
  if (options.gas) result.gas = gasUses(loaded, replay.gasUses, resolve(cwd));
  if (replay.gasIgnored) result.gasIgnored = true;
  if (replay.output.length > 0) result.output = replay.output.map(printable);
  return result;
}

/**
 * Runs a JSON scenario in a fresh sandbox and throws unless it passes. Use it as the body of a test.
 *
 * @throws CommonwheelError if the scenario fails, cannot be read, or needs a feature that the sandbox lacks.
 * @example
 * import { assertScenario } from "commonwheel/scenario";
 *
 * await assertScenario("scenarios/fund.scen.json", { ignoreGas: true });
 */
export async function assertScenario(file: string, options: RunOptions = {}): Promise<void> {
  const { status, message } = await runScenario(file, options);
  if (status !== "passed") throw new CommonwheelError(`${status}: ${message}`);
}

/** The result of a scenario that stopped: while it was loaded, or at `step`. */
export function resultOfStop(file: string, stop: ScenarioStop, cwd = ".", step?: LoadedStep): ScenarioResult {
  const locate = ({ file, line }: Place): Location => ({ file: relative(resolve(cwd), file), line });
  const message = formatFailure({
    ...locate(stop.place),
    step: step && nameOf(step),
    subject: stop.message,
    ...stop.finding,
    includedFrom: (step ?? stop).includedFrom.map(locate),
  });
  if (stop.kind === "invalid") return { file, status: "failed", message, invalid: true };
  return { file, status: stop.kind, message };
}

function attempt(replay: Replay, step: LoadedStep): ScenarioStop | undefined {
  try {
    runStep(replay, step);
    return undefined;
  } catch (error) {
    if (error instanceof UnsupportedError) return new ScenarioStop("unsupported", step.at, error.message);
    if (error instanceof SandboxInputError) {
      return new ScenarioStop("unsupported", step.at, `the sandbox cannot hold this: ${error.message}`);
    }
    if (!(error instanceof ScenarioStop)) throw error;
    if (error.kind !== "failed" || !replay.divergence) return error;
    const notes = [...(error.finding.notes ?? []), `this may be no fault: ${replay.divergence}`];
    return new ScenarioStop("unsupported", error.place, error.message, { ...error.finding, notes });
  }
}

function runStep(replay: Replay, step: LoadedStep): void {
  const { action } = step;
  if (replay.options.trace || action.kind === "dumpState") {
    replay.output.push(step.id ? `${action.kind} "${step.id}"` : action.kind);
  }
  if (action.kind === "setState") setState(replay, action);
  else if (action.kind === "checkState") checkState(replay, action, step.at);
  else if (action.kind === "dumpState") for (const line of dumpLines(replay.world)) replay.output.push(line);
  else transact(replay, action, step);
}

function nameOf({ id, action }: LoadedStep): string {
  return id || action.kind;
}
