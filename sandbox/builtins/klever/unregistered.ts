// A scenario can give accounts a token, a role and a last nonce without registering it.

import { fail } from "../../errors.ts";
import { plainToken } from "../../world/properties.ts";
import { type Asset, NO_DETAILS } from "./assets.ts";
import type { TriggerRequest } from "./supply.ts";

const NOBODY = "00".repeat(32);

/**
 * Runs a trigger on a temporary record built from the caller's roles, and keeps only balances, metadata and the last
 * nonce. The token's type is unknown, so minting exactly 1 creates a nonce, as in Klever's debugger.
 */
export function withImpliedAsset<T>(
  { world, from, args }: Omit<TriggerRequest, "token">,
  id: string,
  mints: boolean,
  action: (token: Asset) => T,
): T {
  const { roles, lastNonce } = world.permissions(from, id);
  const nonce = args.u64(0);
  if (roles.length === 0 && world.balance(from, id, nonce) === 0n) fail("asset was not found");
  const hasNonces = nonce > 0n || lastNonce > 0n || (mints && args.amount(1) === 1n);
  const issuer = roles.includes("KDARoleMint") ? from : NOBODY;
  const kind = hasNonces ? "semiFungible" : "fungible";
  const record = plainToken({ id, name: id, kind, decimals: 0, issuer, properties: ["canBurn", "canMint"] });
  const minted = hasNonces ? nonce || lastNonce : world.balance(from, id);

  const result = action({
    ...record,
    asset: { ...NO_DETAILS, admin: issuer, royaltiesReceiver: issuer, minted },
  });
  if (mints && hasNonces && nonce === 0n) world.setPermissions(from, id, { lastNonce: lastNonce + 1n });
  world.forgetToken(id);
  return result;
}
