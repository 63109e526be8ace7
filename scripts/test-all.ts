// The tests that need Rust or Go. They add to `npm test`, and repeat none of it.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureEngine, GO_VM, STOCK_RUNNER } from "../engines/go-engine.ts";
import { NODE } from "../engines/local-node.ts";
import { runOnGoVm } from "../scenario-runner/go-vm/index.ts";
import { onlyChainOf } from "../scenario-runner/load.ts";
import { withBuild } from "./artifacts/assemble.ts";
import { buildContracts } from "./artifacts/build.ts";
import { REBUILD } from "./artifacts/manifest.ts";
import { readRustFiles } from "./artifacts/sources.ts";
import { compareBuilds, readArtifacts } from "./artifacts/verify.ts";
import { passOnKleverSandbox } from "./klever/sandbox-run.ts";
import { writeTranslatedTree } from "./klever/translated-tree.ts";
import { cargo } from "./rust/cargo.ts";
import { wasmToolchain } from "./rust/toolchain.ts";
import { contractNames, WORKSPACES } from "./rust/workspaces.ts";
import { failOn } from "./support/failure.ts";
import { differingPaths, type Files, writeFiles } from "./support/files.ts";
import { filesUnder, NPM_BIN, ROOT } from "./support/paths.ts";
import { run } from "./support/process.ts";
import { runSteps } from "./support/steps.ts";

const VITEST = join(NPM_BIN, "vitest");

/** Builds every contract again, and leaves artifacts/ alone. */
async function rebuildAndCompare(): Promise<string> {
  const toolchain = await wasmToolchain();
  const rustFiles = readRustFiles(ROOT);
  let fresh: Files = new Map();
  for (const workspace of WORKSPACES) {
    for (const build of await buildContracts(workspace, contractNames(ROOT), toolchain)) {
      fresh = withBuild(fresh, build);
    }
  }
  failOn(
    differingPaths(rustFiles, readRustFiles(ROOT)),
    "These were stale, and are now regenerated",
    REBUILD,
  );

  const notCompared = compareBuilds(readArtifacts(ROOT), fresh);
  if (notCompared.length === 0) return "every byte is the same";
  await runScenariosOn(fresh);
  return (
    `BYTES NOT COMPARED for ${notCompared.join(", ")}, as another compiler than ${toolchain.compiler.version} ` +
    "built them. The sources are the same, and the fresh build passes the scenarios on MultiversX's VM and the Klever sandbox."
  );
}

/** Scenarios name their code by relative path, so a copy of them is laid beside the other artifacts. */
async function runScenariosOn(artifacts: Files): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "commonwheel-"));
  try {
    writeFiles(join(folder, "artifacts"), artifacts);
    cpSync(join(ROOT, "scenarios"), join(folder, "scenarios"), { recursive: true });
    await passOnGoVm(join(folder, "scenarios"));
    await passOnKleverSandbox(join(folder, "scenarios"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function passOnGoVm(cwd: string): Promise<void> {
  const files = filesUnder(cwd).filter(
    (path) => path.endsWith(".scen.json") && onlyChainOf(path) !== "klever",
  );
  const problems = files.length === 0 ? [`${cwd} holds no scenario`] : [];
  for await (const result of runOnGoVm(files, { cwd, environment: process.env, onProgress: console.log })) {
    if (result.status !== "passed") problems.push(result.message);
  }
  failOn(problems, "The fresh build fails on MultiversX's VM", "Compare the two compilers' builds.");
}

/** A test builds the engine that it lacks, but two tests at once would both do so. */
async function buildEngines(): Promise<void> {
  for (const engine of [GO_VM, STOCK_RUNNER, NODE]) {
    await ensureEngine(engine, { environment: process.env, onProgress: console.log });
  }
}

// The debuggers panic at each expected refusal, and a backtrace for each makes the Rust tests very slow.
process.env.RUST_BACKTRACE = "0";

process.exitCode = await runSteps([
  { name: "A fresh build matches artifacts/ and the generated Rust", run: rebuildAndCompare },
  {
    name: "Scenarios translate for Klever's debugger",
    run: async () => `${writeTranslatedTree(ROOT)} of them`,
  },
  ...WORKSPACES.map((workspace) => ({
    name: `Rust tests, ${workspace.title}`,
    run: () => cargo(workspace, ["test", "--workspace", "--locked", "--no-fail-fast"]),
  })),
  { name: "The Go engines are built", run: buildEngines },
  { name: "Engine tests", run: () => run(VITEST, ["run", "--project", "engines"]) },
]);
