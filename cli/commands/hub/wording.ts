import {
  type Campaign,
  describeCampaign,
  describePledge,
  feeLabels,
  type HubSettings,
  type Pledge,
  termLabels,
} from "../../../interactors/contracts.ts";
import { type Denomination, formatAmount } from "../../../interactors/values.ts";
import { progressText } from "../../output/layout.ts";

export function raisedRow({ raised, target }: Campaign, token: Denomination): string[] {
  return ["Raised", progressText(raised, target, token)];
}

export function termRows(campaign: Campaign, token: Denomination): string[][] {
  return Object.entries(termLabels(campaign, (amount) => formatAmount(amount, token)));
}

export function feeRows(
  fees: Pick<HubSettings, "serviceFeeBps" | "claimFee">,
  native: Denomination,
): string[][] {
  return Object.entries(feeLabels(fees, (amount) => formatAmount(amount, native)));
}

export function statusText(campaign: Campaign, token: Denomination): string {
  return `${campaign.status}: ${describeCampaign(campaign, (amount) => formatAmount(amount, token)).brief}`;
}

/** For a live campaign. */
export function atDeadline({ kind, raised, target }: Campaign): string {
  if (kind === "KeepWhatYouRaise") return "pledging ends; the creator keeps what was raised, met or not";
  return raised >= target
    ? "it succeeds, and the creator can claim"
    : "backers are refunded in full, unless the target is met by then";
}

export function allowanceText(campaign: Campaign, pledge: Pledge, token: Denomination): string {
  return describePledge(campaign, pledge, (amount) => formatAmount(amount, token)).brief;
}
