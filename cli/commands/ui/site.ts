import { SITE_VERSION, type Site, type SiteContracts } from "../../../interactors/formats.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Session } from "../../session/index.ts";
import { chosenContracts } from "../../session/known-contracts.ts";
import type { SavedContract } from "../../storage/address-book.ts";

/** The site of a real network: the contracts that are named, or else those that were deployed from this folder. */
export async function siteOf(session: Session, names: readonly string[] | undefined): Promise<Site> {
  const { chain, network, options } = session;
  return {
    version: SITE_VERSION,
    network: { name: options.network ?? network.name, chain: chain.kind, api: options.api },
    contracts: siteContracts(await chosenContracts(session, names), names !== undefined),
  };
}

/** The last contract of each kind, and every crowdfunding. If they were `named`, a second of one kind is an error. */
export function siteContracts(chosen: readonly SavedContract[], named = false): SiteContracts {
  const newest = (kind: string): SiteContracts["hub"] => {
    const found = chosen.filter((contract) => contract.kind === kind);
    if (named && found.length > 1)
      throw new InputError(`a site shows one ${kind} contract, not ${found.length}`);
    const last = found.at(-1);
    return last && { address: last.address, view: last.view, deployTx: last.deployTx };
  };
  return {
    hub: newest("campaign-hub"),
    shareSale: newest("share-sale"),
    rental: newest("rental"),
    rewards: newest("rewards"),
    crowdfunding: chosen
      .filter(({ kind }) => kind === "crowdfunding")
      .map(({ name, address, view, deployTx }) => ({
        name: name === address ? "Campaign" : name,
        address,
        view,
        deployTx,
      })),
  };
}
