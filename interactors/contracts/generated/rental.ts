// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Profile = {
  readonly name: Uint8Array;
  readonly wallet: Address;
  readonly billing: Billing;
  readonly period: bigint;
  readonly buffer: bigint;
  readonly returnTimeout: bigint;
  readonly beneficiary: Beneficiary;
};

export type Billing = "Metered" | "Flat";

export type Beneficiary = { readonly Address: readonly [Address] } | { readonly Pool: readonly [bigint] };

export type Prices = {
  readonly price: bigint;
  readonly latePrice: bigint;
  readonly deposit: bigint;
  readonly cancellationFee: bigint;
};

export type Policy = {
  readonly longest: bigint;
  readonly minimumBps: bigint;
  readonly cutoff: bigint;
  readonly pickup: bigint;
  readonly arbitration: Arbitration | null;
};

export type Arbitration = {
  readonly arbiter: Address;
  readonly reviewWindow: bigint;
};

export type Status = "Booked" | "Started" | "Completed" | "Cancelled" | "Waived" | "NoShow" | "Unreturned";

export type Settings = {
  readonly token: TokenId;
  readonly manager: Address;
  readonly verifier: Address | null;
  readonly rewards: Address | null;
};

export type CarListing = {
  readonly id: bigint;
  readonly car: Car;
};

export type Car = {
  readonly profile: Profile;
  readonly prices: Prices;
  readonly pricesVersion: bigint;
  readonly inService: boolean;
  readonly serviceChangedAt: bigint;
  readonly removed: boolean;
  readonly openBookings: bigint;
  readonly trip: bigint;
  readonly freeFrom: bigint;
  readonly charges: bigint;
};

export type ClientListing = {
  readonly address: Address;
  readonly client: Client;
  readonly verifiedUntil: bigint;
  readonly mayBook: boolean;
};

export type Client = {
  readonly name: Uint8Array;
  readonly balance: bigint;
  readonly locked: bigint;
  readonly openBookings: bigint;
  readonly shortfall: bigint;
};

export type RentalListing = {
  readonly id: bigint;
  readonly rental: Rental;
  readonly carName: Uint8Array;
};

export type Rental = {
  readonly car: bigint;
  readonly client: Address;
  readonly start: bigint;
  readonly end: bigint;
  readonly prices: Prices;
  readonly locked: bigint;
  readonly status: Status;
  readonly startedAt: bigint;
  readonly endedAt: bigint;
  readonly bill: Bill;
};

export type Bill = {
  readonly periods: bigint;
  readonly rent: bigint;
  readonly latePeriods: bigint;
  readonly lateCharge: bigint;
  readonly fee: bigint;
  readonly shortfall: bigint;
};

export type Quote = {
  readonly periods: bigint;
  readonly rent: bigint;
  readonly deposit: bigint;
  readonly locked: bigint;
  readonly pricesVersion: bigint;
  readonly free: boolean;
};

export type PolicyQuote = {
  readonly quote: Quote;
  readonly policy: Policy;
  readonly minimumCharge: bigint;
};

export type CarDetails = {
  readonly policy: Policy | null;
  readonly uri: Uint8Array;
  readonly bookingsPaused: boolean;
  readonly openReviews: bigint;
};

export type RentalDetails = {
  readonly policy: Policy | null;
  readonly review: ReviewListing | null;
};

export type ReviewListing = {
  readonly stage: ReviewStage;
  readonly review: Review;
  readonly rulingOpensAt: bigint;
  readonly rulingClosesAt: bigint;
  readonly statements: Statements;
};

export type ReviewStage = "ManagersTurn" | "AwaitingClient" | "AwaitingRuling" | "Decided" | "Settled";

export type Review = {
  readonly arbiter: Address;
  readonly base: bigint;
  readonly proposal: bigint;
  readonly turnEndsAt: bigint;
  readonly disputesCloseAt: bigint;
  readonly accepted: bigint | null;
  readonly disputedAt: bigint | null;
  readonly ruling: bigint | null;
  readonly charge: bigint | null;
  readonly settled: boolean;
};

export type Statements = {
  readonly managerReason: Uint8Array;
  readonly evidence: Uint8Array;
  readonly clientReason: Uint8Array;
};

export type Slot = {
  readonly rental: bigint;
  readonly start: bigint;
  readonly end: bigint;
};

export type Owed = {
  readonly accounts: bigint;
  readonly bounced: bigint;
};

export type BouncedPayment = {
  readonly token: TokenId;
  readonly nonce: bigint;
  readonly amount: bigint;
};

