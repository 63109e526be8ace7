import type { Booking } from "./records.ts";

/**
 * The milliseconds between `from` and `until` for which a car was paid for or driven. Cancelled, waived and missed
 * bookings do not count, nor do those that are still open.
 */
export function occupiedTime(bookings: readonly Booking[], from: bigint, until: bigint): bigint {
  let total = 0n;
  for (const { status, start, end, startedAt, endedAt } of bookings) {
    if (status !== "Completed" && status !== "Unreturned") continue;
    const [first, last] = startedAt > 0n ? [startedAt, endedAt] : [start, end];
    const overlap = (last < until ? last : until) - (first > from ? first : from);
    if (overlap > 0n) total += overlap;
  }
  return total;
}
