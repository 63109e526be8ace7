// The hub's state as its specification has it. Nothing here comes from the contract's or the interactor's code.

import type { Address } from "../../../values/address.ts";
import { DAY } from "../../../values/duration.ts";
import type { TokenId } from "../../../values/token.ts";
import type {
  Listing,
  Plan,
  Pledge,
  Progress,
  Settings,
  Status,
  Terms,
  Texts,
  Update,
} from "../../generated/campaign-hub.ts";
import type { Bank } from "../../testing/bank.ts";
import { sum } from "../../testing/compare.ts";

export interface Model {
  readonly address: Address;
  readonly view: Address;
  readonly owner: Address;
  readonly native: TokenId;
  /** The largest amount that the chain's ledger holds, if it has one. */
  readonly mostAmount: bigint | undefined;
  readonly bank: Bank;
  readonly campaigns: Campaign[];
  /** Unpaid fees. */
  readonly fees: Map<TokenId, bigint>;
  /** Each first pledge of a backer to a campaign, oldest first. */
  readonly backings: { readonly backer: Address; readonly campaign: Campaign }[];
  settings: Settings;
  now: bigint;
}

export interface Campaign extends Terms {
  readonly id: bigint;
  readonly creator: Address;
  readonly createdAt: bigint;
  readonly serviceFeeBps: bigint;
  readonly claimFee: bigint;
  readonly pledges: Map<Address, Pledge>;
  deadline: bigint;
  texts: Texts;
  claimed: bigint;
  serviceFeePaid: bigint;
  /** Set if it ended before its deadline. */
  ending?: "Successful" | "Cancelled";
  readonly history: History;
}

/** What the safeguards add to a campaign. */
export interface History {
  plan?: Plan;
  closedAt?: bigint;
  gaveUpAt?: bigint;
  descriptionChangedAt?: bigint;
  deadlineMovedAt?: bigint;
  /** When each milestone was submitted. */
  readonly submissions: bigint[];
  readonly updates: Update[];
  /** What each backer who left or was refunded got. */
  readonly refunds: Map<Address, bigint>;
}

export function pledgeOf({ pledges }: Campaign, backer: Address): Pledge {
  return pledges.get(backer) ?? { amount: 0n, refunded: false };
}

export function raisedBy({ pledges }: Campaign): bigint {
  return sum([...pledges.values()].map(({ amount }) => amount));
}

function refundedBy({ history }: Campaign): bigint {
  return sum([...history.refunds.values()]);
}

export function heldFor(campaign: Campaign): bigint {
  return raisedBy(campaign) - campaign.claimed - refundedBy(campaign);
}

export function statusOf({ now }: Model, campaign: Campaign): Status {
  if (campaign.ending) return campaign.ending;
  if (now < campaign.deadline) return "Live";
  return campaign.kind === "KeepWhatYouRaise" || raisedBy(campaign) >= campaign.target
    ? "Successful"
    : "Failed";
}

export function refundsOpen(model: Model, campaign: Campaign): boolean {
  return (
    ["Failed", "Cancelled"].includes(statusOf(model, campaign)) ||
    stageOf(model, campaign).stage === "Stopped"
  );
}

export function claimsOpen(model: Model, campaign: Campaign): boolean {
  const status = statusOf(model, campaign);
  return status === "Successful" || (status === "Live" && campaign.kind === "KeepWhatYouRaise");
}

export const REVIEW: bigint = 7n * DAY;

/** Walks the campaign's timeline from its success, one milestone at a time. */
export function stageOf(
  model: Model,
  campaign: Campaign,
): Pick<Progress, "stage" | "milestone" | "stageEndsAt" | "releasedBps"> {
  const { plan, submissions, closedAt, gaveUpAt } = campaign.history;
  const idle = { milestone: 0n, stageEndsAt: 0n };
  if (!claimsOpen(model, campaign)) return { stage: "NotStarted", ...idle, releasedBps: 0n };
  let [from, releasedBps] = [closedAt ?? campaign.deadline, plan?.upfrontBps ?? 10_000n];
  for (const [index, { shareBps, timeAllowed }] of (plan?.milestones ?? []).entries()) {
    const submittedAt = submissions[index];
    const until = submittedAt === undefined ? from + timeAllowed : submittedAt + REVIEW;
    const at = { milestone: BigInt(index + 1), stageEndsAt: until, releasedBps };
    if (gaveUpAt !== undefined && gaveUpAt < until) return { ...at, stage: "Stopped", stageEndsAt: gaveUpAt };
    if (model.now < until) return { ...at, stage: submittedAt === undefined ? "AwaitingReport" : "InReview" };
    if (submittedAt === undefined) return { ...at, stage: "Stopped" };
    [from, releasedBps] = [until, releasedBps + shareBps];
  }
  return { stage: "Completed", ...idle, releasedBps };
}

/** raised − refunded − ceil(remaining pledges × unreleased basis points / 10,000) */
export function releasedOf(model: Model, campaign: Campaign): bigint {
  const remaining = sum(
    [...campaign.pledges.values()].map(({ amount, refunded }) => (refunded ? 0n : amount)),
  );
  const unreleasedBps = 10_000n - stageOf(model, campaign).releasedBps;
  return raisedBy(campaign) - refundedBy(campaign) - (remaining * unreleasedBps + 9_999n) / 10_000n;
}

export function progressOf(model: Model, campaign: Campaign): Progress {
  const { plan, updates, descriptionChangedAt = null, deadlineMovedAt = null } = campaign.history;
  return {
    plan: plan ?? { upfrontBps: 10_000n, milestones: [] },
    ...stageOf(model, campaign),
    released: releasedOf(model, campaign),
    updateCount: BigInt(updates.length),
    descriptionChangedAt,
    deadlineMovedAt,
  };
}

/** A campaign as the views should give it. */
export function listingOf(model: Model, campaign: Campaign): Listing {
  const {
    id,
    texts,
    pledges,
    serviceFeePaid: _paid,
    ending: _ending,
    history: _history,
    ...shown
  } = campaign;
  return {
    id,
    texts,
    campaign: {
      ...shown,
      raised: raisedBy(campaign),
      refunded: refundedBy(campaign),
      backerCount: BigInt([...pledges.values()].filter(({ amount }) => amount > 0n).length),
      status: statusOf(model, campaign),
    },
  };
}
