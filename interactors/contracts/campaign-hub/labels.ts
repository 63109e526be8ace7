// How the CLI and the web app describe a campaign.

import { formatBasisPoints } from "../../values/numbers.ts";
import type { Description, FormatAmount } from "../labels.ts";
import type { Campaign, CampaignKind, HubSettings, Pledge } from "./campaign.ts";
import { withdrawableOf } from "./rules.ts";

export const KIND_LABELS: Readonly<Record<CampaignKind, string>> = {
  AllOrNothing: "all-or-nothing",
  KeepWhatYouRaise: "keep-what-you-raise",
};

export function termLabels(
  { kind, hardCap, minPledge }: Pick<Campaign, "kind" | "hardCap" | "minPledge">,
  format: FormatAmount,
): Record<string, string> {
  return {
    Kind: KIND_LABELS[kind],
    "Hard cap": hardCap > 0n ? `${format(hardCap)}; reaching it ends the campaign` : "none",
    "Minimum pledge": minPledge > 0n ? format(minPledge) : "none",
  };
}

export function feeLabels(
  { serviceFeeBps, claimFee }: Pick<HubSettings, "serviceFeeBps" | "claimFee">,
  formatNative: FormatAmount,
): Record<string, string> {
  return {
    "Service fee": serviceFeeBps > 0n ? `${formatBasisPoints(serviceFeeBps)} of what is claimed` : "none",
    "Claim fee": claimFee > 0n ? `${formatNative(claimFee)} for each claim` : "none",
  };
}

/** What a campaign's status means for its money. */
export function describeCampaign(
  campaign: Pick<Campaign, "status" | "kind" | "raised" | "target" | "claimed" | "refunded">,
  format: FormatAmount,
): Description {
  const { status, kind, raised, target, claimed, refunded } = campaign;
  if (status === "Live") {
    const brief = raised >= target ? "the target is met" : `${format(target - raised)} to go`;
    if (kind === "KeepWhatYouRaise")
      return {
        brief,
        full: "At the deadline pledging ends. The creator keeps what is raised, even below the target, and can claim it at any time.",
      };
    const full =
      raised >= target
        ? "The target is met. At the deadline the money goes to the creator."
        : "If the target is met by the deadline, the money goes to the creator. If not, every backer can take their pledge back in full.";
    return { brief, full };
  }
  if (status === "Successful") {
    if (raised > claimed)
      return {
        brief: `the creator can claim ${format(raised - claimed)}`,
        full: "It succeeded, and the creator can claim the money.",
      };
    const full =
      raised > 0n ? "It succeeded, and the creator has claimed the money." : "It has ended with no pledges.";
    return { brief: "nothing is left to claim", full };
  }
  const cause = status === "Failed" ? "It missed its target." : "Its creator cancelled it.";
  if (raised <= refunded)
    return { brief: "nothing is left to refund", full: `${cause} Nothing is left to refund.` };
  const full = `${cause} Backers can take their pledges back in full, at any time.`;
  return { brief: `${format(raised - refunded)} is waiting to be refunded`, full };
}

export const REFUNDABLE: Description = { brief: "a refund", full: "You can take it back in full." };
export const SPENT: Description = {
  brief: "nothing: it goes to the creator",
  full: "It goes to the creator.",
};

/** What a backer can do with a pledge now. */
export function describePledge(campaign: Campaign, pledge: Pledge, format: FormatAmount): Description {
  const { withdrawable, refundable } = withdrawableOf(campaign, pledge);
  const rule = "a target that is met must stay met";
  if (pledge.amount === 0n) return { brief: "nothing: it was withdrawn", full: "You withdrew it." };
  if (pledge.refunded) return { brief: "nothing: it was refunded", full: "It was refunded." };
  if (refundable > 0n) return REFUNDABLE;
  if (withdrawable === pledge.amount)
    return { brief: "a withdrawal", full: "You can withdraw some or all of it." };
  if (withdrawable > 0n) {
    const most = `up to ${format(withdrawable)}`;
    return { brief: `a withdrawal of ${most}`, full: `You can withdraw ${most}: ${rule}.` };
  }
  if (campaign.status !== "Live" || campaign.kind !== "AllOrNothing") return SPENT;
  return { brief: "nothing: the target needs it", full: `You cannot withdraw it now: ${rule}.` };
}
