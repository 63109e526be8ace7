import { execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { cacheFolder } from "../../engines/cache.ts";

const VERSION = "12.0.0";
const run = promisify(execFile);

/** Installs MultiversX's own CLI into the cache, once. It needs Python 3 with `venv`. */
async function installMxpy(): Promise<string> {
  const folder = join(cacheFolder(process.env), `mxpy-${VERSION}`);
  const done = join(folder, "installed");
  if (!existsSync(done)) {
    await run("python3", ["-m", "venv", "--clear", folder]);
    await run(join(folder, "bin/pip"), ["install", "--quiet", `multiversx-sdk-cli==${VERSION}`]);
    writeFileSync(done, "");
  }
  return join(folder, "bin/mxpy");
}

/** Runs mxpy in `cwd`, which is also its home, since it keeps files there. Resolves to what it printed. */
export async function mxpy(cwd: string, args: readonly string[]): Promise<string> {
  return (await run(await installMxpy(), args, { cwd, env: { ...process.env, HOME: cwd } })).stdout;
}
