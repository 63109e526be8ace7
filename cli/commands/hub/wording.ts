import {
  type Campaign,
  type CampaignUpdate,
  describeCampaign,
  describeMilestone,
  describePledge,
  feeLabels,
  type HubSettings,
  type Pledge,
  releaseWarning,
  termLabels,
} from "../../../interactors/contracts.ts";
import {
  type Denomination,
  formatAmount,
  formatBasisPoints,
  formatTime,
} from "../../../interactors/values.ts";
import { cut, details, indented, progressText, quoted } from "../../output/layout.ts";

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
export function atDeadline({ kind, raised, target, progress }: Campaign): string {
  if (kind === "KeepWhatYouRaise") return "pledging ends; the creator keeps what was raised, met or not";
  return raised >= target
    ? `it succeeds, and the creator can claim${progress?.milestones.length ? " the upfront share" : ""}`
    : "backers are refunded in full, unless the target is met by then";
}

export function allowanceText(campaign: Campaign, pledge: Pledge, token: Denomination): string {
  return describePledge(campaign, pledge, (amount) => formatAmount(amount, token)).brief;
}

export function milestoneLines({ progress }: Campaign): string[] {
  if (!progress?.milestones.length) return [];
  const rows = progress.milestones.map(({ title }, index) => [
    `${index + 1}. ${cut(title, 40)}`,
    describeMilestone(progress, index, formatTime),
  ]);
  return ["Milestones:", ...details([["Upfront", formatBasisPoints(progress.upfrontBps)], ...rows])];
}

/** Says how soon the money can be released, while it can still be pledged. */
export function releaseLines({ status, progress }: Campaign): string[] {
  return status === "Live" && progress?.milestones.length ? [releaseWarning(progress)] : [];
}

export function updateLines({ postedAt, milestone, text }: CampaignUpdate): string[] {
  const kind = milestone > 0n ? `Report on milestone ${milestone}` : "Update";
  return [`${kind}, ${formatTime(postedAt)}:`, ...indented(quoted(text))];
}
