import { createHash } from "node:crypto";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Environment } from "../../interactors/engines/cache.ts";
import { Failure } from "../support/failure.ts";
import { CACHE, ROOT } from "../support/paths.ts";
import { capture, succeeds } from "../support/process.ts";
import { requireRust } from "./cargo.ts";
import { type Compiler, describeCompiler, WASM_TARGET } from "./compiler.ts";
import { cachedDebianToolchain, installDebianToolchain } from "./debian.ts";
import { WASM_OPT_WRAPPER } from "./wasm-flags.ts";

/** A Rust that compiles to wasm, with wasm-opt. */
export interface WasmToolchain {
  readonly compiler: Compiler;
  /** The version of wasm-opt. */
  readonly wasmOpt: string;
  /** What a meta crate or sc-meta needs in its environment to find both. */
  readonly env: Environment;
}

/** Finds a toolchain, or sets one up. */
export async function wasmToolchain(): Promise<WasmToolchain> {
  await requireRust();
  if (!(await succeeds("rustup", ["--version"]))) {
    throw new Failure(
      "MultiversX's meta crates choose their compiler through rustup, which is not on the PATH. " +
        "Install it (https://rustup.rs).",
    );
  }
  const compiler = await describeCompiler(await findSysroot(process.env.COMMONWHEEL_TOOLCHAIN));
  // Asked for by path, since the meta crates go on without wasm-opt when they do not find it.
  const wrapper = join(ROOT, WASM_OPT_WRAPPER);
  const banner = await capture(wrapper, ["--version"]);
  const wasmOpt = /version (\S+)/.exec(banner)?.[1];
  if (!wasmOpt) throw new Failure(`Found no version in wasm-opt's answer "${banner}". Run \`npm ci\`.`);
  const PATH = [dirname(wrapper), process.env.PATH].join(delimiter);
  return { compiler, wasmOpt, env: { ...privateRustup(compiler), PATH } };
}

async function findSysroot(choice: string | undefined): Promise<string> {
  if (choice === "debian") return cachedDebianToolchain() ?? installDebianToolchain();
  if (choice)
    throw new Failure(`COMMONWHEEL_TOOLCHAIN is "${choice}". Set it to "debian", or leave it unset.`);

  const installed = await capture("rustc", ["--print", "sysroot"]);
  if (existsSync(join(installed, "lib", "rustlib", WASM_TARGET, "lib"))) return installed;
  try {
    console.log(`Adding ${WASM_TARGET} to the installed Rust.`);
    await capture("rustup", ["target", "add", WASM_TARGET]);
    return installed;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.log(`${error.message}\nTurning to Debian's packages.`);
    return cachedDebianToolchain() ?? installDebianToolchain();
  }
}

/**
 * MultiversX's meta crates run `cargo +MAJOR.MINOR-HOST`, a name that rustup would try to download
 * and refuses to link. A rustup home of our own, which holds only a link of that name, satisfies both.
 */
function privateRustup({ sysroot, release, host }: Compiler): Environment {
  if (!/^\d+\.\d+\.\d+$/.test(release)) {
    throw new Failure(`The contracts need a stable Rust, not ${release}. Set RUSTUP_TOOLCHAIN=stable.`);
  }
  const name = `${release.split(".").slice(0, 2).join(".")}-${host}`;
  const home = join(CACHE, "rustup", createHash("sha256").update(sysroot).digest("hex").slice(0, 16));
  const link = join(home, "toolchains", name);
  if (!existsSync(link)) {
    mkdirSync(join(home, "toolchains"), { recursive: true });
    symlinkSync(sysroot, link);
  }
  return { RUSTUP_HOME: home, RUSTUP_TOOLCHAIN: name };
}
