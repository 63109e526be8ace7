import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

export { hexToBytes as fromHex };

export const EMPTY = new Uint8Array(0);

const HEX_DIGITS = fromName("0123456789abcdef");
/** The fast path passes every digit as a function argument, so longer values could overflow the stack. */
const SHORT_VALUE = 256;

/** Builds a flat string. Most hex is used as a map key, where the library's concatenated string is 3 times slower. */
export function toHex(bytes: Uint8Array): string {
  if (bytes.length > SHORT_VALUE) return bytesToHex(bytes);
  const digits = new Array<number>(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    digits[2 * i] = HEX_DIGITS[byte >> 4] ?? 0;
    digits[2 * i + 1] = HEX_DIGITS[byte & 15] ?? 0;
  }
  return String.fromCharCode(...digits);
}

/** Unlike `slice`, this also copies subclasses such as `Buffer`, whose `slice` shares memory. */
export function copy(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}

export function equal(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Decodes one character per byte, so that any token id or function name round-trips unchanged. */
export function toName(bytes: Uint8Array): string {
  let name = "";
  for (const byte of bytes) name += String.fromCharCode(byte);
  return name;
}

export function fromName(name: string): Uint8Array {
  const bytes = new Uint8Array(name.length);
  for (let i = 0; i < name.length; i++) bytes[i] = name.charCodeAt(i);
  return bytes;
}

export function toUnsigned(bytes: Uint8Array): bigint {
  return bytes.length === 0 ? 0n : BigInt(`0x${toHex(bytes)}`);
}

export function toSigned(bytes: Uint8Array): bigint {
  return BigInt.asIntN(bytes.length * 8, toUnsigned(bytes));
}

/** Encodes the absolute value as minimal big-endian bytes, so zero is empty. The VMs also drop the sign. */
export function fromUnsigned(value: bigint): Uint8Array {
  if (value === 0n) return EMPTY;
  const digits = abs(value).toString(16);
  return hexToBytes(digits.length % 2 === 0 ? digits : `0${digits}`);
}

/** The shortest two's complement. */
export function fromSigned(value: bigint): Uint8Array {
  if (value === 0n) return EMPTY;
  const length = (bitLength(value < 0n ? ~value : value) >> 3) + 1;
  const digits = BigInt.asUintN(length * 8, value).toString(16);
  return hexToBytes(digits.padStart(length * 2, "0"));
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  const digits = abs(value).toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(digits.charAt(0), 16));
}
