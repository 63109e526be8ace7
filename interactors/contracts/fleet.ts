import type { Chain } from "../chains/chain.ts";
import { findFungibleToken } from "../chains/find-token.ts";
import { checkTokenNames, issueFee } from "../chains/issue-token.ts";
import { parseAddress } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";
import { checkFields } from "../values/untyped.ts";
import type { Signer, SignerLike } from "../wallets/signer.ts";
import { codeFlags } from "./any-contract.ts";
import { type Build, type ContractDefinition, type ContractTypes, loadBuild } from "./definition.ts";
import type { DeployOptions } from "./deployment.ts";
import { definition as rentalDefinition } from "./generated/rental.ts";
import { definition as rewardsDefinition } from "./generated/rewards.ts";
import { definition as saleDefinition } from "./generated/share-sale.ts";
import type { RentalTerms } from "./rental/inputs.ts";
import { Rental } from "./rental/rental.ts";
import { Rewards } from "./rewards/rewards.ts";
import { ShareSale, type ShareTokenNames } from "./share-sale/share-sale.ts";
import { requireFreshBuild } from "./stale-artifacts.ts";

/** The rental contract's settings, and the share token's name and ticker. */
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

/** On Klever, creating an asset takes 300 million gas, and the node adds a tenth. */
const KLEVER_ISSUE_COST = 330_000000n;

/**
 * Estimates what `deployFleet` costs, in the native token's smallest unit. Only its first transaction can be simulated,
 * so that fee is scaled to the size of all the code. The cost of issuing the share token is added.
 */
export async function estimateFleetCost(chain: Chain, owner: Signer): Promise<bigint> {
  const load = (definition: ContractDefinition<ContractTypes>): Promise<Build> =>
    loadBuild(definition, chain.kind);
  const builds = await Promise.all([load(saleDefinition), load(rewardsDefinition), load(rentalDefinition)]);
  const { code } = builds[0].main;
  const request = { kind: "deploy", code, flags: codeFlags({}), args: [], payments: [] } as const;
  const { fee } = (await chain.prepare(owner.address, request, 0n, owner.relayer?.address)).expected;
  const bytes = builds.reduce((sum, { main, view }) => sum + main.code.length + view.code.length, 0);
  const issuing = chain.kind === "klever" ? KLEVER_ISSUE_COST : await issueFee(chain);
  return (fee * BigInt(bytes)) / BigInt(code.length) + issuing;
}

/**
 * Deploys and connects the share-sale, rewards and rental contracts, and issues the share token. It sends the same eleven
 * transactions in the same order every time, so a `Supervisor` can resume an interrupted run. Throws `InputError`
 * before sending anything if the token, a name or an address is invalid.
 * @example
 * const shareToken = { name: "CarShares", ticker: "CAR" };
 * const { shareSale, rewards, rental } = await deployFleet(chain, owner, { token: chain.testToken, shareToken });
 */
export async function deployFleet(
  chain: Chain,
  owner: SignerLike,
  terms: FleetTerms,
  options: DeployOptions = {},
): Promise<Fleet> {
  // Validate the inputs of every step before paying for the first.
  for (const contract of ["share-sale", "rewards", "rental"])
    requireFreshBuild({ chain: chain.kind, contract });
  checkFields("the terms", terms, ["token", "shareToken", "manager", "verifier"]);
  checkTokenNames(terms.shareToken);
  await findFungibleToken(chain, terms.token);
  for (const address of [terms.manager, terms.verifier]) if (address) parseAddress(address, chain.kind);

  const shareSale = await ShareSale.deploy(chain, owner, options);
  const { shareToken } = await shareSale.issue(owner, terms.shareToken);
  const rewards = await Rewards.deploy(chain, owner, shareSale.address, options);
  const rental = await Rental.deploy(chain, owner, { ...terms, rewards: rewards.address }, options);
  await shareSale.setRewards(owner, rewards.address);
  return { shareSale, rewards, rental, shareToken };
}
