// Mirrors the contract's rules, so that an application can show what is possible before it sends anything.

import { formatAmount } from "../../values/amount.ts";
import { BASIS_POINTS } from "../../values/numbers.ts";
import type { Denomination } from "../../values/token.ts";
import type { Campaign, Pledge } from "./campaign.ts";

export function campaignRefundsOpen({ status, progress }: Pick<Campaign, "status" | "progress">): boolean {
  return status === "Failed" || status === "Cancelled" || progress?.stage === "Stopped";
}

/** What a backer gets from a refund, or by leaving during a review. */
export function unreleasedPart({ progress }: Pick<Campaign, "progress">, pledged: bigint): bigint {
  return (pledged * (BASIS_POINTS - (progress?.releasedBps ?? 0n))) / BASIS_POINTS;
}

/** What a backer would get by leaving now, or `undefined` if they cannot leave. */
export function leavableOf(campaign: Campaign, { amount, refunded }: Pledge): bigint | undefined {
  return campaign.progress?.stage === "InReview" && amount > 0n && !refunded
    ? unreleasedPart(campaign, amount)
    : undefined;
}

export function claimsOpen({ status, kind }: Pick<Campaign, "status" | "kind">): boolean {
  return status === "Successful" || (status === "Live" && kind === "KeepWhatYouRaise");
}

/** The amount that can still be pledged, or `undefined` if there is no hard cap. */
export function roomUnderCap({ hardCap, raised }: Campaign): bigint | undefined {
  return hardCap > 0n ? hardCap - raised : undefined;
}

/** What a backer can take out now. */
export interface Withdrawable {
  readonly withdrawable: bigint;
  readonly refundable: bigint;
}

/** A withdrawal cannot take a funded campaign below its target, or leave part of a pledge below the minimum. */
export function withdrawableOf(campaign: Campaign, { amount, refunded }: Pledge): Withdrawable {
  const { status, kind, raised, target, minPledge } = campaign;
  if (campaignRefundsOpen(campaign))
    return { withdrawable: 0n, refundable: refunded ? 0n : unreleasedPart(campaign, amount) };
  if (status !== "Live" || kind !== "AllOrNothing") return { withdrawable: 0n, refundable: 0n };
  const surplus = raised - target;
  if (surplus < 0n || amount <= surplus) return { withdrawable: amount, refundable: 0n };
  return { withdrawable: amount - surplus >= minPledge ? surplus : amount - minPledge, refundable: 0n };
}

/** Explains why `amount` cannot be withdrawn from a live all-or-nothing campaign, or returns `undefined`. */
export function withdrawalProblem(
  campaign: Campaign,
  token: Denomination,
  held: Pledge,
  amount: bigint,
): string | undefined {
  const shown = (units: bigint): string => formatAmount(units, token);
  const { withdrawable } = withdrawableOf(campaign, held);
  const left = held.amount - amount;
  if (held.amount === 0n) return `this wallet has no pledge in ${campaign.slug}`;
  if (left < 0n) return `${shown(amount)} is more than your pledge of ${shown(held.amount)}`;
  if (left > 0n && left < campaign.minPledge)
    return `that leaves ${shown(left)}, below the minimum pledge of ${shown(campaign.minPledge)}`;
  if (amount <= withdrawable) return undefined;
  const most = withdrawable > 0n ? `at most ${shown(withdrawable)}` : "nothing";
  return `a target that is met must stay met, so you can withdraw ${most} now`;
}
