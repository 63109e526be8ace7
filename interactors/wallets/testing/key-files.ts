import { createCipheriv, createHash, createHmac, pbkdf2Sync, scryptSync } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { addressFromBytes } from "../../values/address.ts";

// Key files for tests, written with Node's own cryptography and none of the code under test.

/** BIP-39's first test vector, and the key and address that Klever's wallet library (kos-rs) gives for it. */
export const PHRASE = `${"abandon ".repeat(11)}about`;
export const KLEVER_SEED = Buffer.from(
  "8734062c1158f26a3ca8a4a0da87b527a7c168653f7f4c77045e5cf571497d9d",
  "hex",
);
export const KLEVER_ADDRESS = "klv1usdnywjhrlv4tcyu6stxpl6yvhplg35nepljlt4y5r7yppe8er4qujlazy";

export const PASSWORD = " pässword 1 ";

const sha256 = (text) => createHash("sha256").update(text).digest();
const hex = (bytes) => Buffer.from(bytes).toString("hex");

export const seedNumber = (number) => sha256(`seed ${number}`);
export const addressOf = (seed, chain) => addressFromBytes(ed25519.getPublicKey(seed), chain);
export const pairOf = (seed) => Buffer.concat([seed, ed25519.getPublicKey(seed)]);

function block(label, bytes, headers = "") {
  const body = bytes.toString("base64").replace(/.{1,64}/g, "$&\n");
  return `-----BEGIN PRIVATE KEY for ${label}-----\n${headers}${body}-----END PRIVATE KEY for ${label}-----\n`;
}

export const pem = (label, secret) => block(label, Buffer.from(hex(secret)));

export function encryptedPem(label, secret) {
  const nonce = Buffer.alloc(12, 7);
  const key = pbkdf2Sync(sha256(PASSWORD), sha256("kleverchain"), 4096, 32, "sha1");
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  const sealed = Buffer.concat([nonce, cipher.update(hex(secret)), cipher.final(), cipher.getAuthTag()]);
  return block(label, sealed, `Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-GCM,${hex(nonce)}\n\n`);
}

/** Its scrypt cost is tiny, so that a test can open hundreds. */
function keystore(secret, fields) {
  const [salt, iv] = [Buffer.alloc(32, 1), Buffer.alloc(16, 2)];
  const key = scryptSync(PASSWORD, salt, 32, { N: 16, r: 8, p: 1 });
  const ciphertext = createCipheriv("aes-128-ctr", key.subarray(0, 16), iv).update(secret);
  const crypto = {
    ciphertext: hex(ciphertext),
    cipherparams: { iv: hex(iv) },
    cipher: "aes-128-ctr",
    kdf: "scrypt",
    kdfparams: { dklen: 32, salt: hex(salt), n: 16, r: 8, p: 1 },
    mac: createHmac("sha256", key.subarray(16)).update(ciphertext).digest("hex"),
  };
  return `${JSON.stringify({ version: 4, ...fields, crypto }, null, 4)}\n`;
}

export const keyKeystore = (secret, bech32) => keystore(secret, { kind: "secretKey", bech32 });

/** Every kind of file, each giving `KLEVER_ADDRESS` on Klever at its index. */
export const KINDS = [
  { kind: "PEM", index: 0, text: pem(KLEVER_ADDRESS, pairOf(KLEVER_SEED)) },
  {
    kind: "PEM of three seeds",
    index: 1,
    text: [seedNumber(0), KLEVER_SEED, seedNumber(2)]
      .map((seed) => pem(addressOf(seed, "klever"), seed))
      .join(""),
  },
  { kind: "encrypted PEM", index: 0, text: encryptedPem(KLEVER_ADDRESS, KLEVER_SEED) },
  { kind: "keystore of a key", index: 0, text: keyKeystore(pairOf(KLEVER_SEED), KLEVER_ADDRESS) },
  { kind: "keystore of a mnemonic", index: 0, text: keystore(Buffer.from(PHRASE), { kind: "mnemonic" }) },
  { kind: "mnemonic", index: 0, text: `${PHRASE}\n` },
];
