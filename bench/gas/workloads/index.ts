import { contractNames } from "../../../scripts/rust/workspaces.ts";
import { ROOT } from "../../../scripts/support/paths.ts";
import type { GasHarness } from "../harness.ts";

export const FEW = 10;
export const MANY = 2_000;

/**
 * A workload has a number of users use a contract, then measures every endpoint with a fixed set of calls. With at
 * least a page of users, every list is full and its items have the longest allowed texts.
 */
type Workload = (harness: GasHarness, userCount: number) => Promise<void>;

/** Each contract has a file of its name in this folder, which exports `workload`. */
export const WORKLOADS: Record<string, Workload> = {};
for (const name of contractNames(ROOT))
  WORKLOADS[name] = (await import(/* @vite-ignore */ `./${name}.ts`)).workload;
