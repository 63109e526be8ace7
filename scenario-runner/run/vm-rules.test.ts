import { expect, it } from "vitest";
import { runScenario } from "../index.ts";
import { folderWith } from "../testing/scenarios.ts";
import { VM_RULES } from "../testing/vm-rules.ts";

it.each(VM_RULES)("%s", async (_, scenario) => {
  const result = await runScenario("a.scen.json", { cwd: folderWith({ "a.scen.json": scenario }) });
  expect(result).toEqual({ file: "a.scen.json", status: "passed", message: "" });
});
