import { hex } from "@scure/base";
import { InputError } from "./errors.ts";
import { quote } from "./words.ts";

const encoder = new TextEncoder();
const lenientDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
const strictDecoder = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

export function toHex(bytes: Uint8Array): string {
  return hex.encode(bytes);
}

/** Reads hex digits of either case, with or without `0x`. */
export function fromHex(text: string): Uint8Array {
  const digits = text.replace(/^0x/i, "");
  if (/[^0-9a-f]/i.test(digits) || digits.length % 2 !== 0) {
    throw new InputError(`${quote(text)} is not hex: write two digits (0-9, a-f) for each byte`);
  }
  return hex.decode(digits.toLowerCase());
}

export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Never fails: bytes that are not UTF-8 become U+FFFD. */
export function fromUtf8(bytes: Uint8Array): string {
  return lenientDecoder.decode(bytes);
}

/** The text that `bytes` spell, if they are valid UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
