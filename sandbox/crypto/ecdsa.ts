import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { ripemd160 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { fromSigned, toUnsigned } from "../bytes.ts";

const ORDER = secp256k1.Point.Fn.ORDER;
const [SEQUENCE, INTEGER] = [0x30, 0x02];

/** By the number that a contract passes. */
const HASHES: readonly ((message: Uint8Array) => Uint8Array)[] = [
  (message): Uint8Array => message,
  sha256,
  (message): Uint8Array => sha256(sha256(message)),
  keccak_256,
  ripemd160,
];

/** The VM's parser is laxer than DER: it allows padding, a missing sign byte and bytes after the end. */
function parseSignature(bytes: Uint8Array): { r: bigint; s: bigint } | undefined {
  const [tag, length = 0, rTag, rLength = 0] = bytes;
  const [sTag, sLength = 0] = bytes.subarray(4 + rLength);
  const end = 6 + rLength + sLength;
  if (tag !== SEQUENCE || rTag !== INTEGER || sTag !== INTEGER || end !== length + 2 || end > bytes.length)
    return undefined;
  const [r, s] = [toUnsigned(bytes.subarray(4, 4 + rLength)), toUnsigned(bytes.subarray(end - sLength, end))];
  return r > 0n && r < ORDER && s > 0n && s < ORDER ? { r, s } : undefined;
}

/** The library does not read the hybrid form of a key, whose first byte repeats the parity of y. */
function withoutHybridForm(key: Uint8Array): Uint8Array {
  return key.length === 65 && key[0] === 6 + ((key[64] ?? 0) & 1)
    ? Uint8Array.of(4, ...key.subarray(1))
    : key;
}

export function isSecp256k1Signature(
  key: Uint8Array,
  message: Uint8Array,
  der: Uint8Array,
  hashType: number,
): boolean {
  const [hash, parsed] = [HASHES[hashType & 0xff], parseSignature(der)];
  if (!hash || !parsed) return false;
  const signature = new secp256k1.Signature(parsed.r, parsed.s).toBytes();
  return secp256k1.verify(signature, hash(message).subarray(0, 32), withoutHybridForm(key), {
    prehash: false,
    lowS: false,
  });
}

export function isSecp256r1Signature(key: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  return key.length === 33 && signature.length === 64 && p256.verify(signature, message, key, { lowS: true });
}

/** As in the VM, any bytes are accepted: they are cut to 32 and reduced, and `s` is made the lower of its two forms. */
export function encodeDer(rBytes: Uint8Array, sBytes: Uint8Array): Uint8Array {
  const [r = 0n, s = 0n] = [rBytes, sBytes].map((bytes) => toUnsigned(bytes.subarray(0, 32)) % ORDER);
  const body = [r, s > ORDER / 2n ? ORDER - s : s].flatMap((value) => {
    const digits = value === 0n ? [0] : [...fromSigned(value)];
    return [INTEGER, digits.length, ...digits];
  });
  return Uint8Array.of(SEQUENCE, body.length, ...body);
}
