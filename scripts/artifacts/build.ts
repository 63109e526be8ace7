import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { compileWasm } from "../rust/meta.ts";
import type { WasmToolchain } from "../rust/toolchain.ts";
import { contractNames, WORKSPACES, type Workspace } from "../rust/workspaces.ts";
import { Failure } from "../support/failure.ts";
import { type Files, writeFiles } from "../support/files.ts";
import { CACHE, filesUnder, ROOT } from "../support/paths.ts";
import { assemble, type Variant } from "./assemble.ts";
import { variantFileNames } from "./manifest.ts";
import { hashSources } from "./sources.ts";

/** Builds all contracts for both chains. Returns what artifacts/ should hold, and leaves that folder alone. */
export async function buildArtifacts(toolchain: WasmToolchain): Promise<Files> {
  const sourceHash = hashSources(ROOT);
  for (const workspace of WORKSPACES) await compileWasm(workspace, toolchain);
  if (hashSources(ROOT) !== sourceHash) {
    throw new Failure("The contracts' sources changed while they were being built. Build again.");
  }

  const { compiler, wasmOpt } = toolchain;
  return assemble({
    sourceHash,
    toolchain: { rustc: compiler.version, host: compiler.host, wasmOpt },
    variants: WORKSPACES.flatMap((workspace) =>
      contractNames(ROOT).flatMap((contract) => [
        readVariant(workspace, contract, "main", contract),
        readVariant(workspace, contract, "view", `${contract}-view`),
      ]),
    ),
    localFolders: [ROOT, CACHE, compiler.sysroot, process.env.CARGO_HOME || join(homedir(), ".cargo")],
  });
}

/** Makes `folder` hold exactly `artifacts`. If this is cut short, the folder and its manifest disagree. */
export function saveArtifacts(folder: string, artifacts: Files): void {
  writeFiles(folder, artifacts);
  for (const path of filesUnder(folder)) if (!artifacts.has(path)) rmSync(join(folder, path));
}

function readVariant(
  { chain, contracts }: Workspace,
  contract: string,
  variant: string,
  name: string,
): Variant {
  const read = (file: string): Buffer => {
    const path = join(contracts, contract, "output", file);
    if (existsSync(path)) return readFileSync(path);
    throw new Failure(`The build left no ${path}. Does the contract's folder link to multicontract.toml?`);
  };
  const { code, abi, bundle } = variantFileNames(chain, variant);
  return { chain, name, code: read(code), abi: read(abi), bundle: read(bundle) };
}
