import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { equal } from "../bytes.ts";
import { decodePoint } from "./curves.ts";

const { Point } = ed25519;

/** Go's equation, which has no cofactor. The library's own `verify` differs from it on points of small order. */
export function isEd25519Signature(key: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  // As in Go, an encoding need not be canonical.
  const signer = decodePoint({ fromBytes: (bytes) => Point.fromBytes(bytes, true) }, key);
  if (signature.length !== 64 || !signer) return false;
  const [r, s] = [signature.subarray(0, 32), bytesToNumberLE(signature.subarray(32))];
  if (s >= Point.Fn.ORDER) return false;
  const k = bytesToNumberLE(sha512(concatBytes(r, key, message))) % Point.Fn.ORDER;
  return equal(Point.BASE.multiplyUnsafe(s).subtract(signer.multiplyUnsafe(k)).toBytes(), r);
}
