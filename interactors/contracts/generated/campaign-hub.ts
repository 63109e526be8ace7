// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Terms = {
  readonly kind: Kind;
  readonly token: TokenId;
  readonly target: bigint;
  /** Zero for none. */
  readonly hardCap: bigint;
  /** Zero for none. */
  readonly minPledge: bigint;
  /** Unix milliseconds. */
  readonly deadline: bigint;
};

/** `AllOrNothing`: The creator is paid only if the target is met. `KeepWhatYouRaise`: The creator claims what has come in, at any time. */
export type Kind = "AllOrNothing" | "KeepWhatYouRaise";

/** The creator's texts. The slug is validated, and the others are checked only for length. */
export type Texts = {
  readonly slug: Uint8Array;
  readonly title: Uint8Array;
  readonly logoUrl: Uint8Array;
  readonly description: Uint8Array;
};

/** How a successful campaign's money is released. It never changes. */
export type Plan = {
  /** The share that is released on success. It is 10000 for a campaign without milestones. */
  readonly upfrontBps: bigint;
  readonly milestones: readonly Milestone[];
};

export type Milestone = {
  readonly title: Uint8Array;
  /** The share of each pledge that this milestone releases. */
  readonly shareBps: bigint;
  /** Milliseconds in which to submit it, counted from the end of the previous review or from the campaign's success. */
  readonly timeAllowed: bigint;
};

export type Settings = {
  /** Rises whenever a fee changes. A new campaign names the one that its creator saw. */
  readonly feesVersion: bigint;
  readonly serviceFeeBps: bigint;
  /** In the native token. */
  readonly claimFee: bigint;
  readonly feeReceiver: Address;
  readonly pageSize: bigint;
};

export type Listing = {
  readonly id: bigint;
  readonly campaign: Campaign;
  readonly texts: Texts;
};

/** Everything but the texts, which a pledge should not have to read and write. */
export type Campaign = {
  readonly creator: Address;
  readonly kind: Kind;
  readonly token: TokenId;
  readonly target: bigint;
  /** Zero for none. */
  readonly hardCap: bigint;
  /** Zero for none. */
  readonly minPledge: bigint;
  readonly createdAt: bigint;
  readonly deadline: bigint;
  readonly serviceFeeBps: bigint;
  /** In the native token, for each claim. */
  readonly claimFee: bigint;
  /** All pledges, less withdrawals. Claims and refunds do not lower it. */
  readonly raised: bigint;
  /** Before fees. */
  readonly claimed: bigint;
  readonly refunded: bigint;
  /** Those who have pledged and not withdrawn everything. */
  readonly backerCount: bigint;
  /** The stored value stays `Live` after the deadline. The views return the current status. */
  readonly status: Status;
};

export type Status = "Live" | "Successful" | "Failed" | "Cancelled";

/** A campaign's milestones, what they have released, and what its creator has changed. */
export type Progress = {
  readonly plan: Plan;
  readonly stage: Stage;
  /** The number of the milestone that is awaited, is in review or stopped the campaign. Otherwise zero. */
  readonly milestone: bigint;
  /** When the time for the report or the review ends, or when the campaign stopped. Otherwise zero. */
  readonly stageEndsAt: bigint;
  /** The share of each remaining pledge that is released. */
  readonly releasedBps: bigint;
  /** All that the creator has claimed or can claim, before fees. */
  readonly released: bigint;
  readonly updateCount: bigint;
  readonly descriptionChangedAt: bigint | null;
  readonly deadlineMovedAt: bigint | null;
};

/** `NotStarted`: Claims are closed, and nothing is released. `AwaitingReport`: The creator can submit the next milestone. `InReview`: Backers can leave. `Completed`: Everything is released. `Stopped`: A milestone was missed, or the creator gave up. Backers can get the unreleased part of their pledges. */
export type Stage = "NotStarted" | "AwaitingReport" | "InReview" | "Completed" | "Stopped";

export type Update = {
  readonly postedAt: bigint;
  /** The number of the milestone that this is the report on, or zero. */
  readonly milestone: bigint;
  readonly text: Uint8Array;
};

export type Creator = {
  readonly address: Address;
  readonly campaignCount: bigint;
};

export type Backer = {
  readonly address: Address;
  readonly pledge: Pledge;
};

