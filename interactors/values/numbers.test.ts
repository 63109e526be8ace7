import { expect, test } from "vitest";
import { parsePercentage } from "./numbers.ts";

test.each([
  ["2.5%", 250n],
  ["2,5 %", 250n],
  [".07%", 7n],
  ["1.150%", 115n],
  ["20%", 2000n],
  ["0", 0n],
])("%s is %s basis points", (text, basisPoints) => expect(parsePercentage(text)).toBe(basisPoints));

test.each(["2.5", "0.025", "250", "%", "", "-1%", "1e1%", "0.001%"])("%j is no percentage", (text) =>
  expect(() => parsePercentage(text)).toThrow(/percentage|0\.01%/),
);
