import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type BuildTarget, hashSources } from "../../interactors/contracts/stale-artifacts.ts";
import { cargo } from "../rust/cargo.ts";
import { type MetaProgram, runMeta } from "../rust/meta.ts";
import { type MetaCommand, parseMetaCommand } from "../rust/meta-arguments.ts";
import type { WasmToolchain } from "../rust/toolchain.ts";
import { contractFolder, type Workspace } from "../rust/workspaces.ts";
import { Failure } from "../support/failure.ts";
import { withLock } from "../support/lock.ts";
import { CACHE, ROOT } from "../support/paths.ts";
import type { Build, Variant } from "./assemble.ts";
import { variantFileNames } from "./manifest.ts";
import { buildSources, writtenSources } from "./sources.ts";

/** Compiles the contracts' meta crates, and has each regenerate its proxy and build. It leaves artifacts/ alone. */
export function buildContracts(
  workspace: Workspace,
  contracts: readonly string[],
  toolchain: WasmToolchain,
): Promise<Build[]> {
  const { chain, title, target } = workspace;
  // All checkouts put their meta programs at the same paths in the target folder.
  return withLock(target, async () => {
    const builds: Build[] = [];
    for (const contract of contracts) {
      console.log(`Building ${contract} for ${title}.`);
      // The ABI is compiled into the meta program, so the sources must not change from here on.
      const startHash = writtenHash({ chain, contract });
      // There are no examples. Asking for them gives dependencies the features that they have in
      // `cargo test`, so that both use one build of the framework, yet no test has to compile here.
      await cargo(workspace, ["build", "--quiet", "--workspace", "--bin", `${contract}-meta`, "--examples"]);
      const program = {
        chain,
        contract,
        path: join(target, "debug", `${contract}-meta`),
        toolchain,
        quiet: true,
      };
      await runMeta(program, parseMetaCommand(["proxy"]));
      builds.push(await releaseBuild(program, parseMetaCommand(["build"]), startHash));
    }
    return builds;
  });
}

/** Runs a meta crate's `build`, and reads what it wrote to the contract's output/. */
export async function releaseBuild(
  program: MetaProgram,
  command: MetaCommand,
  startHash: string = writtenHash(program),
): Promise<Build> {
  const { chain, contract } = program;
  const output = join(ROOT, contractFolder(program), "output");
  rmSync(output, { recursive: true, force: true });
  await runMeta(program, command);
  if (writtenHash(program) !== startHash) {
    throw new Failure(`The sources of ${contract} changed while it was being built. Build it again.`);
  }

  const readVariant = (variant: string, name: string): Variant => {
    const read = (file: string): Buffer => {
      const path = join(output, file);
      if (existsSync(path)) return readFileSync(path);
      throw new Failure(`The build left no ${path}. Does the contract's folder link to multicontract.toml?`);
    };
    const { code, abi, bundle } = variantFileNames(chain, variant);
    return { name, code: read(code), abi: read(abi), bundle: read(bundle) };
  };
  const { compiler, wasmOpt } = program.toolchain;
  const sources = buildSources(ROOT, program);
  return {
    chain,
    contract,
    sources,
    sourceHash: hashSources(ROOT, sources),
    toolchain: { rustc: compiler.version, host: compiler.host, wasmOpt },
    variants: [readVariant("main", contract), readVariant("view", `${contract}-view`)],
    localFolders: [ROOT, CACHE, compiler.sysroot, process.env.CARGO_HOME || join(homedir(), ".cargo")],
  };
}

function writtenHash(target: BuildTarget): string {
  return hashSources(ROOT, writtenSources(ROOT, target));
}
