import fc from "fast-check";
import { expect, test } from "vitest";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { decodeFileText } from "./file-text.ts";
import { parseJson } from "./json.ts";

const text = '{\n  "title": "Café 🚗"\n}\n';

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16 and no mark", Buffer.from(text, "utf16le")],
])("a file with %s reads the same", (_, bytes) => {
  expect(decodeFileText(bytes, "a.json")).toBe(text);
});

test("an unknown code page is refused with its line", () => {
  expect(() => decodeFileText(Buffer.from("{\n café", "latin1"), "a.json")).toThrow(
    "a.json:2 has a byte that is not UTF-8",
  );
});

test("JSON keeps every digit", () => {
  expect(parseJson("[9007199254740993, 0.1]", "a")).toEqual([9007199254740993n, "0.1"]);
});

test("bad JSON is refused with its line, and deep JSON before it is read", () => {
  expect(() => parseJson('{\n"a": 1,\n}', "a.json")).toThrow("a.json:3 is not valid JSON");
  expect(() => parseJson("[".repeat(100_000), "a.json")).toThrow("nested more than 100 levels");
});

test("any bytes give text, and any text a value, or an input error", () => {
  check(fc.property(fc.uint8Array(), (bytes) => parsesOrRefuses(() => decodeFileText(bytes, "a"))));
  check(fc.property(fc.oneof(fc.json(), fc.string()), (json) => parsesOrRefuses(() => parseJson(json, "a"))));
});
