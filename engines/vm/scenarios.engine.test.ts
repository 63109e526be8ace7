import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ensureEngine, GO_VM } from "../../interactors/engines/go-engine.ts";
import { filesUnder, ROOT } from "../../scripts/support/paths.ts";
import { temporaryFolder } from "../../scripts/testing/temporary.ts";

// `npm run test:all` points this at a copy to try a fresh build.
const folder = process.env.COMMONWHEEL_SCENARIOS ?? join(ROOT, "scenarios");
const scenarios = filesUnder(folder).filter((path) => path.endsWith(".scen.json"));

let runner: string;
beforeAll(async () => {
  runner = await ensureEngine(GO_VM, { environment: process.env, onProgress: console.log });
});

function runScenario(path: string) {
  const { status, stdout, stderr } = spawnSync(runner, ["run", path], { encoding: "utf8", timeout: 300_000 });
  return { status, output: stdout + stderr };
}

describe("MultiversX's production VM", () => {
  test.for(scenarios)("passes %s", (scenario) => {
    const { status, output } = runScenario(join(folder, scenario));
    expect(output).toMatch(/^SUCCESS$/m);
    expect(status).toBe(0);
  });

  test("fails a scenario that expects another message than the contract's", () => {
    const copy = temporaryFolder();
    cpSync(folder, join(copy, "scenarios"), { recursive: true });
    cpSync(join(folder, "..", "artifacts"), join(copy, "artifacts"), { recursive: true });
    const message = /("message":\s*"str:)([^"]+)/;
    const path = scenarios
      .map((scenario) => join(copy, "scenarios", scenario))
      .find((candidate) => message.test(readFileSync(candidate, "utf8")));
    expect.assert(path, "no scenario expects an error message");
    expect(runScenario(path).status).toBe(0);

    writeFileSync(path, readFileSync(path, "utf8").replace(message, "$1spoiled $2"));
    const { status, output } = runScenario(path);
    expect(output).toMatch(/message mismatch.*spoiled/s);
    expect(status).toBe(1);
  });
});
