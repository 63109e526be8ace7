// An asset's logo and URIs.

import { toHex, toUnsigned } from "../../bytes.ts";
import { fail } from "../../errors.ts";
import type { AssetDetails } from "../../world/records.ts";
import { INVALID_ARGUMENTS, INVALID_VALUE } from "./assets.ts";

const LIMITS = { uris: 10, keyBytes: 30, valueBytes: 250 };

function checkedText(bytes: Uint8Array, mostBytes: number): string {
  if (bytes.length > mostBytes) fail(INVALID_VALUE, `a logo, URI or key is longer than ${mostBytes} bytes`);
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    fail(INVALID_VALUE, "a logo, URI or key is not UTF-8");
  }
  return toHex(bytes);
}

export function readLogo(bytes: Uint8Array): string {
  return checkedText(bytes, LIMITS.valueBytes);
}

/** The encoding is a count, followed by length-prefixed keys and values. */
export function readUris(bytes: Uint8Array): AssetDetails["uris"] {
  let offset = 0;
  const take = (length: number): Uint8Array => {
    offset += length;
    return offset > bytes.length
      ? fail(INVALID_ARGUMENTS, "the list of URIs is cut short")
      : bytes.slice(offset - length, offset);
  };
  const takeLength = (): number => Number(toUnsigned(take(4)));
  const uris = new Map<string, string>();
  for (let left = takeLength(); left > 0; left--) {
    uris.set(
      checkedText(take(takeLength()), LIMITS.keyBytes),
      checkedText(take(takeLength()), LIMITS.valueBytes),
    );
  }
  if (offset < bytes.length) fail(INVALID_ARGUMENTS, "bytes follow the list of URIs");
  if (uris.size > LIMITS.uris) fail(INVALID_VALUE, `an asset has at most ${LIMITS.uris} URIs`);
  return [...uris].sort(([a], [b]) => (a < b ? -1 : 1));
}
