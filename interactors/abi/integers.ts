import { concatBytes, fromHex, toHex } from "../values/bytes.ts";
import { InputError } from "../values/errors.ts";
import type { TypeOfKind } from "./types.ts";

type IntegerType = TypeOfKind<"integer">;

const LENGTH_WIDTH = 4;
const LONGEST_SHOWN_BYTES = 32;

/** At top level an integer is as short as can be; nested, it has its full width or a length prefix. */
export function encodeInteger(type: IntegerType, value: bigint, nested: boolean): Uint8Array {
  checkRange(type, value);
  if (nested && type.width > 0) return toBytes(value, type.width);
  const bytes = toBytes(value, shortestWidth(value, type.signed));
  return nested ? concatBytes([toBytes(BigInt(bytes.length), LENGTH_WIDTH), bytes]) : bytes;
}

export function decodeInteger(type: IntegerType, bytes: Uint8Array): bigint {
  const unsigned = BigInt(`0x0${toHex(bytes)}`);
  return checkRange(type, type.signed ? BigInt.asIntN(bytes.length * 8, unsigned) : unsigned);
}

/** Big-endian two's complement. */
function toBytes(value: bigint, width: number): Uint8Array {
  if (width === 0) return new Uint8Array();
  const digits = BigInt.asUintN(width * 8, value).toString(16);
  return fromHex(digits.padStart(width * 2, "0"));
}

/** Zero takes no bytes, and a sign takes one bit. */
function shortestWidth(value: bigint, signed: boolean): number {
  if (value === 0n) return 0;
  const bits = (value < 0n ? ~value : value).toString(2).length;
  return Math.ceil((signed ? bits + 1 : bits) / 8);
}

function checkRange({ name, width, signed, nonZero }: IntegerType, value: bigint): bigint {
  const size = 1n << BigInt(width * 8);
  const lowest = signed ? -size / 2n : nonZero ? 1n : 0n;
  const highest = (signed ? size / 2n : size) - 1n;
  if (width > 0 && (value < lowest || value > highest)) {
    throw new InputError(`${shown(value)} does not fit ${name}, which holds ${lowest} to ${highest}`);
  }
  if (!signed && value < lowest)
    throw new InputError(`${shown(value)} does not fit ${name}, which starts at ${lowest}`);
  return value;
}

function shown(value: bigint): string {
  const width = shortestWidth(value, value < 0n);
  return width > LONGEST_SHOWN_BYTES ? `a number of ${width} bytes` : String(value);
}
