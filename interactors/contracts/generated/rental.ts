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
    /** Books a car from `start` to `end`, in Unix milliseconds, and returns the rental's number. A payment is added to the caller's balance first. `prices_version` is that of the quote which the caller has read. */
    readonly book: {
      args: readonly [carId: bigint, start: bigint, end: bigint, pricesVersion: bigint];
      result: bigint;
    };
    /** The car's wallet starts the trip, within the booked time. */
    readonly startTrip: { args: readonly [id: bigint]; result: undefined };
    /** The car's wallet ends the trip: now or, if it was offline, at an earlier time in Unix milliseconds. */
    readonly endTrip: { args: readonly [id: bigint, endedAt?: bigint | null]; result: undefined };
    /** Charges a trip up to now once its return timeout has passed, and takes the car out of service. Anyone may call. */
    readonly closeUnreturned: { args: readonly [id: bigint]; result: undefined };
    /** The client cancels before the start for the fee, or later for nothing if the car is missing. The manager cancels for nothing: a metered rental until its trip starts, and a flat one until its end. */
    readonly cancel: { args: readonly [id: bigint]; result: undefined };
    /** Closes a metered rental whose trip never started, after its end. Anyone may call. */
    readonly closeNoShow: { args: readonly [id: bigint]; result: undefined };
    /** Charges a flat rental in full, after its end. Anyone may call. */
    readonly closeFlat: { args: readonly [id: bigint]; result: undefined };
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
