import { type EdwardsPoint, type EdwardsPointCons, edwards } from "@noble/curves/abstract/edwards.js";
import { bytesToNumberLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { equal } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";

const PRIME = 2n ** 255n - 19n;

/** Parameters from RFC 8032, section 5.1. Importing the library's ready-made curve would slow every start-up. */
export const ED25519 = {
  p: PRIME,
  n: 2n ** 252n + 0x14def9dea2f79cd65812631a5cf5d3edn,
  h: 8n,
  a: PRIME - 1n,
  d: 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n,
  Gx: 0x216936d3cd6e53fec0a4e231fdd6dc5c692cc7609525a7b2c9562d608f25d51an,
  Gy: 0x6666666666666666666666666666666666666666666666666666666666666658n,
} as const;

let curve: EdwardsPointCons | undefined;

/** As in Go, an encoding need not be canonical. */
function pointOf(points: EdwardsPointCons, bytes: Uint8Array): EdwardsPoint | undefined {
  try {
    return points.fromBytes(bytes, true);
  } catch {
    return undefined;
  }
}

/** Go's equation, which has no cofactor. The library's own `verify` differs from it on points of small order. */
function isEd25519Signature(key: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  curve ??= edwards(ED25519);
  const signer = pointOf(curve, key);
  if (signature.length !== 64 || !signer) return false;
  const [r, s] = [signature.subarray(0, 32), bytesToNumberLE(signature.subarray(32))];
  if (s >= curve.Fn.ORDER) return false;
  const k = bytesToNumberLE(sha512(concatBytes(r, key, message))) % curve.Fn.ORDER;
  return equal(curve.BASE.multiplyUnsafe(s).subtract(signer.multiplyUnsafe(k)).toBytes(), r);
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
