import { monthsAdvice, tryDuration } from "./duration.ts";
import { InputError } from "./errors.ts";
import { describeGiven, requireText } from "./untyped.ts";
import { quote } from "./words.ts";

/** A moment: a `Date`, or Unix milliseconds. Results are always `bigint` milliseconds. */
export type Moment = Date | bigint | number;

/** The last millisecond of the year 9999. */
export const LATEST_TIME = 253_402_300_799_999n;

/** As milliseconds this is in 1973, and as seconds in 5138, so a smaller number was meant as seconds. */
const EARLIEST_TIME = 100_000_000_000n;

export const MONTHS =
  "january february march april may june july august september october november december".split(" ");

const CLOCK =
  /(?:T|,? at |,? )(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,3})0*)?)?|(?= ?[ap]m)) ?([ap]m)?(?: ?(?:Z|(?:UTC|GMT)?(?:([+-])(\d{1,2})(?::?(\d\d))?)?))$/i;

/** A name may stand for several offsets, or for one that changes in summer. */
const NAMED_ZONE = /\d(?::\d\d(?: ?[ap]m)?| ?[ap]m) (?!(?:[ap]m|UTC|GMT|Z)$)([a-z][a-z_/]*)$/i;

type CalendarDate = readonly [year: number, month: number, day: number];

/** Unix milliseconds of a moment. A number that is plainly in seconds is refused. */
export function toMilliseconds(moment: Moment): bigint {
  const value = moment instanceof Date ? moment.getTime() : moment;
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    const given = moment instanceof Date ? "it is an invalid date" : describeGiven(moment);
    throw new InputError(`a time must be a Date or whole Unix milliseconds, but ${given}`);
  }
  const time = BigInt(value);
  if (time < 0n || time > LATEST_TIME) {
    throw new InputError(`${time} is not a time between 1970 and the year 9999 in Unix milliseconds`);
  }
  if (time < EARLIEST_TIME && !(moment instanceof Date)) {
    throw new InputError(
      `${time} looks like Unix seconds, but times are in milliseconds: ${formatTime(time * 1000n)} is ${time * 1000n}`,
    );
  }
  return time;
}

/**
 * Reads a date, a date and time, a distance from `now` (`30d`) or Unix milliseconds. A time without a
 * zone is UTC, so the same text means the same moment on every machine.
 */
export function parseTime(text: string, now: bigint): bigint {
  const written = requireText("a time", text).trim().replace(/\s+/g, " ");
  if (/^now$/i.test(written)) return now;
  if (/^\d{9,20}$/.test(written)) return toMilliseconds(BigInt(written));
  const distance = tryDuration(written.replace(/^in /i, ""));
  const time = distance === undefined ? parseDateTime(written) : now + distance;
  if (time < 0n || time > LATEST_TIME) throw new InputError(`${quote(text)} is not between 1970 and 9999`);
  return time;
}

function parseDateTime(written: string): bigint {
  const clock = CLOCK.exec(written);
  const date = parseDate(written.slice(0, clock?.index));
  const zone = date ? undefined : NAMED_ZONE.exec(written)?.[1];
  if (zone) {
    throw new InputError(
      `${quote(written)} names the zone ${quote(zone)}: write its offset from UTC on that day, such as +02:00`,
    );
  }
  if (!date) {
    throw new InputError(
      `${quote(written)} is not a time: write a date (2027-03-01), a date and time (2027-03-01T14:00, with a zone such as +02:00 if not UTC) or a distance (30d)${monthsAdvice(written)}`,
    );
  }
  const [year, month, day] = date;
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) {
    throw new InputError(`${quote(written)} is not a day of the calendar`);
  }
  return BigInt(midnight.getTime() + (clock ? timeOfDay(clock, written) : 0));
}

function parseDate(text: string): CalendarDate | undefined {
  const yearFirst = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/.exec(text);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[3]), Number(yearFirst[4])];

  const yearLast = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4})$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), Number(yearLast[4])];
    if (first > 12 || first === second || first * second === 0) return [year, second, first];
    if (second > 12) return [year, first, second];
    const iso = (month: number, day: number): string =>
      [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
    throw new InputError(
      `${text} could mean ${iso(second, first)} or ${iso(first, second)}: write the one that you mean`,
    );
  }

  const named =
    /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})$/i.exec(text) ??
    /^(?<month>[a-z]{3,})\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})$/i.exec(text);
  const { day, month = "?", year } = named?.groups ?? {};
  const index = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
  return index < 0 ? undefined : [Number(year), index + 1, Number(day)];
}

/** Milliseconds from UTC midnight, which a zone can push below zero or past a day. */
function timeOfDay(clock: RegExpExecArray, written: string): number {
  const field = (index: number): number => Number(clock[index] ?? 0);
  const [hour, minute, second, zoneHours, zoneMinutes] = [field(1), field(2), field(3), field(7), field(8)];
  const half = clock[5]?.toLowerCase();
  const hourFits = half ? hour >= 1 && hour <= 12 : hour <= 23;
  if (!hourFits || minute > 59 || second > 59 || zoneHours > 14 || zoneMinutes > 59) {
    throw new InputError(`${quote(written)} has a time of day or a zone that does not exist`);
  }
  const hours = half ? (hour % 12) + (half === "pm" ? 12 : 0) : hour;
  const zone = (zoneHours * 60 + zoneMinutes) * (clock[6] === "-" ? -1 : 1);
  return ((hours * 60 + minute - zone) * 60 + second) * 1000 + Number((clock[4] ?? "").padEnd(3, "0"));
}

/** `2027-03-01 14:00:00 UTC`, which `parseTime` reads back. */
export function formatTime(time: bigint): string {
  if (time > LATEST_TIME) return `after the year 9999 (${time} ms)`;
  return new Date(Number(time))
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, " UTC");
}
