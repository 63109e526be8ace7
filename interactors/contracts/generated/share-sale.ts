// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Offer = {
  readonly shares: bigint;
  readonly token: TokenId;
  readonly price: bigint;
  /** Unix milliseconds. */
  readonly deadline: bigint;
  /** Milliseconds after the deadline. */
  readonly refundWindow: bigint;
  readonly texts: Texts;
};

/** The owner wrote these, and only their length is checked. */
export type Texts = {
  readonly name: Uint8Array;
  /** Where the asset is described. The token itself keeps the first one on MultiversX, and none on Klever. */
  readonly uri: Uint8Array;
};

export type Listing = {
  readonly asset: bigint;
  readonly sale: Sale;
  readonly texts: Texts;
};

export type Sale = {
  /** What shares are paid in. */
  readonly token: TokenId;
  readonly price: bigint;
  readonly shares: bigint;
  readonly deadline: bigint;
  readonly refundWindow: bigint;
  /** From this moment the owner may sweep a refunding sale: the window after the deadline, or after a later cancellation. */
  readonly sweepFrom: bigint;
  /** Refunds do not lower it. */
  readonly sold: bigint;
  /** Shares that were bought back, and burned. */
  readonly refunded: bigint;
  /** Whether the unsold shares are burned. */
  readonly finalized: boolean;
  readonly swept: boolean;
  /** The stored value stays `Active` after the deadline. The views return the current status. */
  readonly status: Status;
};

export type Status = "Active" | "Sold" | "Refund" | "Withdrawn";

/** The parts of a sale that not every sale has. */
export type SaleDetails = {
  readonly escrow: Escrow | null;
  readonly windUp: WindUp | null;
};

/** A trustee's hold on a sale's proceeds. */
export type Escrow = {
  readonly trustee: Address;
  /** Milliseconds after selling out in which the proceeds must be withdrawn. */
  readonly releaseWindow: bigint;
  /** The end of that window, or zero until the sale has sold out. */
  readonly releaseBy: bigint;
  /** Whether the trustee has approved the sale with its current URI. */
  readonly approved: boolean;
};

/** What the shares of an asset that was sold can be redeemed for. */
export type WindUp = {
  /** Of one share, in the sale's token. */
  readonly price: bigint;
  /** Shares that were redeemed, and burned. */
  readonly redeemed: bigint;
};

/** What a payment buys. */
export type Quote = {
  readonly shares: bigint;
  readonly cost: bigint;
  readonly change: bigint;
};

/** All that the contract owes in one fungible token is the sum of these. */
export type Owed = {
  /** To the owner and to investors. */
  readonly sales: bigint;
  readonly bounced: bigint;
};

/** A payment that bounced, and is owed to its receiver again. */
export type BouncedPayment = {
  readonly token: TokenId;
  readonly nonce: bigint;
  /** Zero once it has been collected. */
  readonly amount: bigint;
};

export type Event =
  | {
      readonly event: "rewardsSet";
      readonly rewards: Address;
    }
  | {
      readonly event: "saleStarted";
      readonly asset: bigint;
      readonly shares: bigint;
    }
  | {
      readonly event: "uriChanged";
      readonly asset: bigint;
      readonly uri: Uint8Array;
    }
  | {
      /** `cost` is what was kept, without any change. */
      readonly event: "invested";
      readonly asset: bigint;
      readonly investor: Address;
      readonly shares: bigint;
      readonly cost: bigint;
    }
  | {
      readonly event: "cancelled";
      readonly asset: bigint;
      readonly sweepFrom: bigint;
    }
  | {
      readonly event: "withdrawn";
      readonly asset: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "refunded";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "finalized";
      readonly asset: bigint;
      readonly burned: bigint;
    }
  | {
      readonly event: "swept";
      readonly asset: bigint;
      readonly amount: bigint;
    }
  | {
      /** Follows the `saleStarted` event of a sale that has a trustee. */
      readonly event: "escrowed";
      readonly asset: bigint;
      readonly trustee: Address;
      readonly releaseWindow: bigint;
    }
  | {
      readonly event: "approved";
      readonly asset: bigint;
      readonly uri: Uint8Array;
    }
  | {
      /** Follows the `cancelled` event when it was the trustee who cancelled. */
      readonly event: "rejected";
      readonly asset: bigint;
    }
  | {
      /** `amount` is what was kept for the shareholders, without any change. */
      readonly event: "woundUp";
      readonly asset: bigint;
      readonly price: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "redeemed";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "shareTokenIssued";
      readonly token: TokenId;
    }
  | {
      /** MultiversX refused to issue the token, and its fee went back to the owner. */
      readonly event: "issueFailed";
      readonly fee: bigint;
      readonly reason: Uint8Array;
    }
  | {
      /** A payment to another shard bounced, and is owed to its receiver again. */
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
  | {
      readonly event: "viewSet";
      readonly view: Address;
    };

export interface Types {
  /** The owner then issues the share token. */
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
    readonly invest: { args: readonly [asset: bigint]; result: undefined; payableIn: TokenId };
    /** Takes shares of a refunding sale from whoever holds them, burns them and pays their price. */
    readonly refund: { args: readonly []; result: undefined; payableIn: TokenId };
    /** Burns the unsold shares of a refunding sale. Refunds work without it. */
    readonly finalize: { args: readonly [asset: bigint]; result: undefined };
    /** The owner pays in what the asset was sold for, once, in the sale's token. That sets the price of a share, rounded down, and the change is sent back. */
    readonly windUp: { args: readonly [asset: bigint]; result: undefined; payableIn: TokenId };
    /** Takes shares of a wound-up asset from whoever holds them, burns them and pays their price. There is no deadline. */
    readonly redeem: { args: readonly []; result: undefined; payableIn: TokenId };
    /** Names the rewards contract in which these shares earn. It must name this contract, and cannot be replaced. */
    readonly setRewards: { args: readonly [rewards: Address]; result: undefined };
    /** Issues the share token. On MultiversX the call carries the network's fee, which comes back if issuing fails. */
    readonly issueShareToken: {
      args: readonly [name: Uint8Array | string, ticker: Uint8Array | string];
      result: undefined;
      payableIn: TokenId;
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
