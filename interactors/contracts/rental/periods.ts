// Billing periods in words.

import { formatUnits } from "../../values/amount.ts";
import { formatDuration } from "../../values/duration.ts";
import type { Denomination } from "../../values/token.ts";
import { count } from "../../values/words.ts";

/** A length of time with nothing rounded away. */
export function lengthText(duration: bigint): string {
  return duration % 1000n === 0n ? formatDuration(duration, 4) : `${formatUnits(duration, 3)} seconds`;
}

/** `hour`, or `15 minutes`: what follows "per". */
export function periodText(period: bigint): string {
  return lengthText(period).replace(/^1 (?=[a-z]+$)/, "");
}

/** `5 days at 1000`, or `3 × 15 minutes at 2`. */
export function workingText(periods: bigint, period: bigint, price: bigint, token: Denomination): string {
  const unit = periodText(period);
  const time = /^\d/.test(unit) ? `${periods} × ${unit}` : count(periods, unit);
  return `${time} at ${formatUnits(price, token.decimals)}`;
}
