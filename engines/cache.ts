import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where toolchains, engines and build products are kept. All checkouts share it; it may not exist yet. */
export function cacheFolder(environment: Environment): string {
  const { COMMONWHEEL_CACHE: chosen, XDG_CACHE_HOME: xdg, HOME: home } = environment;
  if (chosen) return resolve(chosen);
  // The XDG specification says to ignore a relative path.
  const base = xdg && isAbsolute(xdg) ? xdg : join(home || homedir(), ".cache");
  return join(base, "commonwheel");
}
