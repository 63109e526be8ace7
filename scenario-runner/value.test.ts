import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, parsesOrRefuses } from "../tests/helpers/property.ts";
import { writeValue } from "./notation.ts";
import { signedOf, unsignedOf } from "./numbers.ts";
import { hexOf, readValue } from "./value.ts";

const read = (text, chain = "multiversx" as const) => readValue(text, { chain, readFile: () => "c0de" });
const bytes = fc.uint8Array({ maxLength: 40 }).map(hexOf);
const PIECES =
  "str: nested: biguint: bigfloat: keccak256: sc: address: bech32: u8: i16: 0x 0b | - + . , _ # 0 1 255 ff é true";
const expression = fc
  .array(fc.constantFrom(...PIECES.split(" ")), { maxLength: 6 })
  .map((parts) => parts.join(""));

describe("the value language", () => {
  it.each([
    ["0", ""],
    ["0x0", "00"],
    ["+255", "00ff"],
    ["-256", "ff00"],
    ["biguint:0", "00000000"],
    ["-128|-1|+127", "80ff7f"],
    ["1,000|0b1_01|true|false", "03e80501"],
    ["u16:1|i16:-1|i8:255", "0001ffffff"],
    ["``a|''b|str:é:", "6162c3a93a"],
    ["nested:str:a|1", "000000016101"],
    ["file:a|b", "c0de"],
    ["address:a#0F", `61${"5f".repeat(30)}0f`],
    ["sc:a", `0000000000000000050061${"5f".repeat(21)}`],
    ["keccak256:|", "c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470"],
    ["bigfloat:-1.5", "00000012010b0000003500000001c000000000000000"],
  ])("reads %s", (text, hex) => expect(read(text)).toBe(hex));

  it("gives Klever's contracts no VM type", () => {
    expect(read("sc:a", "klever")).toBe(`${"00".repeat(10)}61${"5f".repeat(21)}`);
  });

  it.each([
    ["u8:256", "does not fit in 8 bits"],
    ["i8:+128", "does not fit in 8 bits"],
    ["u32:-1", "is negative"],
    ["0xfg", "is not a number"],
    ["text:a", "unknown prefix"],
    ["sc:a#1", "two hex digits"],
    [`${"nested:".repeat(200)}1`, "more than 100 prefixes"],
  ])("refuses %s", (text, problem) => expect(() => read(text)).toThrow(problem));

  it("reads any integer back, a signed one from the fewest bytes", () => {
    check(
      fc.property(fc.bigInt(), (n) => {
        const hex = read(n < 0n ? `${n}` : `+${n}`);
        expect(signedOf(hex)).toBe(n);
        if (hex !== "") expect(signedOf(hex.slice(2))).not.toBe(n);
        expect(unsignedOf(read(`${n * n}`))).toBe(n * n);
      }),
    );
  });

  it("writes 64 bits as Node does", () => {
    check(
      fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => {
        const buffer = Buffer.alloc(8);
        buffer.writeBigInt64BE(n);
        expect(read(`i64:${n}`)).toBe(buffer.toString("hex"));
      }),
    );
  });

  it("reads any expression or refuses it as input", () => {
    check(
      fc.property(expression, (text) => parsesOrRefuses(() => read(text))),
      2000,
    );
  });

  it("reads back whatever it shows, in any notation", () => {
    check(
      fc.property(bytes, expression, (hex, like) => read(writeValue(hex, "multiversx", like)) === hex),
      2000,
    );
  });
});
