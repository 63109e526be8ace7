import fc from "fast-check";
import { runOnGoVm } from "../../../scenario-runner/go-vm/index.ts";
import { recordScenario } from "../../../scenario-runner/record/index.ts";
import type { ScenarioResult } from "../../../scenario-runner/result.ts";
import { SEED } from "../../../tests/helpers/property.ts";
import { temporaryFolder } from "../../../tests/helpers/temporary.ts";
import { scripts } from "./dice.ts";
import { Coverage, type Opener, play, type RunSizes } from "./explore.ts";

/** Plays runs of full length on the MultiversX sandbox, and gives each as the text of a scenario. */
export async function recordRuns(
  open: Opener,
  { runs, actions }: RunSizes,
): Promise<{ scenarios: string[]; coverage: Coverage }> {
  const coverage = new Coverage();
  const scenarios: string[] = [];
  for (const script of fc.sample(scripts(actions, actions), { seed: SEED, numRuns: runs })) {
    scenarios.push(recordScenario(await play("multiversx", open, script, coverage)));
  }
  return { scenarios, coverage };
}

/** Runs scenarios on the production VM. Call it inside a test, whose end removes their files. */
export async function replay(scenarios: readonly string[]): Promise<ScenarioResult[]> {
  const files = Object.fromEntries(scenarios.map((text, index) => [`run-${index + 1}.scen.json`, text]));
  const options = { cwd: temporaryFolder(files), environment: process.env };
  const results: ScenarioResult[] = [];
  for await (const result of runOnGoVm(Object.keys(files), options)) results.push(result);
  return results;
}
