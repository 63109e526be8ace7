import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { equal } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";

/** Go's equation, which has no cofactor. The library's own `verify` differs from it on points of small order. */
function isEd25519Signature(key: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  const { Point, utils } = ed25519;
  if (signature.length !== 64 || key.length !== 32 || !utils.isValidPublicKey(key, true)) return false;
  const [r, s] = [signature.subarray(0, 32), bytesToNumberLE(signature.subarray(32))];
  if (s >= Point.Fn.ORDER) return false;
  const k = bytesToNumberLE(sha512(concatBytes(r, key, message))) % Point.Fn.ORDER;
  return equal(
    Point.BASE.multiplyUnsafe(s).subtract(Point.fromBytes(key, true).multiplyUnsafe(k)).toBytes(),
    r,
  );
}

function verify({ execution }: Frame, key: Uint8Array, message: Uint8Array, signature: Uint8Array): number {
  execution.fuel.spend(COST.signature);
  return isEd25519Signature(key, message, signature) ? 0 : fail("ed25519 verify error");
}

export const signatureHooks: Hooks = {
  managedVerifyEd25519: (frame, key: number, message: number, signature: number): number =>
    verify(frame, frame.buffers.get(key), frame.buffers.get(message), frame.buffers.get(signature)),
  verifyEd25519(frame, key: number, message: number, length: number, signature: number): number {
    const { memory } = frame;
    return verify(frame, memory.load(key, 32), memory.load(message, length), memory.load(signature, 64));
  },
};
