import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { ChainKind } from "../../sandbox/types.ts";
import { hashOf } from "../artifacts/manifest.ts";
import { WASM_TARGET } from "../rust/compiler.ts";
import { type WasmToolchain, wasmToolchain } from "../rust/toolchain.ts";
import { contractFolder, contractNames, WORKSPACES, type Workspace } from "../rust/workspaces.ts";
import { type Files, writeFiles } from "../support/files.ts";
import { withLock } from "../support/lock.ts";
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

/** What the meta crates set by default, and no warnings. */
const RUSTFLAGS = "-Clink-arg=-s -Clink-arg=-zstack-size=131072 -Awarnings";

const MAIN_CRATES: Readonly<Record<ChainKind, string>> = { multiversx: "wasm-main", klever: "wasm" };

/** Builds a copy of the Rust files for both chains. The last build is kept, and serves until they change. */
export async function buildSpoiled(sources: Files): Promise<SpoiledVariant[]> {
  const toolchain = await wasmToolchain();
  const variants: SpoiledVariant[] = [];
  for (const workspace of WORKSPACES) {
    // A target folder of its own, so that nothing spoiled can be taken for the real build.
    const folder = join(workspace.target, "spoiled");
    variants.push(...(await withLock(folder, () => buildIn(folder, workspace, toolchain, sources))));
  }
  return variants;
}

/** The wasm crates are committed, and no ABI is needed, so this goes without the meta crates and wasm-opt. */
async function buildIn(
  folder: string,
  { chain, title }: Workspace,
  { compiler, env }: WasmToolchain,
  sources: Files,
): Promise<SpoiledVariant[]> {
  const hashes = [...sources].map(([path, content]) => [path, hashOf(content)]);
  const copies = join(folder, "copies");
  const copy = join(copies, hashOf(Buffer.from(JSON.stringify([hashes, compiler.version]))).slice(0, 16));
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
          cwd: join(copy, contractFolder({ chain, contract }), crate),
          env: {
            ...env,
            CARGO_TARGET_DIR: folder,
            RUSTFLAGS,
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
