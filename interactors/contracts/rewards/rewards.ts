import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address, AddressLike } from "../../values/address.ts";
import { DAY } from "../../values/duration.ts";
import type { TokenId } from "../../values/token.ts";
import { checkFields } from "../../values/untyped.ts";
import type { SignerLike } from "../../wallets/signer.ts";
import { checkAmount, checkDuration, orNotFound } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid } from "../deployment.ts";
import { definition, type Types } from "../generated/rewards.ts";
import { paginate, toArray } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sharePayment } from "../share-payment.ts";
import { ShareSale } from "../share-sale/share-sale.ts";
import {
  type BrokenLink,
  linked,
  type SharesTrust,
  sumOwed,
  type Trust,
  type TrustOptions,
  unlessForeign,
} from "../trust.ts";
import { type Sent, sentOf } from "../typed-contract.ts";
import { type Pool, type Position, type RewardsOwed, toPool, toPosition } from "./pool.ts";

/** The input of `Rewards.openPool`. */
export interface PoolTerms {
  /** The token that revenue is paid in. */
  readonly token: TokenId;
  /** The milliseconds over which each deposit is released. With zero, shares locked just before it earn in full. */
  readonly releasePeriod: bigint;
}

/** The result of locking or unlocking shares. */
export interface LockResult extends Sent {
  readonly shares: bigint;
}

const LONGEST_RELEASE = 365n * DAY;

/**
 * Distributes each asset's revenue among the holders who lock its shares. Amounts are in the token's smallest unit, and
 * lists are newest first. Looking up a pool that does not exist throws `InputError`.
 */
export class Rewards extends PayingInteractor<Types> {
  /**
   * Deploys a rewards contract. On MultiversX it reverts unless `shareSale` is in the owner's shard.
   * @example
   * const shareSale = await ShareSale.deploy(chain, owner);
   * const rewards = await Rewards.deploy(chain, owner, shareSale.address);
   */
  static async deploy(
    chain: Chain,
    owner: SignerLike,
    shareSale: AddressLike,
    options: DeployOptions = {},
  ): Promise<Rewards> {
    return new Rewards(await Deployment.deploy(definition, chain, owner, [shareSale], options));
  }

  /** Connects to a deployed rewards contract. Throws `InputError` if `address` is not one. */
  static async at(
    chain: Chain,
    address: AddressLike,
    view?: AddressLike,
    deployTx?: string,
  ): Promise<Rewards> {
    return new Rewards(
      await Deployment.attach(definition, chain, { address, view, deployTx }, "getShareSale"),
    );
  }

  /** Opens an asset's pool, whose terms never change. Reverts until the sale's proceeds have been withdrawn. */
  async openPool(owner: SignerLike, asset: bigint, terms: PoolTerms): Promise<Sent> {
    checkFields("the pool's terms", terms, ["token", "releasePeriod"]);
    const { token, releasePeriod } = terms;
    checkDuration("the release period", releasePeriod, 0n, LONGEST_RELEASE);
    const { id } = await findFungibleToken(this.chain, token);
    return sentOf(await this.contract.call(owner, "openPool", [asset, id, releasePeriod]));
  }

  /** Adds revenue to a pool. Anyone may pay. Throws `InputError` unless `amount` is positive. */
  async deposit(payer: SignerLike, asset: bigint, amount: bigint): Promise<Sent> {
    const token = await findFungibleToken(this.chain, (await this.pool(asset)).token);
    checkAmount(this.chain, "the deposit", amount, token);
    return sentOf(
      await this.contract.call(payer, "deposit", [asset], { payments: [{ token: token.id, amount }] }),
    );
  }

