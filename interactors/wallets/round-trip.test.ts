import { entropyToMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAsync } from "../../tests/helpers/property.ts";
import { CHAIN_KINDS } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { toPem } from "./pem.ts";
import { addressOf, keyKeystore, PASSWORD, pairOf } from "./testing/key-files.ts";
import { readWallet } from "./wallet.ts";

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });

test("any key reads back from a PEM file and from a keystore", async () => {
  const property = fc.asyncProperty(bytesOf(32), fc.constantFrom(...CHAIN_KINDS), async (seed, chain) => {
    const address = addressOf(seed, chain);
    for (const text of [toPem(seed, chain), keyKeystore(pairOf(seed), address)]) {
      expect(await readWallet(text, { password: PASSWORD })).toMatchObject({
        address,
        chain,
        verified: true,
      });
    }
  });
  await checkAsync(property, 15);
});

test("any phrase gives the same key when it is numbered, in capitals and last word first", async () => {
  const property = fc.asyncProperty(fc.oneof(bytesOf(16), bytesOf(32)), async (entropy) => {
    const phrase = entropyToMnemonic(entropy, wordlist);
    const lines = phrase.split(" ").map((word, at) => `${at + 1}. ${word.toUpperCase()}`);
    const [plain, numbered] = [await readWallet(phrase), await readWallet(lines.toReversed().join("\r\n"))];
    expect(numbered.address).toBe(plain.address);
  });
  await checkAsync(property, 5);
});

test("any bytes or text that is no key file is an input error", async () => {
  const pieces = fc.constantFrom("-----", "BEGIN ", "END ", "PRIVATE KEY for ", "a", "\n", "{", "zoo ", "1 ");
  const property = fc.asyncProperty(
    fc.oneof(fc.uint8Array(), fc.json(), fc.string({ unit: pieces })),
    async (content) => {
      await expect(readWallet(content)).rejects.toBeInstanceOf(InputError);
    },
  );
  await checkAsync(property, 300);
});

test("a keystore is refused for its depth before it is read", async () => {
  await expect(readWallet(`{"a":${"[".repeat(1_000_000)}`)).rejects.toThrow(
    "the key file is nested more than 100 levels deep",
  );
});
