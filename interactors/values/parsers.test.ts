import fc from "fast-check";
import { stringify } from "lossless-json";
import { expect, test } from "vitest";
import { mutatedText } from "../../tests/helpers/mutations.ts";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { addressFromBytes, parseAddress } from "./address.ts";
import { parseAmount } from "./amount.ts";
import { fromHex, toHex } from "./bytes.ts";
import { parseDuration } from "./duration.ts";
import { decodeFileText } from "./file-text.ts";
import { parseJson } from "./json.ts";
import { formatBasisPoints, parsePercentage, parsePort, parseWholeNumber } from "./numbers.ts";
import { parseTime } from "./time.ts";
import { tryTokenId } from "./token.ts";

const USDC = { id: "USDC-350c4e", decimals: 6 };

test.each([
  ["amount", (text) => parseAmount(text, USDC), ["1,000.50", "1 000,5 usdc", "1_000 USDC-350c4e"]],
  [
    "time",
    (text) => parseTime(text, 0n),
    ["2027-03-01T14:00:05.5+02:00", "March 1st, 2027 at 2:30 pm", "in 3d"],
  ],
  ["length of time", parseDuration, ["1d12h", "1.5 hours, 30 min"]],
  ["percentage", parsePercentage, ["2.5%", " 12,50 % "]],
  ["whole number", parseWholeNumber, ["1,000,000", " 42 "]],
  ["port", parsePort, ["8080"]],
  ["address", parseAddress, [addressFromBytes(new Uint8Array(32), "klever")]],
  ["hex", fromHex, ["0xDEADbeef"]],
  [
    "JSON",
    (text) => parseJson(text, "a"),
    ['{"a": [1, -2.5e3, null], "a": [1, -2.5e3, null],\n"\\u00e9": {}}'],
  ],
])("a mistyped %s, or any text, gives a value or an input error", (_, parse, samples) => {
  for (const sample of samples) expect(parse(sample)).toBeDefined();
  const text = fc.oneof(mutatedText(...samples), fc.string({ unit: "binary" }));
  check(fc.property(text, (written) => parsesOrRefuses(() => parse(written))));
});

test("a percentage, a whole number in any grouping, and hex read back", () => {
  check(fc.property(fc.bigInt(0n, 10n ** 9n), (bps) => parsePercentage(formatBasisPoints(bps)) === bps));
  check(
    fc.property(
      fc.bigInt(0n, 10n ** 15n - 1n),
      fc.constantFrom("", ",", "_", " ", "\u202f"),
      (number, mark) => {
        return parseWholeNumber(number.toLocaleString("en").replaceAll(",", mark)) === number;
      },
    ),
  );
  check(fc.property(fc.uint8Array(), (bytes) => void expect(fromHex(toHex(bytes))).toEqual(bytes)));
});

test.each(["1,5", "1.000", "12,34", "1 2", "0,123", "-1", "", "1".repeat(16)])(
  "%j is no whole number",
  (text) => {
    expect(() => parseWholeNumber(text)).toThrow("is not a whole number");
  },
);

test.each([
  ["multiversx", /^[A-Z0-9]{3,10}-[0-9a-f]{6}$/, "USDC-350c4e"],
  ["klever", /^[A-Z0-9]{3,10}-[A-Z0-9]{4}$/, "USDC-1A2B"],
])("a token's identifier on %s has one spelling, and other text none", (chain, form, sample) => {
  const spellings = fc
    .stringMatching(form)
    .chain((id) => fc.tuple(fc.constant(id), fc.mixedCase(fc.constant(id))));
  check(fc.property(spellings, ([id, written]) => tryTokenId(` ${written} `, chain) === id));
  check(
    fc.property(mutatedText(sample), (text) => {
      const id = tryTokenId(text, chain);
      return id === undefined || (form.test(id) && id.toUpperCase() === text.trim().toUpperCase());
    }),
  );
});

test("JSON reads back with every digit", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.bigInt(), fc.string({ unit: "binary" }), fc.boolean(), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(fc.string(), tie("value"), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  check(fc.property(value, (given) => stringify(parseJson(stringify(given), "a")) === stringify(given)));
});

test("any text reads back from each encoding and line ending", () => {
  const lines = fc.array(fc.string({ unit: "grapheme", minLength: 1 }), { minLength: 1 });
  const encode = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  );
  check(
    fc.property(lines, fc.constantFrom("\n", "\r\n", "\r"), encode, (given, ending, save) => {
      return decodeFileText(save(`\uFEFF${given.join(ending)}`), "a") === given.join("\n");
    }),
  );
});

test.each(
  [
    ["[".repeat(1_000_000), "a.json is nested more than 100 levels deep"],
    [`[${"1,".repeat(1_000_000)}1]`, "a.json has more than 1000000 values"],
    ["7".repeat(10_001), "a.json has a number of more than 10000 digits"],
  ].map((row) => row.toReversed()),
)("JSON past a limit is refused: %s", (message, text) => {
  expect(() => parseJson(text, "a.json")).toThrow(message);
});

test("JSON at the limits is read, and what is inside a string does not count", () => {
  expect(parseJson(`${"[".repeat(100)}${"]".repeat(100)}`, "a")).toHaveLength(1);
  expect(parseJson("9".repeat(10_000), "a")).toBe(10n ** 10_000n - 1n);
  const text = `\\"${"[".repeat(200)}${"7".repeat(20_000)}`;
  expect(parseJson(JSON.stringify(text), "a")).toBe(text);
});
