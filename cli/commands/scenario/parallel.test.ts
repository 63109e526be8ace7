import { join } from "node:path";
import { expect, test } from "vitest";
import { findScenarios } from "../../../scenario-runner/index.ts";
import { ROOT } from "../../testing/terminal.ts";
import { runInOrder } from "./parallel.ts";

const { files: found } = findScenarios(["scenarios/crowdfunding"], { cwd: ROOT });
const files = found.flatMap((file, index) => (index % 5 === 4 ? [file, join("missing", file)] : file));

async function resultsOn(threads, afterEach = async () => {}) {
  const results = [];
  for await (const { seconds: _, ...result } of runInOrder(
    files,
    { cwd: ROOT, gas: true },
    { afterMs: 0, threads },
  )) {
    await afterEach(results.push(result));
  }
  return results;
}

test("workers give the results that one thread gives, in the same order", async () => {
  const alone = await resultsOn(1);
  expect(alone.map(({ file }) => file)).toEqual(files);
  // The pause lets the workers take files before the main thread has run them all.
  const pause = (count) => new Promise((resume) => setTimeout(resume, count === 1 ? 700 : 0));
  expect(await resultsOn(3, pause)).toEqual(alone);
});
