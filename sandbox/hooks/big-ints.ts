import { abs, bitLength } from "../bytes.ts";
import { fail } from "../errors.ts";
import { integerRoot } from "../math/integer-root.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";

const BELOW_ZERO = "bad bounds (lower)";
const BITWISE = "bitwise operations only allowed on positive integers";
const SHIFT = "bitwise shift operations only allowed on positive integers and by a positive amount";
const MAX_SQRT_BITS = 8000;

// The VMs create the result's handle first, so an unused handle can be an operand of its own result.
// Most operations charge for the size of the value that they overwrite, as well as for their operands.
function unary(compute: (a: bigint, frame: Frame) => bigint): Hook {
  return (frame: Frame, out: number, a: number): void => {
    frame.gas.bigInt(frame.bigInts.getOrCreate(out));
    frame.bigInts.set(out, compute(frame.bigInts.read(a), frame));
  };
}

function binary(
  compute: (a: bigint, b: bigint, frame: Frame) => bigint,
  { chargesOverwritten = true } = {},
): Hook {
  return (frame: Frame, out: number, a: number, b: number): void => {
    const overwritten = frame.bigInts.getOrCreate(out);
    if (chargesOverwritten) frame.gas.bigInt(overwritten);
    frame.bigInts.set(out, compute(frame.bigInts.read(a), frame.bigInts.read(b), frame));
  };
}

function bitwise(compute: (a: bigint, b: bigint) => bigint): Hook {
  return binary((a, b) => compute(natural(a, BITWISE), natural(b, BITWISE)), { chargesOverwritten: false });
}

function shift(compute: (a: bigint, bits: bigint, frame: Frame) => bigint): Hook {
  return (frame: Frame, out: number, a: number, bits: number): void => {
    frame.bigInts.getOrCreate(out);
    frame.bigInts.set(
      out,
      compute(natural(frame.bigInts.read(a), SHIFT), natural(BigInt(bits), SHIFT), frame),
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

function power(base: bigint, exponent: bigint, { bigInts, gas }: Frame): bigint {
  // The VM prices a negative exponent by its absolute value, and then rejects it.
  gas.bigIntBits(Number(abs(exponent) * BigInt(bitLength(base))) + (exponent < 0n ? 7 : 0));
  if (natural(exponent, BELOW_ZERO) === 0n) return 1n;
  // Engines refuse a huge exponent even where the result is tiny.
  if (abs(base) <= 1n) return exponent % 2n === 0n ? abs(base) : base;
  bigInts.chargeOperands(bitLength(base) * Number(exponent));
  return base ** exponent;
}

function squareRoot(value: bigint, { world }: Frame): bigint {
  const bits = bitLength(natural(value, BELOW_ZERO));
  if (world.chain === "multiversx" && bits > MAX_SQRT_BITS) fail("bad bounds (upper)");
  return integerRoot(value);
}

export const bigIntHooks: Hooks = {
  bigIntAdd: binary((a, b) => a + b),
  bigIntSub: binary((a, b) => a - b),
  bigIntMul: binary((a, b) => a * b),
  bigIntTDiv: binary((a, b) => a / divisor(b)),
  bigIntTMod: binary((a, b) => a % divisor(b)),
  bigIntEDiv: binary((a, b) => (a - euclideanRemainder(a, b)) / b),
  bigIntEMod: binary(euclideanRemainder),
  bigIntPow: binary(power, { chargesOverwritten: false }),
  bigIntSqrt: unary(squareRoot),
  bigIntAbs: unary(abs),
  bigIntNeg: unary((a) => -a),
  bigIntLog2: ({ bigInts }, a: number): number => bitLength(natural(bigInts.read(a), BELOW_ZERO)) - 1,
  bigIntSign: ({ bigInts }, a: number): number => sign(bigInts.read(a)),
  bigIntCmp: ({ bigInts }, a: number, b: number): number => sign(bigInts.read(a) - bigInts.read(b)),

  bigIntNot: unary((a) => ~natural(a, BITWISE)),
  bigIntAnd: bitwise((a, b) => a & b),
  bigIntOr: bitwise((a, b) => a | b),
  bigIntXor: bitwise((a, b) => a ^ b),
  bigIntShr: shift((a, bits, { gas }) => {
    gas.bigInt(a >> bits);
    return a >> bits;
  }),
  bigIntShl: shift((a, bits, { bigInts, gas }) => {
    gas.bigIntBits(2 * bitLength(a) + Number(bits));
    bigInts.chargeOperands(bitLength(a) + Number(bits));
    return a << bits;
  }),
};
