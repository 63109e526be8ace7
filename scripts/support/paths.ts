import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { cacheFolder } from "../../engines/cache.ts";

export const ROOT: string = resolve(import.meta.dirname, "..", "..");
export const CACHE: string = cacheFolder(process.env);
export const ARTIFACTS: string = join(ROOT, "artifacts");

/** The programs of the npm packages, for scripts that npm did not start. */
export const NPM_BIN: string = join(ROOT, "node_modules", ".bin");

/** Sorted paths relative to `folder`, with forward slashes. Symbolic links are listed, not followed. */
export function filesUnder(folder: string, skippedFolders: readonly string[] = []): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (!entry.isDirectory()) return [entry.name];
      if (skippedFolders.includes(entry.name)) return [];
      return filesUnder(join(folder, entry.name), skippedFolders).map((file) => `${entry.name}/${file}`);
    })
    .sort();
}
