// `npm run dev -- NAME`: on every save, rebuilds the contract and runs its scenarios, on both chains at once.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hashSources } from "../interactors/contracts/stale-artifacts.ts";
import { findScenarios, runScenario, type ScenarioResult } from "../scenario-runner/index.ts";
import { buildContracts } from "./artifacts/build.ts";
import { publish } from "./artifacts/publish.ts";
import { writtenSources } from "./artifacts/sources.ts";
import { type WasmToolchain, wasmToolchain } from "./rust/toolchain.ts";
import { chooseContracts, contractNames, WORKSPACES, type Workspace } from "./rust/workspaces.ts";
import { Failure } from "./support/failure.ts";
import { filesUnder, ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

const POLL_MS = 200;

/** Runs a scenario, and first rebuilds each contract in it that is stale. */
async function buildAndRun(
  file: string,
  workspace: Workspace,
  toolchain: WasmToolchain,
): Promise<ScenarioResult> {
  for (;;) {
    const result = await runScenario(file, { cwd: ROOT, chain: workspace.chain });
    if (result.stale?.chain !== workspace.chain) return result;
    publish(ROOT, await buildContracts(workspace, [result.stale.contract], toolchain));
  }
}

async function check(contract: string, workspace: Workspace, toolchain: WasmToolchain): Promise<void> {
  const started = performance.now();
  const { files } = findScenarios([`scenarios/${contract}`], { cwd: ROOT, chain: workspace.chain });
  let failed = 0;
  for (const file of files) {
    const { status, message } = await buildAndRun(file, workspace, toolchain);
    if (status === "passed") continue;
    console.log(`${message}\n`);
    failed += 1;
  }
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`${workspace.title}: ${files.length - failed} passed, ${failed} failed, in ${seconds} s.`);
}

/** Changes whenever a source or a scenario is saved. While an editor is replacing a file, it may be unknown. */
function fingerprint(): string | undefined {
  try {
    const sources = WORKSPACES.flatMap(({ chain }) =>
      contractNames(ROOT).flatMap((contract) => writtenSources(ROOT, { chain, contract })),
    );
    const scenarios = filesUnder(join(ROOT, "scenarios")).filter((path) => path.endsWith(".json"));
    return hashSources(ROOT, [...new Set(sources), ...scenarios.map((path) => `scenarios/${path}`)]);
  } catch {
    return undefined;
  }
}

process.exitCode = await runScript(async () => {
  const [name, ...extra] = process.argv.slice(2);
  if (name === undefined || extra.length > 0) {
    throw new Failure(
      `Name one contract, as in \`npm run dev -- rental\`: ${contractNames(ROOT).join(", ")}.`,
    );
  }
  chooseContracts(ROOT, [name]);
  const toolchain = await wasmToolchain();
  for (;;) {
    const checked = fingerprint();
    await Promise.all(WORKSPACES.map((workspace) => runScript(() => check(name, workspace, toolchain))));
    console.log("Watching for changes. Press Ctrl-C to stop.\n");
    do await sleep(POLL_MS);
    while (fingerprint() === checked);
  }
});
