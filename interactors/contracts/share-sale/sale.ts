import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { DAY } from "../../values/duration.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { checkAmount, checkCount, checkDuration, checkName, checkText } from "../checks.ts";
import type * as Abi from "../generated/share-sale.ts";

/** An event of a share-sale contract. `event` holds its name. */
export type ShareSaleEvent = Abi.Event;
/** A sale's status. */
export type SaleStatus = Abi.Status;
/** What a share-sale contract owes in one token, by category, in the token's smallest unit. */
export type ShareSaleOwed = Abi.Owed;
/** How many shares a payment buys, with their cost and the change in the token's smallest unit. */
export type ShareQuote = Abi.Quote;

/**
 * The sale of one asset. `asset` is its id and its shares' nonce. `price` is in the token's smallest unit, and times
 * and durations are in milliseconds. Invalid UTF-8 in its texts appears as U+FFFD.
 */
export interface Sale extends Abi.Sale, Abi.SaleDetails {
  readonly asset: bigint;
  readonly name: string;
  readonly uri: string;
}

/** A trustee's hold on a sale's proceeds. `releaseBy` is in Unix milliseconds, and zero until the sale has sold out. */
export type Escrow = Abi.Escrow;
/** What the shares of an asset that was sold can be redeemed for. `price` is in the token's smallest unit. */
export type WindUp = Abi.WindUp;

/** The input of `ShareSale.startEscrowed`. */
export interface EscrowTerms {
  /** Must approve before the owner can withdraw, and can reject until then. It cannot be the owner. */
  readonly trustee: Address;
  /** The milliseconds after selling out in which the proceeds must be withdrawn: 7 to 365 days. */
  readonly releaseWindow: bigint;
}

/** An asset to sell in shares. */
export interface NewSale {
  readonly name: string;
  readonly shares: bigint;
  readonly token: TokenId;
  /** The price of one share, in the token's smallest unit. */
  readonly price: bigint;
  readonly deadline: Moment;
  /** In milliseconds. The default and the minimum are both 14 days. */
  readonly refundWindow?: bigint;
  readonly uri?: string;
}

export const SALE_LIMITS = {
  salesPerCall: 20n,
  shares: 1_000_000_000n,
  uriBytes: 256,
  leastRefundWindow: 14n * DAY,
  duration: 3650n * DAY,
} as const;

/** What investors paid for the shares that have not been refunded. */
export function proceedsOf({ sold, refunded, price }: Sale): bigint {
  return (sold - refunded) * price;
}

export function saleRefundsOpen({ status, swept }: Sale): boolean {
  return status === "Refund" && !swept;
}

export function toSale(
  { asset, sale, texts }: Abi.Listing,
  details: Abi.SaleDetails = { escrow: null, windUp: null },
): Sale {
  return { asset, name: fromUtf8(texts.name), ...sale, uri: fromUtf8(texts.uri), ...details };
}

export async function toOffer(chain: Chain, sale: NewSale): Promise<Abi.Offer> {
  const { shares, price, refundWindow = SALE_LIMITS.leastRefundWindow, uri = "" } = sale;
  const token = await findFungibleToken(chain, sale.token);
  checkCount("the number of shares", shares, SALE_LIMITS.shares);
  checkAmount(chain, "the price", price, token);
  checkAmount(chain, "the total", shares * price, token);
  checkDuration("the refund window", refundWindow, SALE_LIMITS.leastRefundWindow, SALE_LIMITS.duration);
  const texts = { name: checkName(sale.name), uri: checkText("the URI", uri, SALE_LIMITS.uriBytes) };
  return { shares, token: token.id, price, deadline: toMilliseconds(sale.deadline), refundWindow, texts };
}