  /** Pays the owner a pool's undistributed revenue. Reverts unless the pool has been idle for 30 days. */
  async sweep(owner: SignerLike, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "sweep", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "swept").amount };
  }

  /**
   * Locks `shares`, or all of the holder's, so that they earn revenue. Throws `InputError` if they hold too few.
   * @example
   * // Needs an open pool for asset 1.
   * await rewards.lock(alice, 1n);
   * await rewards.deposit(bob, 1n, 100_000000n);
   * await chain.advance(DAY);
   * const { amount } = await rewards.claim(alice, 1n);
   */
  async lock(holder: SignerLike, asset: bigint, shares?: bigint): Promise<LockResult> {
    const { shareToken } = await this.pool(asset);
    const payment = await sharePayment(this.chain, holder.address, shareToken, asset, shares);
    const outcome = await this.contract.call(holder, "lock", [], payment);
    return { ...sentOf(outcome), shares: eventOf(outcome, "locked").shares };
  }

  /** Unlocks `shares`, or all locked shares. Earnings stay claimable. Reverts if too few are locked. */
  async unlock(holder: SignerLike, asset: bigint, shares?: bigint): Promise<LockResult> {
    const wanted = shares ?? (await this.positionOf(asset, holder.address)).locked;
    const outcome = await this.contract.call(holder, "unlock", [asset, wanted]);
    return { ...sentOf(outcome), shares: eventOf(outcome, "unlocked").shares };
  }

  /** Pays the holder's earnings so far. Reverts if there are none. */
  async claim(holder: SignerLike, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(holder, "claim", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "claimed").amount };
  }

  /** Returns the address of the share-sale contract. */
  shareSale(): Promise<Address> {
    return this.contract.query("getShareSale");
  }

  /**
   * Also reports on the share-sale contract and the share token, and whether the sale names this contract. With a
   * `rental`, it checks that the rental names this contract too.
   */
  override async trust(options: TrustOptions = {}): Promise<Trust> {
    const trust = await super.trust(options);
    if (options.shares === false) return trust;
    const shares = await unlessForeign(trust, async (): Promise<SharesTrust> => {
      const address = await this.shareSale();
      const sale = await linked(() =>
        ShareSale.at(this.chain, address, undefined, options.deployTxs?.[address]),
      );
      if (!sale) return { brokenLinks: ["rewards-name-no-sale"] };
      const [{ shares, ...shareSale }, named, ofRental] = await Promise.all([
        sale.trust({ tokens: [] }),
        sale.rewards(),
        options.rental?.settings(),
      ]);
      const brokenLinks: BrokenLink[] = [];
      if (named !== this.address)
        brokenLinks.push(named ? "sale-names-other-rewards" : "sale-names-no-rewards");
      if (ofRental && ofRental.rewards !== this.address) brokenLinks.push("rental-names-other-rewards");
      return { shareSale, brokenLinks, shareToken: shares?.shareToken };
    });
    return { ...trust, shares };
  }

  /** Returns an asset's pool as of the latest block. */
  async pool(asset: bigint): Promise<Pool> {
    return toPool(await ofPool(asset, this.contract.query("getPool", asset)));
  }

  /** Lists all pools. */
  pools(): AsyncGenerator<Pool> {
    return paginate((cursor, limit) => this.contract.query("getPools", cursor, limit), toPool);
  }

  /** Returns a holder's position in one pool. */
  async positionOf(asset: bigint, holder: AddressLike): Promise<Position> {
    return toPosition(await ofPool(asset, this.contract.query("getPosition", asset, holder)));
  }

  /** Lists a holder's position in every pool, including empty positions. */
  positionsOf(holder: AddressLike): AsyncGenerator<Position> {
    return paginate(
      (cursor, limit) => this.contract.query("getPositions", holder, cursor, limit),
      toPosition,
    );
  }

  /** Returns what the contract owes in one fungible token. */
  async owed(token: TokenId): Promise<RewardsOwed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  protected async totalOwed(token: TokenId): Promise<bigint> {
    return sumOwed(await this.contract.query("getOwed", token));
  }

  protected async tokensInUse(): Promise<TokenId[]> {
    return (await toArray(this.pools())).map(({ token }) => token);
  }
}

function ofPool<Found>(asset: bigint, query: Promise<Found>): Promise<Found> {
  return orNotFound(query, "this asset has no pool", `asset ${asset} has no pool`);
}
