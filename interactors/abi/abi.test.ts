import { ArgSerializer, Abi as SdkAbi } from "@multiversx/sdk-core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { addressFromBytes } from "../values/address.ts";
import { fromHex, toHex, toUtf8 } from "../values/bytes.ts";
import { Abi } from "./abi.ts";
import { encodeTyped, formatCall, toJsonValue } from "./text.ts";

const types = {
  Order: {
    type: "struct",
    fields: [
      { name: "unit_price", type: "BigUint" },
      { name: "choice", type: "Choice" },
    ],
  },
  Choice: {
    type: "enum",
    variants: [
      { name: "A", discriminant: 0 },
      { name: "B", discriminant: 1, fields: [{ name: "0", type: "u32" }] },
      { name: "C", discriminant: 2, fields: [{ name: "x", type: "bool" }] },
    ],
  },
  Tree: { type: "struct", fields: [{ name: "children", type: "List<Tree>" }] },
  Phase: { type: "explicit-enum", variants: [{ name: "completed" }, { name: "interrupted" }] },
};

function abiJson(...written) {
  const parameters = written.map((type, index) => ({ name: `p${index}`, type }));
  return { endpoints: [{ name: "f", inputs: parameters, outputs: parameters }], types };
}

const abiOf = (...written) => new Abi(abiJson(...written));
const encode = (type, ...typed) => formatCall("f", encodeTyped(abiOf(type).endpoint("f").inputs, typed));
const decode = (type, ...hex) =>
  abiOf(type).decodeResults("f", hex.map(fromHex), "multiversx").map(toJsonValue);

const key = new Uint8Array(32).fill(7);

describe("typed arguments", () => {
  test.each([
    ["optional<variadic<u8>>", ["1", "2", "3"], "f@01@02@03"],
    ["optional<variadic<u8>>", [], "f"],
    ["counted-variadic<u8>", ["7", "8"], "f@02@07@08"],
    [
      "variadic<multi<array32<u8>,u32,array64<u8>>>",
      [`0x${"11".repeat(32)}`, "5", `0x${"22".repeat(64)}`],
      `f@${"11".repeat(32)}@05@${"22".repeat(64)}`,
    ],
    ["array4<u8>", ["0xdeadbeef"], "f@deadbeef"],
    ["array4<u8>", ["[222,173,190,239]"], "f@deadbeef"],
    ["array3<u16>", ["[1,2,3]"], "f@000100020003"],
    ["BigUint", ["0"], "f@"],
    ["List<BigUint>", ["[0]"], "f@00000000"],
    ["BigInt", ["128"], "f@0080"],
    ["BigInt", ["-256"], "f@ff00"],
    ["i8", ["-128"], "f@80"],
    ["tuple<i16,u128>", ["[-1,1]"], `f@ffff${"00".repeat(15)}01`],
    ["NonZeroBigUint", ["1000000000000000000000"], "f@3635c9adc5dea00000"],
    ["List<u64>", ['[9007199254740993,"18446744073709551615"]'], "f@0020000000000001ffffffffffffffff"],
    ["bool", ["true"], "f@01"],
    ["bool", ["false"], "f@"],
    ["bytes", ["hi"], "f@6869"],
    ["bytes", ["123"], "f@313233"],
    ["bytes", ["0x00ff"], "f@00ff"],
    ["utf-8 string", ["0x"], "f@3078"],
    ["Address", [addressFromBytes(key, "klever")], `f@${toHex(key)}`],
    ["Address", [addressFromBytes(key, "multiversx")], `f@${toHex(key)}`],
    ["Option<u32>", ["null"], "f@"],
    ["Option<u32>", ["0"], "f@0100000000"],
    ["Option<bytes>", ['"hi"'], "f@01000000026869"],
    ["Option<Option<u8>>", ["[null]"], "f@0100"],
    ["Choice", ["A"], "f@"],
    ["Choice", ['{"B":[7]}'], "f@0100000007"],
    ["Choice", ['{"C":{"x":true}}'], "f@0201"],
    ["Order", ['{"choice":"A","unit_price":1}'], "f@000000010100"],
    ["Tree", ['{"children":[{"children":[]}]}'], "f@0000000100000000"],
    ["Phase", ["completed"], "f@636f6d706c65746564"],
    ["List<ManagedDecimal<2>>", ["[150]"], "f@0000000196"],
  ])("%s with %j is %s", (type, typed, data) => {
    expect(encode(type, ...typed)).toBe(data);
  });

  test.each([
    ["array4<u8>", ["0xdead"], "argument p0: array4<u8> has a length of 4 bytes, but got 2"],
    ["u8", ["256"], "256 does not fit u8, which holds 0 to 255"],
    ["i8", ["128"], "128 does not fit i8, which holds -128 to 127"],
    ["BigUint", ["-1"], "-1 does not fit BigUint"],
    ["NonZeroBigUint", ["0"], "which starts at 1"],
    ["u32", ["1.5"], '"1.5" is not a valid u32'],
    ["u32", [""], '"" is not a valid u32'],
    ["List<BigUint>", ["[1e21]"], '"1e21" is not a valid BigUint'],
    ["bool", ["yes"], '"yes" is not a valid bool: give true or false'],
    ["bytes", ["0xabc"], "is not hex"],
    ["Choice", ["D"], "give A, B or C"],
    ["Choice", ["B"], "Choice.B has a length of 1 value, but got 0"],
    ["Order", ['{"unit_price":1}'], "field choice: a value of type Choice is missing"],
    ["Order", ['{"price":1}'], 'Order has no field "price"'],
    ["Order", ["{"], "is not valid JSON"],
    ["u8", [], "a value of type u8 is missing for p0"],
    ["u8", ["1", "2"], "expected 1 value, but got 2"],
    ["variadic<multi<u8,u8>>", ["1", "2", "3"], "is missing"],
    ["Unknown", ["1"], 'uses the type "Unknown", which it does not define'],
  ])("%s with %j is refused", (type, typed, message) => {
    expect(() => encode(type, ...typed)).toThrow(message);
  });
});