export type Event =
  | { readonly event: "rolesChanged"; readonly manager: Address; readonly verifier: Address | null }
  | { readonly event: "rewardsSet"; readonly rewards: Address }
  | { readonly event: "registered"; readonly client: Address; readonly name: Uint8Array }
  | { readonly event: "toppedUp"; readonly client: Address; readonly amount: bigint }
  | { readonly event: "withdrawn"; readonly client: Address; readonly amount: bigint }
  | { readonly event: "verified"; readonly client: Address; readonly until: bigint }
  | { readonly event: "carRegistered"; readonly car: bigint }
  | { readonly event: "pricesChanged"; readonly car: bigint; readonly prices: Prices }
  | { readonly event: "serviceChanged"; readonly car: bigint; readonly inService: boolean }
  | { readonly event: "policySet"; readonly car: bigint; readonly policy: Policy }
  | { readonly event: "carUriChanged"; readonly car: bigint; readonly uri: Uint8Array }
  | { readonly event: "bookingsPaused"; readonly car: bigint; readonly paused: boolean }
  | { readonly event: "carWalletChanged"; readonly car: bigint; readonly wallet: Address }
  | { readonly event: "carRemoved"; readonly car: bigint }
  | { readonly event: "chargesPaid"; readonly car: bigint; readonly amount: bigint }
  | {
      readonly event: "booked";
      readonly rental: bigint;
      readonly car: bigint;
      readonly client: Address;
      readonly locked: bigint;
    }
  | { readonly event: "tripStarted"; readonly rental: bigint; readonly car: bigint }
  | {
      readonly event: "reviewOpened";
      readonly rental: bigint;
      readonly car: bigint;
      readonly status: Status;
      readonly proposal: bigint;
    }
  | {
      readonly event: "chargeProposed";
      readonly rental: bigint;
      readonly amount: bigint;
      readonly reason: Uint8Array;
    }
  | {
      readonly event: "chargeLowered";
      readonly rental: bigint;
      readonly amount: bigint;
      readonly reason: Uint8Array;
    }
  | { readonly event: "chargeAccepted"; readonly rental: bigint; readonly amount: bigint }
  | { readonly event: "chargeDisputed"; readonly rental: bigint; readonly reason: Uint8Array }
  | { readonly event: "chargeRuled"; readonly rental: bigint; readonly amount: bigint }
  | {
      readonly event: "closed";
      readonly rental: bigint;
      readonly car: bigint;
      readonly status: Status;
      readonly shortfall: bigint;
      readonly charged: bigint;
    }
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
  readonly init: readonly [
    token: TokenId,
    manager: Address,
    verifier: Address | null,
    rewards: Address | null,
  ];
  readonly calls: {
    /** Only the current verifier's approvals count. Reappointing a verifier restores their approvals. */
    readonly setRoles: { args: readonly [manager: Address, verifier: Address | null]; result: undefined };
    /** Connects the rewards contract, if there is none yet. It cannot be replaced, so a car's pool never changes. */
    readonly setRewards: { args: readonly [rewards: Address]; result: undefined };
    /** Opens the caller's account, with the call's payment if it has one. */
    readonly register: { args: readonly [name: Uint8Array | string]; result: undefined };
    readonly topUp: { args: readonly []; result: undefined };
    /** Pays out money that is not locked. It needs no verification. */
    readonly withdraw: { args: readonly [amount: bigint]; result: undefined };
    /** Lets a client book before `until`, in Unix milliseconds. Zero revokes that, and leaves their bookings alone. */
    readonly verify: { args: readonly [client: Address, until: bigint]; result: undefined };
    /** Puts a car in service and returns its number. */
    readonly registerCar: { args: readonly [profile: Profile, prices: Prices]; result: bigint };
    /** Sets the prices of future bookings. */
    readonly setPrices: { args: readonly [id: bigint, prices: Prices]; result: undefined };
    /** A car that is out of service cannot be booked and starts no trip. Its bookings stay. */
    readonly setInService: { args: readonly [id: bigint, inService: boolean]; result: undefined };
    readonly removeCar: { args: readonly [id: bigint]; result: undefined };
    /** Pays a car's charges to its beneficiary. Only the beneficiary may call, unless it is a pool: then anyone may. */
    readonly payCharges: { args: readonly [id: bigint]; result: undefined };
    /** Sets the policy of future bookings, and raises the prices' version. From then on the car is booked with `bookUnderPolicy`. */
    readonly setPolicy: { args: readonly [id: bigint, policy: Policy]; result: undefined };
    /** Sets where the car is described. An empty URI removes it. */
    readonly setCarUri: { args: readonly [id: bigint, uri: Uint8Array | string]; result: undefined };
    /** Stops or resumes new bookings. The car stays in service, so its open bookings are not affected. */
    readonly setBookingsPaused: { args: readonly [id: bigint, paused: boolean]; result: undefined };
    /** Replaces the wallet of a car that has no open booking. It raises the prices' version, because a client trusts the wallet that they were shown. */
    readonly setCarWallet: { args: readonly [id: bigint, wallet: Address]; result: undefined };
    /** Books a car from `start` to `end`, in Unix milliseconds, and returns the rental's number. A payment is added to the caller's balance first. `prices_version` is that of the quote which the caller has read. It reverts for a car that has a policy, so that nobody books on terms that they were not shown. */
    readonly book: {
      args: readonly [carId: bigint, start: bigint, end: bigint, pricesVersion: bigint];
      result: bigint;
    };
    /** Like `book`, for a car that has a policy. `prices_version` is that of `getPolicyQuote`. */
    readonly bookUnderPolicy: {
      args: readonly [carId: bigint, start: bigint, end: bigint, pricesVersion: bigint];
      result: bigint;
    };
    /** The car's wallet starts the trip, within the booked time. */
    readonly startTrip: { args: readonly [id: bigint]; result: undefined };
    /** The car's wallet ends the trip: now or, if it was offline, at an earlier time in Unix milliseconds. */
    readonly endTrip: { args: readonly [id: bigint, endedAt?: bigint | null]; result: undefined };
    /** Charges a trip up to now once its return timeout has passed, and takes the car out of service. Anyone may call. */
    readonly closeUnreturned: { args: readonly [id: bigint]; result: undefined };
    /** The client cancels before the start for the fee, or later for nothing if the car is missing. After a policy's cut-off, cancelling costs at least its minimum charge. The manager cancels for nothing: a metered rental until its trip starts, and a flat one until its end. */
    readonly cancel: { args: readonly [id: bigint]; result: undefined };
    /** Closes a metered rental whose trip never started, after its end or its policy's pick-up window. Anyone may call. If the car was missing, only the client or the manager can close it before its end. */
    readonly closeNoShow: { args: readonly [id: bigint]; result: undefined };
    /** Charges a flat rental in full, after its end. Anyone may call. */
    readonly closeFlat: { args: readonly [id: bigint]; result: undefined };
    /** The manager confirms the proposal, or changes it to any amount up to what is locked. This works once, within the review window. `evidence` is a link, and may be empty. */
    readonly proposeCharge: {
      args: readonly [id: bigint, amount: bigint, reason: Uint8Array | string, evidence: Uint8Array | string];
      result: undefined;
    };
    /** The manager lowers the proposal, at any time before it is settled. No deadline moves. */
    readonly lowerCharge: {
      args: readonly [id: bigint, amount: bigint, reason: Uint8Array | string];
      result: undefined;
    };
    /** The client agrees to any proposal up to `amount`. An acceptance can be raised, but not taken back. */
    readonly acceptCharge: { args: readonly [id: bigint, amount: bigint]; result: undefined };
    /** The client asks for the arbiter's ruling. */
    readonly disputeCharge: { args: readonly [id: bigint, reason: Uint8Array | string]; result: undefined };
    /** The arbiter decides, within their 30 days. The charge is the lower of the ruling and the proposal. */
    readonly ruleOnCharge: { args: readonly [id: bigint, amount: bigint]; result: undefined };
    /** Moves a decided charge to the car, and the rest of what was locked to the client's balance. Anyone may call. */
    readonly settleCharge: { args: readonly [id: bigint]; result: undefined };
    /** Pays the caller their bounced payments in this token. */
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
    /** Names the view variant, which must have been deployed readable. */
    readonly setView: { args: readonly [view: Address]; result: undefined };
  };
  readonly queries: {
    readonly getPaymentToken: { args: readonly []; result: TokenId };
    /** The view variant, if the owner has named one. */
    readonly getView: { args: readonly []; result: Address | null };
    readonly getSettings: { args: readonly []; result: Settings };
    readonly getCar: { args: readonly [id: bigint]; result: CarListing };
    /** Removed cars included. */
    readonly getCars: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly CarListing[]];
    };
    readonly getClient: { args: readonly [address: Address]; result: ClientListing };
    readonly getClients: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly ClientListing[]];
    };
    readonly getRental: { args: readonly [id: bigint]; result: RentalListing };
    readonly getRentalsOfCar: {
      args: readonly [id: bigint, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly RentalListing[]];
    };
    readonly getRentalsOfClient: {
      args: readonly [client: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly RentalListing[]];
    };
    /** What `book` would lock. */
    readonly getQuote: { args: readonly [id: bigint, start: bigint, end: bigint]; result: Quote };
    /** What `bookUnderPolicy` would lock, and on what terms. */
    readonly getPolicyQuote: { args: readonly [id: bigint, start: bigint, end: bigint]; result: PolicyQuote };
    /** The details of at most 100 cars, in the order asked. */
    readonly getCarDetails: { args: readonly [ids: readonly bigint[]]; result: readonly CarDetails[] };
    /** The policy and review of at most 100 rentals, in the order asked. A review has the real charge. */
    readonly getRentalDetails: { args: readonly [ids: readonly bigint[]]; result: readonly RentalDetails[] };
    /** The rentals whose charge is in review, in no order. This list shrinks, so if a charge is settled between two pages, a rental can appear twice. None is missed. */
    readonly getOpenReviews: {
      args: readonly [cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly RentalListing[]];
    };
    /** The first 100 slots that touch the period, earliest first. For more, ask again from the last one's end. */
    readonly getCalendar: {
      args: readonly [id: bigint, from: bigint, until: bigint];
      result: readonly Slot[];
    };
    readonly getOwed: { args: readonly []; result: Owed };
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
  name: "rental",
  artifacts: {
    multiversx: {
      main: () => import("#artifacts/multiversx/rental.mxsc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/multiversx/rental-view.mxsc.json", { with: { type: "json" } }),
    },
    klever: {
      main: () => import("#artifacts/klever/rental.kleversc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/klever/rental-view.kleversc.json", { with: { type: "json" } }),
    },
  },
};
