import { formatDuration } from "../../values/duration.ts";

/** How a pool releases a deposit to its holders. `releasePeriod` is in milliseconds. */
export function releaseLabel(releasePeriod: bigint): string {
  return releasePeriod === 0n ? "at once" : `over ${formatDuration(releasePeriod, 4)}`;
}
