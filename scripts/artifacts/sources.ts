import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { wasmFlags } from "../rust/wasm-flags.ts";
import { WORKSPACES } from "../rust/workspaces.ts";
import type { Files } from "../support/files.ts";
import { filesUnder } from "../support/paths.ts";
import { hashOf } from "./manifest.ts";

const ROOT_FILES = ["Cargo.lock", "Cargo.toml", "multicontract.toml"];

/** All Rust code, manifests and lock files, whether written or generated. */
export function readRustFiles(root: string): Files {
  const inContracts = filesUnder(join(root, "contracts"), ["output", "target"])
    .filter((path) => /\.(rs|toml|lock)$|\/multiversx\.json$/.test(path))
    .map((path) => `contracts/${path}`);
  return new Map([...ROOT_FILES, ...inContracts].map((path) => [path, storedContent(join(root, path))]));
}

/** One hash of all that goes into the wasm: files, their names and the compiler's flags. It needs no Rust. */
export function hashSources(root: string): string {
  const files = [...readRustFiles(root)]
    .filter(([path]) => !path.includes("/tests/"))
    .map(([path, content]) => [path, hashOf(content)]);
  const flags = WORKSPACES.map(({ chain }) => wasmFlags(root, chain));
  return hashOf(Buffer.from(JSON.stringify({ files, flags })));
}

/** A link counts as its text, which is what a checkout without symbolic links has in its place. */
function storedContent(path: string): Buffer {
  return lstatSync(path).isSymbolicLink() ? readlinkSync(path, "buffer") : readFileSync(path);
}
