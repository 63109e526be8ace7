import { expect, test } from "vitest";
import { amountAmbiguity, parseAmount } from "./amount.ts";
import { durationAmbiguity } from "./duration.ts";
import { lacksZone, parseNaturalTime } from "./natural-time.ts";

/** A Sunday. */
const NOW = BigInt(Date.parse("2027-01-31T10:30:00Z"));
const TOKEN = { id: "USD-123456", decimals: 6 };

test.each([
  ["tomorrow", "2027-02-01T10:30Z"],
  ["Tomorrow 9am", "2027-02-01T09:00Z"],
  ["tomorrow at noon", "2027-02-01T12:00Z"],
  ["today 18:00", "2027-01-31T18:00Z"],
  ["friday", "2027-02-05T00:00Z"],
  ["on Friday at 5:30 pm", "2027-02-05T17:30Z"],
  ["next week", "2027-02-07T10:30Z"],
  ["in a week", "2027-02-07T10:30Z"],
  ["1 March", "2027-03-01T00:00Z"],
  ["15 January", "2028-01-15T00:00Z"],
  ["1 March 2027 9am", "2027-03-01T09:00Z"],
  ["March 1st, 2027 at 12am", "2027-03-01T00:00Z"],
  ["Monday 1 March 2027", "2027-03-01T00:00Z"],
  ["2027-03-01 9 PM", "2027-03-01T21:00Z"],
  ["2027-03-01 noon", "2027-03-01T12:00Z"],
  ["1 month", "2027-02-28T10:30Z"],
  ["in 3 months", "2027-04-30T10:30Z"],
  ["a year", "2028-01-31T10:30Z"],
  ["2027-03-01 09:00 Europe/Berlin", "2027-03-01T08:00Z"],
  ["2027-07-01 09:00 europe/berlin", "2027-07-01T07:00Z"],
  ["2027-03-01 Asia/Tokyo", "2027-02-28T15:00Z"],
  ["1 March 2027 9am America/Argentina/Buenos_Aires", "2027-03-01T12:00Z"],
  ["tomorrow 9am Pacific/Kiritimati", "2027-02-01T19:00Z"],
  ["tomorrow 9am +02:00", "2027-02-01T07:00Z"],
])("%s is %s", async (text, expected) => {
  expect(await parseNaturalTime(text, NOW)).toBe(BigInt(Date.parse(expected)));
});

test.each([
  ["2027-03-28 02:30 Europe/Berlin", "does not exist in Europe/Berlin"],
  [
    "2027-10-31 02:30 Europe/Berlin",
    "happens twice in Europe/Berlin, because daylight saving ends then: write the offset, +02:00 or +01:00",
  ],
  ["2027-03-01 09:00 Europe/Berlim", "is not a time zone"],
  ["2027-03-01 09:00 IST", "names the zone"],
  ["tomorrow 9am CST", "names the zone"],
  ["03/04/2027 9am", "could mean"],
  ["03/04/2027 Europe/Berlin", "could mean"],
  ["Tuesday 1 March 2027", "is a Monday, not a Tuesday"],
  ["31 February 2027 9am", "not a day of the calendar"],
  ["31 February", "is not a time"],
  ["tomorrow evening", "is not a time"],
  ["tomorrow at 9", "is not a time"],
  ["March", "is not a time"],
  ["March 2027", "is not a time"],
  ["1 March 27", "is not a time"],
  ["1 March - 5 March", "is not a time"],
  ["3/4", "is not a time"],
  ["", "is not a time"],
])("%j is refused: %s", async (text, reason) => {
  await expect(parseNaturalTime(text, NOW)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(reason),
  });
});

test("a time lacks a zone only if it names a date or a time of day", () => {
  expect(
    ["2027-03-01", "2027-03-01 09:00", "friday 9am", "1-3-2027"].filter((text) => !lacksZone(text)),
  ).toEqual([]);
  const zoned = [
    "30d",
    "now",
    "3 months",
    "2027-03-01T09:00Z",
    "2027-03-01 9am UTC",
    "2027-03-01T09:00-05:00",
    "1 May Asia/Tokyo",
  ];
  expect(zoned.filter(lacksZone)).toEqual([]);
});

test.each([
  ["5k", 5000_000000n],
  ["1.5 K", 1500_000000n],
  ["2,5k USD", 2500_000000n],
  ["2M", 2_000_000_000000n],
  ["1 million", 1_000_000_000000n],
  ["0.000000001k", 1n],
])("the amount %s is %s units", (text, units) => {
  expect(parseAmount(text, TOKEN)).toBe(units);
});

test.each([
  ["5m", "is not an amount"],
  ["1.500k", "could mean 1500k or 1.5k"],
  ["0.0000000001k", "has 7 decimals"],
  ["k", "is not an amount"],
])("the amount %s is refused", (text, reason) => {
  expect(() => parseAmount(text, TOKEN)).toThrow(reason);
});

test("ambiguous forms have two readings, and neither of those is ambiguous", () => {
  expect(amountAmbiguity("10.000 USD", TOKEN)).toEqual({ text: "10.000", usual: "10", other: "10000" });
  expect(amountAmbiguity("1.125", TOKEN)).toMatchObject({ usual: "1.1250", other: "1125" });
  expect(
    ["0.125", "1.1250", "1000.000", "10.00", "1.000.000"].filter((text) => amountAmbiguity(text, TOKEN)),
  ).toEqual([]);
  expect(durationAmbiguity("in 3m")).toMatchObject({ usual: "3 minutes", other: "90 days" });
  expect(["3min", "1h3m", "45m", "0m", "3 minutes"].filter(durationAmbiguity)).toEqual([]);
});
