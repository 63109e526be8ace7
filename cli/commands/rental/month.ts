// Months in UTC, and how one is drawn.

import { type DayState, dayState, type Period } from "../../../interactors/contracts.ts";
import { DAY, InputError, quote } from "../../../interactors/values.ts";

export type { Period };

export interface Day {
  readonly start: bigint;
  readonly state: DayState;
}

const MARKS: Readonly<Record<DayState, string>> = { past: " ", free: ".", partly: "+", full: "#" };
const WEEKDAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"];

export const LEGEND = `${MARKS.free} free   ${MARKS.partly} partly booked   ${MARKS.full} fully booked   no mark: past`;

/** The month that holds `time`, or one so many later. */
export function monthOf(time: bigint, later = 0): Period {
  const date = new Date(Number(time));
  const first = (offset: number): bigint =>
    BigInt(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + offset));
  return { start: first(later), end: first(later + 1) };
}

/** `2027-03`, `03/2027`, `March 2027`, or `March` or `3` for the next such month, the present one included. */
export function parseMonth(text: string, now: bigint): Period {
  const written = text.trim().toLowerCase().replace(/\s+/g, " ");
  const parts =
    /^(?<year>[2-9]\d{3})[-/.](?<month>\d\d?)$/.exec(written) ??
    /^(?<month>\d\d?|[a-z]{3,})(?:(?:[-/.]|[.,]? )(?<year>[2-9]\d{3}))?$/.exec(written);
  const { year, month = "?" } = parts?.groups ?? {};
  const from = year === undefined ? now : BigInt(Date.UTC(Number(year), 0));
  const found = Array.from({ length: 12 }, (_, later) => monthOf(from, later)).find(
    ({ start }) =>
      new Date(Number(start)).getUTCMonth() + 1 === Number(month) ||
      titleOf(start).toLowerCase().startsWith(month),
  );
  if (found) return found;
  throw new InputError(`${quote(text)} is not a month: write one such as 2027-03 or March`);
}

/** `taken` is earliest first. Today counts from `now`, since its earlier hours cannot be booked. */
export function daysOf(month: Period, taken: readonly Period[], now: bigint): Day[] {
  return Array.from({ length: Number((month.end - month.start) / DAY) }, (_, index) => {
    const start = month.start + BigInt(index) * DAY;
    return { start, state: dayState({ start: start > now ? start : now, end: start + DAY }, taken) };
  });
}

/** A title, and a row for each week from Monday on. */
export function monthGrid({ start }: Period, days: readonly Day[]): string[] {
  const blanks = (new Date(Number(start)).getUTCDay() + 6) % 7;
  const cells = [
    ...WEEKDAYS.map((name) => `${name} `),
    ...Array.from({ length: blanks }, () => "   "),
    ...days.map(({ state }, index) => String(index + 1).padStart(2) + MARKS[state]),
  ];
  const rows = Array.from({ length: Math.ceil(cells.length / 7) }, (_, row) =>
    cells.slice(row * 7, row * 7 + 7),
  );
  return [titleOf(start), ...rows.map((row) => row.join("  ").trimEnd())];
}

function titleOf(time: bigint): string {
  return new Date(Number(time)).toLocaleDateString("en", { month: "long", year: "numeric", timeZone: "UTC" });
}
