import { inspect } from "node:util";
import { Mnemonic, parseUserKey, UserSecretKey, UserWallet } from "@multiversx/sdk-core";
import { ed25519 } from "@noble/curves/ed25519.js";
import { describe, expect, test, vi } from "vitest";
import { addressToBytes } from "../values/address.ts";
import { newWallet } from "./new-wallet.ts";
import {
  addressOf,
  encryptedPem,
  KINDS,
  KLEVER_ADDRESS,
  KLEVER_SEED,
  keyKeystore,
  PASSWORD,
  PHRASE,
  pairOf,
  pem,
  seedNumber,
} from "./testing/key-files.ts";
import { readWallet } from "./wallet.ts";

const request = { chain: "klever", bytes: Uint8Array.of(1, 2, 3), transaction: {} };
const sdkAddress = (key) => key.generatePublicKey().toAddress().toBech32();
const addressIn = async (content, options = {}) => (await readWallet(content, options)).address;

const RESAVED = {
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(text, "utf16le").swap16(),
  "blank lines and indentation": (text) => `\n\t${text.replaceAll("\n", " \n\n\u00a0 ")}`,
  "one line": (text) => text.replaceAll("\n", " ").trim(),
  "wrapping at 30 columns": (text) => text.replace(/(.{1,30})(?: |$)|(.{30})/gm, "$1$2\n"),
};

describe.each(KINDS)("a $kind", ({ text, index }) => {
  const options = { chain: "klever", index, password: PASSWORD };

  test("signs for its address, and shows no secret when printed", async () => {
    const wallet = await readWallet(text, options);
    expect(ed25519.verify(await wallet.sign(request), request.bytes, addressToBytes(KLEVER_ADDRESS))).toBe(
      true,
    );
    expect(wallet).toMatchObject({ address: KLEVER_ADDRESS, verified: true });
    expect(inspect(wallet, { showHidden: true, depth: null })).not.toMatch(
      /Array|Buffer|abandon|8734|ssword/,
    );
  });

  test.each(Object.keys(RESAVED))("opens the same with %s", async (way) => {
    expect(await addressIn(RESAVED[way](text), options)).toBe(KLEVER_ADDRESS);
  });
});

describe("sdk-core agrees", () => {
  const mnemonic = Mnemonic.fromEntropy(seedNumber(1));

  test.each([0, 1, 2 ** 31 - 1])("on account %i of a mnemonic", async (index) => {
    expect(await addressIn(mnemonic.toString(), { index })).toBe(sdkAddress(mnemonic.deriveKey(index)));
  });

  test("on both kinds of its keystores, and on one from before there were kinds", async () => {
    const [password, secretKey] = [PASSWORD, new UserSecretKey(seedNumber(1))];
    const ofKey = UserWallet.fromSecretKey({ secretKey, password }).toJSON();
    const ofPhrase = UserWallet.fromMnemonic({ mnemonic: mnemonic.toString(), password }).toJSON();
    const open = (json, index) => addressIn(JSON.stringify(json), { password, index });
    expect(await open(ofKey, 0)).toBe(sdkAddress(secretKey));
    expect(await open({ ...ofKey, kind: undefined }, 0)).toBe(sdkAddress(secretKey));
    expect(await open(ofPhrase, 2)).toBe(sdkAddress(mnemonic.deriveKey(2)));
  });

  test.each([
    ["pem", undefined, (text) => parseUserKey(text)],
    ["mnemonic", undefined, (text) => Mnemonic.fromString(text).deriveKey(0)],
    ["keystore", PASSWORD, (text) => UserWallet.decrypt(JSON.parse(text), PASSWORD)],
  ])("on a new %s", { timeout: 60_000 }, async (format, password, keyOf) => {
    const { address, text } = await newWallet("multiversx", format, password);
    expect(sdkAddress(keyOf(text))).toBe(address);
  });
});

