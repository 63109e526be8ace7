// How the CLI and the web app describe cars, bookings and clients.

import { LATEST_TIME } from "../../values/time.ts";
import type { FormatAmount } from "../labels.ts";
import { formatPeriod } from "./periods.ts";
import type { Billing, BookingStatus, Car, Client, Prices } from "./records.ts";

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

export type CarState = "removed" | "out of service" | "on a trip" | "in service";

export function carState({
  removed,
  inService,
  trip,
}: Pick<Car, "removed" | "inService" | "trip">): CarState {
  if (removed) return "removed";
  if (!inService) return "out of service";
  return trip > 0n ? "on a trip" : "in service";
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
