// MultiversX's BLS signatures, which follow the herumi library and not the IETF standard. Signatures are in G1 and
// keys in G2. A point is its x in little-endian order, with the parity of y in the top bit.

import { bls12_381 } from "@noble/curves/bls12-381.js";
import { bytesToNumberLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { fromHex } from "../bytes.ts";

const { G1, G2, pairing } = bls12_381;
const { Fp, Fp2, Fp12 } = bls12_381.fields;
type G1Point = typeof G1.Point.BASE;
type G2Point = typeof G2.Point.BASE;

const COORDINATE_BYTES = 48;
const G1_COFACTOR = 0x396c8c005555e1568c00aaab0000aaabn;
/** herumi's generator of G2: the public key whose secret key is 1. */
const GENERATOR =
  "cc1ef2d9d8c53b60568548e55c1a3ae34e07ce638182fcbd6476c381db2806dfbb612c123cab0a1400cf1af81a013d0f" +
  "b3a4f19603d35ca16f6709162ca8fc9e5ffbbdbfa6dc2ad8f655660e3f4c928ce26401a98e65c2168a900f08a5f71d97";

/** Splits off the parity bit. */
function readLast(bytes: Uint8Array): { value: bigint; odd: boolean } {
  const bits = bytesToNumberLE(bytes.subarray(-COORDINATE_BYTES));
  return { value: BigInt.asUintN(383, bits), odd: bits >> 383n === 1n };
}

/** Throws unless it is a point of the right order. */
function decodeSignature(bytes: Uint8Array): G1Point {
  const { value: x, odd } = readLast(bytes);
  const y = Fp.sqrt(Fp.add(Fp.pow(x, 3n), 4n));
  const point = G1.Point.fromAffine({ x, y: (y % 2n === 1n) === odd ? y : Fp.neg(y) });
  point.assertValidity();
  return point;
}

function decodeKey(bytes: Uint8Array): G2Point {
  const { value: c1, odd } = readLast(bytes);
  const x = { c0: bytesToNumberLE(bytes.subarray(0, COORDINATE_BYTES)), c1 };
  const y = Fp2.sqrt(Fp2.add(Fp2.pow(x, 3n), G2.Point.CURVE().b));
  const point = G2.Point.fromAffine({ x, y: (y.c0 % 2n === 1n) === odd ? y : Fp2.neg(y) });
  point.assertValidity();
  return point;
}

function isSquare(value: bigint): boolean {
  return Fp.pow(value, (Fp.ORDER - 1n) / 2n) !== Fp.ORDER - 1n;
}

/** SHA-512, cut to a field element, and then the map of Fouque and Tibouchi. */
function hashToG1(message: Uint8Array): G1Point {
  const bits = BigInt.asUintN(381, bytesToNumberLE(sha512(message)));
  const t = bits < Fp.ORDER ? bits : BigInt.asUintN(380, bits);
  const root = (square: bigint): bigint => Fp.pow(square, (Fp.ORDER + 1n) / 4n);
  const rootOfMinus3 = root(Fp.neg(3n));
  const w = Fp.div(Fp.mul(rootOfMinus3, t), Fp.add(Fp.sqr(t), 5n));
  const first = Fp.sub(Fp.div(Fp.sub(rootOfMinus3, 1n), 2n), Fp.mul(t, w));
  const ySquared = (x: bigint): bigint => Fp.add(Fp.pow(x, 3n), 4n);
  const x =
    [first, Fp.neg(Fp.add(first, 1n))].find((candidate) => isSquare(ySquared(candidate))) ??
    Fp.add(Fp.inv(Fp.sqr(w)), 1n);
  const y = root(ySquared(x));
  return G1.Point.fromAffine({ x, y: isSquare(t) ? y : Fp.neg(y) }).multiplyUnsafe(G1_COFACTOR);
}

/** With several keys, the signature is the sum of their signatures of the same message. */
export function isBlsSignature(
  keys: readonly Uint8Array[],
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  if (message.length === 0 || signature.length !== COORDINATE_BYTES) return false;
  if (keys.some(({ length }) => length !== 2 * COORDINATE_BYTES)) return false;
  try {
    const key = keys.map(decodeKey).reduce((sum, point) => sum.add(point));
    const signed = pairing(decodeSignature(signature), decodeKey(fromHex(GENERATOR)));
    return Fp12.eql(signed, pairing(hashToG1(message), key));
  } catch {
    // The library throws for bytes that are no valid point.
    return false;
  }
}
