import { formatPercent } from "../values/amount.ts";
import { formatDuration } from "../values/duration.ts";
import { formatTime } from "../values/time.ts";
import { plainText } from "./print.ts";

const BAR_WIDTH = 20n;

/** Rows as aligned columns. The columns whose indexes are in `rightAligned` suit numbers. */
export function columns(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
): string[] {
  const cells = rows.map((row) => row.map(plainText));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  }
  const pad = (cell: string, index: number): string =>
    rightAligned.includes(index) ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return cells.map((row) => row.map(pad).join("  ").trimEnd());
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** `[█████░░░░░░░░░░░░░░░] 25%`. It is full only once `part` reaches `whole`. */
export function progressBar(part: bigint, whole: bigint): string {
  const filled = part >= whole ? BAR_WIDTH : (part * BAR_WIDTH) / whole;
  return `[${"█".repeat(Number(filled))}${"░".repeat(Number(BAR_WIDTH - filled))}] ${formatPercent(part, whole)}`;
}

/** `2027-03-01 00:00:00 UTC (29 days 23 hours left)`. */
export function deadlineText(deadline: bigint, now: bigint): string {
  const distance =
    now < deadline
      ? `${formatDuration(deadline - now)} left`
      : now === deadline
        ? "just reached"
        : `${formatDuration(now - deadline)} ago`;
  return `${formatTime(deadline)} (${distance})`;
}
