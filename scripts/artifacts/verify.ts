import { existsSync } from "node:fs";
import { join } from "node:path";
import { requireAllFresh } from "../../interactors/contracts/stale-artifacts.ts";
import { contractNames, WORKSPACES } from "../rust/workspaces.ts";
import { failOn } from "../support/failure.ts";
import { differingPaths, type Files, readFiles } from "../support/files.ts";
import {
  hashOf,
  MANIFEST,
  type Manifest,
  REBUILD,
  readManifest,
  sameCompiler,
  variantFileNames,
} from "./manifest.ts";

export function readArtifacts(root: string): Files {
  const folder = join(root, "artifacts");
  return existsSync(folder) ? readFiles(folder) : new Map();
}

/** Fails unless artifacts/ holds just what its manifest lists, built from today's sources. It needs no Rust. */
export function verifyArtifacts(root: string): void {
  const artifacts = readArtifacts(root);
  const manifest = readManifest(artifacts);
  requireAllFresh(root);
  const unbuilt = WORKSPACES.flatMap(({ chain, title }) =>
    contractNames(root)
      .filter((contract) => !manifest.builds[chain][contract])
      .map((contract) => `${contract} has not been built for ${title}`),
  );
  failOn([...unbuilt, ...fileProblems(artifacts, manifest)], "artifacts/ is stale", REBUILD);
}

/**
 * Fails unless a fresh build of every contract agrees with the committed one. Another compiler gives other bytes, so
 * for a contract that another one built, only the sources are compared. Returns those contracts, as `CHAIN/NAME`.
 */
export function compareBuilds(committed: Files, fresh: Files): string[] {
  const [old, current] = [readManifest(committed), readManifest(fresh)];
  const differing = differingPaths(committed, fresh);
  const problems: string[] = [];
  const notCompared: string[] = [];
  for (const { chain } of WORKSPACES) {
    for (const [contract, now] of Object.entries(current.builds[chain])) {
      const [name, then] = [`${chain}/${contract}`, old.builds[chain][contract]];
      if (then?.sourceHash !== now.sourceHash)
        problems.push(`${name}: the sources have changed since the build`);
      else if (then.toolchain.wasmOpt !== now.toolchain.wasmOpt) {
        problems.push(
          `${name}: wasm-opt was version ${then.toolchain.wasmOpt}, and is ${now.toolchain.wasmOpt}`,
        );
      } else if (!sameCompiler(then, now)) notCompared.push(name);
      else {
        const own = differing.filter((path) => path.replace(/(-view)?\..*/, "") === name);
        problems.push(...own.map((path) => `${path} differs`));
      }
    }
  }
  failOn(problems, "artifacts/ does not match a fresh build", REBUILD);
  return notCompared;
}

/** Each file that is missing, extra, or not what the manifest records. */
export function fileProblems(artifacts: Files, manifest: Manifest): string[] {
  const problems: string[] = [];
  const unlisted = new Set(artifacts.keys());
  unlisted.delete(MANIFEST);
  const check = (path: string, hash: string, size?: number): void => {
    unlisted.delete(path);
    const content = artifacts.get(path);
    if (!content) problems.push(`${path} is missing`);
    else if (hashOf(content) !== hash || content.length !== (size ?? content.length)) {
      problems.push(`${path} is not what the manifest records`);
    }
  };
  for (const { chain } of WORKSPACES) {
    for (const [variant, recorded] of Object.entries(manifest.contracts[chain])) {
      const names = variantFileNames(chain, variant);
      check(`${chain}/${names.code}`, recorded.codeHash, recorded.size);
      check(`${chain}/${names.abi}`, recorded.abiHash);
      check(`${chain}/${names.bundle}`, recorded.bundleHash);
    }
  }
  return [...problems, ...[...unlisted].map((path) => `${path} is not in the manifest`)];
}
