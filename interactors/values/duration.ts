import type { Ambiguity } from "./ambiguity.ts";
import { InputError } from "./errors.ts";
import { requireText } from "./untyped.ts";
import { count, quote } from "./words.ts";

/** In milliseconds. */
export const SECOND = 1000n;
/** In milliseconds. */
export const MINUTE: bigint = 60n * SECOND;
/** In milliseconds. */
export const HOUR: bigint = 60n * MINUTE;
/** In milliseconds. */
export const DAY: bigint = 24n * HOUR;

/** Months and years are left out because their length varies. */
const UNITS: readonly (readonly [RegExp, bigint])[] = [
  [/^(w|weeks?)$/i, 7n * DAY],
  [/^(d|days?)$/i, DAY],
  [/^(h|hrs?|hours?)$/i, HOUR],
  [/^(m|[Mm]ins?|[Mm]inutes?)$/, MINUTE],
  [/^(s|secs?|seconds?)$/i, SECOND],
];

const SHOWN_UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", SECOND],
] as const;

/** Milliseconds from `30d`, `1d12h`, `1.5h` or `2 weeks`, if `text` is a length of time in whole seconds. */
export function tryDuration(text: string): bigint | undefined {
  const term = /\s*(\d{1,15})(?:\.(\d{1,9}))?\s*([a-z]+),?/iy;
  const written = text.trim().replace(/^\+/, "");
  let total = 0n;
  do {
    const [, whole, fraction = "", name = ""] = term.exec(written) ?? [];
    const unit = UNITS.find(([names]) => names.test(name))?.[1];
    if (!unit) return undefined;
    const [scaled, scale] = [BigInt(whole + fraction) * unit, 10n ** BigInt(fraction.length)];
    if (scaled % (scale * SECOND) !== 0n) return undefined;
    total += scaled / scale;
  } while (term.lastIndex < written.length);
  return total;
}

/** Ends a refusal of `text`, if that is what was wrong with it. */
export function monthsAdvice(text: string): string {
  return /\d\s*(mo|months?|y|yrs?|years?)\b/i.test(text)
    ? ". Months and years vary in length, so count in days"
    : "";
}

/** Milliseconds from text such as `30d`, `1d12h` or `2 weeks`. */
export function parseDuration(text: string): bigint {
  const duration = tryDuration(requireText("a length of time", text));
  if (duration === undefined) {
    throw new InputError(
      `${quote(text)} is not a length of time: write whole seconds or more with s, m, h, d or w, such as 30d or 1h30m${monthsAdvice(text)}`,
    );
  }
  return duration;
}

/** More months than this would be written in years. */
const MOST_MONTHS = 36;

/** Returns the two readings of `3m`, which `parseDuration` takes for minutes. A month counts as 30 days. */
export function durationAmbiguity(text: string): Ambiguity | undefined {
  const amount = Number(/^(?:\+|in )?\s*(\d{1,2})\s*m$/.exec(text.trim())?.[1]);
  if (!(amount >= 1 && amount <= MOST_MONTHS)) return undefined;
  return { text: text.trim(), usual: count(amount, "minute"), other: count(amount * 30, "day") };
}

/** `29 days 23 hours`. By default it stops after the two largest units, rounding down. */
export function formatDuration(milliseconds: bigint, units = 2): string {
  if (milliseconds > 0n && milliseconds < SECOND) return "under a second";
  const largest = SHOWN_UNITS.findIndex(([, length]) => milliseconds >= length);
  if (largest < 0) return "0 seconds";
  const parts: string[] = [];
  let rest = milliseconds;
  for (const [name, length] of SHOWN_UNITS.slice(largest, largest + units)) {
    if (rest >= length) parts.push(count(rest / length, name));
    rest %= length;
  }
  return parts.join(" ");
}
