import { existsSync } from "node:fs";
import { join } from "node:path";
import { WORKSPACES } from "../rust/workspaces.ts";
import { failOn } from "../support/failure.ts";
import { differingPaths, type Files, readFiles } from "../support/files.ts";
import { hashOf, MANIFEST, type Manifest, REBUILD, readManifest, variantFileNames } from "./manifest.ts";
import { hashSources } from "./sources.ts";

export function readArtifacts(root: string): Files {
  const folder = join(root, "artifacts");
  return existsSync(folder) ? readFiles(folder) : new Map();
}

/** Fails unless artifacts/ holds just what its manifest lists, built from today's sources. It needs no Rust. */
export function verifyArtifacts(root: string): void {
  const artifacts = readArtifacts(root);
  const manifest = readManifest(artifacts);
  const problems = fileProblems(artifacts, manifest);
  if (manifest.sourceHash !== hashSources(root)) problems.unshift("the sources have changed since the build");
  failOn(problems, "artifacts/ is stale", REBUILD);
}

/**
 * Fails unless a fresh build agrees with the committed one. Another compiler gives other bytes, so then
 * only the sources are compared. wasm-opt is no such excuse: package-lock.json pins it.
 */
export function compareBuilds(committed: Files, fresh: Files): "bytes" | "sources only" {
  const [old, current] = [readManifest(committed), readManifest(fresh)];
  const comparable =
    old.toolchain.rustc === current.toolchain.rustc && old.toolchain.host === current.toolchain.host;

  const problems = comparable ? differingPaths(committed, fresh).map((path) => `${path} differs`) : [];
  if (old.sourceHash !== current.sourceHash) problems.unshift("the sources have changed since the build");
  if (old.toolchain.wasmOpt !== current.toolchain.wasmOpt) {
    problems.unshift(`wasm-opt was version ${old.toolchain.wasmOpt}, and is ${current.toolchain.wasmOpt}`);
  }
  failOn(problems, "artifacts/ does not match a fresh build", REBUILD);
  return comparable ? "bytes" : "sources only";
}

function fileProblems(artifacts: Files, manifest: Manifest): string[] {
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
