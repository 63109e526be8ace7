import { join } from "node:path";
import { codeHashOf } from "../../interactors/chains/code-hash.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { loadSampleSet, SAMPLES, setNumbers } from "./sample-set.ts";

export const RELEASES_FILE: string = join(ROOT, "interactors/contracts/releases.json");

/** The code hashes of every sampled release, newest first. The library recognises older contracts by them. */
export function sampledReleases(): { version: string; codeHashes: Record<string, string> }[] {
  return setNumbers()
    .toReversed()
    .map((number) => {
      const { release, codes } = loadSampleSet(join(SAMPLES, String(number)));
      return {
        version: release,
        codeHashes: Object.fromEntries([...codes].map(([name, code]) => [name, codeHashOf(code)])),
      };
    });
}
