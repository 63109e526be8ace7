import { join } from "node:path";
import { Failure } from "../support/failure.ts";
import { ROOT } from "../support/paths.ts";
import { capture, run, succeeds } from "../support/process.ts";
import type { Workspace } from "./workspaces.ts";

export const RUSTC_WRAPPER = "scripts/rust/rustc-wrapper.sh";

export async function requireRust(): Promise<void> {
  if (await succeeds("cargo", ["--version"])) return;
  throw new Failure(
    "This needs Rust, but there is no working `cargo` on the PATH. Install Rust with rustup " +
      "(https://rustup.rs). Only work on the contracts needs it; `npm test` does not.",
  );
}

/**
 * Runs cargo with the installed toolchain.
 *
 * Cargo knows a workspace's own crates by relative path and file time, so in a shared target folder
 * it would take another checkout's build for this one's. Two variables that name this checkout
 * prevent that, while dependencies stay shared: the path of a workspace wrapper is part of each
 * member's identity, and clippy, which puts its own wrapper there, runs again when its folder changes.
 */
export async function cargo(workspace: Workspace, args: readonly string[]): Promise<void> {
  await requireRust();
  await run("cargo", args, {
    cwd: workspace.folder,
    env: {
      CARGO_TARGET_DIR: workspace.target,
      RUSTC_WORKSPACE_WRAPPER: join(ROOT, RUSTC_WRAPPER),
      CLIPPY_CONF_DIR: workspace.folder,
      // MultiversX's debugger asks rustc's version many times in each scenario, and rustup's proxy triples that cost.
      RUSTC: join(await capture("rustc", ["--print", "sysroot"]), "bin", "rustc"),
    },
  });
}

/** Installs rustfmt or clippy if the toolchain came without it. */
export async function ensureComponent(component: string, subcommand: string): Promise<void> {
  await requireRust();
  if (await succeeds("cargo", [subcommand, "--version"])) return;
  await run("rustup", ["component", "add", component]);
}
