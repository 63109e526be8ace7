// How the CLI and the web app describe cars, bookings and clients.

import { formatBasisPoints } from "../../values/numbers.ts";
import { LATEST_TIME } from "../../values/time.ts";
import type { FormatAmount } from "../labels.ts";
import { RENTAL_LIMITS } from "./inputs.ts";
import { formatExactDuration, formatPeriod } from "./periods.ts";
import type { Billing, Booking, BookingStatus, Car, Client, Policy, Prices, Review } from "./records.ts";

export const BOOKING_LABELS: Readonly<Record<BookingStatus, string>> = {
  Booked: "booked",
  Started: "under way",
  Completed: "completed",
  Cancelled: "cancelled",
  Waived: "waived",
  NoShow: "no-show",
  Unreturned: "unreturned",
};

export const WAIVED_REASON = "the manager cancelled, or the car was not there";

export const BILLING_LABELS: Readonly<Record<Billing, string>> = {
  Flat: "flat: the booked time is charged",
  Metered: "metered: the time used is charged",
};

export type CarState = "removed" | "out of service" | "on a trip" | "no new bookings" | "in service";

export function carState({
  removed,
  inService,
  trip,
  bookingsPaused,
}: Pick<Car, "removed" | "inService" | "trip" | "bookingsPaused">): CarState {
  if (removed) return "removed";
  if (!inService) return "out of service";
  if (trip > 0n) return "on a trip";
  return bookingsPaused ? "no new bookings" : "in service";
}

export function verificationLabel(
  { mayBook, verifiedUntil }: Pick<Client, "mayBook" | "verifiedUntil">,
  formatTime: (time: bigint) => string,
): string {
  if (verifiedUntil === 0n) return mayBook ? "not needed" : "not verified";
  if (verifiedUntil >= LATEST_TIME) return "verified, with no end";
  return `${mayBook ? "verified until" : "expired"} ${formatTime(verifiedUntil)}`;
}

/** A car with flat billing is never late, so it shows no late price. */
export function priceLabels(
  { billing, period }: Pick<Car, "billing" | "period">,
  prices: Prices,
  format: FormatAmount,
): Record<string, string> {
  const rate = (amount: bigint): string => `${format(amount)} per ${formatPeriod(period)}`;
  return {
    Price: rate(prices.price),
    ...(billing === "Metered" && { "Late price": rate(prices.latePrice) }),
    Deposit: format(prices.deposit),
    "Cancellation fee": format(prices.cancellationFee),
  };
}

/** The terms that differ from those of a car without a policy. */
export function policyLabels(policy: Policy | null, billing: Billing): Record<string, string> {
  if (!policy) return {};
  const { longest, minimumBps, cutoff, pickup, arbitration } = policy;
  const late = cutoff > 0n ? `, or cancelling less than ${formatExactDuration(cutoff)} before the start` : "";
  return {
    "Longest booking": formatExactDuration(longest),
    ...(minimumBps > 0n && {
      "Minimum charge": `${formatBasisPoints(minimumBps)} of the booked rent, also for a no-show${late}`,
    }),
    ...(billing === "Metered" &&
      pickup < RENTAL_LIMITS.longest && {
        "Pick-up window": `${formatExactDuration(pickup)}, after which it can be closed as a no-show`,
      }),
    ...(!arbitration &&
      minimumBps > 0n && {
        Arbiter: "none, so a charge cannot be disputed, even if the car never starts your trip",
      }),
    ...(arbitration && {
      Review: `for ${formatExactDuration(arbitration.reviewWindow)} after the booking closes, the manager can claim up to all that is locked. More than the rent and fee is charged only if the client accepts or the arbiter rules so`,
      Arbiter: arbitration.arbiter,
    }),
  };
}

/** Who can do what in a review, and until when. */
export function describeReview(
  review: Review,
  format: FormatAmount,
  formatTime: (time: bigint) => string,
): string {
  const { stage, base, proposal, charge, turnEndsAt, disputesCloseAt, rulingClosesAt } = review;
  const aboveBase = proposal > base;
  const fallback = format(aboveBase ? base : proposal);
  const silence = aboveBase ? "it goes to the arbiter" : "it is charged";
  return {
    ManagersTurn: `the manager can confirm or change the charge until ${formatTime(turnEndsAt)}`,
    AwaitingClient: `the client can accept or dispute until ${formatTime(disputesCloseAt)}, and otherwise ${silence}`,
    AwaitingRuling: `the arbiter can rule until ${formatTime(rulingClosesAt)}, and otherwise ${fallback} is charged`,
    Decided: `decided at ${format(charge ?? 0n)}, and anyone can settle it`,
    Settled: `settled at ${format(charge ?? 0n)}`,
  }[stage];
}

/** A bill's `fee` is a cancellation fee, or else what raises it to the minimum charge. */
export function feeLabel({ bill, prices }: Booking): string {
  if (bill.rent > 0n) return "Up to the minimum";
  return bill.fee > prices.cancellationFee ? "Minimum charge" : "Cancellation fee";
}

/** What a client must know who has accepted less than the proposal, and can still dispute it. */
export function partialAcceptanceWarning(
  review: Review,
  formatTime: (time: bigint) => string,
): string | undefined {
  const { accepted, proposal, disputedAt, disputesCloseAt, stage } = review;
  const open = stage === "ManagersTurn" || stage === "AwaitingClient";
  if (!open || accepted === null || accepted >= proposal || disputedAt !== null) return undefined;
  return `The acceptance does not cover the proposal, and it is not a dispute. To contest the rest, the client must dispute by ${formatTime(disputesCloseAt)}.`;
}
