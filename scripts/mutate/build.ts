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

/** One variant of one contract, compiled with all of its mutants. */
export interface InstrumentedVariant {
  readonly chain: ChainKind;
  readonly contract: string;
  /** `NAME` or `NAME-view`. */
  readonly name: string;
  readonly code: Buffer;
}

/** The meta crates' default flags. Warnings are off, because instrumented code causes many. */
const RUSTFLAGS = "-Clink-arg=-s -Clink-arg=-zstack-size=131072 -Awarnings";

const MAIN_CRATES: Readonly<Record<ChainKind, string>> = { multiversx: "wasm-main", klever: "wasm" };

/** Builds the instrumented sources for both chains. The last build is reused until the sources change. */
export async function buildInstrumented(sources: Files): Promise<InstrumentedVariant[]> {
  const toolchain = await wasmToolchain();
  const variants: InstrumentedVariant[] = [];
  for (const workspace of WORKSPACES) {
    // A separate target folder, so that cargo never mistakes an instrumented build for the real one.
    const folder = join(workspace.target, "mutants");
    variants.push(...(await withLock(folder, () => buildIn(folder, workspace, toolchain, sources))));
  }
  return variants;
}

/** Skips the meta crates and wasm-opt, because the wasm crates are committed and no ABI is needed. */
async function buildIn(
  folder: string,
  { chain, title }: Workspace,
  { compiler, env }: WasmToolchain,
  sources: Files,
): Promise<InstrumentedVariant[]> {
  const hashes = [...sources].map(([path, content]) => [path, hashOf(content)]);
  const copies = join(folder, "copies");
  const copy = join(copies, hashOf(Buffer.from(JSON.stringify([hashes, compiler.version]))).slice(0, 16));
  if (!existsSync(copy)) rmSync(copies, { recursive: true, force: true });
  writeFiles(copy, sources);

  const variants: InstrumentedVariant[] = [];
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
