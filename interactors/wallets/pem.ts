import { ed25519 } from "@noble/curves/ed25519.js";
import { base64 } from "@scure/base";
import { addressFromBytes } from "../values/address.ts";
import { fromHex, fromUtf8, toHex, toUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";

/** A key in the form that each chain's own tools write. The text is the secret itself. */
export function toPem(seed: Uint8Array, chain: ChainKind): string {
  const publicKey = ed25519.getPublicKey(seed);
  const label = `PRIVATE KEY for ${addressFromBytes(publicKey, chain)}`;
  const body = base64.encode(toUtf8(toHex(seed) + toHex(publicKey))).replace(/.{1,64}/g, "$&\n");
  return `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`;
}

export function pemSeeds(text: string, name: string): Uint8Array[] {
  try {
    return [...text.matchAll(/-----BEGIN [^-]+-----([^-]+)-----END/g)].map(([, body = ""]) =>
      fromHex(fromUtf8(base64.decode(body.replace(/\s/g, "")))).slice(0, 32),
    );
  } catch {
    throw new InputError(`${name} is damaged`);
  }
}
