import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { DAY } from "../../values/duration.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { checkAmount, checkCount, checkDuration, checkName, checkText } from "../checks.ts";
import type * as Abi from "../generated/share-sale.ts";

/** Any event of a share-sale contract. Its `event` says which. */
export type ShareSaleEvent = Abi.Event;
/** Where a sale stands. */
export type SaleStatus = Abi.Status;
/** All that a share-sale contract owes in one token is the sum of these. */
export type ShareSaleOwed = Abi.Owed;
/** How many shares an amount buys, and what is left of it. */
export type ShareQuote = Abi.Quote;

/** `asset` is the sale's number, and the nonce of its shares. Bytes of its texts that are not UTF-8 appear as U+FFFD. */
export interface Sale extends Abi.Sale {
  readonly asset: bigint;
  readonly name: string;
  readonly uri: string;
}

/** An asset to sell in shares. */
export interface NewSale {
  readonly name: string;
  readonly shares: bigint;
  readonly token: TokenId;
  /** Of one share, in the token's smallest unit. */
  readonly price: bigint;
  readonly deadline: Moment;
  /** In milliseconds. By default, and at least, 14 days. */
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

/** What was paid for the shares that are out. */
export function proceedsOf({ sold, refunded, price }: Sale): bigint {
  return (sold - refunded) * price;
}

export function refundsOpen({ status, swept }: Sale): boolean {
  return status === "Refund" && !swept;
}

export function toSale({ asset, sale, texts }: Abi.Listing): Sale {
  return { asset, name: fromUtf8(texts.name), ...sale, uri: fromUtf8(texts.uri) };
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
