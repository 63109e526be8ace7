import { ctr } from "@noble/ciphers/aes.js";
import { equalBytes } from "@noble/ciphers/utils.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { hmac } from "@noble/hashes/hmac.js";
import { scryptAsync } from "@noble/hashes/scrypt.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { randomBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import { addressFromBytes } from "../values/address.ts";
import { concatBytes, fromUtf8, toHex, toUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { checkJsonLimits, isRecord } from "../values/json.ts";
import { storedBytes } from "../values/schema.ts";
import {
  damagedKeyFile,
  type KeyFile,
  ownerFromAddress,
  seedOf,
  tryOrUndefined,
  withoutSpace,
  wrongPassword,
} from "./key-file.ts";
import { parseMnemonic } from "./mnemonic.ts";

// sdk-core's classes for this format need Node's `fs` and `crypto`, so they serve only as the tests' oracle.

/** Sixteen times the work of MultiversX's default. Its tools take the figures from the file. */
const NEW_COST = { n: 2 ** 16, r: 8, p: 1 };
/** A limit on n × r × p. It allows the heaviest setting in common use, which takes 256 MB. */
const HIGHEST_COST = 2 ** 21;

const hexBytes = z.string().toLowerCase().pipe(storedBytes);
const bytesOf = (length: number): z.ZodType<Uint8Array> =>
  hexBytes.refine((bytes) => bytes.length === length);

const Scrypt = z.object({
  dklen: z.literal(32),
  salt: hexBytes,
  n: z.int().refine((n) => n > 1 && Number.isInteger(Math.log2(n))),
  r: z.int().min(1).max(64),
  p: z.int().min(1).max(64),
});

const Keystore = z.object({
  kind: z.enum(["secretKey", "mnemonic"]).default("secretKey"),
  address: hexBytes.optional(),
  bech32: z.string().optional(),
  crypto: z.object({
    cipher: z.literal("aes-128-ctr"),
    cipherparams: z.object({ iv: bytesOf(16) }),
    ciphertext: hexBytes,
    kdf: z.literal("scrypt"),
    kdfparams: Scrypt,
    mac: bytesOf(32),
  }),
});

/** A key as a MultiversX keystore of the kind `secretKey`. */
export async function toKeystore(seed: Uint8Array, chain: ChainKind, password: string): Promise<string> {
  const publicKey = ed25519.getPublicKey(seed);
  const [salt, iv] = [randomBytes(32), randomBytes(16)];
  const { cipherKey, macKey } = await stretch(password, { ...NEW_COST, salt, dklen: 32 });
  const ciphertext = ctr(cipherKey, iv).encrypt(concatBytes([seed, publicKey]));
  const keystore = {
    version: 4,
    kind: "secretKey",
    id: crypto.randomUUID(),
    address: toHex(publicKey),
    bech32: addressFromBytes(publicKey, chain),
    crypto: {
      ciphertext: toHex(ciphertext),
      cipherparams: { iv: toHex(iv) },
      cipher: "aes-128-ctr",
      kdf: "scrypt",
      kdfparams: { dklen: 32, salt: toHex(salt), ...NEW_COST },
      mac: toHex(hmac(sha256, macKey, ciphertext)),
    },
  };
  return `${JSON.stringify(keystore, null, 2)}\n`;
}

export function parseKeystore(text: string, name: string): KeyFile {
  const { kind, address, bech32, crypto: box } = readFields(text, name);
  const { n, r, p } = box.kdfparams;
  if (n * r * p > HIGHEST_COST) {
    throw new InputError(`${name} asks scrypt for too much work: n × r × p may be at most ${HIGHEST_COST}`);
  }
  const decrypt = async (password: string): Promise<Uint8Array> => {
    const { cipherKey, macKey } = await stretch(password, box.kdfparams);
    if (!equalBytes(hmac(sha256, macKey, box.ciphertext), box.mac)) throw wrongPassword(name);
    return ctr(cipherKey, box.cipherparams.iv).decrypt(box.ciphertext);
  };

  if (kind === "mnemonic") {
    return {
      phrase: { decrypt: async (password) => parseMnemonic(fromUtf8(await decrypt(password)), name) },
    };
  }
  const owner = ownerFromAddress(bech32 ?? "");
  if (!owner || (address && !equalBytes(address, owner.publicKey))) {
    throw damagedKeyFile(name, "its address is missing or changed");
  }
  // The MAC covers neither the address nor the IV.
  const decryptSeed = async (password: string): Promise<Uint8Array> => {
    const seed = seedOf(await decrypt(password), owner);
    if (!seed) throw damagedKeyFile(name, "its key does not match its address");
    return seed;
  };
  return { keys: [{ owner, seed: { decrypt: decryptSeed } }] };
}

function readFields(text: string, name: string): z.output<typeof Keystore> {
  checkJsonLimits(text, name);
  const json: unknown = tryOrUndefined(() => JSON.parse(withoutSpace(text)));
  if (!isRecord(json)) throw damagedKeyFile(name, "it is not valid JSON");
  const { data, error } = Keystore.safeParse(json);
  if (data) return data;
  // The path is made of the schema's own names, while the issue's message may quote the file.
  const field = z.core.toDotPath(error.issues[0]?.path ?? []);
  throw new InputError(`${name} is damaged, or is not a MultiversX keystore: ${field} is missing or wrong`);
}

async function stretch(
  password: string,
  { salt, n, r, p, dklen }: z.output<typeof Scrypt>,
): Promise<{ cipherKey: Uint8Array; macKey: Uint8Array }> {
  const key = await scryptAsync(toUtf8(password), salt, { N: n, r, p, dkLen: dklen });
  return { cipherKey: key.slice(0, 16), macKey: key.slice(16) };
}
