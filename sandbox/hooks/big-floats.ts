import { bitLength, toHex } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { BigFloat } from "../math/big-float.ts";
import * as float from "../math/big-float.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";

const MAX_EXPONENT = 65_025;
const BAD_EXPONENT = "exponent is either too small or too big";
const MAX_ENCODED_BYTES = 18;
/** Only an exact value of 53 bits can be decoded. */
const HEADERS = { zero: "010800000035", positive: "010a00000035", negative: "010b00000035" };

function inRange(value: BigFloat): BigFloat {
  return Math.abs(float.magnitude(value)) > MAX_EXPONENT ? fail(BAD_EXPONENT) : value;
}

function operand({ floats, bigInts }: Frame, handle: number): BigFloat {
  const value = inRange(floats.get(handle));
  bigInts.chargeOperands(Math.abs(value.exponent));
  return value;
}

/** Storing a result forgets how it was rounded. */
function exact(value: BigFloat): BigFloat {
  return { ...inRange(value), accuracy: 0 };
}

/** The result's handle is created first, as it is for big integers. */
function create({ floats }: Frame, handle: number): void {
  if (floats.has(handle)) inRange(floats.get(handle));
  else floats.set(handle, float.ZERO);
}

function unary(compute: (value: BigFloat) => BigFloat): Hook {
  return (frame: Frame, out: number, a: number): void => {
    create(frame, out);
    frame.floats.set(out, compute(operand(frame, a)));
  };
}

function binary(compute: (a: BigFloat, b: BigFloat) => BigFloat): Hook {
  return (frame: Frame, out: number, a: number, b: number): void =>
    frame.floats.set(out, exact(compute(operand(frame, a), operand(frame, b))));
}

/** `direction` is the sign of the values that are rounded away from zero. */
function toBigInt(direction: number): Hook {
  return (frame: Frame, out: number, a: number): void => {
    const value = operand(frame, a);
    frame.gas.bigInt(frame.bigInts.getOrCreate(out));
    const away = !float.isInteger(value) && float.sign(value) === direction;
    frame.bigInts.set(out, float.truncate(value) + BigInt(away ? direction : 0));
  };
}

function quotient(a: BigFloat, b: BigFloat): BigFloat {
  if (b.mantissa !== 0n) return float.divide(a, b);
  return fail(a.mantissa === 0n ? "all operands are equal to 0" : "infinity operations are not allowed");
}

/** `digits × 10^exponent`. Go computes a power of ten as a quotient of two doubles, and so does this. */
function scientific(digits: bigint, exponent: number): BigFloat {
  if (exponent > 0) fail("exponent must be negative");
  if (exponent < -322) return float.ZERO;
  const small = -exponent % 32;
  const power = Number(`1e${exponent + small}`) / Number(`1e${small}`);
  return float.multiply(float.fromInteger(digits), float.fromDouble(power));
}

function power(frame: Frame, out: number, a: number, exponent: number): void {
  const { gas, execution, floats } = frame;
  if (exponent < 0) fail(BAD_EXPONENT);
  gas.use(gas.prices.floatMultiplication * exponent);
  const base = operand(frame, a);
  const whole = float.truncate(base);
  gas.bigIntBits(exponent * bitLength(whole > 0n ? whole + 1n : whole));
  execution.fuel.spend(exponent * COST.hostCall);
  let result = float.fromInteger(1n);
  for (let step = 0; step < exponent; step++) result = exact(float.multiply(result, base));
  floats.set(out, result);
}

function decode(bytes: Uint8Array): BigFloat {
  if (toHex(bytes) === HEADERS.zero) return float.ZERO;
  const header = toHex(bytes.subarray(0, 6));
  if (
    bytes.length <= 6 ||
    bytes.length > MAX_ENCODED_BYTES ||
    (header !== HEADERS.positive && header !== HEADERS.negative)
  )
    fail("precision of the big float must be 53");
  return float.decodeBody(header === HEADERS.negative, bytes.subarray(6)) ?? fail("big float decode error");
}

export const bigFloatHooks: Hooks = {
  bigFloatNewFromParts({ floats }, whole: number, digits: number, exponent: number): number {
    const fraction = scientific(BigInt(digits), exponent);
    return floats.add(
      exact(float.add(float.fromDouble(whole), whole < 0 ? float.negate(fraction) : fraction)),
    );
  },
  bigFloatNewFromFrac({ floats }, numerator: bigint, denominator: bigint): number {
    if (denominator === 0n) fail("division by 0");
    return floats.add(exact(float.divide(float.fromInteger(numerator), float.fromInteger(denominator))));
  },
  bigFloatNewFromSci: ({ floats }, digits: bigint, exponent: bigint): number =>
    floats.add(exact(scientific(digits, Number(exponent)))),
  bigFloatSetInt64: ({ floats }, out: number, value: bigint): void =>
    floats.set(out, float.fromInteger(value)),
  bigFloatSetBigInt: ({ floats, bigInts }, out: number, handle: number): void =>
    floats.set(out, exact(float.fromInteger(bigInts.read(handle)))),
  bigFloatGetConstPi: ({ floats }, out: number): void => floats.set(out, float.fromDouble(Math.PI)),
  bigFloatGetConstE: ({ floats }, out: number): void => floats.set(out, float.fromDouble(Math.E)),

  bigFloatAdd: binary(float.add),
  bigFloatSub: binary((a, b) => float.add(a, float.negate(b))),
  bigFloatMul: binary(float.multiply),
  bigFloatDiv: binary(quotient),
  bigFloatPow: power,
  bigFloatClone: unary((value) => value),
  bigFloatNeg: unary((value) => exact(float.negate(value))),
  bigFloatAbs: unary((value) => exact({ ...value, negative: false })),
  bigFloatSqrt: unary((value) =>
    float.sign(value) < 0 ? fail("bad bounds (lower)") : exact(float.squareRoot(value)),
  ),

  bigFloatSign: (frame, a: number): number => float.sign(operand(frame, a)),
  bigFloatCmp: (frame, a: number, b: number): number =>
    float.sign(float.add(operand(frame, a), float.negate(operand(frame, b)))),
  bigFloatIsInt: (frame, a: number): number => Number(float.isInteger(operand(frame, a))),
  bigFloatFloor: toBigInt(-1),
  bigFloatCeil: toBigInt(1),
  bigFloatTruncate: toBigInt(0),

  mBufferToBigFloat({ buffers, floats }, buffer: number, out: number): number {
    floats.set(out, decode(buffers.read(buffer)));
    return 0;
  },
  mBufferFromBigFloat(frame, out: number, a: number): number {
    frame.buffers.write(out, float.encode(operand(frame, a)));
    return 0;
  },
};
