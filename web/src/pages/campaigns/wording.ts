import type {
  Campaign,
  CampaignKind,
  HubSettings,
  Pledge,
} from "../../../../interactors/contracts/campaign-hub/campaign.ts";
import { withdrawableOf } from "../../../../interactors/contracts/campaign-hub/rules.ts";
import { formatBasisPoints } from "../../../../interactors/values/numbers.ts";
import type { Denomination } from "../../../../interactors/values/token.ts";
import { amountText } from "../../ui/values.tsx";
import type { Overview } from "./overview.ts";

export const KIND_NAMES: Readonly<Record<CampaignKind, string>> = {
  AllOrNothing: "All or nothing",
  KeepWhatYouRaise: "Keep what you raise",
};

const REFUNDABLE = "You can take it back in full.";
const SPENT = "It goes to the creator.";

export function feeFacts(
  { serviceFeeBps, claimFee }: Pick<HubSettings, "serviceFeeBps" | "claimFee">,
  native: Denomination,
): Record<string, string> {
  return {
    "Service fee":
      serviceFeeBps > 0n ? `${formatBasisPoints(serviceFeeBps)} of what the creator claims` : "None",
    "Claim fee": claimFee > 0n ? `${amountText(claimFee, native)} for each claim` : "None",
  };
}

export function termFacts(
  { kind, target, hardCap, minPledge }: Pick<Campaign, "kind" | "target" | "hardCap" | "minPledge">,
  token: Denomination,
): Record<string, string> {
  return {
    Kind: KIND_NAMES[kind],
    Target: amountText(target, token),
    Cap: hardCap > 0n ? `${amountText(hardCap, token)}, which ends it early` : "None",
    "Smallest pledge": minPledge > 0n ? amountText(minPledge, token) : "Any amount",
  };
}

/** What happens at the deadline, or what has happened. */
export function outlook({ status, kind, raised, target, claimed, refunded }: Overview): string {
  if (status === "Live") {
    if (kind === "KeepWhatYouRaise")
      return "At the deadline pledging ends. The creator keeps what is raised, even below the target, and can claim it at any time.";
    return raised >= target
      ? "The target is met. At the deadline the money goes to the creator."
      : "If the target is met by the deadline, the money goes to the creator. If not, every backer can take their pledge back in full.";
  }
  if (status === "Successful") {
    if (raised === 0n) return "It has ended with no pledges.";
    return `It succeeded, and the creator ${raised > claimed ? "can claim" : "has claimed"} the money.`;
  }
  const cause = status === "Failed" ? "It missed its target." : "Its creator cancelled it.";
  return `${cause} ${raised > refunded ? "Backers can take their pledges back in full, at any time." : "Nothing is left to refund."}`;
}

/** What a pledge on the hub allows now. */
export function pledgeOutlook(campaign: Campaign, pledge: Pledge, token: Denomination): string {
  const { withdrawable, refundable } = withdrawableOf(campaign, pledge);
  if (pledge.amount === 0n) return "You withdrew it.";
  if (pledge.refunded) return "It was refunded.";
  if (refundable > 0n) return REFUNDABLE;
  if (withdrawable === pledge.amount) return "You can withdraw some or all of it.";
  if (withdrawable > 0n)
    return `You can withdraw up to ${amountText(withdrawable, token)}: a target that is met must stay met.`;
  return campaign.status === "Live" && campaign.kind === "AllOrNothing"
    ? "You cannot withdraw it now: a target that is met must stay met."
    : SPENT;
}

/** What a pledge to a campaign with a contract of its own allows now. */
export function depositOutlook({
  status,
  raised,
  target,
}: Pick<Overview, "status" | "raised" | "target">): string {
  if (status === "Live" && raised < target)
    return "It cannot be withdrawn. You can take it back if the target is missed.";
  return status === "Failed" ? REFUNDABLE : SPENT;
}
