import { type WeierstrassPointCons, weierstrass } from "@noble/curves/abstract/weierstrass.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";

const P224_PRIME = 2n ** 224n - 2n ** 96n + 1n;

export const CURVES: Readonly<Record<"p224" | "p256" | "p384" | "p521", WeierstrassPointCons<bigint>>> = {
  // The library has no P-224. Its parameters are from FIPS 186-4, section D.1.2.2.
  p224: weierstrass({
    p: P224_PRIME,
    n: 0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
    h: 1n,
    a: P224_PRIME - 3n,
    b: 0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
    Gx: 0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
    Gy: 0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
  }),
  p256: p256.Point,
  p384: p384.Point,
  p521: p521.Point,
};

/** Returns nothing if the bytes are not a point of the curve. */
export function decodePoint<P>(curve: { fromBytes(bytes: Uint8Array): P }, bytes: Uint8Array): P | undefined {
  try {
    return curve.fromBytes(bytes);
  } catch {
    return undefined;
  }
}
