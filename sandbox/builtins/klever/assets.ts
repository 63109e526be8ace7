// Klever's asset registry, as its built-in functions and host functions see it.

import { fail } from "../../errors.ts";
import { hasProperty } from "../../world/properties.ts";
import type { AssetDetails, TokenRecord } from "../../world/records.ts";
import type { World } from "../../world/world.ts";

export const INVALID_ARGUMENTS = "invalid arguments to process built-in function";
export const INVALID_ARGUMENT = "invalid argument";
export const INVALID_VALUE = "invalid value provided";
export const INVALID_TYPE = "invalid asset type";
export const INVALID_TRIGGER = "invalid asset trigger";
export const INVALID_RECEIVER = "invalid receiver address";
export const INVALID_SUPPLY = "supply is not valid";
export const NOT_OWNER = "account is not the owner";

// The order of each list matters: an item's index is its type number, argument position or bit.
export const KINDS = ["fungible", "nonFungible", "semiFungible"] as const;
export const PROPERTIES = [
  "canFreeze",
  "canWipe",
  "canPause",
  "canMint",
  "canBurn",
  "canChangeOwner",
  "canAddRoles",
  "limitTransfer",
];
export const ATTRIBUTES = ["paused", "mintStopped", "royaltiesChangeStopped", "metadataChangeStopped"];

export type Asset = TokenRecord & { readonly asset: AssetDetails };

/** Defaults for a token registered directly: its issuer manages it, and its supply is the sum of all balances. */
export function findAsset(world: World, id: string): Asset | undefined {
  const token = world.token(id);
  return token && { ...token, asset: token.asset ?? impliedDetails(world, token) };
}

function impliedDetails(world: World, { id, kind, issuer }: TokenRecord): AssetDetails {
  const held = world
    .accounts()
    .flatMap(({ balances }) => [...balances.values()].filter(({ token }) => token === id));
  const supply = held.reduce((sum, { amount }) => sum + amount, 0n);
  const [lastNonce = 0n] = held.map(({ nonce }) => nonce).sort((a, b) => Number(b - a));
  const minted = kind === "fungible" ? supply : lastNonce;
  return { ...NO_DETAILS, admin: issuer, royaltiesReceiver: issuer, minted };
}

export const NO_DETAILS = {
  logo: "",
  uris: [],
  roles: [],
  issuedAt: 0n,
  initialSupply: 0n,
  maxSupply: 0n,
  minted: 0n,
  burned: 0n,
};

export function saveDetails(world: World, token: Asset, changes: Partial<AssetDetails>): void {
  world.registerToken({ ...token, asset: { ...token.asset, ...changes } });
}

export function checkManager({ issuer, asset }: Asset, address: string): void {
  if (address !== issuer && address !== asset.admin) fail(NOT_OWNER);
}

export function checkProperty(token: Asset, name: string): void {
  if (!hasProperty(token, name)) fail(INVALID_TRIGGER, `${token.id} lacks the property ${name}`);
}
