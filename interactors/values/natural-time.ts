// Times as people say them. The libraries for dates and time zones are loaded only if the plain forms do not match.

import type { Temporal } from "temporal-polyfill";
import { tryDuration } from "./duration.ts";
import { InputError } from "./errors.ts";
import { formatTime, MONTHS, parseTime, toMilliseconds } from "./time.ts";
import { quote } from "./words.ts";

/** A zone of the IANA database, an offset or UTC. Abbreviations such as IST are left out, since they name several zones. */
const ZONE = / (?:in )?\[?([a-z]+(?:\/[\w+-]+)+|UTC|GMT|[+-]\d\d:\d\d)\]?$/i;
const CALENDAR_DISTANCE = /^(?:in |\+)?(\d{1,3}|an?|one) ?(mo|months?|y|yrs?|years?)$/i;
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** The date parser also knows words such as "evening", but it would have to guess their time. */
const EXACT_WORDS =
  /^(today|tomorrow|next|this|in|at|on|of|the|an?|noon|midnight|[ap]m|st|nd|rd|th|(hour|day|week)s?)$/;

/**
 * Like `parseTime`, but also reads `tomorrow 9am`, `next friday`, `1 March`, `3 months`, and a time zone's name, as in
 * `2027-03-01 09:00 Europe/Berlin`. Without a zone, a time is UTC. Throws `InputError` for a time that daylight
 * saving skips or repeats.
 */
export async function parseNaturalTime(text: string, now: bigint): Promise<bigint> {
  try {
    return parseTime(text, now);
  } catch (error) {
    if (typeof text !== "string") throw error;
    const time = await readInZone(text.trim().replace(/\s+/g, " "), now);
    if (time === undefined) throw error;
    return toMilliseconds(new Date(time));
  }
}

/** Whether the text names a date or a time of day without saying in which zone. */
export function lacksZone(text: string): boolean {
  const written = text.trim().replace(/\s+/g, " ");
  const relative =
    /^(now|today|tomorrow|\d{9,}|in .*|next week)$/i.test(written) || CALENDAR_DISTANCE.test(written);
  const zoned =
    ZONE.test(written) || /(:\d\d(\.\d+)?|[ap]m) ?(Z|UTC|GMT|(UTC|GMT)?[+-][\d:]+)$/i.test(written);
  return !relative && !zoned && tryDuration(written) === undefined;
}

async function readInZone(written: string, now: bigint): Promise<number | undefined> {
  const { Temporal } = await import("temporal-polyfill");
  const named = ZONE.exec(written);
  const zone = named?.[1] ?? "UTC";
  const local = written.slice(0, named?.index);
  let today: Temporal.ZonedDateTime;
  try {
    today = Temporal.Instant.fromEpochMilliseconds(Number(now)).toZonedDateTimeISO(zone);
  } catch {
    throw new InputError(`${quote(zone)} is not a time zone: write one such as Europe/Berlin, or +02:00`);
  }

  const [, amount, unit = ""] = CALENDAR_DISTANCE.exec(local) ?? [];
  if (amount !== undefined) {
    const length = /\d/.test(amount) ? Number(amount) : 1;
    return today.add(/^m/i.test(unit) ? { months: length } : { years: length }).epochMilliseconds;
  }

  // Both parsers work on the zone's wall clock, which they treat as UTC.
  const wallNow = today.toPlainDateTime().toZonedDateTime("UTC").epochMilliseconds;
  const wall = await readWallClock(local, wallNow);
  if (wall === undefined) return undefined;
  const clock = Temporal.Instant.fromEpochMilliseconds(wall).toZonedDateTimeISO("UTC").toPlainDateTime();
  const earlier = clock.toZonedDateTime(zone, { disambiguation: "earlier" });
  const later = clock.toZonedDateTime(zone, { disambiguation: "later" });
  if (earlier.equals(later)) return earlier.epochMilliseconds;
  const shown = formatTime(BigInt(wall)).replace(" UTC", "");
  throw new InputError(
    earlier.toPlainDateTime().equals(clock)
      ? `${shown} happens twice in ${zone}, because daylight saving ends then: write the offset, ${earlier.offset} or ${later.offset}, in place of the zone`
      : `${shown} does not exist in ${zone}, because daylight saving skips it: choose another time`,
  );
}

async function readWallClock(text: string, now: number): Promise<number | undefined> {
  const plain = text.replace(/\bnoon\b/i, "12:00");
  if (/\d[-/.]\d/.test(plain)) {
    // Only the plain parser reads a date in digits, since it never guesses which number is the month.
    if (!lacksZone(plain)) return undefined;
    return Number(parseTime(plain, BigInt(now)));
  }
  if (!(text.toLowerCase().match(/\p{L}+/gu) ?? []).every(isExactWord)) return undefined;

  const { casual } = await import("chrono-node/en");
  const [result] = casual.parse(text, { instant: new Date(now), timezone: 0 }, { forwardDate: true });
  if (result?.text.length !== text.replace(/^(on )?(the )?/i, "").length && result?.text !== text)
    return undefined;
  if (!result || result.end) return undefined;
  const { start } = result;
  const relative = /^(today|tomorrow|in |next week)/i.test(text);
  const hasClock = /:|\d ?[ap]m\b|noon|midnight/i.test(text);
  const vague =
    !(start.isCertain("day") || start.isCertain("weekday")) ||
    (start.isCertain("hour") && !hasClock && !/^in /i.test(text)) ||
    (start.isCertain("year") && !relative && !/\d{4}/.test(text));
  if (vague) return undefined;

  const date = start.date();
  // A date with no time starts at midnight, as `2027-03-01` does.
  if (!relative && !hasClock) date.setUTCHours(0, 0, 0, 0);
  else if (hasClock) date.setUTCMilliseconds(0);
  const weekday = WEEKDAYS.find((name) => new RegExp(`\\b${name.slice(0, 3)}`, "i").test(text));
  const actual = WEEKDAYS[date.getUTCDay()];
  if (weekday && weekday !== actual) throw new InputError(`${quote(text)} is a ${actual}, not a ${weekday}`);
  return date.getTime();
}

function isExactWord(word: string): boolean {
  return (
    EXACT_WORDS.test(word) ||
    (word.length >= 3 && [...MONTHS, ...WEEKDAYS].some((name) => name.toLowerCase().startsWith(word)))
  );
}
