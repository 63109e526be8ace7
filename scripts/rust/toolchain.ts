import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Environment } from "../../engines/cache.ts";
import { Failure } from "../support/failure.ts";
import { CACHE, ROOT } from "../support/paths.ts";
import { capture, succeeds } from "../support/process.ts";
import { RUSTC_WRAPPER, requireRust } from "./cargo.ts";
import { type Compiler, describeCompiler, WASM_TARGET } from "./compiler.ts";
import { cachedDebianToolchain, installDebianToolchain } from "./debian.ts";

const WASM_OPT_WRAPPER = "scripts/rust/bin/wasm-opt";

/** The scripts that stand in for rustc and wasm-opt. They count as sources, because they change the wasm. */
export const WRAPPERS: readonly string[] = [RUSTC_WRAPPER, WASM_OPT_WRAPPER];

/** A Rust that compiles to wasm, with wasm-opt. */
export interface WasmToolchain {
  readonly compiler: Compiler;
  /** The version of wasm-opt. */
  readonly wasmOpt: string;
  /** The environment in which a meta crate finds both, and builds the same bytes in every checkout. */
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
  const wasmOpt = wasmOptVersion();
  const standardLibrary = join(compiler.sysroot, "lib", "rustlib", "src", "rust");
  const env = {
    ...privateRustup(compiler),
    PATH: [dirname(join(ROOT, WASM_OPT_WRAPPER)), process.env.PATH].join(delimiter),
    COMMONWHEEL_WASM_OPT_VERSION: wasmOpt,
    RUSTC_WRAPPER: join(ROOT, RUSTC_WRAPPER),
    // With rust-src installed, rustc would name the standard library's files by their local paths.
    COMMONWHEEL_STD_PATH_REMAP: `${standardLibrary}=/rustc/${compiler.commit}`,
    // These would override the compiler or the flags that the meta crate chooses.
    RUSTC: undefined,
    CARGO_ENCODED_RUSTFLAGS: undefined,
    // `cargo run` sets this, and the rustc wrapper would take it for the package that is being compiled.
    CARGO_MANIFEST_DIR: undefined,
  };
  return { compiler, wasmOpt, env };
}

/** The npm package's major version is binaryen's own version. */
function wasmOptVersion(): string {
  const manifest = join(ROOT, "node_modules", "binaryen", "package.json");
  if (!existsSync(manifest)) throw new Failure("wasm-opt is not installed. Run `npm run setup`.");
  return String(Number.parseInt(JSON.parse(readFileSync(manifest, "utf8")).version, 10));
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
