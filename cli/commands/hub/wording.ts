// How the commands put a campaign into words.

import type {
  Campaign,
  CampaignKind,
  HubSettings,
  Pledge,
} from "../../../interactors/contracts/campaign-hub/campaign.ts";
import { withdrawableOf } from "../../../interactors/contracts/campaign-hub/rules.ts";
import { formatAmount } from "../../../interactors/values/amount.ts";
import { formatBasisPoints } from "../../../interactors/values/numbers.ts";
import type { Denomination } from "../../../interactors/values/token.ts";
import { progressText } from "../../output/layout.ts";

export const KIND_NAMES: Readonly<Record<CampaignKind, string>> = {
  AllOrNothing: "all-or-nothing",
  KeepWhatYouRaise: "keep-what-you-raise",
};

export function raisedRow({ raised, target }: Campaign, token: Denomination): string[] {
  return ["Raised", progressText(raised, target, token)];
}

export function termRows({ kind, hardCap, minPledge }: Campaign, token: Denomination): string[][] {
  return [
    ["Kind", KIND_NAMES[kind]],
    ["Hard cap", hardCap > 0n ? `${formatAmount(hardCap, token)}; reaching it ends the campaign` : "none"],
    ["Minimum pledge", minPledge > 0n ? formatAmount(minPledge, token) : "none"],
  ];
}

export function feeRows(
  { serviceFeeBps, claimFee }: Pick<HubSettings, "serviceFeeBps" | "claimFee">,
  native: Denomination,
): string[][] {
  return [
    ["Service fee", serviceFeeBps > 0n ? `${formatBasisPoints(serviceFeeBps)} of what is claimed` : "none"],
    ["Claim fee", claimFee > 0n ? `${formatAmount(claimFee, native)} for each claim` : "none"],
  ];
}

export function standing(campaign: Campaign, token: Denomination): string {
  const { status, raised, target, claimed, refunded } = campaign;
  const shown = (amount: bigint): string => formatAmount(amount, token);
  if (status === "Live")
    return raised >= target ? "Live: the target is met" : `Live: ${shown(target - raised)} to go`;
  if (status === "Successful") {
    return raised > claimed
      ? `Successful: the creator can claim ${shown(raised - claimed)}`
      : "Successful: nothing is left to claim";
  }
  return raised > refunded
    ? `${status}: ${shown(raised - refunded)} is waiting to be refunded`
    : `${status}: nothing is left to refund`;
}

/** For a live campaign. */
export function atDeadline({ kind, raised, target }: Campaign): string {
  if (kind === "KeepWhatYouRaise") return "pledging ends; the creator keeps what was raised, met or not";
  return raised >= target
    ? "it succeeds, and the creator can claim"
    : "backers are refunded in full, unless the target is met by then";
}

export function allowanceText(campaign: Campaign, pledge: Pledge, token: Denomination): string {
  const { withdrawable, refundable } = withdrawableOf(campaign, pledge);
  if (pledge.amount === 0n) return "nothing: it was withdrawn";
  if (pledge.refunded) return "nothing: it was refunded";
  if (refundable > 0n) return "a refund";
  if (withdrawable === pledge.amount) return "a withdrawal";
  if (withdrawable > 0n) return `a withdrawal of up to ${formatAmount(withdrawable, token)}`;
  return campaign.status === "Live" && campaign.kind === "AllOrNothing"
    ? "nothing: the target needs it"
    : "nothing: it goes to the creator";
}
