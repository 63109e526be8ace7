// Whom a sale or a pool must trust.

import type { Chain } from "../../chains/chain.ts";
import { RefusedError } from "../../chains/errors.ts";
import type { Trust } from "../../contracts/deployment.ts";
import type { Address } from "../../values/address.ts";
import type { TokenId, TokenInfo } from "../../values/token.ts";
import { codeWarnings, tokenWarnings, upgradeWarnings } from "../warnings.ts";

/** The contracts check only the form of a token's identifier, so their terms may name one that is not there. */
export async function namedToken(chain: Chain, id: TokenId): Promise<TokenInfo> {
  const absent = { id, name: id, decimals: 0, fungible: false, issuerPowers: [], paused: false };
  return (await chain.token(id)) ?? absent;
}

/** `token` is what the money is in. The share token needs no warning, as only its contract has a say over it. */
export function riskWarnings(trust: Trust, token: TokenInfo): string[] {
  return [
    ...upgradeWarnings(trust),
    ...codeWarnings(trust),
    ...(token.fungible ? [] : [`Warning: there is no fungible token ${token.id}, so nobody can pay in it.`]),
    ...tokenWarnings(token),
  ];
}

export function requireOwner(action: string, { owner }: Trust, signer: Address): void {
  if (signer !== owner) throw new RefusedError(action, `only the contract's owner may, and that is ${owner}`);
}
