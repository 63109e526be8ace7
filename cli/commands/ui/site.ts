import type { Site, SiteContracts } from "../../../interactors/formats.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Session } from "../../session/index.ts";
import type { SavedContract } from "../../storage/address-book.ts";
import { findTarget } from "../any-contract/target.ts";

/** The site of a real network: the contracts that are named, or else those that were deployed from this folder. */
export async function siteOf(session: Session, names: readonly string[] | undefined): Promise<Site> {
  const { chain, book, network, options } = session;
  const chosen = names ? await Promise.all(names.map((name) => identify(session, name))) : book.contracts;
  const newest = (kind: string): SiteContracts["hub"] => {
    const found = chosen.filter((contract) => contract.kind === kind);
    if (names && found.length > 1)
      throw new InputError(`a site shows one ${kind} contract, not ${found.length}`);
    const last = found.at(-1);
    return last && { address: last.address, view: last.view };
  };
  return {
    version: 1,
    network: { name: options.network ?? network.name, chain: chain.kind, api: options.api },
    contracts: {
      hub: newest("campaign-hub"),
      shareSale: newest("share-sale"),
      rental: newest("rental"),
      rewards: newest("rewards"),
      crowdfunding: chosen
        .filter(({ kind }) => kind === "crowdfunding")
        .map(({ name, address, view }) => ({ name, address, view })),
    },
  };
}

async function identify(session: Session, written: string): Promise<SavedContract> {
  const { address, view, saved, release } = await findTarget(session, written);
  if (!release)
    throw new InputError(`${address} is none of this release's contracts, so the web app has no page for it`);
  return { name: saved.name ?? "Campaign", kind: release.name, address, view };
}
