import { join } from "node:path";
import { expect, test } from "vitest";
import { HOOK_SIGNATURES } from "../../sandbox/wasm/hook-signatures.ts";
import { filesUnder, ROOT } from "../../scripts/support/paths.ts";
import { SCALE, SEED } from "../helpers/property.ts";
import { temporaryFolder } from "../helpers/temporary.ts";
import { compareEngines } from "./compare.ts";
import { CALL_HOOKS, PLAIN_HOOKS } from "./hook-arguments.ts";
import { writeRandomScenario, writeShuffledScenario } from "./random-scenario.ts";
import { writeSignatureScenario } from "./signatures.ts";

const scenarios = filesUnder(join(ROOT, "scenarios"))
  .filter((path) => /(?<!\.klever)\.scen\.json$/.test(path))
  .map((path) => join(ROOT, "scenarios", path));

/** Requires the same answer to every call, and the same gas report. Returns each engine's verdicts and the statuses seen. */
async function agreeOn(files) {
  const [verdicts, statuses] = [new Set(), []];
  for await (const { file, sandbox, vm, outcomes, difference } of compareEngines(files)) {
    expect(difference?.sandbox, file).toEqual(difference?.vm);
    expect(sandbox.gas, file).toEqual(vm.gas);
    expect(sandbox.status, file).toBe(vm.status);
    verdicts.add(vm.status);
    statuses.push(...outcomes.map(({ status }) => status));
  }
  const count = (status) => statuses.filter((seen) => seen === status).length;
  return {
    verdicts: [...verdicts],
    succeeded: count(0),
    reverted: count(4),
    ranOut: count(5),
    failed: count(10),
  };
}

async function seeded(count, write) {
  const [folder, files] = [temporaryFolder(), []];
  for (let index = 0; index < count * SCALE; index++) files.push(await write(folder, SEED + index));
  return files;
}

test("the engines agree on every call of the project's scenarios", async () => {
  const { verdicts, succeeded, reverted } = await agreeOn(scenarios);
  expect(verdicts).toEqual(["passed"]);
  expect(Math.min(succeeded, reverted)).toBeGreaterThan(500);
});

test("they agree on random sequences of those calls, at the edge of their gas", async () => {
  const { succeeded, reverted, ranOut } = await agreeOn(
    await seeded(40, (folder, seed) => writeShuffledScenario(folder, seed, scenarios)),
  );
  expect(Math.min(succeeded, reverted, ranOut)).toBeGreaterThan(50);
});

test("they agree on random contracts, which call any host function under any schedule", async () => {
  expect([...PLAIN_HOOKS.keys(), ...CALL_HOOKS.keys()].sort()).toEqual(
    [...HOOK_SIGNATURES.multiversx.keys()].sort(),
  );
  const { succeeded, ranOut, failed } = await agreeOn(await seeded(100, writeRandomScenario));
  expect(Math.min(succeeded, ranOut, failed)).toBeGreaterThan(500);
});

test("they accept and reject the same signatures", async () => {
  const result = await agreeOn([await writeSignatureScenario(temporaryFolder())]);
  expect(result).toMatchObject({ verdicts: ["passed"], succeeded: 48, failed: 48 });
});
