import { expect, test } from "vitest";
import { fromHex, toHex } from "../values/bytes.ts";
import { Abi } from "./abi.ts";

const field = (name, type) => ({ name, type });
const abi = new Abi({
  endpoints: [
    { name: "step", inputs: [field("limit", "u32")], outputs: [{ type: "OperationCompletionStatus" }] },
    {
      name: "odd",
      inputs: [field("limit", "u32"), field("extra", "optional<Mystery>")],
      outputs: [{ type: "Mystery" }],
    },
  ],
  types: {
    Marked: { type: "struct", fields: [field("before", "u8"), field("unit", "()"), field("after", "u8")] },
    Tail: { type: "struct", fields: [field("id", "u8"), field("rest", "bytes-read-to-end")] },
    Sign: { type: "enum", variants: [{ name: "Own" }] },
    Holder: { type: "struct", fields: [field("maybe", "Option<Mystery>")] },
  },
});

test.each([
  ["OperationCompletionStatus", "interrupted", "696e746572727570746564"],
  ["MessageHashType", "ECDSAKeccak256", "03"],
  ["Queue<u16>", [1n, 2n], "00010002"],
  ["tuple<BigFloat,TimestampMillis>", [Uint8Array.of(7), 1n], "00000001070000000000000001"],
  ["FungiblePayment", { token_identifier: "A-123456", amount: 5n }, "00000008412d3132333435360000000105"],
  ["Marked", { before: 1n, unit: [], after: 2n }, "0102"],
  ["Tail", { id: 1n, rest: Uint8Array.of(2, 3) }, "010203"],
  ["Sign", "Own", ""],
  ["Holder", { maybe: null }, "00"],
])("%s is encoded and decoded by name", (type, value, hex) => {
  expect(toHex(abi.encodeValue(type, value))).toBe(hex);
  expect(abi.decodeValue(type, fromHex(hex), "multiversx")).toEqual(value);
});

test("a unit field can be left out", () => {
  expect(toHex(abi.encodeValue("Marked", { before: 1n, after: 2n }))).toBe("0102");
});

test("an unknown type blocks only a value that needs it", () => {
  expect(abi.encodeArguments("odd", [7n]).map(toHex)).toEqual(["07"]);
  expect(() => abi.encodeArguments("odd", [7n, 1n])).toThrow('the type "Mystery", which it does not define');
  expect(() => abi.decodeResults("odd", [fromHex("01")], "klever")).toThrow('the type "Mystery"');
  expect(() => abi.decodeValue("Gone", fromHex(""), "klever")).toThrow('has no type "Gone"; it has Marked');
});

test.each(["esdtAttribute", "kdaAttribute"])("a file with %s and no endpoints is an ABI", (key) => {
  const types = { Level: { type: "struct", fields: [field("level", "u8")] } };
  expect(
    new Abi({ [key]: { ticker: "X", type: "Level" }, types }).decodeValue("Level", fromHex("09"), "klever"),
  ).toEqual({ level: 9n });
});
