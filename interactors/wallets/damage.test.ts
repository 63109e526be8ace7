import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAsync, PROPERTY_TIMEOUT_MS } from "../../tests/helpers/property.ts";
import { InputError } from "../values/errors.ts";
import { KINDS, KLEVER_ADDRESS, PASSWORD } from "./testing/key-files.ts";
import { readWallet } from "./wallet.ts";

const REASONS = [
  "the first or last line of key \\d is missing or changed",
  "key \\d has a wrong, missing or extra character",
  "key \\d does not match its label",
  "it is not valid JSON",
  "its address is missing or changed",
  "its key does not match its address",
  "its numbering skips or repeats",
  "it has \\d\\d? words?, where a mnemonic has 12, 15, 18, 21 or 24",
  "word \\d\\d? is not in the English BIP-39 list",
  "its checksum fails, so a word is wrong or out of order",
];
const FIELDS = "kind|bech32|crypto|cipher|cipherparams|iv|ciphertext|kdf|kdfparams|dklen|salt|n|r|p|mac";

/** All that may be said of a damaged file. None of it has room for a character of the file. */
const MESSAGES = [
  `F is damaged: (${REASONS.join("|")})\\. Restore it from a backup`,
  `F is damaged, or is not a MultiversX keystore: ((${FIELDS})\\.?)+ is missing or wrong`,
  "F is damaged, or is not a PEM key, a MultiversX keystore or a mnemonic",
  "F is a PEM file, but not a MultiversX or Klever wallet",
  "F is empty",
  "F is not UTF-8 or UTF-16 text",
  "F:\\d\\d? has a byte that is not UTF-8, and the file does not say its code page: save it as UTF-8",
  "F holds 1 key, so it has no index 1: its only index is 0",
  "the password does not open F: it is wrong, or the file is damaged",
];

test.each(KINDS)(
  "a damaged $kind gives the same key, or an error that shows none of it",
  { timeout: PROPERTY_TIMEOUT_MS },
  async ({ text, index }) => {
    const whole = Buffer.from(text);
    const damage = fc.record({
      at: fc.noBias(fc.nat(whole.length - 1)),
      lost: fc.constantFrom(0, 1, 1, 1, 4, 30, whole.length),
      put: fc.oneof(
        fc.string({ maxLength: 2 }).map((characters) => Buffer.from(characters)),
        fc.uint8Array({ maxLength: 2 }),
      ),
    });
    let refused = 0;
    const property = fc.asyncProperty(damage, async ({ at, lost, put }) => {
      const content = Buffer.concat([whole.subarray(0, at), put, whole.subarray(at + lost)]);
      const options = { chain: "klever", index, password: PASSWORD, name: "F" };
      const outcome = await readWallet(content, options).catch((error) => error);
      if (outcome instanceof Error) {
        refused++;
        expect(outcome).toBeInstanceOf(InputError);
        expect(outcome.message).toMatch(new RegExp(`^(${MESSAGES.join("|")})$`));
        expect(Object.getOwnPropertyNames(outcome).sort()).toEqual(["message", "name", "stack"]);
      } else {
        expect(outcome.address).toBe(KLEVER_ADDRESS);
      }
    });
    await checkAsync(property, 200);
    expect(refused).toBeGreaterThan(100);
  },
);
