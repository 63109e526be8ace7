// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

/** What never changes about a car. Durations are in milliseconds. */
export type Profile = {
  readonly name: Uint8Array;
  readonly wallet: Address;
  readonly billing: Billing;
  /** What one price pays for. */
  readonly period: bigint;
  /** Kept free after each booking. */
  readonly buffer: bigint;
  /** How long after its booked end a trip can be closed by anyone. */
  readonly returnTimeout: bigint;
  readonly beneficiary: Beneficiary;
};

/** `Metered`: The car's wallet starts and ends each trip, and the time between is charged. `Flat`: The booked time is charged. */
export type Billing = "Metered" | "Flat";

/** Who gets a car's charges. `Pool`: The rewards pool of the asset with this number. */
export type Beneficiary = { readonly Address: readonly [Address] } | { readonly Pool: readonly [bigint] };

/** A booking keeps the prices that it was made at. */
export type Prices = {
  /** For each period up to the booked end. */
  readonly price: bigint;
  /** For each period past it. */
  readonly latePrice: bigint;
  readonly deposit: bigint;
  readonly cancellationFee: bigint;
};

/** A booking keeps the policy that it was made under. Durations are in milliseconds. */
export type Policy = {
  /** The longest booking. */
  readonly longest: bigint;
  /** The share of the booked rent that a trip, a no-show or a late cancellation costs at least. */
  readonly minimumBps: bigint;
  /** How long before the start a cancellation becomes late. */
  readonly cutoff: bigint;
  /** How long after the start a metered booking without a trip can be closed as a no-show. */
  readonly pickup: bigint;
  /** If set, the charge is reviewed before it is settled. */
  readonly arbitration: Arbitration | null;
};

export type Arbitration = {
  /** Decides a charge that the manager and the client do not agree on. */
  readonly arbiter: Address;
  /** How long after a booking closes the manager can change its charge. */
  readonly reviewWindow: bigint;
};

/** `Started`: A metered trip is under way. Every status after this one is closed, and final. `Cancelled`: By the client, for the cancellation fee. `Waived`: It never started and cost nothing: the manager cancelled it, or the car was not there. */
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
  /** Rises whenever the prices are set. A booking names the one that its client saw. */
  readonly pricesVersion: bigint;
  readonly inService: boolean;
  /** When `in_service` last changed. */
  readonly serviceChangedAt: bigint;
  /** A removed car stays on record for its history, and is never in service again. */
  readonly removed: boolean;
  readonly openBookings: bigint;
  /** The rental whose trip is under way, or zero. */
  readonly trip: bigint;
  /** The end of the buffer after the last trip. No booking starts before it. */
  readonly freeFrom: bigint;
  /** Not yet paid to the beneficiary. */
  readonly charges: bigint;
};

export type ClientListing = {
  readonly address: Address;
  readonly client: Client;
  /** When the current verifier's approval expires. Zero if there is no verifier. */
  readonly verifiedUntil: bigint;
  /** Whether there is no verifier, or the verification holds now. */
  readonly mayBook: boolean;
};

export type Client = {
  readonly name: Uint8Array;
  /** What the client can withdraw or book with. */
  readonly balance: bigint;
  /** For open bookings, and for those whose charge is in review. */
  readonly locked: bigint;
  readonly openBookings: bigint;
  /** The sum over all their rentals. */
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
  /** The most that it can cost. */
  readonly locked: bigint;
  readonly status: Status;
  /** Zero unless a metered trip has started. */
  readonly startedAt: bigint;
  /** The end of the trip, the booked end of a completed flat rental, or else the moment of closing. Zero while open. */
  readonly endedAt: bigint;
  /** All zero while open. */
  readonly bill: Bill;
};

/** What a rental came to. The client paid the three amounts, less `shortfall`, unless a review changed the charge. */
export type Bill = {
  readonly periods: bigint;
  readonly rent: bigint;
  readonly latePeriods: bigint;
  readonly lateCharge: bigint;
  /** The cancellation fee, or what raises the rent to a policy's minimum charge. */
  readonly fee: bigint;
  /** What went beyond the locked amount. It is a record, and nobody owes it through this contract. */
  readonly shortfall: bigint;
};

export type Quote = {
  readonly periods: bigint;
  readonly rent: bigint;
  readonly deposit: bigint;
  /** Rent and deposit: the most that the rental can cost. */
  readonly locked: bigint;
  readonly pricesVersion: bigint;
  /** Whether no other booking or its buffer is in the way. */
  readonly free: boolean;
};

export type PolicyQuote = {
  readonly quote: Quote;
  readonly policy: Policy;
  /** The least that a trip, a no-show or a late cancellation costs. */
  readonly minimumCharge: bigint;
};

/** The parts of a car that were added after its registration. */
export type CarDetails = {
  readonly policy: Policy | null;
  /** Where the car is described. It may be empty. */
  readonly uri: Uint8Array;
  readonly bookingsPaused: boolean;
  /** How many of its rentals have a charge in review. */
  readonly openReviews: bigint;
};

/** The parts of a rental that not every rental has. */
export type RentalDetails = {
  readonly policy: Policy | null;
  readonly review: ReviewListing | null;
};

