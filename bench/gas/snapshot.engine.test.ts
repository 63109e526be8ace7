import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import type { Cost } from "./run.ts";
import { SNAPSHOT_FILE, snapshotCosts, snapshotText } from "./snapshot.ts";

let costs: Cost[];
beforeAll(async () => {
  costs = await snapshotCosts();
});

test("the snapshot of size and gas is up to date", () => {
  const advice =
    "A contract's size or gas has changed. If you meant that, run `npm run gas` and commit bench/gas/snapshot.txt";
  expect(snapshotText(costs), advice).toBe(readFileSync(SNAPSHOT_FILE, "utf8"));
});

test("an endpoint or a contract that no workload calls is an error", () => {
  const others = costs.filter(
    ({ endpoint, contract }) => endpoint !== "pledge" && contract.name !== "rental",
  );
  expect(() => snapshotText(others)).toThrow(/campaign-hub pledge\n {2}rental init\n/);
});
