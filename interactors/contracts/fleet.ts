import type { Chain } from "../chains/chain.ts";
import { findFungibleToken } from "../chains/find-token.ts";
import { parseAddress } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import type { DeployOptions } from "./deployment.ts";
import { Rental } from "./rental/rental.ts";
import type { RentalTerms } from "./rental/terms.ts";
import { Rewards } from "./rewards/rewards.ts";
import { checkTokenNames, ShareSale, type ShareTokenNames } from "./share-sale/share-sale.ts";
import { requireFreshBuild } from "./stale-artifacts.ts";

/** The rental's terms, and the names of the share token. */
export interface FleetTerms extends Omit<RentalTerms, "rewards"> {
  readonly shareToken: ShareTokenNames;
}

/** The three contracts with which people buy cars together, rent them out and share the income. */
export interface Fleet {
  readonly shareSale: ShareSale;
  readonly rewards: Rewards;
  readonly rental: Rental;
  readonly shareToken: TokenId;
}

/**
 * Deploys and connects all three, and issues the share token: ten transactions. It always asks for the same ones in
 * the same order, so under a supervisor that recalls them it can be stopped and run again.
 */
export async function deployFleet(
  chain: Chain,
  owner: Signer,
  terms: FleetTerms,
  options: DeployOptions = {},
): Promise<Fleet> {
  // What the last steps need is checked before the first is paid for.
  for (const contract of ["share-sale", "rewards", "rental"])
    requireFreshBuild({ chain: chain.kind, contract });
  checkTokenNames(terms.shareToken);
  await findFungibleToken(chain, terms.token);
  for (const address of [terms.manager, terms.verifier]) if (address) parseAddress(address, chain.kind);

  const shareSale = await ShareSale.deploy(chain, owner, options);
  const { shareToken } = await shareSale.issue(owner, terms.shareToken);
  const rewards = await Rewards.deploy(chain, owner, shareSale.address, options);
  const rental = await Rental.deploy(chain, owner, { ...terms, rewards: rewards.address }, options);
  return { shareSale, rewards, rental, shareToken };
}
