import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import { checkTokenNames, issueFee } from "../../chains/issue-token.ts";
import { type Address, type AddressLike, parseAddress } from "../../values/address.ts";
import { DAY } from "../../values/duration.ts";
import { InputError } from "../../values/errors.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import { checkFields } from "../../values/untyped.ts";
import type { SignerLike } from "../../wallets/signer.ts";
import { checkAmount, checkCount, checkDuration, checkInFuture, checkText, orNotFound } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid } from "../deployment.ts";
import { definition, type Listing, type SaleDetails, type Types } from "../generated/share-sale.ts";
import { paginateWithDetails, toArray } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sharePayment } from "../share-payment.ts";
import { sumOwed, type Trust, type TrustOptions, unlessForeign } from "../trust.ts";
import { type Sent, sentOf } from "../typed-contract.ts";
import {
  type EscrowTerms,
  type NewSale,
  SALE_LIMITS,
  type Sale,
  type ShareQuote,
  type ShareSaleOwed,
  toOffer,
  toSale,
} from "./sale.ts";

/** The share token's name and ticker. */
export interface ShareTokenNames {
  /** 3 to 20 letters or digits. */
  readonly name: string;
  /** 3 to 10 capitals or digits. */
  readonly ticker: string;
}

/**
 * Sells assets as shares of a semi-fungible token, with one nonce for each asset. Amounts are in the payment token's
 * smallest unit. Looking up a sale that does not exist throws `InputError`.
 */
export class ShareSale extends PayingInteractor<Types> {
  /**
   * Deploys a share-sale contract. Call `issue` before starting a sale.
   * @example
   * const shareSale = await ShareSale.deploy(chain, owner);
   * await shareSale.issue(owner, { name: "CarShares", ticker: "CAR" });
   */
  static async deploy(chain: Chain, owner: SignerLike, options: DeployOptions = {}): Promise<ShareSale> {
    return new ShareSale(await Deployment.deploy(definition, chain, owner, [], options));
  }

  /** Connects to a deployed share-sale contract. Throws `InputError` if `address` is not one. */
  static async at(
    chain: Chain,
    address: AddressLike,
    view?: AddressLike,
    deployTx?: string,
  ): Promise<ShareSale> {
    return new ShareSale(
      await Deployment.attach(definition, chain, { address, view, deployTx }, "getSaleCount"),
    );
  }

  /**
   * Issues the share token and pays the network's `issueFee` in the native token, which is returned if issuing fails.
   * Throws `InputError` for an invalid name or ticker.
   */
  async issue(
    owner: SignerLike,
    names: ShareTokenNames,
  ): Promise<Sent & { readonly shareToken: TokenId; readonly issueFee: bigint }> {
    checkTokenNames(names);
    const amount = await issueFee(this.chain);
    const payments = amount > 0n ? [{ token: this.chain.nativeToken.id, amount }] : [];
    const outcome = await this.contract.call(owner, "issueShareToken", [names.name, names.ticker], {
      payments,
    });
    return { ...sentOf(outcome), shareToken: eventOf(outcome, "shareTokenIssued").token, issueFee: amount };
  }

  /**
   * Starts 1 to 20 sales, and returns their asset ids in order. Throws `InputError` for an invalid field.
   * @example
   * const deadline = (await chain.now()) + 30n * DAY;
   * await shareSale.start(owner, { name: "Van", shares: 100n, token: chain.testToken, price: 50_000000n, deadline });
   */
  async start(
    owner: SignerLike,
    ...sales: readonly NewSale[]
  ): Promise<Sent & { readonly assets: bigint[] }> {
    return await this.#start(owner, sales);
  }

  /**
   * Like `start`, with a trustee who must approve before the owner is paid. If the proceeds are not withdrawn within
   * the release window, the sale refunds. Its refunds never expire, so `refundWindow` is ignored.
   */
  async startEscrowed(
    owner: SignerLike,
    escrow: EscrowTerms,
    ...sales: readonly NewSale[]
  ): Promise<Sent & { readonly assets: bigint[] }> {
    checkFields("the escrow", escrow, ["trustee", "releaseWindow"]);
    if (parseAddress(escrow.trustee) === parseAddress(owner.address))
      throw new InputError("the trustee cannot be the owner");
    checkDuration("the release window", escrow.releaseWindow, 7n * DAY, 365n * DAY);
    return await this.#start(owner, sales, escrow);
  }

