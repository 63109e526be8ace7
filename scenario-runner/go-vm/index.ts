import { resolve } from "node:path";
import { type EngineOptions, ensureEngine, GO_VM } from "../../engines/go-engine.ts";
import { StaleArtifactError } from "../../interactors/contracts/stale-artifacts.ts";
import { InputError } from "../../interactors/values/errors.ts";
import { decodeFileText } from "../../interactors/values/file-text.ts";
import { Files } from "../files.ts";
import { type LoadedScenario, loadScenario } from "../load.ts";
import { type ScenarioResult, type StepOutcome, staleResult } from "../result.ts";
import { resultOfStop } from "../run/run.ts";
import { ScenarioStop } from "../source.ts";
import { resultOfRun } from "./report.ts";
import { VmProcess } from "./vm-process.ts";

export interface GoVmOptions extends EngineOptions {
  /** What paths are relative to, in arguments and in messages. */
  readonly cwd?: string | undefined;
  readonly ignoreGas?: boolean | undefined;
  /** Called for each step that ran a contract. */
  readonly onOutcome?: ((outcome: StepOutcome) => void) | undefined;
  /** Called with the absolute path of every file that is read or found missing. */
  readonly onRead?: ((path: string) => void) | undefined;
}

/**
 * Runs scenario files on MultiversX's production VM, each in a fresh world, and yields their results
 * in order. Throws an `EngineError` if the VM is needed and cannot be built.
 */
export async function* runOnGoVm(
  files: readonly string[],
  options: GoVmOptions,
): AsyncGenerator<ScenarioResult> {
  const cwd = resolve(options.cwd ?? "");
  const { ignoreGas = false, onOutcome } = options;
  let vm: VmProcess | undefined;

  async function runFile(file: string): Promise<ScenarioResult> {
    const path = resolve(cwd, file);
    const scenario = load(path, options);
    if (!vm?.isReady) {
      await vm?.stop();
      vm = new VmProcess(await ensureEngine(GO_VM, options), options.environment);
    }
    const run = await vm.run({ file: path, ignoreGas, outcomes: onOutcome !== undefined }, readText);
    for (const outcome of run.outcomes) onOutcome?.(outcome);
    return resultOfRun(file, scenario, run, cwd);
  }

  try {
    for (const file of files) {
      yield await runFile(file).catch((error: unknown) => {
        if (error instanceof ScenarioStop) return { ...resultOfStop(file, error, cwd), gas: [] };
        if (error instanceof StaleArtifactError) return { ...staleResult(file, error), gas: [] };
        throw error;
      });
    }
  } finally {
    await vm?.stop();
  }
}

/** Our loader runs first, because the official parser reports no line numbers and hangs on circular includes. */
function load(file: string, { onRead }: GoVmOptions): LoadedScenario {
  const scenario = loadScenario(file, { chain: "multiversx", onRead });
  if (scenario.chain === "multiversx") return scenario;
  const reason = "it is in Klever's dialect, and the production VM runs only MultiversX's contracts";
  throw new ScenarioStop("unsupported", { file, line: undefined }, reason);
}

function readText(file: string): string {
  try {
    return decodeFileText(new Files().read(file, "the file").bytes, "the file");
  } catch (error) {
    throw error instanceof InputError
      ? new ScenarioStop("invalid", { file, line: undefined }, error.message)
      : error;
  }
}
