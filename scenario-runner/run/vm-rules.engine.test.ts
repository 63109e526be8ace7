import { spawnSync } from "node:child_process";
import { beforeAll, expect, it } from "vitest";
import { ensureEngine, STOCK_RUNNER } from "../../engines/go-engine.ts";
import { folderWith } from "../testing/scenarios.ts";
import { VM_RULES } from "../testing/vm-rules.ts";

let runner: string;
beforeAll(async () => {
  runner = await ensureEngine(STOCK_RUNNER, { environment: process.env, onProgress: console.log });
});

it.each(VM_RULES)("on the production VM, %s", (_, scenario) => {
  const cwd = folderWith({ "a.scen.json": scenario });
  const { status, stdout } = spawnSync(runner, ["run", "a.scen.json"], { cwd, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/^SUCCESS$/m) });
});