/** One backer's pledge to one campaign. The record stays after a full withdrawal, so a backer is listed only once. */
export type Pledge = {
  /** What was pledged, less withdrawals. A refund does not change it. */
  readonly amount: bigint;
  /** Whether the backer has been refunded or has left. Under milestones they got only the unreleased part. */
  readonly refunded: boolean;
};

export type BackedCampaign = {
  readonly listing: Listing;
  readonly pledge: Pledge;
};

export type Fees = {
  readonly token: TokenId;
  readonly amount: bigint;
};

/** All that the contract owes in one token is the sum of these. */
export type Owed = {
  /** To creators and backers. */
  readonly campaigns: bigint;
  readonly fees: bigint;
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
      readonly event: "settingsChanged";
      readonly settings: Settings;
    }
  | {
      readonly event: "feesPaid";
      readonly receiver: Address;
      readonly token: TokenId;
      readonly amount: bigint;
    }
  | {
      readonly event: "created";
      readonly id: bigint;
      readonly creator: Address;
      readonly slug: Uint8Array;
    }
  | {
      readonly event: "milestonesPlanned";
      readonly id: bigint;
      readonly plan: Plan;
    }
  | {
      readonly event: "edited";
      readonly id: bigint;
    }
  | {
      readonly event: "deadlineMoved";
      readonly id: bigint;
      readonly deadline: bigint;
    }
  | {
      /** A success before the deadline: the creator closed the campaign, or it reached its hard cap. */
      readonly event: "closed";
      readonly id: bigint;
    }
  | {
      readonly event: "cancelled";
      readonly id: bigint;
    }
  | {
      /** A campaign's updates are numbered from 1. */
      readonly event: "updatePosted";
      readonly id: bigint;
      readonly number: bigint;
    }
  | {
      readonly event: "milestoneSubmitted";
      readonly id: bigint;
      readonly number: bigint;
      readonly reviewEndsAt: bigint;
    }
  | {
      /** The creator stopped a milestone campaign. */
      readonly event: "gaveUp";
      readonly id: bigint;
    }
  | {
      /** `amount` is what was taken, without any change. */
      readonly event: "pledged";
      readonly id: bigint;
      readonly backer: Address;
      readonly amount: bigint;
    }
  | {
      readonly event: "withdrawn";
      readonly id: bigint;
      readonly backer: Address;
      readonly amount: bigint;
    }
  | {
      readonly event: "refunded";
      readonly id: bigint;
      readonly backer: Address;
      readonly amount: bigint;
    }
  | {
      /** A backer left during a review. The `refunded` event before it has the amount. */
      readonly event: "left";
      readonly id: bigint;
      readonly backer: Address;
    }
  | {
      /** `net` is what the creator is paid. With `service_fee` it makes up what was claimed. */
      readonly event: "claimed";
      readonly id: bigint;
      readonly creator: Address;
      readonly serviceFee: bigint;
      readonly claimFee: bigint;
      readonly net: bigint;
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
  readonly init: readonly [serviceFeeBps: bigint, claimFee: bigint, feeReceiver: Address, pageSize: bigint];
  readonly calls: {
    /** New fees hold for campaigns that are created from now on. A new receiver gets all fees not yet paid out. */
    readonly setSettings: {
      args: readonly [serviceFeeBps: bigint, claimFee: bigint, feeReceiver: Address, pageSize: bigint];
      result: undefined;
    };
    /** Pays all fees in one token to the fee receiver. The owner or the receiver may call. */
    readonly payFees: { args: readonly [token: TokenId]; result: undefined };
    /** Starts a campaign and returns its number. With an empty slug, one is made from the title. `fees_version` is that of the settings which the creator has read. */
    readonly createCampaign: {
      args: readonly [feesVersion: bigint, terms: Terms, texts: Texts];
      result: bigint;
    };
    /** Replaces the logo and the description. Title and slug never change. */
    readonly editCampaign: {
      args: readonly [id: bigint, logoUrl: Uint8Array | string, description: Uint8Array | string];
      result: undefined;
    };
    /** Moves the deadline, earlier or later, to a time in the future within 365 days of the creation. */
    readonly moveDeadline: { args: readonly [id: bigint, deadline: bigint]; result: undefined };
    /** Ends a campaign that has met its target, as a success. */
    readonly closeCampaign: { args: readonly [id: bigint]; result: undefined };
    /** Opens refunds and closes claims, for good. */
    readonly cancelCampaign: { args: readonly [id: bigint]; result: undefined };
    /** Like `createCampaign`, for an all-or-nothing campaign whose money is released as `plan` says. */
    readonly createMilestoneCampaign: {
      args: readonly [feesVersion: bigint, terms: Terms, texts: Texts, plan: Plan];
      result: bigint;
    };
    /** Posts the report on the next milestone, and opens its review of 7 days. Milestones are numbered from 1. */
    readonly submitMilestone: {
      args: readonly [id: bigint, number: bigint, report: Uint8Array | string];
      result: undefined;
    };
    /** Stops a milestone campaign, so that backers can get what is unreleased. A successful all-or-nothing campaign without milestones is cancelled instead, provided that nothing has been claimed. */
    readonly giveUp: { args: readonly [id: bigint]; result: undefined };
    /** Posts an update, which can never be edited or removed. It also works after the campaign has ended. */
    readonly postUpdate: { args: readonly [id: bigint, text: Uint8Array | string]; result: undefined };
    /** Adds the payment to the caller's pledge, and returns how much of it was taken. Anything above the hard cap is sent back, and reaching the cap ends the campaign as a success. */
    readonly pledge: { args: readonly [id: bigint]; result: bigint; payableIn: TokenId };
    /** Takes back some or all of a pledge to a live all-or-nothing campaign. You cannot take a funded campaign below its target. Withdraw everything, or leave at least the minimum pledge. */
    readonly withdraw: { args: readonly [id: bigint, amount: bigint]; result: undefined };
    /** Pays a backer their whole pledge from a failed or cancelled campaign, or its unreleased part from a stopped one. Anyone may call; the money goes to the backer. */
    readonly refund: { args: readonly [id: bigint, backer: Address]; result: undefined };
    /** During a milestone's review, pays the caller the unreleased part of their pledge. Leaving is final. */
    readonly leave: { args: readonly [id: bigint]; result: undefined };
    /** Pays the creator what is released and unclaimed, less the service fee. The call must carry exactly the claim fee, in the native token. Fees stay in the contract, so no fee receiver can block a claim. */
    readonly claim: { args: readonly [id: bigint]; result: undefined; payableIn: TokenId };
    /** Pays the caller their bounced payments in this token. */
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
    /** Names the view variant, which must have been deployed readable. */
    readonly setView: { args: readonly [view: Address]; result: undefined };
  };
  readonly queries: {
    /** Also the number of the newest campaign. */
    readonly getCampaignCount: { args: readonly []; result: bigint };
    /** The view variant, if the owner has named one. */
    readonly getView: { args: readonly []; result: Address | null };
    readonly getCampaign: { args: readonly [id: bigint]; result: Listing };
    readonly getCampaignBySlug: { args: readonly [slug: Uint8Array | string]; result: Listing };
    readonly getCampaigns: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Listing[]];
    };
    /** The progress of at most 100 campaigns, in the order asked. */
    readonly getProgress: { args: readonly [ids: readonly bigint[]]; result: readonly Progress[] };
    /** A campaign's updates, including the reports on its milestones. */
    readonly getUpdates: {
      args: readonly [id: bigint, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Update[]];
    };
    readonly getCreators: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Creator[]];
    };
    readonly getCampaignsOf: {
      args: readonly [creator: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Listing[]];
    };
    /** Everyone who has pledged, in the order of their first pledge. A backer who withdrew everything has an amount of zero. */
    readonly getBackers: {
      args: readonly [id: bigint, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Backer[]];
    };
    readonly getPledgesOf: {
      args: readonly [backer: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly BackedCampaign[]];
    };
    readonly getPledge: { args: readonly [id: bigint, backer: Address]; result: Pledge };
    /** Fees that are not yet paid out, for every token in which one has ever accrued. */
    readonly getFees: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Fees[]];
    };
    readonly getOwed: { args: readonly [token: TokenId]; result: Owed };
    readonly getSettings: { args: readonly []; result: Settings };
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
  name: "campaign-hub",
  artifacts: {
    multiversx: {
      main: () => import("#artifacts/multiversx/campaign-hub.mxsc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/multiversx/campaign-hub-view.mxsc.json", { with: { type: "json" } }),
    },
    klever: {
      main: () => import("#artifacts/klever/campaign-hub.kleversc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/klever/campaign-hub-view.kleversc.json", { with: { type: "json" } }),
    },
  },
};