describe("results", () => {
  test.each([
    ["Choice", ["0100000007"], { B: ["7"] }],
    ["Choice", [""], "A"],
    ["BigUint", [""], "0"],
    ["BigUint", ["3635c9adc5dea00000"], "1000000000000000000000"],
    ["BigInt", ["ff00"], "-256"],
    ["bytes", ["6869"], "hi"],
    ["bytes", ["ff00"], "0xff00"],
    ["bytes", ["3078"], "0x3078"],
    ["optional<u8>", [], null],
    [
      "variadic<multi<u8,bool>>",
      ["01", "01", "02", ""],
      [
        ["1", true],
        ["2", false],
      ],
    ],
    ["counted-variadic<u8>", ["01", "09"], ["9"]],
    ["Order", ["000000010100"], { unit_price: "1", choice: "A" }],
  ])("%s from %j is %j", (type, hex, value) => {
    expect(decode(type, ...hex)).toEqual([value]);
  });

  test.each([
    ["Choice", ["01000007"], "cut short by 1 byte"],
    ["Choice", ["010000000700"], "1 byte left over"],
    ["Choice", ["09"], "no variant numbered 9"],
    ["List<bytes>", ["ffffffff00"], "cut short"],
    ["u8", ["0100"], "256 does not fit u8"],
    ["bool", ["02"], "0 or 1, not 2"],
    ["u8", ["01", "02"], "expected 1 value, but got 2"],
    ["Tree", ["00000001".repeat(200)], "nested more than"],
  ])("%s from %j is refused", (type, hex, message) => {
    expect(() => decode(type, ...hex)).toThrow(message);
  });
});

test("in the library a string is always text, and a float is never an amount", () => {
  expect(abiOf("bytes").encodeArguments("f", ["0xff"])).toEqual([toUtf8("0xff")]);
  expect(() => abiOf("BigUint").encodeArguments("f", [1e21])).toThrow("give a bigint");
});

test("an optional argument cannot be skipped for a later one", () => {
  expect(() => abiOf("optional<u8>", "optional<u8>").encodeArguments("f", [null, 1n])).toThrow("without p0");
});

test("an event's topics and data become fields, and dropped data is zero", () => {
  const inputs = [
    { name: "campaign_id", type: "u64", indexed: true },
    { name: "amount", type: "BigUint" },
  ];
  const abi = new Abi({ endpoints: [], events: [{ identifier: "paid", inputs }] }, { camelCase: true });
  const log = { topics: [toUtf8("paid"), Uint8Array.of(3)], data: [] };
  expect(abi.decodeEvent(log, "klever")).toEqual({ name: "paid", fields: { campaignId: 3n, amount: 0n } });
  expect(abi.decodeEvent({ topics: [toUtf8("other")], data: [] }, "klever")).toBeUndefined();
});

test("a file that is no ABI, and an endpoint that is not there, are named", () => {
  expect(() => new Abi({ name: "x" }, { source: "x.json" })).toThrow(
    "x.json is not a contract's ABI (endpoints:",
  );
  expect(() => abiOf().endpoint("g")).toThrow('has no endpoint "g"; it has f');
});

describe("over random values", () => {
  const written = ["BigInt", "List<tuple<i32,Option<BigUint>,bytes>>", "Order", "variadic<multi<u64,bool>>"];
  const big = fc.bigInt(0n, 2n ** 200n);
  const choice = fc.oneof(
    fc.constant("A"),
    fc.bigInt(0n, 2n ** 32n - 1n).map((n) => ({ B: [n] })),
  );
  const values = fc.tuple(
    fc.bigInt(-(2n ** 200n), 2n ** 200n),
    fc.array(fc.tuple(fc.bigInt(-(2n ** 31n), 2n ** 31n - 1n), fc.option(big), fc.uint8Array())),
    fc.record({ unit_price: big, choice }, { noNullPrototype: true }),
    fc.array(fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.boolean())),
  );
  const abi = abiOf(...written);

  test("values round-trip, and sdk-core's own walk agrees on the bytes", () => {
    const { output } = SdkAbi.create({
      ...abiJson(...written),
      types: { Choice: types.Choice, Order: types.Order },
    }).getEndpoint("f");
    const serializer = new ArgSerializer();
    check(
      fc.property(values, (given) => {
        const parts = abi.encodeArguments("f", given);
        expect(abi.decodeResults("f", parts, "multiversx")).toEqual(given);
        const theirs = serializer.buffersToValues(
          parts.map((part) => Buffer.from(part)),
          output,
        );
        expect(serializer.valuesToStrings(theirs)).toEqual(parts.map(toHex));
      }),
      100,
    );
  });

  test("any bytes, text or type gives a result or an input error", () => {
    const type = fc.constantFrom(...written, "Tree", "Phase", "Option<Option<u8>>");
    check(
      fc.property(type, fc.uint8Array(), (name, bytes) => parsesOrRefuses(() => decode(name, toHex(bytes)))),
    );
    check(
      fc.property(type, fc.oneof(fc.json(), fc.string()), (name, text) =>
        parsesOrRefuses(() => encode(name, text)),
      ),
    );
    const expression = fc.string({
      unit: fc.constantFrom("<", ">", ",", "u8", "List", "multi", "variadic", "array2"),
    });
    check(fc.property(expression, (name) => parsesOrRefuses(() => decode(name, "01"))));
  });
});
