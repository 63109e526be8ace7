import { abs, bitLength } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";

const BELOW_ZERO = "bad bounds (lower)";
const BITWISE = "bitwise operations only allowed on positive integers";
const SHIFT = "bitwise shift operations only allowed on positive integers and by a positive amount";
const MAX_SQRT_BITS = 8000;

// The VMs create the result's handle first, so an unused handle can be an operand of its own result.
function unary(compute: (a: bigint, frame: Frame) => bigint): Hook {
  return (frame: Frame, out: number, a: number): void => {
    frame.bigInts.getOrCreate(out);
    frame.bigInts.set(out, compute(frame.bigInts.get(a), frame));
  };
}

function binary(compute: (a: bigint, b: bigint, frame: Frame) => bigint): Hook {
  return (frame: Frame, out: number, a: number, b: number): void => {
    frame.bigInts.getOrCreate(out);
    frame.bigInts.set(out, compute(frame.bigInts.get(a), frame.bigInts.get(b), frame));
  };
}

function shift(compute: (a: bigint, bits: bigint, frame: Frame) => bigint): Hook {
  return (frame: Frame, out: number, a: number, bits: number): void => {
    frame.bigInts.getOrCreate(out);
    frame.bigInts.set(
      out,
      compute(natural(frame.bigInts.get(a), SHIFT), natural(BigInt(bits), SHIFT), frame),
    );
  };
}

function natural(value: bigint, negative: string): bigint {
  return value < 0n ? fail(negative) : value;
}

function divisor(value: bigint): bigint {
  return value === 0n ? fail("division by 0") : value;
}

function euclideanRemainder(a: bigint, b: bigint): bigint {
  const remainder = a % divisor(b);
  return remainder < 0n ? remainder + abs(b) : remainder;
}

function sign(value: bigint): number {
  return Number(value > 0n) - Number(value < 0n);
}

function power(base: bigint, exponent: bigint, { bigInts }: Frame): bigint {
  if (natural(exponent, BELOW_ZERO) === 0n) return 1n;
  // Engines refuse a huge exponent even where the result is tiny.
  if (abs(base) <= 1n) return exponent % 2n === 0n ? abs(base) : base;
  bigInts.chargeOperands(bitLength(base) * Number(exponent));
  return base ** exponent;
}

function squareRoot(value: bigint, { world }: Frame): bigint {
  const bits = bitLength(natural(value, BELOW_ZERO));
  if (world.chain === "multiversx" && bits > MAX_SQRT_BITS) fail("bad bounds (upper)");
  // Newton's method, from above.
  let root = 1n << BigInt((bits + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

export const bigIntHooks: Hooks = {
  bigIntAdd: binary((a, b) => a + b),
  bigIntSub: binary((a, b) => a - b),
  bigIntMul: binary((a, b) => a * b),
  bigIntTDiv: binary((a, b) => a / divisor(b)),
  bigIntTMod: binary((a, b) => a % divisor(b)),
  bigIntEDiv: binary((a, b) => (a - euclideanRemainder(a, b)) / b),
  bigIntEMod: binary(euclideanRemainder),
  bigIntPow: binary(power),
  bigIntSqrt: unary(squareRoot),
  bigIntAbs: unary(abs),
  bigIntNeg: unary((a) => -a),
  bigIntLog2: ({ bigInts }, a: number): number => bitLength(natural(bigInts.get(a), BELOW_ZERO)) - 1,
  bigIntSign: ({ bigInts }, a: number): number => sign(bigInts.get(a)),
  bigIntCmp: ({ bigInts }, a: number, b: number): number => sign(bigInts.get(a) - bigInts.get(b)),

  bigIntNot: unary((a) => ~natural(a, BITWISE)),
  bigIntAnd: binary((a, b) => natural(a, BITWISE) & natural(b, BITWISE)),
  bigIntOr: binary((a, b) => natural(a, BITWISE) | natural(b, BITWISE)),
  bigIntXor: binary((a, b) => natural(a, BITWISE) ^ natural(b, BITWISE)),
  bigIntShr: shift((a, bits) => a >> bits),
  bigIntShl: shift((a, bits, { bigInts }) => {
    bigInts.chargeOperands(bitLength(a) + Number(bits));
    return a << bits;
  }),
};
