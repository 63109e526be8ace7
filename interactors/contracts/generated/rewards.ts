// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Listing = {
  readonly asset: bigint;
  readonly shareToken: TokenId;
  readonly pool: Pool;
};

export type Pool = {
  /** The token that revenue is paid in. */
  readonly token: TokenId;
  readonly releasePeriod: bigint;
  readonly locked: bigint;
  /** When the last share was unlocked, or the pool opened. */
  readonly emptySince: bigint;
  readonly deposited: bigint;
  readonly paid: bigint;
  /** Released to holders and not yet claimed. It includes their fractions of a unit, which cannot be claimed yet. */
  readonly owed: bigint;
  readonly unreleased: bigint;
  /** Revenue that no locked share earned. It is released again at the next lock or deposit. */
  readonly carried: bigint;
  readonly swept: bigint;
  /** `unreleased` falls in a straight line, from `release_amount` at `release_start` to zero at `release_end`. */
  readonly releaseAmount: bigint;
  readonly releaseStart: bigint;
  readonly releaseEnd: bigint;
  /** What one share would have earned if it had always been locked, times 10^18. */
  readonly index: bigint;
  /** The part of `owed` that was lost in rounding the index, times 10^18. It only rounds holders' earnings up. If it were released again, some of it would go to holders who have already received their part. */
  readonly dust: bigint;
  /** Fractions of a unit that holders left behind when they unlocked, times 10^18. They join the next release. */
  readonly fractions: bigint;
};

/** A holder's part in a pool. */
export type Position = {
  readonly listing: Listing;
  readonly locked: bigint;
  readonly claimable: bigint;
  /** All that the holder has claimed. */
  readonly paid: bigint;
};

/** All that the contract owes in one fungible token is the sum of these. The shares that it owes are each pool's `locked`. */
export type Owed = {
  /** Owed, unreleased and carried revenue. */
  readonly pools: bigint;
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
      readonly event: "poolOpened";
      readonly asset: bigint;
      readonly token: TokenId;
      readonly releasePeriod: bigint;
    }
  | {
      readonly event: "deposited";
      readonly asset: bigint;
      readonly payer: Address;
      readonly amount: bigint;
    }
  | {
      readonly event: "locked";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
    }
  | {
      readonly event: "unlocked";
      readonly asset: bigint;
      readonly holder: Address;
      readonly shares: bigint;
    }
  | {
      readonly event: "claimed";
      readonly asset: bigint;
      readonly holder: Address;
      readonly amount: bigint;
    }
  | {
      readonly event: "swept";
      readonly asset: bigint;
      readonly amount: bigint;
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
  /** Names the share-sale contract whose assets get pools here. It never changes. */
  readonly init: readonly [shareSale: Address];
  readonly calls: {
    /** Opens the one pool of an asset whose sale is withdrawn. Its token and period never change. `release_period` is in milliseconds, and zero releases each deposit at once. */
    readonly openPool: {
      args: readonly [asset: bigint, token: TokenId, releasePeriod: bigint];
      result: undefined;
    };
    /** Adds revenue, which is released evenly over the pool's period to the shares that are locked at each moment. */
    readonly deposit: { args: readonly [asset: bigint]; result: undefined; payableIn: TokenId };
    /** Pays the owner the carried revenue of a pool in which, for 30 days, nothing was locked and nothing released. */
    readonly sweep: { args: readonly [asset: bigint]; result: undefined };
    /** Locks the shares that the call carries. They earn from now on. */
    readonly lock: { args: readonly []; result: undefined; payableIn: TokenId };
    /** Returns shares. Their earnings are claimed separately, so a frozen revenue token cannot block this. */
    readonly unlock: { args: readonly [asset: bigint, shares: bigint]; result: undefined };
    /** Pays the caller what their shares have earned so far. */
    readonly claim: { args: readonly [asset: bigint]; result: undefined };
    /** Pays the caller their bounced payments in this token. */
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
    /** Names the view variant, which must have been deployed readable. */
    readonly setView: { args: readonly [view: Address]; result: undefined };
  };
  readonly queries: {
    /** Nothing if the asset has no pool. */
    readonly getRevenueToken: { args: readonly [asset: bigint]; result: TokenId | null };
    readonly getShareSale: { args: readonly []; result: Address };
    /** The view variant, if the owner has named one. */
    readonly getView: { args: readonly []; result: Address | null };
    readonly getPool: { args: readonly [asset: bigint]; result: Listing };
    readonly getPools: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Listing[]];
    };
    readonly getPosition: { args: readonly [asset: bigint, holder: Address]; result: Position };
    /** A holder's part in every pool, also where it is nothing. */
    readonly getPositions: {
      args: readonly [holder: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Position[]];
    };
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
  name: "rewards",
  artifacts: {
    multiversx: {
      main: () => import("#artifacts/multiversx/rewards.mxsc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/multiversx/rewards-view.mxsc.json", { with: { type: "json" } }),
    },
    klever: {
      main: () => import("#artifacts/klever/rewards.kleversc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/klever/rewards-view.kleversc.json", { with: { type: "json" } }),
    },
  },
};
