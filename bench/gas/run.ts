import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { runOnGoVm } from "../../scenario-runner/go-vm/index.ts";
import type { GasUse } from "../../scenario-runner/result.ts";
import { Failure } from "../../scripts/support/failure.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { inTemporaryFolder } from "../command.ts";
import { GasHarness, type Measured } from "./harness.ts";

export type Cost = Measured & GasUse;

/** What each measured step of a workload costs on the production VM, in order. */
export function costsOf(workload: (harness: GasHarness) => Promise<void>): Promise<Cost[]> {
  return inTemporaryFolder(async (folder) => {
    const harness = new GasHarness(relative(folder, join(ROOT, "artifacts/multiversx")));
    await workload(harness);
    const file = join(folder, "workload.scen.json");
    writeFileSync(file, JSON.stringify({ gasSchedule: "v4", steps: harness.steps }, undefined, 1));

    const uses: GasUse[] = [];
    const options = { cwd: ROOT, environment: process.env, onProgress: console.log };
    for await (const { status, message, gas = [] } of runOnGoVm([file], options)) {
      if (status !== "passed") throw new Failure(`A workload failed on the production VM:\n${message}`);
      uses.push(...gas);
    }
    return harness.measured.map((call, index) => {
      const use = uses[index];
      if (use?.step === `${call.contract.name} ${call.endpoint}`) return { ...call, ...use };
      throw new Failure(`The production VM gave no figure for ${call.contract.name} ${call.endpoint}.`);
    });
  });
}

/** Returns the cost of the first call to an endpoint. */
export function costOf(costs: readonly Cost[], contract: string, endpoint: string): Cost {
  const cost = costs.find((call) => call.contract.name === contract && call.endpoint === endpoint);
  if (!cost) throw new Failure(`No workload calls ${contract} ${endpoint}.`);
  return cost;
}
