import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gasLines } from "../../cli/commands/scenario/gas.ts";
import { gasReport } from "../../scenario-runner/gas/report.ts";
import { failOn } from "../../scripts/support/failure.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { type Cost, costsOf } from "./run.ts";
import { FEW, WORKLOADS } from "./workloads/index.ts";

export const SNAPSHOT_FILE: string = join(ROOT, "bench/gas/snapshot.txt");

export async function snapshotCosts(): Promise<Cost[]> {
  const costs: Cost[] = [];
  for (const workload of Object.values(WORKLOADS))
    costs.push(...(await costsOf((harness) => workload(harness, FEW))));
  return costs;
}

/** Fails if a contract or an endpoint has no figure. */
export function snapshotText(costs: readonly Cost[]): string {
  const names = readdirSync(join(ROOT, "artifacts/multiversx")).flatMap(
    (file) => /^(.*)\.mxsc\.json$/.exec(file)?.[1] ?? [],
  );
  const missing = names.flatMap((name) => {
    const own = costs.filter(({ contract }) => contract.name === name);
    const endpoints = new Set(["init", ...(own[0]?.contract.abi.endpointNames ?? [])]);
    if (!name.endsWith("-view")) endpoints.add("upgrade");
    for (const { endpoint } of own) endpoints.delete(endpoint);
    return [...endpoints].map((endpoint) => `${name} ${endpoint}`);
  });
  failOn(missing, "No workload calls these endpoints", "Add them in bench/gas/workloads.");
  const heading = `Written by \`npm run gas\` from bench/gas/workloads, with ${FEW} other users. Do not edit.`;
  const note =
    "issueShareToken hands its spare gas to the token contract, so its figure is the limit that it was given.";
  return [heading, note, ...gasLines(gasReport(costs)), ""].join("\n");
}
