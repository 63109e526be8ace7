import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ensureEngine, STOCK_RUNNER } from "../../engines/go-engine.ts";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { recordScenario } from "./index.ts";
import { campaignStory, factoryStory, flagsStory, STORIES } from "./testing/stories.ts";

// MultiversX's own runner, so that no reading of ours stands between a recording and the production VM.
let runner: string;
beforeAll(async () => {
  runner = await ensureEngine(STOCK_RUNNER, { environment: process.env, onProgress: console.log });
});

function replay(text: string) {
  const file = join(temporaryFolder({ "recorded.scen.json": text }), "recorded.scen.json");
  const { status, stdout, stderr } = spawnSync(runner, ["run", file], { encoding: "utf8" });
  return { status, output: stdout + stderr };
}

const PASSED = { status: 0, output: expect.stringMatching(/^SUCCESS$/m) };

test.for(STORIES)("a recorded $ending in the $token token passes on the production VM", async (plot) => {
  const chain = await campaignStory("multiversx", plot);
  expect(replay(recordScenario(chain, { name: 'The "first" campaign' }))).toEqual(PASSED);
});

test("every set of code flags survives a recording", async () => {
  expect(replay(recordScenario(await flagsStory("multiversx")))).toEqual(PASSED);
});

test("contracts that a contract deployed keep their addresses", async () => {
  expect(replay(recordScenario(await factoryStory("multiversx")))).toEqual(PASSED);
});

test("the production VM fails a recording whose final state is spoiled", async () => {
  const text = recordScenario(await campaignStory("multiversx", { token: "issued", ending: "success" }));
  const { status, output } = replay(text.replace('"str:raised": "1,434"', '"str:raised": "1,435"'));
  expect(output).toContain("wrong account storage");
  expect(status).toBe(1);
});
