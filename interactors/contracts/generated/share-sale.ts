// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Offer = {
  readonly shares: bigint;
  readonly token: TokenId;
  readonly price: bigint;
  readonly deadline: bigint;
  readonly refundWindow: bigint;
  readonly texts: Texts;
};

export type Texts = {
  readonly name: Uint8Array;
  readonly uri: Uint8Array;
};

export type Listing = {
  readonly asset: bigint;
  readonly sale: Sale;
  readonly texts: Texts;
};

export type Sale = {
  readonly token: TokenId;
  readonly price: bigint;
  readonly shares: bigint;
  readonly deadline: bigint;
  readonly refundWindow: bigint;
  readonly sweepFrom: bigint;
  readonly sold: bigint;
  readonly refunded: bigint;
  readonly finalized: boolean;
  readonly swept: boolean;
  readonly status: Status;
};

export type Status = "Active" | "Sold" | "Refund" | "Withdrawn";

export type SaleDetails = {
  readonly escrow: Escrow | null;
  readonly windUp: WindUp | null;
};

export type Escrow = {
  readonly trustee: Address;
  readonly releaseWindow: bigint;
  readonly releaseBy: bigint;
  readonly approved: boolean;
};

export type WindUp = {
  readonly price: bigint;
  readonly redeemed: bigint;
};

export type Quote = {
  readonly shares: bigint;
  readonly cost: bigint;
  readonly change: bigint;
};

export type Owed = {
  readonly sales: bigint;
  readonly bounced: bigint;
};

export type BouncedPayment = {
  readonly token: TokenId;
  readonly nonce: bigint;
  readonly amount: bigint;
};

export type Event =
  | { readonly event: "rewardsSet"; readonly rewards: Address }
  | { readonly event: "saleStarted"; readonly asset: bigint; readonly shares: bigint }
  | { readonly event: "uriChanged"; readonly asset: bigint; readonly uri: Uint8Array }
  | {
      readonly event: "invested";
      readonly asset: bigint;
      readonly investor: Address;
      readonly shares: bigint;
      readonly cost: bigint;
    }
  | { readonly event: "cancelled"; readonly asset: bigint; readonly sweepFrom: bigint }
  | { readonly event: "withdrawn"; readonly asset: bigint; readonly amount: bigint }
  | {
      readonly event: "refunded";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
      readonly amount: bigint;
    }
  | { readonly event: "finalized"; readonly asset: bigint; readonly burned: bigint }
  | { readonly event: "swept"; readonly asset: bigint; readonly amount: bigint }
  | {
      readonly event: "escrowed";
      readonly asset: bigint;
      readonly trustee: Address;
      readonly releaseWindow: bigint;
    }
  | { readonly event: "approved"; readonly asset: bigint; readonly uri: Uint8Array }
  | { readonly event: "rejected"; readonly asset: bigint }
  | { readonly event: "woundUp"; readonly asset: bigint; readonly price: bigint; readonly amount: bigint }
  | {
      readonly event: "redeemed";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
      readonly amount: bigint;
    }
  | { readonly event: "shareTokenIssued"; readonly token: TokenId }
  | { readonly event: "issueFailed"; readonly fee: bigint; readonly reason: Uint8Array }
  | {
      readonly event: "paymentBounced";
      readonly receiver: Address;
      readonly token: TokenId;
      readonly nonce: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "bouncedCollected";
      readonly receiver: Address;
      readonly token: TokenId;
      readonly nonce: bigint;
      readonly amount: bigint;
    }
  | { readonly event: "viewSet"; readonly view: Address };

