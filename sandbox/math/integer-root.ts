import { bitLength } from "../bytes.ts";

/** The square root, rounded down. This is Newton's method, from above. */
export function integerRoot(value: bigint): bigint {
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}
