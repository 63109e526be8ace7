import type { ChainKind } from "../values/chain-kind.ts";
import { type Build, type ContractDefinition, type ContractTypes, loadBuild } from "./definition.ts";
import { DEFINITIONS } from "./generated/index.ts";
import { releaseWith } from "./releases.ts";

export interface Release extends Build {
  readonly name: string;
}

/** Finds the current build of a contract by a current or earlier code hash, or else by `name`. */
export async function findRelease(
  chain: ChainKind,
  codeHash: string,
  name?: string,
): Promise<Release | undefined> {
  const load = async (definition: ContractDefinition<ContractTypes>): Promise<Release> => ({
    name: definition.name,
    ...(await loadBuild(definition, chain)),
  });
  const recorded = DEFINITIONS.find((definition) => releaseWith(chain, definition.name, codeHash));
  if (recorded) return await load(recorded);
  // Try the named contract first, which usually avoids loading the others.
  const likely = DEFINITIONS.find((definition) => definition.name === name);
  const named = likely && (await load(likely));
  if (named?.main.codeHash === codeHash) return named;
  const others = await Promise.all(DEFINITIONS.filter((definition) => definition !== likely).map(load));
  return others.find((release) => release.main.codeHash === codeHash) ?? named;
}
