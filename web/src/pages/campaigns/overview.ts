import type { Campaign, CampaignHub, CrowdfundingSummary } from "../../../../interactors/contracts.ts";
import type { SiteContracts } from "../../../../interactors/formats.ts";
import type { Address, Denomination } from "../../../../interactors/values.ts";

type Shared = "title" | "logoUrl" | "description" | "creator" | "kind" | "status" | "token";
type Figures = "target" | "deadline" | "raised" | "claimed" | "refunded" | "progress";

/** What a campaign on the hub and one with a contract of its own have in common. */
export interface Overview extends Pick<Campaign, Shared | Figures> {
  /** Of its page, within the area. */
  readonly path: string;
  /** Only the hub counts them. */
  readonly backerCount?: bigint;
}

export function hubOverview(campaign: Campaign): Campaign & Overview {
  return { ...campaign, path: `/c/${campaign.slug}` };
}

export function singlePath(address: Address): string {
  return `/at/${address}`;
}

export function singleOverview(
  { address, name, cover = "", owner }: SiteContracts["crowdfunding"][number] & { readonly owner: Address },
  { status, held, ...terms }: CrowdfundingSummary,
): Overview {
  const paidOut = terms.raised - held;
  return {
    ...terms,
    path: singlePath(address),
    title: name,
    logoUrl: cover,
    description: "",
    creator: owner,
    kind: "AllOrNothing",
    status: status === "FundingPeriod" ? "Live" : status,
    claimed: status === "Successful" ? paidOut : 0n,
    refunded: status === "Failed" ? paidOut : 0n,
  };
}

/** A campaign on the hub, with all that an action on it needs. */
export interface OpenedCampaign {
  readonly hub: CampaignHub;
  readonly campaign: Campaign;
  readonly token: Denomination;
}
