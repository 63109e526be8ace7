import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import type { TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAmount, checkCount, checkInFuture, checkText, orNotFound } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid, type Sent, sentOf } from "../deployment.ts";
import { definition, type Types } from "../generated/share-sale.ts";
import { paginate } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sharePayment } from "../share-payment.ts";
import { issueFee } from "./issue-fee.ts";
import {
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
  static async deploy(chain: Chain, owner: Signer, options: DeployOptions = {}): Promise<ShareSale> {
    return new ShareSale(await Deployment.deploy(definition, chain, owner, [], options));
  }

  /** Connects to a deployed share-sale contract. Throws `InputError` if `address` is not one. */
  static async at(chain: Chain, address: Address, view?: Address): Promise<ShareSale> {
    return new ShareSale(await Deployment.attach(definition, chain, { address, view }, "getSaleCount"));
  }

  /**
   * Issues the share token and pays the network's `issueFee` in the native token, which is returned if issuing fails.
   * Throws `InputError` for an invalid name or ticker.
   */
  async issue(
    owner: Signer,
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
  async start(owner: Signer, ...sales: readonly NewSale[]): Promise<Sent & { readonly assets: bigint[] }> {
    checkCount("the number of sales", BigInt(sales.length), SALE_LIMITS.salesPerCall);
    const offers = await Promise.all(sales.map((sale) => toOffer(this.chain, sale)));
    const guard = async (): Promise<void> => {
      for (const { deadline } of offers) await checkInFuture(this.chain, "the deadline", deadline);
    };
    const outcome = await this.contract.call(owner, "startSales", [offers], { guard });
    const assets = outcome.events.flatMap((event) => (event.event === "saleStarted" ? [event.asset] : []));
    return { ...sentOf(outcome), assets };
  }

  /** Changes the link to an asset's description. Throws `InputError` if it is over 256 bytes. */
  async setUri(owner: Signer, asset: bigint, uri: string): Promise<Sent> {
    return sentOf(
      await this.contract.call(owner, "setUri", [asset, checkText("the URI", uri, SALE_LIMITS.uriBytes)]),
    );
  }

  /** Cancels a sale and opens refunds. `sweepFrom` is in Unix milliseconds. Reverts after `withdraw`. */
  async cancel(owner: Signer, asset: bigint): Promise<Sent & { readonly sweepFrom: bigint }> {
    const outcome = await this.contract.call(owner, "cancelSale", [asset]);
    return { ...sentOf(outcome), sweepFrom: eventOf(outcome, "cancelled").sweepFrom };
  }

  /** Pays the owner a sale's proceeds. Reverts unless every share is sold. */
  async withdraw(owner: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "withdrawProceeds", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Pays the owner all unclaimed refunds, and closes refunds. Reverts until the refund window has ended. */
  async sweep(owner: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "sweep", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "swept").amount };
  }

  /**
   * Buys as many whole shares as `payment` covers and as remain, and sends the change back. Reverts if the sale is not
   * active or the payment buys no share.
   * @example
   * console.log((await shareSale.invest(alice, 1n, 120_000000n)).shares); // 2n
   */
  async invest(investor: Signer, asset: bigint, payment: bigint): Promise<Sent & ShareQuote> {
    const token = await findFungibleToken(this.chain, (await this.sale(asset)).token);
    checkAmount(this.chain, "the payment", payment, token);
    const outcome = await this.contract.call(investor, "invest", [asset], {
      payments: [{ token: token.id, amount: payment }],
    });
    const { shares, cost } = eventOf(outcome, "invested");
    return { ...sentOf(outcome), shares, cost, change: payment - cost };
  }

  /** Sells back `shares`, or all of the holder's, at their price. Reverts unless refunds are open. */
  async refund(holder: Signer, asset: bigint, shares?: bigint): Promise<Paid & { readonly shares: bigint }> {
    const payment = await sharePayment(this.chain, holder.address, await this.#token(), asset, shares);
    const outcome = await this.contract.call(holder, "refund", [], payment);
    const refunded = eventOf(outcome, "refunded");
    return { ...sentOf(outcome), shares: refunded.shares, amount: refunded.amount };
  }

  /** Burns a sale's unsold shares. Anyone may sign. Reverts unless the sale has failed or was cancelled. */
  async finalize(signer: Signer, asset: bigint): Promise<Sent & { readonly burned: bigint }> {
    const outcome = await this.contract.call(signer, "finalize", [asset]);
    return { ...sentOf(outcome), burned: eventOf(outcome, "finalized").burned };
  }

  /** Returns the share token, or `undefined` if it has not been issued. */
  async shareToken(): Promise<TokenId | undefined> {
    return (await this.contract.query("getShareToken")) ?? undefined;
  }

  /** Counts the shares in the holder's wallet, excluding locked ones. Throws `InputError` before `issue`. */
  async sharesOf(asset: bigint, holder: Address): Promise<bigint> {
    return await this.chain.balance(holder, await this.#token(), asset);
  }

  /** Returns an asset's sale. */
  async sale(asset: bigint): Promise<Sale> {
    return toSale(
      await orNotFound(this.contract.query("getSale", asset), "no such sale", `there is no sale ${asset}`),
    );
  }

  /** Lists all sales, newest first. */
  sales(): AsyncGenerator<Sale> {
    return paginate((cursor, limit) => this.contract.query("getSales", cursor, limit), toSale);
  }

  /** Returns what `invest` would buy with this payment. Reverts if there is no such sale. */
  quote(asset: bigint, payment: bigint): Promise<ShareQuote> {
    return this.contract.query("getQuote", asset, payment);
  }

  /** Returns what the contract owes in one fungible token. */
  async owed(token: TokenId): Promise<ShareSaleOwed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  async #token(): Promise<TokenId> {
    const token = await this.shareToken();
    if (token === undefined) throw new InputError(`${this.address} has not issued its share token yet`);
    return token;
  }
}

/** Applies MultiversX's naming rules. Klever accepts every name that passes them. */
export function checkTokenNames({ name, ticker }: ShareTokenNames): void {
  if (!/^[A-Z0-9]{3,10}$/.test(ticker))
    throw new InputError(`${quote(ticker)} is not a ticker: use 3 to 10 capitals or digits`);
  if (!/^[A-Za-z0-9]{3,20}$/.test(name)) {
    throw new InputError(
      `${quote(name)} is not a token's name: use 3 to 20 letters or digits, with no spaces`,
    );
  }
}
