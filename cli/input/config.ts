// Defaults from `commonwheel.json` and from the environment. Flags override both.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Context, GlobalOptions } from "../context.ts";
import type { Host } from "../host.ts";
import { printLines } from "../output/print.ts";

const CONFIG_FILE = "commonwheel.json";

/** Without `useDefaults`, only the state's folder and the names of networks come from the file. */
export async function configure(
  host: Host,
  typed: GlobalOptions,
  useDefaults: boolean,
): Promise<Pick<Context, "options" | "root">> {
  const root = findRoot(host.cwd);
  const fromEnv = useDefaults
    ? { network: host.env.COMMONWHEEL_NETWORK || undefined, wallet: host.env.COMMONWHEEL_WALLET || undefined }
    : {};
  if (root === undefined && fromEnv.network === undefined)
    return { root: host.cwd, options: { ...typed, wallet: typed.wallet ?? fromEnv.wallet } };

  const { applyConfig, readConfig } = await import("./config-file.ts");
  const config = root === undefined ? {} : readConfig(host, join(root, CONFIG_FILE));
  if (root !== undefined && root !== host.cwd && existsSync(join(host.cwd, ".commonwheel"))) {
    printLines(host.stderr, [
      `Warning: the .commonwheel folder here is not used, because the state is kept beside ${join(root, CONFIG_FILE)}.`,
    ]);
  }
  const chosen = useDefaults ? config : { networks: config.networks };
  return { root: root ?? host.cwd, options: applyConfig(typed, fromEnv, chosen) };
}

function findRoot(folder: string): string | undefined {
  if (existsSync(join(folder, CONFIG_FILE))) return folder;
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder));
}
