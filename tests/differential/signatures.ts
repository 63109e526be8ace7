// A scenario whose contract verifies valid and damaged signatures of every kind.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BLS, ValidatorSecretKey } from "@multiversx/sdk-core";
import { bls12_381 } from "@noble/curves/bls12-381.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { numberToBytesLE } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { fromName, toHex } from "../../sandbox/bytes.ts";
import { contract } from "../../sandbox/testing/wat.ts";
import { CONTRACTS, setUp, USER } from "./random-world.ts";

type Case = readonly [endpoint: string, key: Uint8Array, signature: Uint8Array, otherKey?: Uint8Array];

const READ = [0, 1, 2].map((index) => `(drop (mBufferGetArgument #${index} #${index}))`).join(" ");
const verifying = (hook: string, more = ""): string => `${READ} (drop (${hook} #0 #1 #2 ${more}))`;
const CODE = contract("multiversx", {
  ed25519: verifying("managedVerifyEd25519"),
  k1: verifying("managedVerifySecp256k1"),
  k1Plain: verifying("managedVerifyCustomSecp256k1", "#0"),
  k1Keccak: verifying("managedVerifyCustomSecp256k1", "#3"),
  r1: verifying("managedVerifySecp256r1"),
  bls: verifying("managedVerifyBLS"),
  blsShare: verifying("managedVerifyBLSSignatureShare"),
  blsSum: `${READ} (drop (mBufferGetArgument #3 #3))
    (drop (managedVerifyBLSAggregatedSignature (mBufferNewFromBytes '\\00\\00\\00\\00\\00\\00\\00\\03') #1 #2))`,
});

function casesFor(number: number, message: Uint8Array): Case[] {
  const secret = new Uint8Array(32).fill(number);
  const k1 = (hash: Uint8Array): Uint8Array =>
    secp256k1.sign(hash, secret, { prehash: false, format: "der" });
  const validator = (value: bigint): ValidatorSecretKey =>
    new ValidatorSecretKey(Buffer.from(numberToBytesLE(value, 32)));
  const keyOf = (signer: ValidatorSecretKey): Uint8Array => signer.generatePublicKey().valueOf();
  const [a, b] = [BigInt(number) ** 40n % bls12_381.fields.Fr.ORDER, 77n];
  return [
    ["ed25519", ed25519.getPublicKey(secret), ed25519.sign(message, secret)],
    ["k1", secp256k1.getPublicKey(secret), k1(sha256(sha256(message)))],
    ["k1Plain", secp256k1.getPublicKey(secret, false), k1(message)],
    ["k1Keccak", secp256k1.getPublicKey(secret, false), k1(keccak_256(message))],
    ["r1", p256.getPublicKey(secret), p256.sign(message, secret)],
    ["bls", keyOf(validator(a)), validator(a).sign(message)],
    ["blsShare", keyOf(validator(a)), validator(a).sign(message)],
    // The sum of two signatures is the signature of the sum of their keys.
    ["blsSum", keyOf(validator(a)), validator(a + b).sign(message), keyOf(validator(b))],
  ];
}

export async function writeSignatureScenario(folder: string): Promise<string> {
  await BLS.initIfNecessary();
  const calls = [2, 3, 4, 5, 6, 7].flatMap((number) => {
    const message = fromName(`message ${number}`);
    return casesFor(number, message).flatMap(([endpoint, key, signature, otherKey = key]) =>
      [message, fromName("another")].map((signed) => ({
        step: "scCall",
        tx: {
          from: `0x${USER}`,
          to: `0x${CONTRACTS[0]}`,
          function: endpoint,
          arguments: [key, signed, signature, otherKey].map((bytes) => `0x${toHex(bytes)}`),
          gasLimit: "50,000,000",
        },
        expect: { status: signed === message ? "0" : "10", message: "*" },
      })),
    );
  });
  const file = join(folder, "signatures.scen.json");
  writeFileSync(file, JSON.stringify({ steps: [setUp([CODE]), ...calls] }));
  return file;
}
