import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { lock } from "proper-lockfile";
import type { ChainKind } from "../../sandbox/types.ts";
import { hashOf } from "../artifacts/manifest.ts";
import { WASM_TARGET } from "../rust/compiler.ts";
import { type WasmToolchain, wasmToolchain } from "../rust/toolchain.ts";
import { wasmFlags } from "../rust/wasm-flags.ts";
import { contractNames, WORKSPACES, type Workspace } from "../rust/workspaces.ts";
import { type Files, writeFiles } from "../support/files.ts";
import { ROOT } from "../support/paths.ts";
import { capture } from "../support/process.ts";

/** One variant of one contract, with every switch in it. */
export interface SpoiledVariant {
  readonly chain: ChainKind;
  readonly contract: string;
  /** `NAME` or `NAME-view`. */
  readonly name: string;
  readonly code: Buffer;
}

const MAIN_CRATES: Readonly<Record<ChainKind, string>> = { multiversx: "wasm-main", klever: "wasm" };

/** Builds a copy of the Rust files for both chains. The last build is kept, and serves until they change. */
export async function buildSpoiled(sources: Files): Promise<SpoiledVariant[]> {
  const toolchain = await wasmToolchain();
  const variants: SpoiledVariant[] = [];
  for (const workspace of WORKSPACES) {
    // A target folder of its own, so that nothing spoiled can be taken for the real build.
    const folder = join(workspace.target, "spoiled");
    mkdirSync(folder, { recursive: true });
    const release = await lock(folder, {
      stale: 60_000,
      retries: { retries: 3600, factor: 1, minTimeout: 1000 },
    });
    try {
      variants.push(...(await buildIn(folder, workspace, toolchain, sources)));
    } finally {
      await release();
    }
  }
  return variants;
}

/** The wasm crates are committed, and no ABI is needed, so this goes without the meta crates and wasm-opt. */
async function buildIn(
  folder: string,
  { chain, title, contracts }: Workspace,
  { compiler, env }: WasmToolchain,
  sources: Files,
): Promise<SpoiledVariant[]> {
  const flags = wasmFlags(ROOT, chain);
  const hashes = [...sources].map(([path, content]) => [path, hashOf(content)]);
  const copies = join(folder, "copies");
  const copy = join(
    copies,
    hashOf(Buffer.from(JSON.stringify([hashes, flags, compiler.version]))).slice(0, 16),
  );
  if (!existsSync(copy)) rmSync(copies, { recursive: true, force: true });
  writeFiles(copy, sources);

  const variants: SpoiledVariant[] = [];
  for (const contract of contractNames(ROOT)) {
    for (const [variant, crate, name] of [
      ["main", MAIN_CRATES[chain], contract],
      ["view", "wasm-view", `${contract}-view`],
    ] as const) {
      const built = join(copy, `${name}.wasm`);
      if (!existsSync(built)) {
        console.log(`Compiling ${name} for ${title}.`);
        await capture("cargo", ["build", "--release", "--locked", "--target", WASM_TARGET], {
          cwd: join(copy, relative(ROOT, contracts), contract, crate),
          env: {
            ...env,
            CARGO_TARGET_DIR: folder,
            CARGO_ENCODED_RUSTFLAGS: [...flags, "-Awarnings"].join("\x1f"),
          },
        });
        const code = readFileSync(join(folder, WASM_TARGET, "release", `${variant}_wasm.wasm`));
        writeFiles(copy, new Map([[`${name}.wasm`, code]]));
      }
      variants.push({ chain, contract, name, code: readFileSync(built) });
    }
  }
  return variants;
}
