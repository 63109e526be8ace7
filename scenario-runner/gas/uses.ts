import { relative } from "node:path";
import type { LoadedScenario } from "../load.ts";
import { showBytes } from "../notation.ts";
import type { GasUse } from "../result.ts";
import { Codes } from "./codes.ts";

/** What an engine reports of one step. A deployed contract's address is in hex. */
export interface StepGas extends Pick<GasUse, "receiver" | "function" | "used" | "succeeded"> {
  /** Its index, with external steps flattened. */
  readonly step: number;
}

/** Adds each step's place in its file, and the code that it ran. */
export function gasUses(
  { steps, gasSchedule }: LoadedScenario,
  reported: readonly StepGas[],
  cwd: string,
): GasUse[] {
  // The default of the version in engines/vm/go.mod.
  const schedule = gasSchedule === "default" ? "v4" : gasSchedule;
  const uses = new Map(reported.map((use) => [use.step, use]));
  const codes = new Codes(cwd);
  return steps.flatMap(({ action, at, id }, index) => {
    codes.noteState(action);
    const use = uses.get(index);
    if (!use || (action.kind !== "scDeploy" && action.kind !== "scCall" && action.kind !== "scQuery"))
      return [];
    const { kind } = action;
    const isDeploy = kind === "scDeploy";
    return {
      ...use,
      receiver: isDeploy && use.receiver ? showBytes(use.receiver, "multiversx", "sc:") : use.receiver,
      file: relative(cwd, at.file),
      line: at.line,
      step: id || kind,
      kind,
      code: codes.run(action, isDeploy ? use.receiver : action.to, use.succeeded),
      schedule,
    };
  });
}