export interface Types {
  readonly init: readonly [];
  readonly calls: {
    /** Mints each offer's shares and puts them on sale. Each `saleStarted` event has a new asset's number. */
    readonly startSales: { args: readonly [offers: readonly Offer[]]; result: undefined };
    /** Changes where an asset is described. Before the withdrawal, that voids a trustee's approval. */
    readonly setUri: { args: readonly [asset: bigint, uri: Uint8Array | string]; result: undefined };
    /** Opens refunds, for good. Investors always get the whole window, also when a sold-out sale is cancelled late. */
    readonly cancelSale: { args: readonly [asset: bigint]; result: undefined };
    /** Pays the owner the proceeds of a sale that has sold out. If it has a trustee, they must have approved it. */
    readonly withdrawProceeds: { args: readonly [asset: bigint]; result: undefined };
    /** After the refund window, pays the owner what nobody has taken back from this sale, and closes its refunds. */
    readonly sweep: { args: readonly [asset: bigint]; result: undefined };
    /** Like `startSales`, with a trustee. `release_window` is the milliseconds after selling out in which the proceeds must be approved and withdrawn, or else the sale refunds. Refunds never expire, so each offer's refund window is replaced by the longest that is allowed. */
    readonly startEscrowedSales: {
      args: readonly [trustee: Address, releaseWindow: bigint, offers: readonly Offer[]];
      result: undefined;
    };
    /** The trustee lets the owner withdraw the proceeds of a sold-out sale. `uri` is the one that the trustee has read, and the approval is void if the owner changes it. */
    readonly approve: { args: readonly [asset: bigint, uri: Uint8Array | string]; result: undefined };
    /** The trustee cancels the sale and opens refunds, at any time before the proceeds are withdrawn. */
    readonly reject: { args: readonly [asset: bigint]; result: undefined };
    /** Buys as many whole shares as the payment covers and as remain, and returns the change. */
    readonly invest: { args: readonly [asset: bigint]; result: undefined };
    /** Takes shares of a refunding sale from whoever holds them, burns them and pays their price. */
    readonly refund: { args: readonly []; result: undefined };
    /** Burns the unsold shares of a refunding sale. Refunds work without it. */
    readonly finalize: { args: readonly [asset: bigint]; result: undefined };
    /** The owner pays in what the asset was sold for, once, in the sale's token. That sets the price of a share, rounded down, and the change is sent back. */
    readonly windUp: { args: readonly [asset: bigint]; result: undefined };
    /** Takes shares of a wound-up asset from whoever holds them, burns them and pays their price. There is no deadline. */
    readonly redeem: { args: readonly []; result: undefined };
    /** Names the rewards contract in which these shares earn. It must name this contract, and cannot be replaced. */
    readonly setRewards: { args: readonly [rewards: Address]; result: undefined };
    /** Issues the share token. On MultiversX the call carries the network's fee, which comes back if issuing fails. */
    readonly issueShareToken: {
      args: readonly [name: Uint8Array | string, ticker: Uint8Array | string];
      result: undefined;
    };
    /** Pays the caller their bounced payments in this token. */
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
    /** Names the view variant, which must have been deployed readable. */
    readonly setView: { args: readonly [view: Address]; result: undefined };
  };
  readonly queries: {
    /** The rewards contract, if the owner has named one. */
    readonly getRewards: { args: readonly []; result: Address | null };
    /** Whether the asset was sold and its proceeds taken, after which its shares can never be refunded. */
    readonly isWithdrawn: { args: readonly [asset: bigint]; result: boolean };
    /** Also the number of the newest sale. */
    readonly getSaleCount: { args: readonly []; result: bigint };
    /** Nothing until it is issued. It never changes after that. */
    readonly getShareToken: { args: readonly []; result: TokenId | null };
    /** The view variant, if the owner has named one. */
    readonly getView: { args: readonly []; result: Address | null };
    readonly getSale: { args: readonly [asset: bigint]; result: Listing };
    readonly getSales: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Listing[]];
    };
    /** The escrow and wind-up of at most 100 sales, in the order asked. */
    readonly getSaleDetails: { args: readonly [assets: readonly bigint[]]; result: readonly SaleDetails[] };
    /** What `invest` would do with this payment. It reverts if the payment buys no share. */
    readonly getQuote: { args: readonly [asset: bigint, payment: bigint]; result: Quote };
    readonly getOwed: { args: readonly [token: TokenId]; result: Owed };
    /** A receiver's bounced payments, one for each token and nonce. */
    readonly getBounced: {
      args: readonly [receiver: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly BouncedPayment[]];
    };
    /** The total in a token that has bounced and has not been collected. */
    readonly getBouncedTotal: { args: readonly [token: TokenId, nonce: bigint]; result: bigint };
  };
  readonly event: Event;
}

export const definition: ContractDefinition<Types> = {
  name: "share-sale",
  artifacts: {
    multiversx: {
      main: () => import("#artifacts/multiversx/share-sale.mxsc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/multiversx/share-sale-view.mxsc.json", { with: { type: "json" } }),
    },
    klever: {
      main: () => import("#artifacts/klever/share-sale.kleversc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/klever/share-sale-view.kleversc.json", { with: { type: "json" } }),
    },
  },
};
