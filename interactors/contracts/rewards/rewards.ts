import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { DAY } from "../../values/duration.ts";
import type { TokenId } from "../../values/token.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAmount, checkDuration, orMissing } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid, type Sent, sentOf } from "../deployment.ts";
import { blueprint, type Owed, type Types } from "../generated/rewards.ts";
import { listed } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sharePayment } from "../share-payment.ts";
import { type Pool, type Position, toPool, toPosition } from "./pool.ts";

/** What an asset's pool is opened with. */
export interface PoolTerms {
  /** Of the revenue. */
  readonly token: TokenId;
  /** In milliseconds. With zero, whoever locks just before a deposit gets a full part of it. */
  readonly releasePeriod: bigint;
}

/** A transaction that locked or unlocked shares. */
export interface Moved extends Sent {
  readonly shares: bigint;
}

const LONGEST_RELEASE = 365n * DAY;

/** Shares each asset's revenue among those who lock its shares. */
export class Rewards extends PayingInteractor<Types> {
  /** For the assets of one share-sale contract, which on MultiversX must be in the owner's shard. */
  static async deploy(
    chain: Chain,
    owner: Signer,
    shareSale: Address,
    options: DeployOptions = {},
  ): Promise<Rewards> {
    return new Rewards(await Deployment.deploy(blueprint, chain, owner, [shareSale], options));
  }

  static async at(chain: Chain, address: Address, view?: Address): Promise<Rewards> {
    return new Rewards(await Deployment.attach(blueprint, chain, { address, view }, "getShareSale"));
  }

  /** For an asset whose sale is withdrawn. The terms never change. */
  async openPool(owner: Signer, asset: bigint, { token, releasePeriod }: PoolTerms): Promise<Sent> {
    checkDuration("the release period", releasePeriod, 0n, LONGEST_RELEASE);
    const { id } = await findFungibleToken(this.chain, token);
    return sentOf(await this.contract.call(owner, "openPool", [asset, id, releasePeriod]));
  }

  /** Adds revenue in the pool's token. Anyone may. */
  async deposit(payer: Signer, asset: bigint, amount: bigint): Promise<Sent> {
    const token = await findFungibleToken(this.chain, (await this.pool(asset)).token);
    checkAmount(this.chain, "the deposit", amount, token);
    return sentOf(
      await this.contract.call(payer, "deposit", [asset], { payments: [{ token: token.id, amount }] }),
    );
  }

  /** Pays the owner the carried revenue of a pool that has lain idle for 30 days. */
  async sweep(owner: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "sweep", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "swept").amount };
  }

  /** By default all that the holder has in their wallet. */
  async lock(holder: Signer, asset: bigint, shares?: bigint): Promise<Moved> {
    const { shareToken } = await this.pool(asset);
    const outcome = await this.contract.call(
      holder,
      "lock",
      [],
      await sharePayment(this.chain, holder.address, shareToken, asset, shares),
    );
    return { ...sentOf(outcome), shares: eventOf(outcome, "locked").shares };
  }

  /** By default all that the holder has locked. What they earned stays to be claimed. */
  async unlock(holder: Signer, asset: bigint, shares?: bigint): Promise<Moved> {
    const wanted = shares ?? (await this.positionOf(asset, holder.address)).locked;
    const outcome = await this.contract.call(holder, "unlock", [asset, wanted]);
    return { ...sentOf(outcome), shares: eventOf(outcome, "unlocked").shares };
  }

  async claim(holder: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(holder, "claim", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "claimed").amount };
  }

  shareSale(): Promise<Address> {
    return this.contract.query("getShareSale");
  }

  async pool(asset: bigint): Promise<Pool> {
    return toPool(await ofPool(asset, this.contract.query("getPool", asset)));
  }

  /** Newest first. */
  pools(): AsyncGenerator<Pool> {
    return listed((cursor, limit) => this.contract.query("getPools", cursor, limit), toPool);
  }

  async positionOf(asset: bigint, holder: Address): Promise<Position> {
    return toPosition(await ofPool(asset, this.contract.query("getPosition", asset, holder)));
  }

  /** The holder's part in every pool, also where it is nothing. */
  positionsOf(holder: Address): AsyncGenerator<Position> {
    return listed((cursor, limit) => this.contract.query("getPositions", holder, cursor, limit), toPosition);
  }

  /** All that the contract owes in one fungible token is the sum of these. */
  async owed(token: TokenId): Promise<Owed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }
}

function ofPool<Found>(asset: bigint, query: Promise<Found>): Promise<Found> {
  return orMissing(query, "this asset has no pool", `asset ${asset} has no pool`);
}
