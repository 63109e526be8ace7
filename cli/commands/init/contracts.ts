// Finds the contracts that sc-meta has built in a folder.

import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import type { ChainKind } from "../../../interactors/values.ts";

export const BUNDLE_ENDINGS: Readonly<Record<ChainKind, string>> = {
  multiversx: ".mxsc.json",
  klever: ".kleversc.json",
};

const SKIPPED = /^(node_modules|target|\..*)$/;

/** The bundles in every `output` folder, sorted, relative to `root` and with forward slashes. */
export function findBundles(root: string, chain: ChainKind, folder = "."): string[] {
  if (!existsSync(root)) return [];
  const isBundle = (name: string): boolean =>
    posix.basename(folder) === "output" && name.endsWith(BUNDLE_ENDINGS[chain]) && !name.includes("-dbg.");
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : findBundles(root, chain, path);
      return isBundle(entry.name) ? [path] : [];
    })
    .sort();
}
