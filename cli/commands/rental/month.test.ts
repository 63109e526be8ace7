import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedText } from "../../../tests/helpers/mutations.ts";
import { check, parsesOrRefuses } from "../../../tests/helpers/property.ts";
import { daysOf, monthGrid, monthOf, parseMonth } from "./month.ts";

const at = (text) => BigInt(Date.parse(`${text}Z`));
const NOW = at("2028-02-03T12:00");

test.each([
  ["2027-03", "2027-03-01"],
  ["March 2027", "2027-03-01"],
  ["03/2027", "2027-03-01"],
  ["Mar.  2027", "2027-03-01"],
  ["feb", "2028-02-01"],
  ["1", "2029-01-01"],
])("the month %s starts on %s", (text, first) => {
  expect(parseMonth(text, NOW).start).toBe(at(`${first}T00:00`));
});

test("a month's title reads back, and any text gives a month or an input error", () => {
  check(
    fc.property(fc.bigInt(NOW, at("9999-12-31T00:00")).map(monthOf), (month) => {
      expect(parseMonth(monthGrid(month, [])[0], NOW)).toEqual(month);
    }),
    50,
  );
  const text = fc.oneof(mutatedText("2027-03", "March 2027", "03/2027"), fc.string());
  check(
    fc.property(text, (written) => parsesOrRefuses(() => parseMonth(written, NOW))),
    100,
  );
});

test("bookings that meet fill a day, and today counts from now", () => {
  const month = parseMonth("2028-02", NOW);
  const taken = [
    ["03T11:00", "04T00:00"],
    ["08T18:00", "09T10:00"],
    ["09T10:00", "10T00:01"],
  ].map(([start, end]) => ({ start: at(`2028-02-${start}`), end: at(`2028-02-${end}`) }));
  expect(monthGrid(month, daysOf(month, taken, NOW))).toEqual([
    "February 2028",
    "Mo   Tu   We   Th   Fr   Sa   Su",
    "      1    2    3#   4.   5.   6.",
    " 7.   8+   9#  10+  11.  12.  13.",
    "14.  15.  16.  17.  18.  19.  20.",
    "21.  22.  23.  24.  25.  26.  27.",
    "28.  29.",
  ]);
});
