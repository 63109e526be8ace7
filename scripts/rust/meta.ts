// Drives each contract's meta crate, which is all that `sc-meta all` does.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import type { Environment } from "../../interactors/engines/cache.ts";
import { ROOT } from "../support/paths.ts";
import { capture } from "../support/process.ts";
import { cargo } from "./cargo.ts";
import type { WasmToolchain } from "./toolchain.ts";
import { RUSTC_WRAPPER, wasmFlags } from "./wasm-flags.ts";
import { contractNames, type Workspace } from "./workspaces.ts";

/** Brings a workspace's proxies, wasm crates and lock files up to date with its contracts. */
export function generateRust(workspace: Workspace, toolchain: WasmToolchain): Promise<void> {
  return withMetaCrates(workspace, [], async (name) => {
    // Every command of a meta crate also writes its wasm crates.
    await runMeta(workspace, name, ["proxy"], toolchain.env);
    const folder = join(workspace.contracts, name);
    for (const crate of readdirSync(folder).filter((entry) => /^wasm(-|$)/.test(entry))) {
      // Completes the lock file, and moves no version that is in it.
      await capture("cargo", ["fetch"], { cwd: join(folder, crate) });
    }
  });
}

/** Builds every variant of every contract into the contract's output/. */
export function compileWasm(workspace: Workspace, toolchain: WasmToolchain): Promise<void> {
  const { sysroot, commit } = toolchain.compiler;
  const flags = [
    ...wasmFlags(ROOT, workspace.chain),
    // With rust-src installed, rustc would name the standard library's files by where they lie.
    `--remap-path-prefix=${join(sysroot, "lib", "rustlib", "src", "rust")}=/rustc/${commit}`,
  ];
  const env = {
    ...toolchain.env,
    // The meta crates overwrite RUSTFLAGS, but cargo prefers this variable.
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
    RUSTC_WRAPPER: join(ROOT, RUSTC_WRAPPER),
  };
  return withMetaCrates(workspace, ["--locked"], async (name) => {
    console.log(`Compiling ${name} for ${workspace.title}.`);
    rmSync(join(workspace.contracts, name, "output"), { recursive: true, force: true });
    await runMeta(workspace, name, ["build", "--locked", "--target-dir", workspace.target], env);
  });
}

/**
 * Builds the meta crates and visits each contract. All checkouts put their meta programs and their
 * wasm at the same paths of the target folder, so it stays locked meanwhile.
 */
async function withMetaCrates(
  workspace: Workspace,
  cargoFlags: readonly string[],
  visit: (name: string) => Promise<void>,
): Promise<void> {
  const names = contractNames(ROOT);
  mkdirSync(workspace.target, { recursive: true });
  const release = await lock(workspace.target, {
    stale: 60_000,
    retries: { retries: 3600, factor: 1, minTimeout: 1000 },
  });
  try {
    // There are no examples. Asking for them gives dependencies the features that they have in
    // `cargo test`, so that both use one build of the framework, yet no test has to compile here.
    await cargo(workspace, ["build", "--workspace", "--bins", "--examples", ...cargoFlags]);
    for (const name of names) await visit(name);
  } finally {
    await release();
  }
}

async function runMeta(workspace: Workspace, name: string, args: string[], env: Environment): Promise<void> {
  // With git's version in it, an ABI would change at every commit.
  await capture(join(workspace.target, "debug", `${name}-meta`), [...args, "--no-abi-git-version"], {
    cwd: join(workspace.contracts, name, "meta"),
    env: { ...env, RUST_BACKTRACE: "0" },
  });
}
