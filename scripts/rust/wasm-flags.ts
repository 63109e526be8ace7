import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ChainKind } from "../../sandbox/types.ts";
import { Failure } from "../support/failure.ts";

export const RUSTC_WRAPPER = "scripts/rust/rustc-wrapper.sh";
export const WASM_OPT_WRAPPER = "scripts/rust/bin/wasm-opt";

/** What both meta crates would set by default. Ours replace theirs, so they are repeated here. */
const FRAMEWORK_FLAGS = ["-Clink-arg=-s", "-Clink-arg=-zstack-size=131072"];

/** Klever's adapter names no module for its imports, which Rust 1.96 takes for undefined symbols. */
const KLEVER_FLAGS = ["-Clink-arg=--allow-undefined"];

/** The flags that a chain's wasm is compiled with. They count as source, as they decide its bytes. */
export function wasmFlags(root: string, chain: ChainKind): string[] {
  if (/^\s*stack-size\s*=/m.test(readFileSync(join(root, "multicontract.toml"), "utf8"))) {
    throw new Failure(
      "stack-size in multicontract.toml would be ignored. Set it in scripts/rust/wasm-flags.ts.",
    );
  }
  // Cargo rebuilds when a flag changes, but not when a wrapper does.
  const wrappers = createHash("sha256");
  for (const path of [RUSTC_WRAPPER, WASM_OPT_WRAPPER]) wrappers.update(readFileSync(join(root, path)));
  const marker = `--cfg=wrapper_${wrappers.digest("hex").slice(0, 16)}`;
  return [...FRAMEWORK_FLAGS, ...(chain === "klever" ? KLEVER_FLAGS : []), marker];
}
