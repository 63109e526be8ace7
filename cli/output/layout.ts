import type { GasEstimate } from "../../interactors/chains.ts";
import {
  type Denomination,
  formatAmount,
  formatDuration,
  formatPercent,
  formatTime,
  formatUnits,
  type TokenInfo,
} from "../../interactors/values.ts";
import { plainText } from "./print.ts";
import { textWidth } from "./text-width.ts";

const BAR_WIDTH = 20n;
const QUOTE_WIDTH = 72;

/** Rows as aligned columns. The columns whose indexes are in `rightAligned` suit numbers. */
export function columns(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
): string[] {
  const cells = rows.map((row) => row.map(plainText));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, textWidth(cell));
  }
  const pad = (cell: string, index: number): string => {
    const gap = " ".repeat((widths[index] ?? 0) - textWidth(cell));
    return rightAligned.includes(index) ? gap + cell : cell + gap;
  };
  return cells.map((row) => row.map(pad).join("  ").trimEnd());
}

/** A row of `details`. Anything but an array is left out, so a row can be written as `condition && [label, value]`. */
export type DetailRow = readonly string[] | false | "" | null | undefined;

/** Labelled values, aligned and indented to stand under a heading. */
export function details(rows: readonly DetailRow[]): string[] {
  return indented(columns(rows.filter((row) => Array.isArray(row))));
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** A stranger's text with single spaces, so that it cannot pad its way to the start of a terminal's next row. */
export function oneLine(text: string): string {
  return plainText(text).replace(/\s+/g, " ").trim();
}

/** A stranger's text in at most `width` columns. */
export function cut(text: string, width: number): string {
  const line = oneLine(text);
  return textWidth(line) <= width ? line : `${pieces(line, width - 1)[0]?.trimEnd()}…`;
}

/** A stranger's paragraphs, wrapped, with a bar before each line so that none can pass for the command's own. */
export function quoted(text: string): string[] {
  return text.split(/\r\n?|\n/).flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of oneLine(paragraph)
      .split(" ")
      .flatMap((long) => pieces(long, QUOTE_WIDTH))) {
      const last = lines.at(-1);
      if (last !== undefined && textWidth(`${last} ${word}`) <= QUOTE_WIDTH)
        lines.splice(-1, 1, `${last} ${word}`);
      else lines.push(word);
    }
    return lines.map((line) => `│ ${line}`.trimEnd());
  });
}

/** Splits between characters, as a reader counts them, into parts of at most `width` columns. */
function pieces(text: string, width: number): string[] {
  if (textWidth(text) <= width) return [text];
  const parts: string[] = [];
  let part = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (textWidth(part + segment) > width) {
      parts.push(part);
      part = "";
    }
    part += segment;
  }
  return [...parts, part];
}

/** `1250 of 5000 USDC-350c4e  [█████░░░░░░░░░░░░░░░] 25%`. */
export function progressText(raised: bigint, target: bigint, token: Denomination): string {
  return `${formatUnits(raised, token.decimals)} of ${formatAmount(target, token)}  ${progressBar(raised, target)}`;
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

/** Longer lists of transactions are summed up. Deploying a fleet takes eleven. */
export const MOST_LISTED = 12;

/** `2,904,331 gas; estimated fee on a network: 0.00019 EGLD`. */
export function gasText({ used, estimatedFee }: GasEstimate, nativeToken: TokenInfo): string {
  return `${used.toLocaleString("en-US")} gas; estimated fee on a network: ${formatAmount(estimatedFee, nativeToken)}`;
}
