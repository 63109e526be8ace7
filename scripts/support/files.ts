import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder } from "./paths.ts";

/** Contents by relative path. */
export type Files = ReadonlyMap<string, Buffer>;

export function readFiles(folder: string): Files {
  return new Map(filesUnder(folder).map((path) => [path, readFileSync(join(folder, path))]));
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The paths that only one side has, or whose contents differ. */
export function differingPaths(left: Files, right: Files): string[] {
  const same = (a?: Buffer, b?: Buffer): boolean => a !== undefined && b !== undefined && a.equals(b);
  const paths = new Set([...left.keys(), ...right.keys()]);
  return [...paths].filter((path) => !same(left.get(path), right.get(path))).sort();
}
