// Reads and sets a token's boolean properties by name, whether they are stored as fields or in its list.

import type { TokenInstance, TokenRecord } from "./records.ts";

const FIELDS = ["canFreeze", "canWipe", "canPause", "paused"] as const;

export function hasProperty(token: TokenRecord | undefined, name: string): boolean {
  const field = FIELDS.find((known) => known === name);
  return (field ? token?.[field] : token?.properties?.includes(name)) ?? false;
}

export function withProperty<T extends TokenRecord>(token: T, name: string, on: boolean): T {
  if (FIELDS.some((known) => known === name)) return { ...token, [name]: on };
  const others = token.properties?.filter((known) => known !== name) ?? [];
  return { ...token, properties: on ? [...others, name].sort() : others };
}

/** A token record with every property set to false. */
export function plainToken(fields: Omit<TokenRecord, (typeof FIELDS)[number]>): TokenRecord {
  return { canFreeze: false, canWipe: false, canPause: false, paused: false, ...fields };
}

/** A nonce that has no metadata yet. */
export function blankInstance(token: string, nonce: bigint): TokenInstance {
  return { token, nonce, name: "", creator: undefined, royalties: 0, hash: "", attributes: "", uris: [] };
}
