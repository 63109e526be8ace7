import { listOf, quote } from "../../interactors/values/words.ts";
import type { ScenarioFile } from "../model.ts";
import type { Field } from "../source.ts";
import { parseCheckState } from "./check-state.ts";
import { parseSetState } from "./set-state.ts";
import { parseTransaction } from "./transaction.ts";
import type { Values } from "./values.ts";

type ParsedStep = ScenarioFile["steps"][number];

const GAS_SCHEDULES = {
  multiversx: ["default", "dummy", "v3", "v4"],
  klever: ["default", "dummy", "v1", "v3", "v4"],
};
const STEP_KINDS = [
  ...["externalSteps", "setState", "scDeploy", "scCall", "scQuery"],
  ...["transfer", "validatorReward", "checkState", "dumpState"],
];

export function parseScenario(root: Field, values: Values): ScenarioFile {
  root.allowOnly(["name", "comment", "checkGas", "traceGas", "gasSchedule", "steps"]);
  root.get("name")?.text();
  root.get("comment")?.text();
  root.get("traceGas")?.flag();
  const gasSchedule = root.get("gasSchedule")?.text() ?? "default";
  if (!GAS_SCHEDULES[values.chain].includes(gasSchedule)) {
    root
      .require("gasSchedule")
      .reject(`gasSchedule ${quote(gasSchedule)} is not ${listOf(GAS_SCHEDULES[values.chain], "or")}`);
  }
  const steps = (root.get("steps")?.items() ?? []).map((at): ParsedStep => {
    const action = parseAction(at, values);
    at.get("comment")?.text();
    return { at, id: at.either("id", "txId")?.text() ?? "", action };
  });
  return { checkGas: root.get("checkGas")?.flag() ?? true, gasSchedule, steps };
}

function parseAction(step: Field, values: Values): ParsedStep["action"] {
  const field = step.require("step");
  const kind = field.text();
  switch (kind) {
    case "externalSteps":
      step.allowOnly(["step", "comment", "traceGas", "path"]);
      step.get("traceGas")?.flag();
      return { kind, path: step.require("path").text() };
    case "setState":
      return parseSetState(step, values);
    case "checkState":
      return parseCheckState(step, values);
    case "dumpState":
      step.allowOnly(["step", "comment"]);
      return { kind };
    case "scDeploy":
    case "scCall":
    case "scQuery":
    case "transfer":
    case "validatorReward":
      return parseTransaction(step, kind, values);
    case "scUpgrade":
      return field.reject('no runner executes "scUpgrade": use an scCall of the function upgradeContract');
    default:
      return field.reject(`unknown step ${quote(kind)}: a step is ${listOf(STEP_KINDS, "or")}`);
  }
}
