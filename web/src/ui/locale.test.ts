import { expect, test } from "vitest";
import { NumberStyle } from "./locale.ts";

const TOKEN = { id: "USD-123456", decimals: 3 };

test.each([
  ["de-DE", "1.234,5", "1\u202f234,5"],
  ["en-US", "1,234.5", "1\u202f234.5"],
  ["fr-FR", "1\u202f234,5", "1\u202f234,5"],
  ["de-CH", "1’234.5", "1\u202f234.5"],
  ["ar-EG", "١٬٢٣٤٫٥", "1\u202f234.5"],
])("%s reads %s", (locale, typed, shown) => {
  const style = new NumberStyle(locale);
  expect([style.parse(typed, TOKEN), style.format(1_234_500n, 3)]).toEqual([1_234_500n, shown]);
  expect(style.parse(style.fieldValue(1125n, 3), TOKEN)).toBe(1125n);
});

test("an ambiguous amount is refused, with both readings in the visitor's form", () => {
  expect(() => new NumberStyle("de-DE").parse("25.500", TOKEN)).toThrow("could mean 25,5 or 25500");
  expect(() => new NumberStyle("en-US").parse("25,500", TOKEN)).toThrow("could mean 25.5 or 25500");
});
