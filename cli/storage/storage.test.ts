import { appendFileSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { terminal } from "../testing/terminal.ts";

async function deployed() {
  const shell = terminal();
  await shell.succeed("crowdfunding deploy --token TEST --target 100 --deadline 1d");
  return { ...shell, path: (file) => join(shell.cwd, ".commonwheel/sandbox", file) };
}

test("commands that run at once lose none of each other's work", async () => {
  const { start, json } = await deployed();
  const runs = await Promise.all([1, 2, 3, 4].map((amount) => start(`crowdfunding fund ${amount}`).done));
  expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual(Array(4).fill([0, ""]));
  expect((await json("crowdfunding status")).raised).toBe("10000000");
});

test("history that a crash left beyond the saved state is dropped", async () => {
  const { succeed, path } = await deployed();
  appendFileSync(path("history.jsonl"), '{"kind":"clo');
  await succeed("sandbox advance 1h");
  const lines = readFileSync(path("history.jsonl"), "utf8").trimEnd().split("\n");
  expect(lines.map((line) => JSON.parse(line).kind).slice(-2)).toEqual(["transaction", "clock"]);
});

test("a reset erases a sandbox whose every file is damaged", async () => {
  const { attempt, succeed, json, path } = await deployed();
  for (const name of ["state.json", "history.jsonl", "contracts.json"]) truncateSync(path(name), 10);
  expect((await attempt("crowdfunding fund 1")).status).toBe(2);
  await succeed("sandbox reset");
  expect((await json("sandbox accounts")).items.map((account) => account.name)).toEqual([
    "owner",
    "alice",
    "bob",
    "carol",
  ]);
});

test("bad input in an empty directory leaves it empty", async () => {
  const { attempt, files } = terminal();
  expect((await attempt("sandbox advance never")).status).toBe(2);
  expect(files()).toEqual([]);
});
