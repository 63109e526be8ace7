// Runs a contract's meta crate. Both sc-meta and the npm scripts build through this file.
import { join, resolve } from "node:path";
import { type BuildTarget, hashSources } from "../../interactors/contracts/stale-artifacts.ts";
import { withLock } from "../support/lock.ts";
import { CACHE, ROOT } from "../support/paths.ts";
import { capture, run } from "../support/process.ts";
import type { MetaCommand } from "./meta-arguments.ts";
import { type WasmToolchain, WRAPPERS } from "./toolchain.ts";
import { contractFolder } from "./workspaces.ts";

/** The compiled meta crate of one contract. */
export interface MetaProgram extends BuildTarget {
  readonly path: string;
  readonly toolchain: WasmToolchain;
  /** Whether its output is shown only if it fails. */
  readonly quiet: boolean;
}

export async function runMeta(program: MetaProgram, command: MetaCommand): Promise<void> {
  const cwd = join(ROOT, contractFolder(program), "meta");
  // Cargo does not notice that a wrapper has changed, so each version of the wrappers gets its own folder.
  const target = join(
    resolve(cwd, command.targetDir ?? join(CACHE, "target")),
    `${program.chain}-wasm-${hashSources(ROOT, WRAPPERS).slice(0, 8)}`,
  );
  // With git's version in it, an ABI would change at every commit.
  const args = [
    ...command.args,
    ...(command.compiles ? ["--target-dir", target] : []),
    "--no-abi-git-version",
  ];
  const env = {
    ...program.toolchain.env,
    // This is how `clean` finds what `build` compiled.
    CARGO_TARGET_DIR: target,
    // See contracts/meta-support.
    COMMONWHEEL_TOOLCHAIN_READY: "1",
    RUST_BACKTRACE: "0",
  };
  // Every contract's wasm is written to the same path in that folder.
  await withLock<unknown>(target, () => (program.quiet ? capture : run)(program.path, args, { cwd, env }));
}