export type ReviewListing = {
  readonly stage: ReviewStage;
  readonly review: Review;
  /** The start of the arbiter's time, if nothing else happens before then. */
  readonly rulingOpensAt: bigint;
  readonly rulingClosesAt: bigint;
  readonly statements: Statements;
};

/** `ManagersTurn`: The manager can confirm or change the proposal. The client can already accept or dispute. `AwaitingClient`: The client can accept or dispute. `AwaitingRuling`: The arbiter can rule. The client can still accept. `Decided`: The charge is known, and anyone can settle it. */
export type ReviewStage = "ManagersTurn" | "AwaitingClient" | "AwaitingRuling" | "Decided" | "Settled";

export type Review = {
  readonly arbiter: Address;
  /** The bill without its late charge, and at most the locked amount. Silence never agrees to more. */
  readonly base: bigint;
  /** What the manager asks for. It starts as the whole bill, and is at most the locked amount. */
  readonly proposal: bigint;
  /** The end of the review window, or the moment at which the manager used their turn. */
  readonly turnEndsAt: bigint;
  readonly disputesCloseAt: bigint;
  /** The client agrees to any proposal up to this amount. */
  readonly accepted: bigint | null;
  readonly disputedAt: bigint | null;
  readonly ruling: bigint | null;
  /** What the booking costs. The views also set it as soon as time has decided it. */
  readonly charge: bigint | null;
  readonly settled: boolean;
};

/** What the two sides have said. Only the lengths are checked. */
export type Statements = {
  readonly managerReason: Uint8Array;
  /** A link to the manager's evidence. */
  readonly evidence: Uint8Array;
  readonly clientReason: Uint8Array;
};

/** The time that an open booking keeps a car for, its buffer included. */
export type Slot = {
  readonly rental: bigint;
  readonly start: bigint;
  readonly end: bigint;
};

/** All that the contract owes in its token is the sum of these. */
export type Owed = {
  /** To clients and beneficiaries. */
  readonly accounts: bigint;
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
      readonly event: "rolesChanged";
      readonly manager: Address;
      readonly verifier: Address | null;
    }
  | {
      readonly event: "rewardsSet";
      readonly rewards: Address;
    }
  | {
      readonly event: "registered";
      readonly client: Address;
      readonly name: Uint8Array;
    }
  | {
      readonly event: "toppedUp";
      readonly client: Address;
      readonly amount: bigint;
    }
  | {
      readonly event: "withdrawn";
      readonly client: Address;
      readonly amount: bigint;
    }
  | {
      /** An `until` of zero revokes. */
      readonly event: "verified";
      readonly client: Address;
      readonly until: bigint;
    }
  | {
      readonly event: "carRegistered";
      readonly car: bigint;
    }
  | {
      readonly event: "pricesChanged";
      readonly car: bigint;
      readonly prices: Prices;
    }
  | {
      readonly event: "serviceChanged";
      readonly car: bigint;
      readonly inService: boolean;
    }
  | {
      readonly event: "policySet";
      readonly car: bigint;
      readonly policy: Policy;
    }
  | {
      readonly event: "carUriChanged";
      readonly car: bigint;
      readonly uri: Uint8Array;
    }
  | {
      readonly event: "bookingsPaused";
      readonly car: bigint;
      readonly paused: boolean;
    }
  | {
      readonly event: "carWalletChanged";
      readonly car: bigint;
      readonly wallet: Address;
    }
  | {
      readonly event: "carRemoved";
      readonly car: bigint;
    }
  | {
      readonly event: "chargesPaid";
      readonly car: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "booked";
      readonly rental: bigint;
      readonly car: bigint;
      readonly client: Address;
      readonly locked: bigint;
    }
  | {
      readonly event: "tripStarted";
      readonly rental: bigint;
      readonly car: bigint;
    }
  | {
      /** A rental has closed, and its charge is in review. `closed` follows when the charge is settled. */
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
  | {
      readonly event: "chargeAccepted";
      readonly rental: bigint;
      readonly amount: bigint;
    }
  | {
      readonly event: "chargeDisputed";
      readonly rental: bigint;
      readonly reason: Uint8Array;
    }
  | {
      readonly event: "chargeRuled";
      readonly rental: bigint;
      readonly amount: bigint;
    }
  | {
      /** A rental's money has moved. `charged` went to the car, and the rest of what was locked back to the client's balance. */
      readonly event: "closed";
      readonly rental: bigint;
      readonly car: bigint;
      readonly status: Status;
      readonly shortfall: bigint;
      readonly charged: bigint;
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
  /** The payment token never changes. With a verifier, only verified clients book. */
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
    readonly register: { args: readonly [name: Uint8Array | string]; result: undefined; payableIn: TokenId };
    readonly topUp: { args: readonly []; result: undefined; payableIn: TokenId };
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
      payableIn: TokenId;
    };
    /** Like `book`, for a car that has a policy. `prices_version` is that of `getPolicyQuote`. */
    readonly bookUnderPolicy: {
      args: readonly [carId: bigint, start: bigint, end: bigint, pricesVersion: bigint];
      result: bigint;
      payableIn: TokenId;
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
