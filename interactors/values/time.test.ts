import fc from "fast-check";
import { expect, test } from "vitest";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { DAY, formatDuration, HOUR, MINUTE, parseDuration } from "./duration.ts";
import { formatTime, LATEST_TIME, parseTime, toMilliseconds } from "./time.ts";

const now = BigInt(Date.parse("2027-01-01T00:00:00Z"));

test.each([
  ["2027-03-01", "2027-03-01T00:00:00Z"],
  ["2027/3/1", "2027-03-01T00:00:00Z"],
  ["2027-03-01T14:30", "2027-03-01T14:30:00Z"],
  ["2027-03-01 14:30:05.25Z", "2027-03-01T14:30:05.250Z"],
  ["2027-03-01T14:30+02:00", "2027-03-01T12:30:00Z"],
  ["2027-03-01 23:30 UTC-0530", "2027-03-02T05:00:00Z"],
  ["1 March 2027", "2027-03-01T00:00:00Z"],
  ["Mar 1st, 2027 at 12:15 am", "2027-03-01T00:15:00Z"],
  ["01-Sept-2027 2:00pm GMT", "2027-09-01T14:00:00Z"],
  ["25/04/2027", "2027-04-25T00:00:00Z"],
  ["04/25/2027", "2027-04-25T00:00:00Z"],
  ["2028-02-29", "2028-02-29T00:00:00Z"],
  ["30d", "2027-01-31T00:00:00Z"],
  ["in 2 weeks", "2027-01-15T00:00:00Z"],
  ["1803859200000", "2027-03-01T00:00:00Z"],
])("%j is %s", (text, iso) => {
  expect(parseTime(text, now)).toBe(BigInt(Date.parse(iso)));
});

test.each([
  [
    "1803859200",
    "looks like Unix seconds, but times are in milliseconds: 2027-03-01 00:00:00 UTC is 1803859200000",
  ],
  ["03/04/2027", "could mean 2027-04-03 or 2027-03-04"],
  ["2027-02-29", "not a day of the calendar"],
  ["2027-13-01", "not a day of the calendar"],
  ["2027-03-01T24:00", "does not exist"],
  ["2027-03-01 14:00 CET", "write its offset from UTC"],
  ["1969-12-31", "between 1970 and 9999"],
  ["99999999d", "between 1970 and 9999"],
  ["30", "is not a time"],
  ["soon", "is not a time"],
])("%j is refused", (text, message) => {
  expect(() => parseTime(text, now)).toThrow(message);
});

test("a moment in seconds, or that is no time, is refused", () => {
  expect(() => toMilliseconds(1_803_859_200)).toThrow("looks like Unix seconds");
  expect(() => toMilliseconds(new Date(Number.NaN))).toThrow("must be a Date");
  expect(() => toMilliseconds(1_803_859_200_000.5)).toThrow("must be a Date");
});

test("durations add up their parts", () => {
  expect(parseDuration("1d12h")).toBe(36n * HOUR);
  expect(parseDuration("1.5h")).toBe(90n * MINUTE);
  expect(parseDuration("1 day, 30 min")).toBe(DAY + 30n * MINUTE);
});

test.each(["", "5", "-1d", "1M", "1mo", "0.5s", "1d x"])("%j is no duration", (text) => {
  expect(() => parseDuration(text)).toThrow("is not a length of time");
});

test("a duration shows its two largest units, rounded down", () => {
  expect(formatDuration(30n * DAY - 1000n)).toBe("29 days 23 hours");
  expect(formatDuration(DAY + MINUTE)).toBe("1 day");
  expect(formatDuration(1n)).toBe("under a second");
});

test("what is printed reads back", () => {
  check(fc.property(fc.bigInt(0n, LATEST_TIME), (time) => parseTime(formatTime(time), now) === time));
  check(
    fc.property(fc.bigInt(0n, 10n ** 9n), (s) => parseDuration(formatDuration(s * 1000n, 4)) === s * 1000n),
  );
});

test("any text gives a time or an input error", () => {
  const pieces = fc.constantFrom("2027", "-", "03", "/", "T", " ", ":", "99", "Z", "+", "may", "d", ".", "0");
  const text = fc.oneof(fc.string(), fc.string({ unit: pieces }));
  check(
    fc.property(text, (written) => parsesOrRefuses(() => parseTime(written, now))),
    2000,
  );
});
