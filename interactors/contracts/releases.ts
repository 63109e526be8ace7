// Contracts outlive the release that deployed them. `npm run samples` records each release's code in releases.json.

import type { ChainKind } from "../values/chain-kind.ts";
import type { Build } from "./definition.ts";
import recorded from "./releases.json" with { type: "json" };

const RELEASES: readonly {
  readonly version: string;
  /** By `CHAIN/VARIANT`. */
  readonly codeHashes: Readonly<Record<string, string | undefined>>;
}[] = recorded;

/** Returns the newest release in which contract `name` has these code hashes. */
export function releaseWith(
  chain: ChainKind,
  name: string,
  codeHash: string,
  viewCodeHash?: string,
): string | undefined {
  return RELEASES.find(
    ({ codeHashes }) =>
      codeHashes[`${chain}/${name}`] === codeHash &&
      (viewCodeHash === undefined || codeHashes[`${chain}/${name}-view`] === viewCodeHash),
  )?.version;
}

/** Checks whether deployed code matches the current `build` or an earlier release. */
export function identifyCode(
  chain: ChainKind,
  build: Build & { readonly name: string },
  codeHash: string,
  viewCodeHash: string | undefined,
): { readonly known: boolean; readonly earlierRelease?: string } {
  const { name, main, view } = build;
  if (codeHash === main.codeHash && (viewCodeHash ?? view.codeHash) === view.codeHash) return { known: true };
  const earlierRelease = releaseWith(chain, name, codeHash, viewCodeHash);
  return { known: earlierRelease !== undefined, earlierRelease };
}