describe("a PEM file", () => {
  const seeds = [0, 1, 2].map(seedNumber);
  const three = seeds.map((seed) => pem(addressOf(seed, "multiversx"), pairOf(seed))).join("# next\n");

  test("of three keys has the second at index 1, and says that there are three at index 3", async () => {
    expect(await readWallet(three, { index: 1 })).toMatchObject({
      address: addressOf(seeds[1], "multiversx"),
      keys: 3,
    });
    await expect(readWallet(three, { index: 3 })).rejects.toThrow("holds 3 keys, so it has no index 3");
  });

  test.each([-1, 0.5, Number.NaN, 2 ** 31])("has no index %d", async (index) => {
    await expect(readWallet(three, { index })).rejects.toThrow("a whole number from 0");
  });

  test("is used on the other chain only when that is asked for", async () => {
    await expect(readWallet(three, { chain: "klever" })).rejects.toThrow("holds a MultiversX key");
    expect(await addressIn(three, { chain: "klever", crossChain: true })).toBe(addressOf(seeds[0], "klever"));
  });

  test("may be labelled with a name or a public key", async () => {
    const publicKey = pairOf(KLEVER_SEED).subarray(32).toString("hex");
    for (const text of [pem("alice", pairOf(KLEVER_SEED)), pem(publicKey, KLEVER_SEED)]) {
      expect(await addressIn(text, { chain: "klever" })).toBe(KLEVER_ADDRESS);
    }
  });

  test.each([
    ["another key's label", pem(KLEVER_ADDRESS, pairOf(seeds[0])), "key 0 does not match its label"],
    ["another public key", pem(KLEVER_ADDRESS, Buffer.concat([KLEVER_SEED, seeds[0]])), "does not match"],
    ["nothing to check the key by", pem("alice", KLEVER_SEED), "does not match"],
    ["its first line lost", three.slice(three.indexOf("\n")), "the first or last line of key 0"],
    ["a validator's key", pem("ab".repeat(96), seeds[0]), "a validator's key"],
    ["a certificate", "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----", "not a MultiversX or"],
  ])("with %s is refused", async (_, text, message) => {
    await expect(readWallet(text)).rejects.toThrow(message);
  });
});

describe.each([
  ["PEM", (secret) => encryptedPem(KLEVER_ADDRESS, secret)],
  ["keystore", (secret) => keyKeystore(secret, KLEVER_ADDRESS)],
])("an encrypted %s", (_, encrypt) => {
  test("asks for its password at the first signature, and again only if it was wrong", async () => {
    const password = vi.fn().mockResolvedValueOnce("wrong").mockResolvedValue(PASSWORD);
    const wallet = await readWallet(encrypt(KLEVER_SEED), { password });
    expect(wallet).toMatchObject({ address: KLEVER_ADDRESS, encrypted: true, verified: false });
    expect(password).not.toHaveBeenCalled();
    await expect(wallet.sign(request)).rejects.toThrow("the password does not open the key file");
    await Promise.all([wallet.sign(request), wallet.sign(request)]);
    expect(await wallet.sign(request)).toEqual(ed25519.sign(request.bytes, KLEVER_SEED));
    expect(password).toHaveBeenCalledTimes(2);
  });

  test("does not sign with a key that is not its address's", async () => {
    const wallet = await readWallet(encrypt(pairOf(seedNumber(0))), { password: async () => PASSWORD });
    await expect(wallet.sign(request)).rejects.toThrow(/is damaged: .* does not match/);
  });
});

test.each([
  [2 ** 30, "too much work"],
  [4095, "crypto.kdfparams.n is missing or wrong"],
  [-16, "crypto.kdfparams.n is missing or wrong"],
])("a keystore whose scrypt cost is %i is refused", async (n, message) => {
  const text = keyKeystore(KLEVER_SEED, KLEVER_ADDRESS).replace('"n": 16', `"n": ${n}`);
  await expect(readWallet(text, { password: PASSWORD })).rejects.toThrow(message);
});

describe("a mnemonic", () => {
  const mnemonic = Mnemonic.fromEntropy(seedNumber(2));
  const words = mnemonic.getWords();

  test.each([
    ["in capitals, one word a line", words.join("\n").toUpperCase()],
    ["numbered from 1", words.map((word, at) => `${at + 1}. ${word}`).join("\n")],
    ["numbered from 0", words.map((word, at) => `${at})${word}`).join(", ")],
    [
      "in two columns",
      words
        .slice(0, 12)
        .map((word, at) => `${at + 1} ${word}\t${at + 13} ${words[at + 12]}`)
        .join("\n"),
    ],
  ])("opens %s", async (_, text) => {
    expect(await addressIn(text)).toBe(sdkAddress(mnemonic.deriveKey(0)));
  });

  test.each([
    [PHRASE.replace("about", "abandon"), "its checksum fails"],
    [PHRASE.replace("about", "abuot"), "word 12 is not in the English BIP-39 list"],
    [PHRASE.replace(" about", ""), "it has 11 words"],
    [words.map((word, at) => `${at || 2} ${word}`).join(" "), "its numbering skips or repeats"],
  ])("that is damaged is refused, saying how (%#)", async (text, message) => {
    await expect(readWallet(text)).rejects.toThrow(message);
  });
});
