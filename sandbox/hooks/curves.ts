// Arithmetic on the NIST curves. A point is a pair of big integers, and (0, 0) stands for infinity.

import type { WeierstrassPoint, WeierstrassPointCons } from "@noble/curves/abstract/weierstrass.js";
import { toName, toUnsigned } from "../bytes.ts";
import { CURVE_NAMES, type CurveName, cryptography } from "../crypto/loader.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { randomBytes } from "./transaction.ts";

type Curve = WeierstrassPointCons<bigint>;
type Point = WeierstrassPoint<bigint>;
type Pair = readonly [x: number, y: number];

const OFF_CURVE = "point is not on curve";

/** The share of an operation's price that each curve pays, in percent. */
const PERCENT = {
  basic: { p224: 100, p256: 135, p384: 200, p521: 250 },
  multiply: { p224: 100, p256: 110, p384: 150, p521: 190 },
  decompress: { p224: 2000, p256: 100, p384: 200, p521: 400 },
  generate: { p224: 100, p256: 135, p384: 200, p521: 500 },
} as const satisfies Record<string, Record<CurveName, number>>;

function curveAt({ curves }: Frame, handle: number): Curve {
  return cryptography().CURVES[curves.get(handle)];
}

function start(
  frame: Frame,
  handle: number,
  price: number,
  percent: Record<CurveName, number>,
  times = 1,
): Curve {
  frame.gas.use(Math.floor((price * percent[frame.curves.get(handle)]) / 100) * times);
  frame.execution.fuel.spend(COST.signature);
  return curveAt(frame, handle);
}

/** Charges for the size of the curve's parameters, and of every point that an operation reads or overwrites. */
function chargeSizes({ gas, bigInts }: Frame, curve: Curve, ...points: Pair[]): void {
  const { p, n, b, Gx, Gy } = curve.CURVE();
  for (const parameter of [p, n, b, Gx, Gy]) gas.bigInt(parameter);
  for (const coordinate of points.flat()) bigInts.read(coordinate);
}

function findPoint({ bigInts }: Frame, curve: Curve, pair: Pair): Point | undefined {
  const [x, y] = [bigInts.get(pair[0]), bigInts.get(pair[1])];
  const { p, b } = curve.CURVE();
  const onCurve = x >= 0n && x < p && y >= 0n && y < p && (x ** 3n - 3n * x + b - y * y) % p === 0n;
  return onCurve ? curve.fromAffine({ x, y }) : undefined;
}

function getPoint(frame: Frame, curve: Curve, pair: Pair): Point {
  return findPoint(frame, curve, pair) ?? fail(OFF_CURVE);
}

function setPoint({ bigInts }: Frame, out: Pair, point: Point): number {
  const { x, y } = point.toAffine();
  bigInts.set(out[0], x);
  bigInts.set(out[1], y);
  return 0;
}

function create({ curves }: Frame, bytes: Uint8Array): number {
  return curves.add(CURVE_NAMES.find((name) => name === toName(bytes)) ?? fail("bad bounds"));
}

/** Without a point, it multiplies the base point. */
function multiply(frame: Frame, out: Pair, handle: number, scalar: Uint8Array, pair?: Pair): number {
  const curve = start(frame, handle, frame.gas.prices.ecMultiply, PERCENT.multiply, scalar.length + 1);
  const point = pair ? getPoint(frame, curve, pair) : curve.BASE;
  chargeSizes(frame, curve, out, ...(pair ? [pair] : []));
  const factor = toUnsigned(scalar) % curve.Fn.ORDER;
  return factor === 0n ? fail(OFF_CURVE) : setPoint(frame, out, point.multiplyUnsafe(factor));
}

function loadScalar({ memory }: Frame, offset: number, length: number): Uint8Array {
  return length < 0 ? fail("negative length") : memory.load(offset, length);
}

function marshal(frame: Frame, pair: Pair, handle: number, compressed: boolean): Uint8Array {
  const { ecMarshal, ecMarshalCompressed } = frame.gas.prices;
  const curve = start(frame, handle, compressed ? ecMarshalCompressed : ecMarshal, PERCENT.basic);
  const point = getPoint(frame, curve, pair);
  chargeSizes(frame, curve, pair);
  return point.toBytes(compressed);
}

function unmarshal(frame: Frame, out: Pair, handle: number, bytes: Uint8Array, compressed: boolean): number {
  const { ecUnmarshal, ecUnmarshalCompressed } = frame.gas.prices;
  const curve = compressed
    ? start(frame, handle, ecUnmarshalCompressed, PERCENT.decompress)
    : start(frame, handle, ecUnmarshal, PERCENT.basic);
  if (bytes.length !== 1 + curve.Fp.BYTES * (compressed ? 1 : 2)) fail("length of buffer is not correct");
  chargeSizes(frame, curve, out);
  return setPoint(frame, out, cryptography().decodePoint(curve, bytes) ?? fail(OFF_CURVE));
}

