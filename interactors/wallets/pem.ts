import { gcm } from "@noble/ciphers/aes.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { base64, hex } from "@scure/base";
import { addressFromBytes } from "../values/address.ts";
import { fromUtf8, toHex, toUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import {
  damagedKeyFile,
  type KeyFile,
  type Owner,
  ownerFromAddress,
  SEED_BYTES,
  type StoredKey,
  seedOf,
  tryOrUndefined,
  withoutSpace,
  wrongPassword,
} from "./key-file.ts";

// These are matched after all white space is gone.
const BEGIN = "BEGINPRIVATEKEYfor";
const VALIDATOR_LABEL = /^[0-9a-f]{192}$/i;
const KLEVER_ENCRYPTION = /^(?:Proc-Type:4,ENCRYPTED)?DEK-Info:AES-GCM,[0-9a-f]{24}/i;

const LONGEST_NAME = 40;
const NONCE_BYTES = 12;

/** A key in the form that each chain's own tools write. The text is the secret itself. */
export function toPem(seed: Uint8Array, chain: ChainKind): string {
  const publicKey = ed25519.getPublicKey(seed);
  const label = `PRIVATE KEY for ${addressFromBytes(publicKey, chain)}`;
  const body = base64.encode(toUtf8(toHex(seed) + toHex(publicKey))).replace(/.{1,64}/g, "$&\n");
  return `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`;
}

/** Every key must be whole: passing over a broken one would give the next key its index. */
export function parsePem(text: string, name: string): KeyFile {
  const parts = withoutSpace(text).split("-----");
  const keys: StoredKey[] = [];
  for (let at = 0; at < parts.length; at += 4) {
    const [note = "", begin, body = "", end] = parts.slice(at, at + 4);
    const broken = (): InputError =>
      damagedKeyFile(name, `the first or last line of key ${keys.length} is missing or changed`);
    if (note.includes("PRIVATEKEY")) throw broken();
    if (begin === undefined) break;
    if (at + 4 >= parts.length || !begin.startsWith("BEGIN") || end !== begin.replace("BEGIN", "END")) {
      throw broken();
    }
    if (!begin.startsWith(BEGIN)) {
      throw new InputError(`${name} is a PEM file, but not a MultiversX or Klever wallet`);
    }
    const label = begin.slice(BEGIN.length);
    if (VALIDATOR_LABEL.test(label)) throw new InputError(`${name} holds a validator's key, not a wallet's`);
    keys.push(parseKey(label, body, name, keys.length));
  }
  return { keys };
}

function parseKey(label: string, body: string, name: string, index: number): StoredKey {
  const encoded = body.replace(KLEVER_ENCRYPTION, "");
  const bytes = tryOrUndefined(() => base64.decode(encoded));
  if (!bytes) throw damagedKeyFile(name, `key ${index} has a wrong, missing or extra character`);
  const mismatch = (): InputError => damagedKeyFile(name, `key ${index} does not match its label`);
  const checked = (hexText: Uint8Array, owner: Owner): Uint8Array => {
    const secret = fromHexText(hexText);
    const seed = secret && seedOf(secret, owner);
    if (!seed) throw mismatch();
    return seed;
  };

  const encrypted = encoded !== body;
  const owner = ownerOf(label, encrypted ? undefined : fromHexText(bytes));
  if (!owner) throw mismatch();
  if (!encrypted) return { owner, seed: { clear: checked(bytes, owner) } };
  return { owner, seed: { decrypt: async (password) => checked(decrypt(bytes, password, name), owner) } };
}

/** A label is an address, a public key in hex, or a short name; then the public key in the body is the check. */
function ownerOf(label: string, secret: Uint8Array | undefined): Owner | undefined {
  if (/^[0-9a-f]{64}$/i.test(label)) return { publicKey: hex.decode(label) };
  if (label.length > LONGEST_NAME || /^(erd|klv)1/i.test(label)) return ownerFromAddress(label);
  return secret && { publicKey: secret.slice(SEED_BYTES) };
}

function fromHexText(text: Uint8Array): Uint8Array | undefined {
  return tryOrUndefined(() => hex.decode(fromUtf8(text).trim()));
}

/** The scheme of klever-go's `tools/files.go`. The nonce leads the body; the header only repeats it. */
function decrypt(bytes: Uint8Array, password: string, name: string): Uint8Array {
  const key = pbkdf2(sha1, sha256(toUtf8(password)), sha256(toUtf8("kleverchain")), { c: 4096, dkLen: 32 });
  const plain = tryOrUndefined(() => gcm(key, bytes.slice(0, NONCE_BYTES)).decrypt(bytes.slice(NONCE_BYTES)));
  if (!plain) throw wrongPassword(name);
  return plain;
}
