// The numbers of the value language. Bytes are lower-case hex, as everywhere in this folder.

import { InputError } from "../interactors/values/errors.ts";
import { MAX_DIGITS } from "../interactors/values/limits.ts";
import { quote } from "../interactors/values/words.ts";

export function unsignedOf(hex: string): bigint {
  return hex === "" ? 0n : BigInt(`0x${hex}`);
}

export function signedOf(hex: string): bigint {
  return BigInt.asIntN(hex.length * 4, unsignedOf(hex));
}

export function hexOfUnsigned(value: bigint): string {
  return value === 0n ? "" : wholeBytes(value.toString(16));
}

export function withLength(hex: string): string {
  return (hex.length / 2).toString(16).padStart(8, "0") + hex;
}

/** A number of any form, in `width` bytes or else in as few as it needs. */
export function readNumber(text: string, width?: number): string {
  if (text.includes(".")) return readFloat(text);
  if (text[0] !== "-" && text[0] !== "+") return readUnsigned(text, width);
  const magnitude = unsignedOf(readUnsigned(text.slice(1)));
  const value = text[0] === "-" ? -magnitude : magnitude;
  const needed = value === 0n ? 0 : ((value < 0n ? ~value : value).toString(2).length >> 3) + 1;
  if (needed > (width ?? needed)) throw tooLarge(text, width);
  const bytes = width ?? needed;
  return hexOfUnsigned(BigInt.asUintN(bytes * 8, value)).padStart(bytes * 2, "0");
}

export function readUnsigned(text: string, width?: number): string {
  const hex = readDigits(text);
  if (width === undefined) return hex;
  if (hex.length > width * 2) throw tooLarge(text, width);
  return hex.padStart(width * 2, "0");
}

/** Go's `big.Float` of 53 bits in its `gob` encoding, which is how the VM holds a float. */
export function readFloat(text: string): string {
  const digits = digitsOf(text);
  if (/^0x/i.test(digits)) return readDigits(text);
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(digits)) throw notAValue(text);
  if (!/^[^e]*[1-9]/i.test(digits)) return "010800000035";
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Number(digits));
  const bits = view.getBigUint64(0);
  const exponent = (bits >> 52n) & 0x7ffn;
  if (exponent === 0n || exponent === 0x7ffn) {
    throw new InputError(`${quote(text)} is beyond the range of a 64-bit float: write its bytes in hex`);
  }
  const power = BigInt.asUintN(32, exponent - 1022n);
  const mantissa = BigInt.asUintN(64, bits << 11n) | (1n << 63n);
  return `01${bits >> 63n ? "0b" : "0a"}00000035${power.toString(16).padStart(8, "0")}${mantissa.toString(16)}`;
}

function readDigits(text: string): string {
  const digits = digitsOf(text);
  if (/^(\+?\d+|0b[01]+)$/i.test(digits)) return hexOfUnsigned(BigInt(digits));
  if (/^0x[0-9a-f]*$/i.test(digits)) return wholeBytes(digits.slice(2).toLowerCase());
  if (/^-\d+$/.test(digits)) throw new InputError(`${quote(text)} is negative, but must be unsigned`);
  throw notAValue(text);
}

/** Hex also represents raw bytes, so it is only limited by the maximum size of a value. */
function digitsOf(text: string): string {
  const digits = text.replace(/[_,]/g, "");
  if (digits.length <= MAX_DIGITS || /^0x/i.test(digits)) return digits;
  throw new InputError(`${quote(text)} has more than ${MAX_DIGITS} digits: write its bytes in hex`);
}

function wholeBytes(hex: string): string {
  return hex.length % 2 === 0 ? hex : `0${hex}`;
}

function tooLarge(text: string, width: number | undefined): InputError {
  return new InputError(`${quote(text)} does not fit in ${(width ?? 0) * 8} bits`);
}

function notAValue(text: string): InputError {
  return new InputError(`${quote(text)} is not a number, and has no known prefix such as str: or address:`);
}
