// A wasm toolchain for machines where rustup cannot download one. Debian ships a current compiler
// but no library for our target, so the library is built from Debian's copy of its source.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { Failure } from "../support/failure.ts";
import { writeFiles } from "../support/files.ts";
import { CACHE, filesUnder } from "../support/paths.ts";
import { capture, run, succeeds } from "../support/process.ts";
import { type Compiler, describeCompiler, libraryPath, WASM_TARGET } from "./compiler.ts";

const SYSROOT = join(CACHE, "debian-rust");

/** Unpacked in the cache, as installing them would put a second Rust on the PATH. */
const RUST_PACKAGES = ["rustc-web", "cargo-web", "libstd-rust-web-dev", "rust-web-src"];

export function cachedDebianToolchain(): string | undefined {
  return existsSync(SYSROOT) ? SYSROOT : undefined;
}

/** Returns the toolchain's folder, which appears only once it is complete. */
export async function installDebianToolchain(): Promise<string> {
  if (!(await succeeds("apt-get", ["--version"]))) {
    throw new Failure(
      `Debian's Rust needs apt-get, which this machine lacks. Run \`rustup target add ${WASM_TARGET}\`.`,
    );
  }
  console.log("Setting up Rust from Debian's packages. This takes a few minutes, once.");
  if (isRoot()) await capture("apt-get", ["update"]);
  // The names of the runtime and of LLVM carry versions that move, so they are looked up.
  const runtime = await dependencies(["libstd-rust-web-dev"], /^libstd-rust-web-[\d.]+$/);
  const libraries = await dependencies([...runtime, "cargo-web"], /^lib(?!std-rust)/);
  const llvm = libraries.find((name) => /^libllvm\d+$/.test(name));
  if (!llvm) throw new Failure(`Found no libllvm among the needs of Debian's Rust: ${libraries.join(", ")}.`);
  const linker = llvm.replace("libllvm", "lld-");
  await installMissing([...libraries, linker]);

  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(`${SYSROOT}-`);
  try {
    const sysroot = await unpack([...RUST_PACKAGES, ...runtime], scratch);
    const compiler = await describeCompiler(sysroot);
    const rustLld = join(sysroot, "lib", "rustlib", compiler.host, "bin", "rust-lld");
    mkdirSync(dirname(rustLld), { recursive: true });
    rmSync(rustLld, { force: true });
    symlinkSync(join("/usr/bin", linker), rustLld);
    await buildWasmLibrary(compiler, join(scratch, "empty"));
    renameSync(sysroot, SYSROOT);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return SYSROOT;
}

function isRoot(): boolean {
  return process.getuid?.() === 0;
}

async function dependencies(packages: readonly string[], wanted: RegExp): Promise<string[]> {
  const listing = await capture("apt-cache", ["depends", ...packages], { env: { LC_ALL: "C" } });
  const names = [...listing.matchAll(/^ +Depends: (\S+)$/gm)].flatMap(([, name]) => name ?? []);
  return [...new Set(names)].filter((name) => wanted.test(name));
}

async function installMissing(packages: readonly string[]): Promise<void> {
  const selections = await capture("dpkg", ["--get-selections"]);
  const present = new Set(
    [...selections.matchAll(/^([^:\s]+)\S*\s+(?:install|hold)$/gm)].map(([, name]) => name),
  );
  const missing = packages.filter((name) => !present.has(name));
  if (missing.length === 0) return;
  if (!isRoot()) {
    throw new Failure(
      `Debian's Rust needs system packages. Run \`sudo apt-get install ${missing.join(" ")}\`.`,
    );
  }
  await run("apt-get", ["install", "--yes", "--no-install-recommends", ...missing], {
    env: { DEBIAN_FRONTEND: "noninteractive" },
  });
}

async function unpack(packages: readonly string[], folder: string): Promise<string> {
  await capture("apt-get", ["download", ...packages], { cwd: folder });
  for (const file of readdirSync(folder))
    await capture("dpkg-deb", ["--extract", file, "."], { cwd: folder });

  // rustup puts lib/ on the library path, and Debian keeps the driver one folder further down.
  const lib = join(folder, "usr", "lib");
  const driver = filesUnder(lib).find((path) => /^[^/]+\/librustc_driver-\w+\.so$/.test(path));
  if (!driver) throw new Failure(`None of ${packages.join(", ")} holds librustc_driver.`);
  symlinkSync(driver, join(lib, basename(driver)));
  return join(folder, "usr");
}

/** Has cargo build core and alloc for an empty crate, and installs them as the target's library. */
async function buildWasmLibrary({ sysroot, release, commit }: Compiler, crate: string): Promise<void> {
  const source = join(sysroot, "src", `rustc-${release}`);
  const manifest = '[package]\nname = "empty"\nedition = "2024"\n\n[workspace]\n';
  writeFiles(
    crate,
    new Map([
      ["Cargo.toml", Buffer.from(manifest)],
      ["src/lib.rs", Buffer.from("#![no_std]\n")],
    ]),
  );
  const flags = [
    "-Cembed-bitcode=yes",
    "-Zforce-unstable-if-unmarked",
    // Both spellings of the source's folder, which would otherwise reach contracts in panic locations.
    `--remap-path-prefix=${source}=/rustc/${commit}`,
    `--remap-path-prefix=${join(sysroot, "lib", "rustlib", "src", "rust")}=/rustc/${commit}`,
  ];
  await run(
    join(sysroot, "bin", "cargo"),
    [
      ...["build", "--offline", "--release", "--target", WASM_TARGET, "-Zbuild-std=core,alloc"],
      ...["--config", 'source.crates-io.replace-with="debian"'],
      ...["--config", `source.debian.directory=${JSON.stringify(join(source, "library", "vendor"))}`],
    ],
    {
      cwd: crate,
      env: {
        ...libraryPath(sysroot),
        RUSTC: join(sysroot, "bin", "rustc"),
        RUSTC_BOOTSTRAP: "1",
        CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
        CARGO_TARGET_DIR: join(crate, "target"),
      },
    },
  );

  const built = join(crate, "target", WASM_TARGET, "release");
  const library = join(sysroot, "lib", "rustlib", WASM_TARGET, "lib");
  mkdirSync(library, { recursive: true });
  for (const path of filesUnder(built)) {
    if (/\/lib(core|alloc|compiler_builtins)-\w+\.(rlib|rmeta)$/.test(path)) {
      copyFileSync(join(built, path), join(library, basename(path)));
    }
  }
}