/** Returns the secret key, which is drawn as Go's `elliptic.GenerateKey` draws it. */
function generateKey(frame: Frame, out: Pair, handle: number): Uint8Array {
  const curve = start(frame, handle, frame.gas.prices.ecGenerateKey, PERCENT.generate);
  const { Fn, BASE } = curve;
  chargeSizes(frame, curve, out);
  for (;;) {
    const key = randomBytes(frame, Fn.BYTES);
    const [first = 0, second = 0] = key;
    key.set([first & (0xff >> (Fn.BYTES * 8 - Fn.BITS)), second ^ 0x42]);
    if (toUnsigned(key) >= Fn.ORDER) continue;
    setPoint(frame, out, BASE.multiplyUnsafe(toUnsigned(key)));
    return key;
  }
}

function managedMarshal(compressed: boolean): Hook {
  return (frame: Frame, x: number, y: number, curve: number, out: number): number => {
    const bytes = marshal(frame, [x, y], curve, compressed);
    frame.buffers.set(out, bytes);
    return bytes.length;
  };
}

function pointerMarshal(compressed: boolean): Hook {
  return (frame: Frame, x: number, y: number, curve: number, out: number): number =>
    frame.memory.store(out, marshal(frame, [x, y], curve, compressed));
}

function managedUnmarshal(compressed: boolean): Hook {
  return (frame: Frame, x: number, y: number, curve: number, data: number): number =>
    unmarshal(frame, [x, y], curve, frame.buffers.get(data), compressed);
}

function pointerUnmarshal(compressed: boolean): Hook {
  return (frame: Frame, x: number, y: number, curve: number, data: number, length: number): number =>
    unmarshal(frame, [x, y], curve, frame.memory.load(data, length), compressed);
}

export const curveHooks: Hooks = {
  managedCreateEC: (frame, name: number): number => create(frame, frame.buffers.read(name)),
  createEC: (frame, name: number, length: number): number =>
    length === 4 ? create(frame, frame.memory.load(name, length)) : fail("bad bounds"),
  getCurveLengthEC: (frame, curve: number): number => curveAt(frame, curve).Fp.BITS,
  getPrivKeyByteLengthEC: (frame, curve: number): number => curveAt(frame, curve).Fn.BYTES,
  ellipticCurveGetValues(frame, curve: number, ...handles: number[]): number {
    const { p, n, b, Gx, Gy } = curveAt(frame, curve).CURVE();
    for (const handle of handles) frame.bigInts.get(handle);
    for (const [index, value] of [p, n, b, Gx, Gy].entries()) frame.bigInts.set(handles[index] ?? 0, value);
    return curve;
  },

  addEC(frame, x: number, y: number, handle: number, ax: number, ay: number, bx: number, by: number): void {
    const [out, a, b] = [
      [x, y],
      [ax, ay],
      [bx, by],
    ] as const;
    const curve = start(frame, handle, frame.gas.prices.ecAdd, PERCENT.basic);
    const sum = getPoint(frame, curve, a).add(getPoint(frame, curve, b));
    chargeSizes(frame, curve, out, a, b);
    setPoint(frame, out, sum);
  },
  doubleEC(frame, x: number, y: number, handle: number, ...point: Pair): void {
    const curve = start(frame, handle, frame.gas.prices.ecDouble, PERCENT.basic);
    const doubled = getPoint(frame, curve, point).double();
    chargeSizes(frame, curve, [x, y], point);
    setPoint(frame, [x, y], doubled);
  },
  isOnCurveEC(frame, handle: number, ...point: Pair): number {
    const curve = start(frame, handle, frame.gas.prices.ecIsOnCurve, PERCENT.basic);
    chargeSizes(frame, curve, point);
    return Number(findPoint(frame, curve, point) !== undefined);
  },

  managedScalarBaseMultEC: (frame, x: number, y: number, curve: number, scalar: number): number =>
    multiply(frame, [x, y], curve, frame.buffers.get(scalar)),
  managedScalarMultEC: (
    frame,
    x: number,
    y: number,
    curve: number,
    px: number,
    py: number,
    scalar: number,
  ): number => multiply(frame, [x, y], curve, frame.buffers.get(scalar), [px, py]),
  scalarBaseMultEC: (frame, x: number, y: number, curve: number, scalar: number, length: number): number =>
    multiply(frame, [x, y], curve, loadScalar(frame, scalar, length)),
  scalarMultEC: (
    frame,
    x: number,
    y: number,
    curve: number,
    px: number,
    py: number,
    scalar: number,
    length: number,
  ): number => multiply(frame, [x, y], curve, loadScalar(frame, scalar, length), [px, py]),

  managedMarshalEC: managedMarshal(false),
  managedMarshalCompressedEC: managedMarshal(true),
  marshalEC: pointerMarshal(false),
  marshalCompressedEC: pointerMarshal(true),
  managedUnmarshalEC: managedUnmarshal(false),
  managedUnmarshalCompressedEC: managedUnmarshal(true),
  unmarshalEC: pointerUnmarshal(false),
  unmarshalCompressedEC: pointerUnmarshal(true),

  managedGenerateKeyEC(frame, x: number, y: number, curve: number, out: number): number {
    frame.buffers.set(out, generateKey(frame, [x, y], curve));
    return 0;
  },
  generateKeyEC(frame, x: number, y: number, curve: number, out: number): number {
    frame.memory.store(out, generateKey(frame, [x, y], curve));
    return 0;
  },
};
