// The site's own campaigns, each of which is a contract.

import type { Chain } from "../../../../interactors/chains.ts";
import { Crowdfunding } from "../../../../interactors/contracts.ts";
import type { SiteContracts } from "../../../../interactors/formats.ts";
import type { Address } from "../../../../interactors/values.ts";
import type { AppContext } from "../../context/app-context.ts";
import { once } from "../../context/read.ts";
import { sentence } from "../../ui/notice.tsx";
import { type Overview, singleOverview, singlePath } from "./overview.ts";

type Listed = SiteContracts["crowdfunding"][number];

export interface Single extends Overview {
  readonly deposit: bigint;
}

/** It stays in every list, since nobody can tell whether it belongs there. */
export interface Unreadable extends Pick<Overview, "path" | "title" | "logoUrl"> {
  readonly problem: string;
}

/** With the deposit of `backer`, if one is given. */
export function readSingles(
  { chain, contracts }: AppContext,
  backer?: Address,
): Promise<(Single | Unreadable)[]> {
  return Promise.all(
    contracts.crowdfunding.map((listed) =>
      readSingle(chain, listed, backer).catch((error: unknown) => ({
        path: singlePath(listed.address),
        title: listed.name,
        logoUrl: "",
        problem: sentence(error),
      })),
    ),
  );
}

async function readSingle(chain: Chain, listed: Listed, backer: Address | undefined): Promise<Single> {
  const { contract, owner } = await once(["single", listed.address], async () => {
    const contract = await Crowdfunding.at(chain, listed.address, listed.view, listed.deployTx);
    return { contract, owner: await contract.owner() };
  });
  const [summary, deposit] = await Promise.all([
    contract.summary(),
    backer ? contract.depositOf(backer) : 0n,
  ]);
  return { ...singleOverview({ ...listed, owner }, summary), deposit };
}
