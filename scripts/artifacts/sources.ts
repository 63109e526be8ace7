import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { BuildTarget } from "../../interactors/contracts/stale-artifacts.ts";
import { WRAPPERS } from "../rust/toolchain.ts";
import { contractFolder } from "../rust/workspaces.ts";
import type { Files } from "../support/files.ts";
import { filesUnder } from "../support/paths.ts";

const ROOT_FILES = ["Cargo.lock", "Cargo.toml", "multicontract.toml"];

/** All Rust code, manifests and lock files, whether written or generated. */
export function readRustFiles(root: string): Files {
  const inContracts = filesUnder(join(root, "contracts"), ["output", "target"])
    .filter((path) => /\.(rs|toml|lock)$|\/multiversx\.json$/.test(path))
    .map((path) => `contracts/${path}`);
  return new Map([...ROOT_FILES, ...inContracts].map((path) => [path, readFileSync(join(root, path))]));
}

/** The files and folders, other than generated ones, that decide the bytes of one build. Relative to `root`. */
export function writtenSources(root: string, target: BuildTarget): string[] {
  const folder = contractFolder(target);
  const paths = [
    ...crateSources(root, folder),
    `${folder}/meta/Cargo.toml`,
    "multicontract.toml",
    ...WRAPPERS,
  ];
  return [...new Set(paths)].sort();
}

/** The contract's wasm crates, which its meta crate generates. Relative to `root`. */
export function wasmCrates(root: string, target: BuildTarget): string[] {
  const folder = contractFolder(target);
  const crates = readdirSync(join(root, folder)).filter((entry) => /^wasm(-|$)/.test(entry));
  return crates.sort().map((crate) => `${folder}/${crate}`);
}

/** All that decides the bytes of one build. The rest of a wasm crate follows from the written sources. */
export function buildSources(root: string, target: BuildTarget): string[] {
  return [...writtenSources(root, target), ...wasmCrates(root, target).map((crate) => `${crate}/Cargo.lock`)];
}

/** A crate's manifest and code, and those of the local crates that it depends on outside its tests. */
function crateSources(root: string, crate: string): string[] {
  const manifest = `${crate}/Cargo.toml`;
  const sections = readFileSync(join(root, manifest), "utf8").split(/^(?=\[)/m);
  const paths = sections
    .filter((section) => !section.startsWith("[dev-dependencies"))
    .flatMap((section) => [...section.matchAll(/\bpath = "([^"]+)"/g)])
    .map(([, path = ""]) => posix.join(crate, path));
  return [
    manifest,
    ...(existsSync(join(root, crate, "src")) ? [`${crate}/src`] : []),
    // A Klever crate has no src/. Its `[lib] path` points at the shared lib.rs.
    ...paths.flatMap((path) => (path.endsWith(".rs") ? posix.dirname(path) : crateSources(root, path))),
  ];
}
