// Go's big.Float as the VMs use it: 53 bits, rounded to the nearest even, with far larger exponents than a double has.

import { abs, bitLength, fromHex, toUnsigned } from "../bytes.ts";
import { integerRoot } from "./integer-root.ts";

/** Its value is `mantissa × 2^exponent`, with the sign apart because zero has one too. */
export interface BigFloat {
  readonly negative: boolean;
  readonly mantissa: bigint;
  readonly exponent: number;
  /** Whether rounding put it below (-1) or above (1) the exact value. Its encoding records this. */
  readonly accuracy: number;
}

const PRECISION = 53;
/** Enough extra bits for a quotient or a root to round correctly. */
const GUARD_BITS = 256;

export const ZERO: BigFloat = { negative: false, mantissa: 0n, exponent: 0, accuracy: 0 };

function round(negative: boolean, mantissa: bigint, exponent: number): BigFloat {
  const excess = bitLength(mantissa) - PRECISION;
  if (excess <= 0) return { negative, mantissa, exponent: mantissa === 0n ? 0 : exponent, accuracy: 0 };
  const kept = mantissa >> BigInt(excess);
  const [rest, half] = [mantissa - (kept << BigInt(excess)), 1n << BigInt(excess - 1)];
  const up = rest > half || (rest === half && kept % 2n === 1n);
  const accuracy = rest === 0n ? 0 : up === negative ? -1 : 1;
  return { negative, mantissa: up ? kept + 1n : kept, exponent: exponent + excess, accuracy };
}

export function fromInteger(value: bigint): BigFloat {
  return round(value < 0n, abs(value), 0);
}

export function fromDouble(value: number): BigFloat {
  let [scaled, exponent] = [Math.abs(value), 0];
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return round(value < 0, BigInt(scaled), exponent);
}

/** The exponent that goes with a mantissa between 0.5 and 1. */
export function magnitude({ mantissa, exponent }: BigFloat): number {
  return mantissa === 0n ? 0 : bitLength(mantissa) + exponent;
}

export function negate(value: BigFloat): BigFloat {
  return { ...value, negative: !value.negative };
}

export function sign({ negative, mantissa }: BigFloat): number {
  return mantissa === 0n ? 0 : negative ? -1 : 1;
}

export function add(a: BigFloat, b: BigFloat): BigFloat {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (term: BigFloat): bigint =>
    BigInt(sign(term)) * (term.mantissa << BigInt(term.exponent - exponent));
  const sum = aligned(a) + aligned(b);
  return round(sum === 0n ? a.negative && b.negative : sum < 0n, abs(sum), exponent);
}

export function multiply(a: BigFloat, b: BigFloat): BigFloat {
  return round(a.negative !== b.negative, a.mantissa * b.mantissa, a.exponent + b.exponent);
}

/** The divisor must not be zero. The lowest bit notes a remainder, so that it cannot be mistaken for a tie. */
export function divide(a: BigFloat, b: BigFloat): BigFloat {
  const dividend = a.mantissa << BigInt(GUARD_BITS);
  const quotient = (dividend / b.mantissa) | BigInt(dividend % b.mantissa !== 0n);
  return round(a.negative !== b.negative, quotient, a.exponent - b.exponent - GUARD_BITS);
}

export function squareRoot({ negative, mantissa, exponent }: BigFloat): BigFloat {
  const shift = GUARD_BITS + (exponent & 1);
  const square = mantissa << BigInt(shift);
  const root = integerRoot(square);
  return round(negative, root | BigInt(root * root !== square), (exponent - shift) / 2);
}

/** Rounds toward zero. */
export function truncate(value: BigFloat): bigint {
  return BigInt(sign(value)) * (value.mantissa << BigInt(value.exponent));
}

export function isInteger({ mantissa, exponent }: BigFloat): boolean {
  return exponent >= 0 || BigInt.asUintN(-exponent, mantissa) === 0n;
}

/** Go's "gob" form: a version, flags, the precision and, unless it is zero, the exponent and a 64-bit mantissa. */
export function encode(value: BigFloat): Uint8Array {
  const { negative, mantissa, accuracy } = value;
  const flags = ((accuracy + 1) << 3) | (mantissa === 0n ? 0 : 2) | Number(negative);
  const header = [1, flags, 0, 0, 0, PRECISION];
  if (mantissa === 0n) return Uint8Array.from(header);
  const bits = (BigInt(magnitude(value) >>> 0) << 64n) | (mantissa << BigInt(64 - bitLength(mantissa)));
  return Uint8Array.of(...header, ...fromHex(bits.toString(16).padStart(24, "0")));
}

/** Reads what follows the six bytes of the header. Returns nothing if it is malformed. */
export function decodeBody(negative: boolean, body: Uint8Array): BigFloat | undefined {
  const mantissa = toUnsigned(body.subarray(4));
  if (body.length !== 12 || bitLength(mantissa) !== 64) return undefined;
  const exponent = Number(BigInt.asIntN(32, toUnsigned(body.subarray(0, 4)))) - 64;
  return { negative, mantissa, exponent, accuracy: 0 };
}
