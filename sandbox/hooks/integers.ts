// WebAssembly passes every i64 as signed, and wraps a returned bigint to 64 bits.

import { toSigned, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";

export function unsigned(i64: bigint): bigint {
  return BigInt.asUintN(64, i64);
}

export function fitsI64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function toU64(bytes: Uint8Array, tooBig: string): bigint {
  const value = toUnsigned(bytes);
  return unsigned(value) === value ? value : fail(tooBig);
}

export function toI64(bytes: Uint8Array, tooBig: string): bigint {
  const value = toSigned(bytes);
  return fitsI64(value) ? value : fail(tooBig);
}
