import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { CommonwheelError, messageOf } from "../interactors/values/errors.ts";
import { cacheFolder, type Environment } from "./cache.ts";
import { packageRoot } from "./package-root.ts";

const execute = promisify(execFile);

/** A program that is built from a Go module. It must accept `--help`. */
export interface GoEngine {
  /** The name of the program's file. */
  readonly name: string;
  /** The name used in messages. */
  readonly title: string;
  /** The folder that holds its go.mod. */
  readonly module: string;
  /** The package to build, as `go build` takes it. */
  readonly main: string;
}

export interface EngineOptions {
  /** Used to locate the cache, and passed to Go as its entire environment. */
  readonly environment: Environment;
  /** Called when a build starts, because a build takes minutes. */
  readonly onProgress?: (message: string) => void;
}

/** An engine is not in the cache and could not be built. */
export class EngineError extends CommonwheelError {
  override readonly name = "EngineError";
}

/** Runs scenarios on the wasm, for `runOnGoVm`. */
export const GO_VM: GoEngine = {
  name: "go-vm",
  title: "MultiversX's production VM",
  module: join(packageRoot(), "engines", "vm"),
  main: ".",
};

/** MultiversX's stock runner over the same VM, to compare with: `PROGRAM run PATH`. */
export const STOCK_RUNNER: GoEngine = {
  name: "scenariostest",
  title: "MultiversX's scenario runner",
  module: GO_VM.module,
  main: "github.com/multiversx/mx-chain-vm-go/cmd/scenariostest",
};

/** Returns the path of the engine's program, which is built only if the cache has no working copy. */
export async function ensureEngine(engine: GoEngine, options: EngineOptions): Promise<string> {
  const { environment, onProgress } = options;
  const folder = join(cacheFolder(environment), "engines", `${engine.name}-${await moduleKey(engine)}`);
  const program = join(folder, engine.name);
  // The program loads a library from Go's module cache, so emptying that cache breaks it.
  if (await succeeds(program, ["--help"], environment)) return program;

  if (!(await succeeds("go", ["version"], environment))) {
    throw new EngineError(
      `${engine.title} has to be built once, but there is no working \`go\` on the PATH. ` +
        "Install Go (https://go.dev/doc/install) and a C compiler, then try again.",
    );
  }
  onProgress?.(`Building ${engine.title}. This takes a few minutes, once.`);
  await build(engine, program, environment);
  return program;
}

/** Builds to a temporary path and then renames, so that another process never runs a partly written binary. */
async function build(engine: GoEngine, program: string, environment: Environment): Promise<void> {
  await mkdir(dirname(program), { recursive: true });
  const scratch = await mkdtemp(`${program}-`);
  const built = join(scratch, engine.name);
  try {
    await execute("go", ["build", "-mod=readonly", "-buildvcs=false", "-o", built, engine.main], {
      cwd: engine.module,
      env: { ...environment, CGO_ENABLED: "1", GOWORK: "off" },
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    await rename(built, program);
  } catch (cause) {
    throw new EngineError(`Go could not build ${engine.title}.\n${messageOf(cause).trim()}`, { cause });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** A cache key that changes with the module's go.mod, go.sum and Go source. */
async function moduleKey(engine: GoEngine): Promise<string> {
  if (!existsSync(join(engine.module, "go.mod"))) {
    throw new EngineError(`${engine.title} cannot be built, as ${engine.module} has no go.mod.`);
  }
  const hash = createHash("sha256").update(`${process.platform} ${process.arch} ${engine.main}\n`);
  const files = await readdir(engine.module, { recursive: true });
  for (const file of files.filter((name) => /^go\.(mod|sum)$|(?<!_test)\.go$/.test(name)).sort()) {
    const content = await readFile(join(engine.module, file));
    hash.update(`${file} ${content.length}\n`).update(content);
  }
  return hash.digest("hex").slice(0, 16);
}

async function succeeds(program: string, args: string[], env: Environment): Promise<boolean> {
  return execute(program, args, { env }).then(
    () => true,
    () => false,
  );
}
