import fc from "fast-check";
import { expect, test } from "vitest";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { formatAmount, formatPercent, formatUnits, parseAmount } from "./amount.ts";

const usdc = { id: "USDC-350c4e", decimals: 6 };
const egld = { id: "EGLD", decimals: 18 };

test("1000 of an 18-decimal token has every digit and no exponent", () => {
  expect(parseAmount("1000", egld).toString()).toBe("1000000000000000000000");
  expect(formatUnits(10n ** 39n, 18)).toBe("1000000000000000000000");
  expect(formatUnits(1n, 18)).toBe("0.000000000000000001");
});

test.each([
  ["630.005688", 630_005688n],
  ["0", 0n],
  [".5", 500000n],
  ["1.500", 1_500000n],
  ["1.5000000000", 1_500000n],
  ["1,000.50", 1000_500000n],
  ["1,000,000", 1000000_000000n],
  ["1 000", 1000_000000n],
  ["1\u202f000,5", 1000_500000n],
  ["1_000", 1000_000000n],
  ["1.000,50", 1000_500000n],
  ["12,5", 12_500000n],
  ["0,500", 500000n],
  [" 12.5 usdc ", 12_500000n],
  ["12.5USDC-350c4e", 12_500000n],
  ["9007199254.740993", 9007199254_740993n],
])("%j is %d", (text, amount) => {
  expect(parseAmount(text, usdc)).toBe(amount);
});

test.each([
  ["630.0056882018259", "630.0056882018259 has 13 decimals, but USDC-350c4e has 6"],
  ["1,500", "1,500 could mean 1500 or 1.5"],
  ["100,000", "100,000 could mean 100000 or 100:"],
  ["12.5 EGLD", "is in EGLD, but the token here is USDC-350c4e"],
  ["-5", "cannot be negative"],
  ["1e3", "is not an amount"],
  ["0x10", "is not an amount"],
  ["1.2.3", "is not an amount"],
  ["1 5", "is not an amount"],
  ["", "is not an amount"],
  ["9".repeat(500), "too long"],
])("%j is refused", (text, message) => {
  expect(() => parseAmount(text, usdc)).toThrow(message);
});

test("a ticker of digits is not taken from the number", () => {
  expect(parseAmount("5100", { id: "100-abcdef", decimals: 0 })).toBe(5100n);
});

test("a percentage never reaches 100 early", () => {
  expect(formatPercent(99_999n, 100_000n)).toBe("99.9%");
});

test("what is printed reads back", () => {
  check(
    fc.property(fc.bigInt(0n, 10n ** 40n), fc.integer({ min: 0, max: 18 }), (amount, decimals) => {
      const token = { ...usdc, decimals };
      expect(parseAmount(formatAmount(amount, token), token)).toBe(amount);
    }),
  );
});

test("any text gives an amount or an input error", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(..."0159.,_ -e") }));
  check(
    fc.property(text, (written) => parsesOrRefuses(() => parseAmount(written, usdc))),
    2000,
  );
});
