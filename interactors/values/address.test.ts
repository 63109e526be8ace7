import fc from "fast-check";
import { expect, test } from "vitest";
import { check, parsesOrRefuses } from "../../tests/helpers/property.ts";
import { addressFromBytes, addressToBytes, parseAddress } from "./address.ts";
import { toHex } from "./bytes.ts";

const alice = "erd1qyu5wthldzr8wx5c9ucg8kjagg0jfs53s8nr3zpz3hypefsdd8ssycr6th";

test("a published address has its published key", () => {
  expect(toHex(addressToBytes(alice))).toBe(
    "0139472eff6886771a982f3083da5d421f24c29181e63888228dc81ca60d69e1",
  );
});

test("capitals and spaces give the one spelling", () => {
  expect(parseAddress(` ${alice.toUpperCase()}\n`)).toBe(alice);
});

test("a mistyped address, and one of the other chain, are refused", () => {
  expect(() => parseAddress(alice.replace("5w", "w5"))).toThrow("a character is wrong");
  expect(() => parseAddress(alice, "klever")).toThrow("is a MultiversX address, but Klever needs");
});

test("hex that may be a key is not repeated", () => {
  expect(() => parseAddress("ab".repeat(32))).toThrow(/^the given hex is not an address/);
});

test("any 32 bytes round-trip on both chains", () => {
  const key = fc.uint8Array({ minLength: 32, maxLength: 32 });
  check(
    fc.property(key, fc.constantFrom("multiversx", "klever"), (bytes, chain) => {
      expect(addressToBytes(addressFromBytes(bytes, chain), chain)).toEqual(bytes);
    }),
  );
});

test("any text gives an address or an input error", () => {
  check(
    fc.property(fc.constantFrom("", "erd1", "klv1"), fc.string(), (start, rest) =>
      parsesOrRefuses(() => parseAddress(start + rest)),
    ),
  );
});
