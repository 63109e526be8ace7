import { expect, test } from "vitest";
import { capture } from "./process.ts";
import { runSteps } from "./steps.ts";

async function outcome(steps) {
  const lines = [];
  const status = await runSteps(steps, (line) => lines.push(line));
  return { status, output: lines.join("\n") };
}

test("a program that fails makes the run fail, and later steps still run", async () => {
  const { status, output } = await outcome([
    { name: "first", run: () => capture(process.execPath, ["-e", "console.error(6 * 7); process.exit(3)"]) },
    { name: "second", run: async () => "with a note" },
  ]);
  expect(status).toBe(1);
  expect(output).toMatch(/failed with status 3 .*\n42$/m);
  expect(output).toMatch(
    /^FAILED +[\d.]+ s {2}first\nok +[\d.]+ s {2}second: with a note\n1 passed, 1 failed$/m,
  );
});

test("a missing program is an error that names it", async () => {
  const { status, output } = await outcome([{ name: "only", run: () => capture("commonwheel-absent", []) }]);
  expect(status).toBe(1);
  expect(output).toContain("error: Cannot start `commonwheel-absent`: it is not installed");
});

test("a run succeeds when every step does", async () => {
  expect(await outcome([{ name: "only", run: async () => {} }])).toMatchObject({ status: 0 });
});
