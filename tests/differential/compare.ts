import { isDeepStrictEqual } from "node:util";
import { runOnGoVm } from "../../scenario-runner/go-vm/index.ts";
import { runScenario } from "../../scenario-runner/index.ts";
import type { ScenarioResult, StepOutcome } from "../../scenario-runner/result.ts";

export interface Comparison {
  readonly file: string;
  readonly sandbox: ScenarioResult;
  readonly vm: ScenarioResult;
  /** What the VM answered, for each step that ran a contract. */
  readonly outcomes: readonly StepOutcome[];
  /** The first step at which the engines differ. */
  readonly difference?: { readonly sandbox: StepOutcome | undefined; readonly vm: StepOutcome | undefined };
}

/** The data of `internalVMErrors` is the VM's stack trace, with the names and lines of its Go files. */
function comparable(outcome: StepOutcome): StepOutcome {
  const logs = outcome.logs.map((log) =>
    log.identifier === "internalVMErrors" ? { ...log, data: [] } : log,
  );
  return { ...outcome, logs };
}

/** Runs scenarios on the production VM and in the sandbox, and compares what each call returned. */
export async function* compareEngines(files: readonly string[]): AsyncGenerator<Comparison> {
  let outcomes: StepOutcome[] = [];
  const onOutcome = (outcome: StepOutcome): number => outcomes.push(comparable(outcome));
  for await (const vm of runOnGoVm(files, { environment: process.env, onOutcome })) {
    // The sandbox starts a scenario again once it has loaded its cryptography, so a step can be reported twice.
    const bySteps = new Map<number, StepOutcome>();
    const sandbox = await runScenario(vm.file, {
      chain: "multiversx",
      gas: true,
      onOutcome: (outcome) => bySteps.set(outcome.step, comparable(outcome)),
    });
    const own = [...bySteps.values()];
    const longer = own.length > outcomes.length ? own : outcomes;
    const at = longer.findIndex((_, index) => !isDeepStrictEqual(own[index], outcomes[index]));
    yield {
      file: vm.file,
      sandbox,
      vm,
      outcomes,
      ...(at >= 0 && { difference: { sandbox: own[at], vm: outcomes[at] } }),
    };
    outcomes = [];
  }
}
