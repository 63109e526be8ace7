import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedBytes, mutatedJson, mutatedText } from "../../tests/helpers/mutations.ts";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { fromHex } from "../values/bytes.ts";
import { Abi } from "./abi.ts";
import { encodeTyped, toJsonValue } from "./text.ts";

const struct = (...types) => ({
  type: "struct",
  fields: types.map((type, at) => ({ name: `f${at}`, type })),
});

function document(type, types = {}) {
  return { endpoints: [{ name: "f", inputs: [{ name: "a", type }], outputs: [{ type }] }], types };
}

/** `T0` holds `T1` so many times, which holds `T2`, and so on to a struct with no fields. */
function ladder(rungs, times) {
  const rung = (at) => struct(...Array(at < rungs ? times : 0).fill(`T${at + 1}`));
  return Object.fromEntries(Array.from({ length: rungs + 1 }, (_, at) => [`T${at}`, rung(at)]));
}

const decode = (json, bytes) => new Abi(json).decodeResults("f", [bytes], "klever");

test.each([
  ["type nested more than 100 levels", "T0", ladder(5000, 1), ""],
  ["type nested more than 100 levels", `${"List<".repeat(101)}u32${">".repeat(101)}`, {}, ""],
  ["type of more than 2000 characters", "List<".repeat(1000), {}, ""],
  ["T0: nested more than 100 levels", "T0", { T0: struct("T0") }, ""],
  ["T0: more than 1000000 values", "T0", ladder(60, 2), ""],
  ["has items of no size", "Option<List<T0>>", ladder(0, 0), "01ffffffff"],
  ["cut short by 4294967295 bytes", "Option<bytes>", {}, "01ffffffff"],
  ["cut short by 8 bytes", "Option<List<u64>>", {}, "01ffffffff"],
  ["a number of 1000 bytes does not fit u8", "u8", {}, "ff".repeat(1000)],
])("refused: %s", (message, type, types, hex) => {
  const refusal = { name: "InputError", message: expect.stringContaining(message) };
  expect(() => decode(document(type, types), fromHex(hex))).toThrow(expect.objectContaining(refusal));
});

test("a type at the limit of depth is read", () => {
  expect(JSON.stringify(decode(document("T0", ladder(100, 1)), new Uint8Array()))).toBe(
    `[${'{"f0":'.repeat(100)}{}${"}".repeat(100)}]`,
  );
});

const ORDER = document("Order", {
  Order: struct("BigInt", "List<tuple<Choice,Option<Option<bytes>>>>", "array2<u8>", "Phase", "bool"),
  Choice: { type: "enum", variants: [{ name: "A" }, { name: "B", discriminant: 3, ...struct("i16") }] },
  Phase: { type: "explicit-enum", variants: [{ name: "done" }] },
});
const TYPED =
  '{"f0": -5, "f1": [["A", null], [{"B": {"f0": 7}}, ["0xff"]]], "f2": "ab", "f3": "done", "f4": true}';
const encode = (json, text) => encodeTyped(new Abi(json).endpoint("f").inputs, [text])[0];
const BYTES = encode(ORDER, TYPED);

test("damaged bytes are refused, or give a value whose JSON reads back as the same value", () => {
  let decoded = 0;
  check(
    fc.property(mutatedBytes(BYTES), (bytes) => {
      let value: unknown;
      parsesOrRefuses(() => ([value] = decode(ORDER, bytes)));
      if (value === undefined) return;
      decoded++;
      expect(decode(ORDER, encode(ORDER, JSON.stringify(toJsonValue(value))))).toEqual([value]);
    }),
  );
  expect(decoded).toBeGreaterThan(10);
});

test("a mistyped argument or a damaged ABI gives a result or an input error", () => {
  const typed = fc.oneof(mutatedText(TYPED), mutatedJson(JSON.parse(TYPED)).map(JSON.stringify));
  check(fc.property(typed, (text) => parsesOrRefuses(() => encode(ORDER, text))));
  check(
    fc.property(
      mutatedJson(ORDER),
      (json) => parsesOrRefuses(() => decode(json, BYTES)) && parsesOrRefuses(() => encode(json, TYPED)),
    ),
  );
});
