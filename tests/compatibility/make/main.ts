// Writes the next set of samples, by using the product on both chains. It needs Go, for MultiversX's node.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { CHAIN_KINDS, type ChainKind } from "../../../interactors/values/chain-kind.ts";
import { Failure } from "../../../scripts/support/failure.ts";
import { readFiles } from "../../../scripts/support/files.ts";
import { ARTIFACTS, ROOT } from "../../../scripts/support/paths.ts";
import { runSteps } from "../../../scripts/support/steps.ts";
import type { Expected } from "../expected.ts";
import { RELEASES_FILE, sampledReleases } from "../releases.ts";
import { SAMPLES, saveSampleSet, setNumbers } from "../sample-set.ts";
import { visit } from "./in-browser.ts";
import { startProject } from "./in-project.ts";
import { playInSandbox } from "./in-sandbox.ts";
import { useNetwork } from "./on-network.ts";

async function sample(folder: string, kind: ChainKind): Promise<void> {
  const cwd = join(folder, "work");
  mkdirSync(cwd, { recursive: true });
  const project = join(folder, "project");
  await startProject(project, kind);
  const played = await playInSandbox(cwd, kind);
  const { payload, ...cutOff } = await useNetwork(cwd, project, kind, played);
  const { contracts, seeds, steps } = played;
  writeFileSync(join(folder, "expected.json"), oneItemPerLine({ cutOff, contracts, seeds, steps }));
  writeFileSync(
    join(folder, "browser.json"),
    `${JSON.stringify(await visit(kind, { ...cutOff, payload }))}\n`,
  );
}

function oneItemPerLine(expected: Expected): string {
  const written = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map((item) => `\n${JSON.stringify(item)}`).join(",")}\n]`
      : JSON.stringify(value);
  return `{\n${Object.entries(expected)
    .map(([name, value]) => `"${name}": ${written(value)}`)
    .join(",\n")}\n}\n`;
}

async function makeSet(): Promise<void> {
  const { version: release } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  if (sampledReleases().some(({ version }) => version === release)) {
    throw new Failure(
      `Release ${release} has its samples, which are never rewritten. Raise the version in package.json first.`,
    );
  }
  const folder = join(SAMPLES, String((setNumbers().at(-1) ?? 0) + 1));
  const scratch = mkdtempSync(join(tmpdir(), "commonwheel-samples-"));
  try {
    for (const kind of CHAIN_KINDS) await sample(join(scratch, kind), kind);
    const wasm = [...readFiles(ARTIFACTS)].filter(([path]) => path.endsWith(".wasm"));
    const codes = new Map(wasm.map(([path, code]) => [path.replace(/\.wasm$/, ""), code]));
    saveSampleSet(folder, { release, codes, files: readFiles(scratch) });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  writeFileSync(RELEASES_FILE, `${JSON.stringify(sampledReleases(), null, 2)}\n`);
  console.log(`Wrote ${relative(ROOT, folder)} and ${relative(ROOT, RELEASES_FILE)}.`);
}

process.exitCode = await runSteps([{ name: "samples", run: makeSet }]);
