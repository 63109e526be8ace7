import { blake2b } from "@noble/hashes/blake2.js";
import { toHex } from "../values/bytes.ts";

/** The hash by which both chains identify a contract's code. */
export function codeHashOf(code: Uint8Array): string {
  return toHex(blake2b(code, { dkLen: 32 }));
}
