// How the CLI and the web app describe a campaign.

import type { Chain } from "../../chains/chain.ts";
import { formatAmount, formatPercent } from "../../values/amount.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { formatDuration } from "../../values/duration.ts";
import { formatBasisPoints } from "../../values/numbers.ts";
import type { Description, FormatAmount } from "../labels.ts";
import type {
  Campaign,
  CampaignKind,
  CampaignProgress,
  HubSettings,
  NewCampaign,
  Pledge,
} from "./campaign.ts";
import { HUB_LIMITS } from "./inputs.ts";
import { unreleasedPart, withdrawableOf } from "./rules.ts";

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
  campaign: Pick<Campaign, "status" | "kind" | "raised" | "target" | "claimed" | "refunded" | "progress">,
  format: FormatAmount,
): Description {
  const { status, kind, raised, target, claimed, refunded } = campaign;
  const progress = campaign.progress?.milestones.length ? campaign.progress : undefined;
  if (progress && status === "Successful") return describeMilestones(progress, claimed, format);
  if (status === "Live") {
    const brief = raised >= target ? "the target is met" : `${format(target - raised)} to go`;
    if (kind === "KeepWhatYouRaise")
      return {
        brief,
        full: "At the deadline pledging ends. The creator keeps what is raised, even below the target, and can claim it at any time.",
      };
    if (progress)
      return {
        brief,
        full: `If the target is missed, every backer can take their pledge back in full. ${releaseWarning(progress)}`,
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

function describeMilestones(progress: CampaignProgress, claimed: bigint, format: FormatAmount): Description {
  const { stage, milestone, milestones, released } = progress;
  const which = `milestone ${milestone} of ${milestones.length}`;
  const claimable = released > claimed ? `, and the creator can claim ${format(released - claimed)}` : "";
  if (stage === "AwaitingReport")
    return {
      brief: `${which} is awaited${claimable}`,
      full: `It succeeded, and the report on ${which} is awaited.`,
    };
  if (stage === "InReview")
    return {
      brief: `${which} is in review${claimable}`,
      full: `The report on ${which} is in review. Backers can leave with the unreleased part of their pledges.`,
    };
  if (stage === "Stopped")
    return {
      brief: `stopped at ${which}${claimable}`,
      full: `It stopped at ${which}. Backers can take the unreleased part of their pledges back, at any time.`,
    };
  return {
    brief: `all is released${claimable}`,
    full: "Every milestone has passed its review, and all the money is released.",
  };
}

/** What to know before pledging to a campaign with milestones. */
export function releaseWarning({
  upfrontBps,
  milestones,
}: Pick<CampaignProgress, "upfrontBps" | "milestones">): string {
  const soonest = formatDuration(BigInt(milestones.length) * HUB_LIMITS.review);
  return `On success ${formatBasisPoints(upfrontBps)} is released at once, and all the money can be released within ${soonest}. Nobody checks the creator's reports for you: to keep the rest of your pledge, you must leave during a review.`;
}

/** A milestone's share and time, and where it stands. `index` counts from 0. */
export function describeMilestone(
  progress: CampaignProgress,
  index: number,
  formatTime: (time: bigint) => string,
): string {
  const { stage, milestone, milestones, stageEndsAt } = progress;
  const { shareBps = 0n, timeAllowed = 0n } = milestones[index] ?? {};
  const [share, number] = [formatBasisPoints(shareBps), BigInt(index + 1)];
  if (stage === "Completed" || number < milestone) return `${share}, released`;
  if (number === milestone && stage === "AwaitingReport")
    return `${share}, report due by ${formatTime(stageEndsAt)}`;
  if (number === milestone && stage === "InReview")
    return `${share}, in review until ${formatTime(stageEndsAt)}`;
  if (stage === "Stopped") return `${share}, never released`;
  return `${share}, within ${formatDuration(timeAllowed, 4)} of ${index === 0 ? "the success" : "the previous review"}`;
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
  const stage = campaign.progress?.stage;
  const part = format(unreleasedPart(campaign, pledge.amount));
  if (stage === "Stopped")
    return { brief: `a refund of ${part}`, full: `You can take its unreleased part back, which is ${part}.` };
  if (stage === "InReview")
    return { brief: `leaving with ${part}`, full: `Until the review ends, you can leave with ${part}.` };
  if (stage === "AwaitingReport")
    return {
      brief: `nothing yet: leaving in the next review returns ${part}`,
      full: `In the next review you can leave with ${part}.`,
    };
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

/** A claim fee above this many whole EGLD or KLV is unusual, whatever the campaign raises. */
const USUAL_CLAIM_FEE: Readonly<Record<ChainKind, bigint>> = { multiversx: 1n, klever: 1000n };

/**
 * Warns a creator whose claims could cost over 5% of the target. A target in another token has no known price, so then
 * the fee is only compared with what is usual.
 */
export function claimFeeWarning(
  { kind, nativeToken }: Pick<Chain, "kind" | "nativeToken">,
  claimFee: bigint,
  { token, target, milestones = [] }: Pick<NewCampaign, "token" | "target" | "milestones">,
): string | undefined {
  const shown = (amount: bigint): string => formatAmount(amount, nativeToken);
  const claims = BigInt(milestones.length + 1);
  const total = claimFee * claims;
  const cost = `Each claim costs ${shown(claimFee)}`;
  if (token !== nativeToken.id) {
    const usual = USUAL_CLAIM_FEE[kind] * 10n ** BigInt(nativeToken.decimals);
    return claimFee > usual
      ? `${cost}, which is unusually high. You get nothing without paying it.`
      : undefined;
  }
  const steps = claims > 1n ? `, so ${claims} claims cost ${shown(total)}` : "";
  return total * 20n > target
    ? `${cost}${steps}. That is ${formatPercent(total, target)} of the target.`
    : undefined;
}