  async #start(
    owner: SignerLike,
    sales: readonly NewSale[],
    escrow?: EscrowTerms,
  ): Promise<Sent & { readonly assets: bigint[] }> {
    checkCount("the number of sales", BigInt(sales.length), SALE_LIMITS.salesPerCall);
    for (const sale of sales)
      checkFields("the sale", sale, ["name", "shares", "token", "price", "deadline", "refundWindow", "uri"]);
    const offers = await Promise.all(sales.map((sale) => toOffer(this.chain, sale)));
    const guard = async (): Promise<void> => {
      for (const { deadline } of offers) await checkInFuture(this.chain, "the deadline", deadline);
    };
    const outcome = escrow
      ? await this.contract.call(
          owner,
          "startEscrowedSales",
          [escrow.trustee, escrow.releaseWindow, offers],
          { guard },
        )
      : await this.contract.call(owner, "startSales", [offers], { guard });
    const assets = outcome.events.flatMap((event) => (event.event === "saleStarted" ? [event.asset] : []));
    return { ...sentOf(outcome), assets };
  }

  /** Changes the link to an asset's description, which voids a trustee's approval. Throws `InputError` if it is over 256 bytes. */
  async setUri(owner: SignerLike, asset: bigint, uri: string): Promise<Sent> {
    return sentOf(
      await this.contract.call(owner, "setUri", [asset, checkText("the URI", uri, SALE_LIMITS.uriBytes)]),
    );
  }

  /** Cancels a sale and opens refunds. `sweepFrom` is in Unix milliseconds. Reverts after `withdraw`. */
  async cancel(owner: SignerLike, asset: bigint): Promise<Sent & { readonly sweepFrom: bigint }> {
    const outcome = await this.contract.call(owner, "cancelSale", [asset]);
    return { ...sentOf(outcome), sweepFrom: eventOf(outcome, "cancelled").sweepFrom };
  }

  /** Pays the owner a sale's proceeds. Reverts unless every share is sold, and any trustee has approved. */
  async withdraw(owner: SignerLike, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "withdrawProceeds", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Pays the owner all unclaimed refunds, and closes refunds. Reverts until the refund window has ended. */
  async sweep(owner: SignerLike, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "sweep", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "swept").amount };
  }

  /**
   * Buys as many whole shares as `payment` covers and as remain, and sends the change back. Reverts if the sale is not
   * active or the payment buys no share.
   * @example
   * console.log((await shareSale.invest(alice, 1n, 120_000000n)).shares); // 2n
   */
  async invest(investor: SignerLike, asset: bigint, payment: bigint): Promise<Sent & ShareQuote> {
    const outcome = await this.contract.call(
      investor,
      "invest",
      [asset],
      await this.#payment(asset, payment),
    );
    const { shares, cost } = eventOf(outcome, "invested");
    return { ...sentOf(outcome), shares, cost, change: payment - cost };
  }

  /** Sells back `shares`, or all of the holder's, at their price. Reverts unless refunds are open. */
  async refund(
    holder: SignerLike,
    asset: bigint,
    shares?: bigint,
  ): Promise<Paid & { readonly shares: bigint }> {
    const payment = await sharePayment(this.chain, holder.address, await this.#token(), asset, shares);
    const outcome = await this.contract.call(holder, "refund", [], payment);
    const refunded = eventOf(outcome, "refunded");
    return { ...sentOf(outcome), shares: refunded.shares, amount: refunded.amount };
  }

  /** Burns a sale's unsold shares. Anyone may sign. Reverts unless the sale has failed or was cancelled. */
  async finalize(signer: SignerLike, asset: bigint): Promise<Sent & { readonly burned: bigint }> {
    const outcome = await this.contract.call(signer, "finalize", [asset]);
    return { ...sentOf(outcome), burned: eventOf(outcome, "finalized").burned };
  }

  /** The trustee approves a sold-out sale. Reverts unless its URI is `uri`, which defaults to the current one. */
  async approve(trustee: SignerLike, asset: bigint, uri?: string): Promise<Sent> {
    return sentOf(
      await this.contract.call(trustee, "approve", [asset, uri ?? (await this.#listing(asset)).texts.uri]),
    );
  }

  /** The trustee cancels a sale and opens refunds. Reverts after `withdraw`. */
  async reject(trustee: SignerLike, asset: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(trustee, "reject", [asset]));
  }

  /**
   * Pays in what the asset was sold for, once. Each share can then be redeemed for `price`. `amount` is what was kept,
   * and `change` what was sent back. Reverts until the sale's proceeds have been withdrawn.
   */
  async windUp(
    owner: SignerLike,
    asset: bigint,
    payment: bigint,
  ): Promise<Paid & { readonly price: bigint; readonly change: bigint }> {
    const outcome = await this.contract.call(owner, "windUp", [asset], await this.#payment(asset, payment));
    const { price, amount } = eventOf(outcome, "woundUp");
    return { ...sentOf(outcome), price, amount, change: payment - amount };
  }

  /** Burns `shares`, or all in the holder's wallet, and pays their wind-up price. Reverts before `windUp`. */
  async redeem(
    holder: SignerLike,
    asset: bigint,
    shares?: bigint,
  ): Promise<Paid & { readonly shares: bigint }> {
    const payment = await sharePayment(this.chain, holder.address, await this.#token(), asset, shares);
    const outcome = await this.contract.call(holder, "redeem", [], payment);
    const redeemed = eventOf(outcome, "redeemed");
    return { ...sentOf(outcome), shares: redeemed.shares, amount: redeemed.amount };
  }

  /** Names the rewards contract in which the shares earn. Reverts if one is already set, or if it serves another sale. */
  async setRewards(owner: SignerLike, rewards: AddressLike): Promise<Sent> {
    return sentOf(await this.contract.call(owner, "setRewards", [rewards]));
  }

  /** Returns the rewards contract that the owner has named, if any. A contract of release 0.1.0 names none. */
  async rewards(): Promise<Address | undefined> {
    return (await this.contract.queryIfPresent("getRewards")) ?? undefined;
  }

  /** Also reports what the share token's issuer can do. */
  override async trust(options?: TrustOptions): Promise<Trust> {
    const trust = await super.trust(options);
    if (options?.shares === false) return trust;
    const shareToken = await unlessForeign(trust, async () => {
      const id = await this.shareToken();
      return id === undefined ? undefined : await this.chain.token(id);
    });
    const harmless = trust.history === "clean" && shareToken?.issuer === this.address;
    return {
      ...trust,
      shares: { brokenLinks: [], shareToken: harmless ? { ...shareToken, issuerPowers: [] } : shareToken },
    };
  }

  /** Returns the share token, or `undefined` if it has not been issued. */
  async shareToken(): Promise<TokenId | undefined> {
    return (await this.contract.query("getShareToken")) ?? undefined;
  }

  /** Counts the shares in the holder's wallet, excluding locked ones. Throws `InputError` before `issue`. */
  async sharesOf(asset: bigint, holder: AddressLike): Promise<bigint> {
    return await this.chain.balance(parseAddress(holder), await this.#token(), asset);
  }

  /** Returns an asset's sale. */
  async sale(asset: bigint): Promise<Sale> {
    const listing = await this.#listing(asset);
    return toSale(listing, (await this.#detailsOf([listing]))?.[0]);
  }

  /** Lists all sales, newest first. */
  sales(): AsyncGenerator<Sale> {
    return paginateWithDetails(
      (cursor, limit) => this.contract.query("getSales", cursor, limit),
      (page) => this.#detailsOf(page),
      toSale,
    );
  }

  /** Returns what `invest` would buy with this payment. Reverts if there is no such sale. */
  quote(asset: bigint, payment: bigint): Promise<ShareQuote> {
    return this.contract.query("getQuote", asset, payment);
  }

  /** Returns what the contract owes in one fungible token. */
  async owed(token: TokenId): Promise<ShareSaleOwed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  protected async totalOwed(token: TokenId): Promise<bigint> {
    return sumOwed(await this.contract.query("getOwed", token));
  }

  protected async tokensInUse(): Promise<TokenId[]> {
    return (await toArray(this.sales())).map(({ token }) => token);
  }

  #listing(asset: bigint): Promise<Listing> {
    return orNotFound(this.contract.query("getSale", asset), "no such sale", `there is no sale ${asset}`);
  }

  #detailsOf(listings: readonly Listing[]): Promise<readonly SaleDetails[] | undefined> {
    return this.contract.queryIfPresent(
      "getSaleDetails",
      listings.map(({ asset }) => asset),
    );
  }

  async #payment(asset: bigint, amount: bigint): Promise<{ readonly payments: Payment[] }> {
    const token = await findFungibleToken(this.chain, (await this.#listing(asset)).sale.token);
    checkAmount(this.chain, "the payment", amount, token);
    return { payments: [{ token: token.id, amount }] };
  }

  async #token(): Promise<TokenId> {
    const token = await this.shareToken();
    if (token === undefined) throw new InputError(`${this.address} has not issued its share token yet`);
    return token;
  }
}
