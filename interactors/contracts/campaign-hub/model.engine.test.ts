import { expect, test } from "vitest";
import { recordRuns, replay } from "../testing/replay.ts";
import { openHub } from "./testing/subject.ts";

test("random runs of the hub have the same results, events and final state on the production VM", async () => {
  const { scenarios, coverage } = await recordRuns(openHub, { runs: 5, actions: 120 });
  const wanted = ["pledge", "pledge trimmed", "withdraw", "refund", "claim", "payFees", "freeze"];
  expect(coverage.missing(wanted)).toEqual([]);
  const results = await replay(scenarios);
  expect(results.map(({ status, message }) => message || status)).toEqual(Array(5).fill("passed"));
});

test("the production VM fails a run in which one refusal is expected to succeed", async () => {
  const { scenarios } = await recordRuns(openHub, { runs: 1, actions: 40 });
  const spoiled = scenarios.map((text) => text.replace('"status": "4"', '"status": "0"'));
  expect(await replay(spoiled)).toMatchObject([{ status: "failed" }]);
});
