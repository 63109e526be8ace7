import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { BASIS_POINTS } from "../../values/numbers.ts";
import type * as Abi from "../generated/rental.ts";

/** A booking's final charges, in the token's smallest unit. `shortfall` is what the locked funds did not cover. */
export type Bill = Abi.Bill;
/** Whether a car charges for the time booked, or for the time driven. */
export type Billing = Abi.Billing;
/** What a booking would lock, in the token's smallest unit, and whether the car is free. */
export interface BookingQuote extends Abi.Quote {
  /** The terms that the booking would be made under, if the car has any. */
  readonly policy: Policy | null;
  /** The least that a trip, a no-show or a late cancellation costs. */
  readonly minimumCharge: bigint;
}
/** The terms that a manager can add to a car's prices. Durations are in milliseconds. */
export type Policy = Abi.Policy;
/** Who decides a disputed charge, and the milliseconds in which the manager can change one. */
export type Arbitration = Abi.Arbitration;
/** Whose move it is in the review of a charge. */
export type ReviewStage = Abi.ReviewStage;

/**
 * The review of a closed booking's charge. Amounts are in the token's smallest unit, and times in Unix milliseconds.
 * The texts are untrusted user input.
 */
export interface Review extends Abi.Review, Omit<Abi.ReviewListing, "review" | "statements"> {
  readonly managerReason: string;
  /** A link to the manager's evidence. */
  readonly evidence: string;
  readonly clientReason: string;
}
/** A booking's status. Only `Booked` and `Started` are open. */
export type BookingStatus = Abi.Status;
/** A car's prices, in the token's smallest unit. */
export type Prices = Abi.Prices;
/** An event of a rental contract. `event` holds its name. */
export type RentalEvent = Abi.Event;
/** What a rental contract owes, by category, in the token's smallest unit. */
export type RentalOwed = Abi.Owed;
/** A rental contract's token and roles. */
export type RentalSettings = Abi.Settings;

/** Who receives a car's income: an address, or the rewards pool of an asset. */
export type Beneficiary = Address | { readonly pool: bigint };

// Invalid UTF-8 in a car's or a client's name appears as U+FFFD.

/** A car's terms and state. Amounts are in the token's smallest unit; times and durations are in milliseconds. */
export interface Car
  extends Omit<Abi.Car, "profile">,
    Omit<Abi.Profile, "name" | "beneficiary">,
    Omit<Abi.CarDetails, "uri"> {
  /** Where the car is described. It may be empty. */
  readonly uri: string;
  readonly id: bigint;
  readonly name: string;
  readonly beneficiary: Beneficiary;
}

/** A registered client. Amounts are in the token's smallest unit, and `verifiedUntil` is in Unix milliseconds. */
export interface Client extends Omit<Abi.Client, "name">, Omit<Abi.ClientListing, "client"> {
  readonly name: string;
}

/** One rental of one car. Amounts are in the token's smallest unit, and times in Unix milliseconds. */
export interface Booking extends Abi.Rental {
  readonly id: bigint;
  readonly carName: string;
  /** What the client paid: the bill less its shortfall, or what a review settled at. Zero until then. */
  readonly charged: bigint;
  readonly policy: Policy | null;
  readonly review: Review | null;
}

/** The period that an open booking blocks, including its buffer, in Unix milliseconds. */
export interface Slot {
  readonly booking: bigint;
  readonly start: bigint;
  readonly end: bigint;
}

export function toCar({ id, car: { profile, ...state } }: Abi.CarListing, details?: Abi.CarDetails): Car {
  const { policy = null, uri = new Uint8Array(), bookingsPaused = false, openReviews = 0n } = details ?? {};
  const beneficiary =
    "Pool" in profile.beneficiary ? { pool: profile.beneficiary.Pool[0] } : profile.beneficiary.Address[0];
  return {
    id,
    ...profile,
    name: fromUtf8(profile.name),
    beneficiary,
    ...state,
    policy,
    uri: fromUtf8(uri),
    bookingsPaused,
    openReviews,
  };
}

export function toClient({ client, ...listing }: Abi.ClientListing): Client {
  return { ...listing, ...client, name: fromUtf8(client.name) };
}

export function toBooking({ id, rental, carName }: Abi.RentalListing, details?: Abi.RentalDetails): Booking {
  const { rent, lateCharge, fee, shortfall } = rental.bill;
  const review = details?.review ? toReview(details.review) : null;
  const reviewed = review?.settled ? (review.charge ?? 0n) : 0n;
  const charged = review ? reviewed : rent + lateCharge + fee - shortfall;
  return { id, ...rental, carName: fromUtf8(carName), charged, policy: details?.policy ?? null, review };
}

function toReview({ review, statements, ...timing }: Abi.ReviewListing): Review {
  const { managerReason, evidence, clientReason } = statements;
  return {
    ...timing,
    ...review,
    managerReason: fromUtf8(managerReason),
    evidence: fromUtf8(evidence),
    clientReason: fromUtf8(clientReason),
  };
}

/** The time from which anyone can close an open booking. If the car was missing, others must wait until its end. */
export function closableFrom({ status, start, end, policy }: Booking, car: Car): bigint {
  if (status === "Started") return end + car.returnTimeout;
  return policy && car.billing === "Metered" && start + policy.pickup < end ? start + policy.pickup : end;
}

export function isOverdue({ status, end }: Booking, now: bigint): boolean {
  return status === "Started" && now >= end;
}

/** Whether a closed booking's money is still locked. */
export function isInReview({ review }: Pick<Booking, "review">): boolean {
  return review !== null && !review.settled;
}

/** What a no-show or a late cancellation costs. */
export function noShowCharge({
  prices,
  locked,
  policy,
}: Pick<Booking, "prices" | "locked" | "policy">): bigint {
  const minimum = ((locked - prices.deposit) * (policy?.minimumBps ?? 0n)) / BASIS_POINTS;
  const fee = cappedCancellationFee(prices, locked);
  return minimum > fee ? minimum : fee;
}

/** What the client pays for cancelling at `now`, which is before the start. */
export function cancellationCharge(booking: Booking, now: bigint): bigint {
  const late = now + (booking.policy?.cutoff ?? 0n) >= booking.start;
  return late ? noShowCharge(booking) : cappedCancellationFee(booking.prices, booking.locked);
}

export function isOpen({ status }: Booking): boolean {
  return status === "Booked" || status === "Started";
}

/** The cancellation fee, limited to the locked amount. */
export function cappedCancellationFee({ cancellationFee }: Prices, locked: bigint): bigint {
  return cancellationFee > locked ? locked : cancellationFee;
}

/** What a booking locks at the current prices: the deposit, plus rent rounded up to whole periods. */
export function lockedFor({ prices, period }: Car, length: bigint): bigint {
  return prices.deposit + prices.price * ((length + period - 1n) / period);
}

/** How much a client must add to their balance to cover `locked`. */
export function topUpNeeded(locked: bigint, client: Client | undefined): bigint {
  const balance = client?.balance ?? 0n;
  return locked > balance ? locked - balance : 0n;
}
