import { EMPTY, toName } from "../bytes.ts";
import { revert, UnsupportedError } from "../errors.ts";
import { hasProperty, withProperty } from "../world/properties.ts";
import type { TokenRecord } from "../world/records.ts";
import type { Request } from "./request.ts";

export const DEFAULT_PROPERTIES = ["canUpgrade", "canAddSpecialRoles"];
const FUNGIBLE_ONLY = new Map([
  ["canBurn", "burnable"],
  ["canMint", "mintable"],
]);
const SETTABLE = new Set([
  ...DEFAULT_PROPERTIES,
  ...FUNGIBLE_ONLY.keys(),
  "canPause",
  "canFreeze",
  "canWipe",
  "canChangeOwner",
  "canTransferNFTCreateRole",
  "canCreateMultiShard",
]);

function setProperty(request: Request, token: TokenRecord, name: string, value: string): TokenRecord {
  const only = FUNGIBLE_ONLY.get(name);
  if (!SETTABLE.has(name) || (value !== "true" && value !== "false"))
    revert("invalid argument", `${name} cannot be ${value}`);
  if (only && token.kind !== "fungible")
    revert(`invalid argument only fungible tokens are ${only} at system SC`);
  if (name === "canCreateMultiShard") {
    if (token.kind === "fungible" || request.func === "controlChanges")
      revert("invalid argument", `${name} is set when a token with nonces is issued`);
    if (value === "true") throw new UnsupportedError("a token that is created in several shards");
  }
  return withProperty(token, name, value === "true");
}

/** Applies the pairs of a name and "true" or "false" that start at an argument, and logs them. */
export function withSettings(request: Request, before: TokenRecord, start: number): TokenRecord {
  const words = request.args.all.slice(start).map(toName);
  if (words.length % 2 !== 0) revert("invalid number of arguments");
  let token = before;
  for (let index = 0; index < words.length; index += 2) {
    token = setProperty(request, token, words[index] ?? "", words[index + 1] ?? "");
  }
  const unnamed = DEFAULT_PROPERTIES.filter((name) => !words.includes(name));
  request.log("upgradeProperties", [
    token.id,
    EMPTY,
    ...words,
    ...unnamed.flatMap((name) => [name, `${hasProperty(token, name)}`]),
  ]);
  return token;
}
