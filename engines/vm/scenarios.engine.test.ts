import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runOnGoVm } from "../../scenario-runner/go-vm/index.ts";
import { filesUnder, ROOT } from "../../scripts/support/paths.ts";
import { ensureEngine, STOCK_RUNNER } from "../go-engine.ts";

const cwd = join(ROOT, "scenarios");
const scenarios = filesUnder(cwd).filter((path) => /(?<!\.klever)\.scen\.json$/.test(path));
const options = { cwd, environment: process.env, onProgress: console.log };

describe("MultiversX's production VM", () => {
  const results = new Map();
  beforeAll(async () => {
    for await (const result of runOnGoVm(scenarios, options)) results.set(result.file, result);
  });

  test.for(scenarios)("passes %s", (scenario) => {
    expect(results.get(scenario)).toMatchObject({ status: "passed", message: "" });
  });
});

test("MultiversX's stock runner builds, and passes a scenario too", async () => {
  const runner = await ensureEngine(STOCK_RUNNER, options);
  const { status, stdout } = spawnSync(runner, ["run", join(cwd, scenarios[0])], { encoding: "utf8" });
  expect(stdout).toMatch(/^SUCCESS$/m);
  expect(status).toBe(0);
});
