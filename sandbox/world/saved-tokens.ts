// Tokens and their nonces as a snapshot holds them.

import * as z from "zod";
import type { TokenInstance, TokenRecord } from "./records.ts";

export const integer = z.string().regex(/^\d+$/, "expected a whole number in decimal digits");
export const text = z.string();
export const flag = z.boolean();

const assetSchema = z.strictObject({
  admin: text,
  royaltiesReceiver: text,
  logo: text,
  uris: z.array(z.tuple([text, text])),
  roles: z.array(z.tuple([text, z.number()])),
  issuedAt: integer,
  initialSupply: integer,
  maxSupply: integer,
  minted: integer,
  burned: integer,
});

export const tokenSchema = z.strictObject({
  id: text,
  name: text,
  kind: z.enum(["fungible", "semiFungible", "nonFungible", "meta"]),
  decimals: z.number(),
  issuer: text,
  canFreeze: flag,
  canWipe: flag,
  canPause: flag,
  paused: flag,
  properties: z.array(text).optional(),
  issuedSupply: integer.optional(),
  wipes: z.int().optional(),
  asset: assetSchema.optional(),
});

export const instanceSchema = z.strictObject({
  token: text,
  nonce: integer,
  name: text,
  creator: text.optional(),
  royalties: z.number(),
  hash: text,
  attributes: text,
  uris: z.array(text),
  esdtType: z.number().optional(),
  mime: text.optional(),
  supply: z.strictObject({ max: integer, circulating: integer }).optional(),
});

type SavedToken = z.infer<typeof tokenSchema>;
type SavedInstance = z.infer<typeof instanceSchema>;

/** A copy in plain JSON, with its integers as text. */
function plain(record: TokenRecord | TokenInstance): unknown {
  return JSON.parse(
    JSON.stringify(record, (_, value: unknown) => (typeof value === "bigint" ? `${value}` : value)),
  );
}

export function saveToken(token: TokenRecord): SavedToken {
  return tokenSchema.parse(plain(token));
}

export function saveInstance(instance: TokenInstance): SavedInstance {
  return instanceSchema.parse(plain(instance));
}

export function loadToken({ asset, ...token }: SavedToken): TokenRecord {
  if (asset === undefined) return token;
  const amounts = {
    issuedAt: BigInt(asset.issuedAt),
    initialSupply: BigInt(asset.initialSupply),
    maxSupply: BigInt(asset.maxSupply),
    minted: BigInt(asset.minted),
    burned: BigInt(asset.burned),
  };
  return { ...token, asset: { ...asset, ...amounts } };
}

export function loadInstance({ supply, creator, nonce, ...instance }: SavedInstance): TokenInstance {
  return {
    ...instance,
    creator,
    nonce: BigInt(nonce),
    ...(supply && { supply: { max: BigInt(supply.max), circulating: BigInt(supply.circulating) } }),
  };
}
