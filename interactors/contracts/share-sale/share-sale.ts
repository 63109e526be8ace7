import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import type { TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAhead, checkAmount, checkCount, checkText, orMissing } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid, type Sent, sentOf } from "../deployment.ts";
import { blueprint, type Owed, type Types } from "../generated/share-sale.ts";
import { listed } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sharePayment } from "../share-payment.ts";
import { issueFee } from "./issue-fee.ts";
import { type NewSale, SALE_LIMITS, type Sale, type ShareQuote, toOffer, toSale } from "./sale.ts";

/** What the share token is called. */
export interface ShareTokenNames {
  /** 3 to 20 letters or digits. */
  readonly name: string;
  /** 3 to 10 capitals or digits. */
  readonly ticker: string;
}

/** Sells assets in shares, which are a semi-fungible token with one nonce for each asset. */
export class ShareSale extends PayingInteractor<Types> {
  /** The owner then calls `issue`. */
  static async deploy(chain: Chain, owner: Signer, options: DeployOptions = {}): Promise<ShareSale> {
    return new ShareSale(await Deployment.deploy(blueprint, chain, owner, [], options));
  }

  static async at(chain: Chain, address: Address, view?: Address): Promise<ShareSale> {
    return new ShareSale(await Deployment.attach(blueprint, chain, { address, view }, "getSaleCount"));
  }

  /** Issues the share token, paying what the network asks for one. If that fails, the payment comes back. */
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

  /** Starts up to 20 sales in one transaction, and gives their assets' numbers in the same order. */
  async start(owner: Signer, ...sales: readonly NewSale[]): Promise<Sent & { readonly assets: bigint[] }> {
    checkCount("the number of sales", BigInt(sales.length), SALE_LIMITS.salesPerCall);
    const offers = await Promise.all(sales.map((sale) => toOffer(this.chain, sale)));
    const guard = async (): Promise<void> => {
      for (const { deadline } of offers) await checkAhead(this.chain, "the deadline", deadline);
    };
    const outcome = await this.contract.call(owner, "startSales", [offers], { guard });
    const assets = outcome.events.flatMap((event) => (event.event === "saleStarted" ? [event.asset] : []));
    return { ...sentOf(outcome), assets };
  }

  async setUri(owner: Signer, asset: bigint, uri: string): Promise<Sent> {
    return sentOf(
      await this.contract.call(owner, "setUri", [asset, checkText("the URI", uri, SALE_LIMITS.uriBytes)]),
    );
  }

  /** Opens refunds, for good. */
  async cancel(owner: Signer, asset: bigint): Promise<Sent & { readonly sweepFrom: bigint }> {
    const outcome = await this.contract.call(owner, "cancelSale", [asset]);
    return { ...sentOf(outcome), sweepFrom: eventOf(outcome, "cancelled").sweepFrom };
  }

  /** Pays the owner the proceeds of a sale that has sold out. */
  async withdraw(owner: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "withdrawProceeds", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** After the refund window, pays the owner what nobody took back, and closes the sale's refunds. */
  async sweep(owner: Signer, asset: bigint): Promise<Paid> {
    const outcome = await this.contract.call(owner, "sweep", [asset]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "swept").amount };
  }

  /** Buys as many whole shares as `payment` covers and as remain. The change comes back. */
  async invest(investor: Signer, asset: bigint, payment: bigint): Promise<Sent & ShareQuote> {
    const token = await findFungibleToken(this.chain, (await this.sale(asset)).token);
    checkAmount(this.chain, "the payment", payment, token);
    const outcome = await this.contract.call(investor, "invest", [asset], {
      payments: [{ token: token.id, amount: payment }],
    });
    const { shares, cost } = eventOf(outcome, "invested");
    return { ...sentOf(outcome), shares, cost, change: payment - cost };
  }

  /** Sells shares of a refunding sale back at their price: by default all that the holder has. */
  async refund(holder: Signer, asset: bigint, shares?: bigint): Promise<Paid & { readonly shares: bigint }> {
    const outcome = await this.contract.call(
      holder,
      "refund",
      [],
      await sharePayment(this.chain, holder.address, await this.#token(), asset, shares),
    );
    const refunded = eventOf(outcome, "refunded");
    return { ...sentOf(outcome), shares: refunded.shares, amount: refunded.amount };
  }

  /** Burns the unsold shares of a refunding sale. Anyone may sign. */
  async finalize(signer: Signer, asset: bigint): Promise<Sent & { readonly burned: bigint }> {
    const outcome = await this.contract.call(signer, "finalize", [asset]);
    return { ...sentOf(outcome), burned: eventOf(outcome, "finalized").burned };
  }

  /** `undefined` until it is issued. */
  async shareToken(): Promise<TokenId | undefined> {
    return (await this.contract.query("getShareToken")) ?? undefined;
  }

  /** Those in the holder's wallet. Locked ones are counted by the rewards contract. */
  async sharesOf(asset: bigint, holder: Address): Promise<bigint> {
    return await this.chain.balance(holder, await this.#token(), asset);
  }

  async sale(asset: bigint): Promise<Sale> {
    return toSale(
      await orMissing(this.contract.query("getSale", asset), "no such sale", `there is no sale ${asset}`),
    );
  }

  /** Newest first. */
  sales(): AsyncGenerator<Sale> {
    return listed((cursor, limit) => this.contract.query("getSales", cursor, limit), toSale);
  }

  quote(asset: bigint, payment: bigint): Promise<ShareQuote> {
    return this.contract.query("getQuote", asset, payment);
  }

  /** All that the contract owes in one fungible token is the sum of these. */
  async owed(token: TokenId): Promise<Owed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  async #token(): Promise<TokenId> {
    const token = await this.shareToken();
    if (token === undefined) throw new InputError(`${this.address} has not issued its share token yet`);
    return token;
  }
}

/** MultiversX's rules, which Klever's allow. */
export function checkTokenNames({ name, ticker }: ShareTokenNames): void {
  if (!/^[A-Z0-9]{3,10}$/.test(ticker))
    throw new InputError(`${quote(ticker)} is not a ticker: use 3 to 10 capitals or digits`);
  if (!/^[A-Za-z0-9]{3,20}$/.test(name)) {
    throw new InputError(
      `${quote(name)} is not a token's name: use 3 to 20 letters or digits, with no spaces`,
    );
  }
}
