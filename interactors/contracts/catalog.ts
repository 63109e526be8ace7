import type { ChainKind } from "../values/chain-kind.ts";
import { type Blueprint, type Build, type ContractTypes, loadBuild } from "./blueprint.ts";
import { blueprint as campaignHub } from "./generated/campaign-hub.ts";
import { blueprint as crowdfunding } from "./generated/crowdfunding.ts";
import { blueprint as rental } from "./generated/rental.ts";
import { blueprint as rewards } from "./generated/rewards.ts";
import { blueprint as shareSale } from "./generated/share-sale.ts";
import { releaseWith } from "./releases.ts";

const BLUEPRINTS: readonly Blueprint<ContractTypes>[] = [
  crowdfunding,
  campaignHub,
  shareSale,
  rental,
  rewards,
];

export interface Release extends Build {
  readonly name: string;
}

/** This release's build of the contract that has or had this code or, failing that, this name. */
export async function findRelease(
  chain: ChainKind,
  codeHash: string,
  name?: string,
): Promise<Release | undefined> {
  const load = async (blueprint: Blueprint<ContractTypes>): Promise<Release> => ({
    name: blueprint.name,
    ...(await loadBuild(blueprint, chain)),
  });
  const recorded = BLUEPRINTS.find((blueprint) => releaseWith(chain, blueprint.name, codeHash));
  if (recorded) return await load(recorded);
  // The name is nearly always right, and then no other contract is loaded.
  const likely = BLUEPRINTS.find((blueprint) => blueprint.name === name);
  const named = likely && (await load(likely));
  if (named?.main.codeHash === codeHash) return named;
  const others = await Promise.all(BLUEPRINTS.filter((blueprint) => blueprint !== likely).map(load));
  return others.find((release) => release.main.codeHash === codeHash) ?? named;
}
