import { formatUnits } from "../../values/amount.ts";
import { formatDuration } from "../../values/duration.ts";
import type { Denomination } from "../../values/token.ts";
import { count } from "../../values/words.ts";

/** Formats milliseconds without rounding. */
export function formatExactDuration(duration: bigint): string {
  return duration % 1000n === 0n ? formatDuration(duration, 4) : `${formatUnits(duration, 3)} seconds`;
}

/** Formats a billing period to follow "per": `hour`, or `15 minutes`. */
export function formatPeriod(period: bigint): string {
  return formatExactDuration(period).replace(/^1 (?=[a-z]+$)/, "");
}

/** `5 days at 1000`, or `3 × 15 minutes at 2`. */
export function formatRentCalculation(
  periods: bigint,
  period: bigint,
  price: bigint,
  token: Denomination,
): string {
  const unit = formatPeriod(period);
  const time = /^\d/.test(unit) ? `${periods} × ${unit}` : count(periods, unit);
  return `${time} at ${formatUnits(price, token.decimals)}`;
}
