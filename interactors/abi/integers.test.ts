import { BinaryCodec, NumericalType, NumericalValue } from "@multiversx/sdk-core";
import { expect, test } from "vitest";
import { toHex } from "../values/bytes.ts";
import { decodeInteger, encodeInteger } from "./integers.ts";

const theirs = new BinaryCodec();
const powers = Array.from({ length: 131 }, (_, bits) => 2n ** BigInt(bits));
const edges = powers.flatMap((power) => [power - 1n, power, power + 1n]).flatMap((value) => [value, -value]);

test.each([0, 1, 2, 4, 8].flatMap((width) => [false, true].map((signed) => ({ width, signed }))))(
  "around every power of two, the bytes are sdk-core's (width $width, signed $signed)",
  ({ width, signed }) => {
    const type = { kind: "integer", name: "the type", width, signed, nonZero: false };
    const fits = (value) =>
      width === 0 ? signed || value >= 0n : value === BigInt[signed ? "asIntN" : "asUintN"](width * 8, value);
    for (const value of edges) {
      if (!fits(value)) {
        expect(() => encodeInteger(type, value, true)).toThrow(`${value} does not fit the type`);
        continue;
      }
      const typed = new NumericalValue(new NumericalType(type.name, width, signed), value.toString());
      const [top, nested] = [false, true].map((inside) => encodeInteger(type, value, inside));
      expect([top, nested].map(toHex)).toEqual(
        [theirs.encodeTopLevel(typed), theirs.encodeNested(typed)].map((bytes) => bytes.toString("hex")),
      );
      expect(decodeInteger(type, top)).toBe(value);
      expect(decodeInteger(type, nested.subarray(width === 0 ? 4 : 0))).toBe(value);
    }
  },
);
