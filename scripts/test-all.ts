// The tests that need Rust or Go. They add to `npm test`, and repeat none of it.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureEngine, GO_VM, STOCK_RUNNER } from "../interactors/engines/go-engine.ts";
import { NODE } from "../interactors/engines/local-node.ts";
import { runOnGoVm } from "../interactors/scenario/go-vm/index.ts";
import { onlyChainOf } from "../interactors/scenario/load.ts";
import { buildArtifacts } from "./artifacts/build.ts";
import { REBUILD, readManifest } from "./artifacts/manifest.ts";
import { readRustFiles } from "./artifacts/sources.ts";
import { compareBuilds, readArtifacts } from "./artifacts/verify.ts";
import { passOnKleverSandbox } from "./klever/sandbox-run.ts";
import { writeTranslatedTree } from "./klever/translated-tree.ts";
import { cargo } from "./rust/cargo.ts";
import { generateRust } from "./rust/meta.ts";
import { wasmToolchain } from "./rust/toolchain.ts";
import { WORKSPACES } from "./rust/workspaces.ts";
import { failOn } from "./support/failure.ts";
import { differingPaths, type Files, writeFiles } from "./support/files.ts";
import { filesUnder, NPM_BIN, ROOT } from "./support/paths.ts";
import { run } from "./support/process.ts";
import { runSteps } from "./support/steps.ts";

const VITEST = join(NPM_BIN, "vitest");

async function generatedRustIsFresh(): Promise<void> {
  const toolchain = await wasmToolchain();
  const before = readRustFiles(ROOT);
  for (const workspace of WORKSPACES) await generateRust(workspace, toolchain);
  failOn(differingPaths(before, readRustFiles(ROOT)), "These were stale, and are now regenerated", REBUILD);
}

async function rebuildAndCompare(): Promise<string> {
  const committed = readArtifacts(ROOT);
  const fresh = await buildArtifacts(await wasmToolchain());
  if (compareBuilds(committed, fresh) === "bytes") return "every byte is the same";

  await runScenariosOn(fresh);
  const compiler = (artifacts: Files): string => {
    const { rustc, host } = readManifest(artifacts).toolchain;
    return `${rustc} on ${host}`;
  };
  return (
    `BYTES NOT COMPARED, as artifacts/ came from ${compiler(committed)} and this is ${compiler(fresh)}. ` +
    "The source hash is the same, and the fresh build passes the scenarios on MultiversX's VM and the Klever sandbox."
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
  { name: "Generated Rust is fresh", run: generatedRustIsFresh },
  { name: "A fresh build matches artifacts/", run: rebuildAndCompare },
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
