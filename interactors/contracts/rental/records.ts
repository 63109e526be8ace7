import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import type * as Abi from "../generated/rental.ts";

/** A booking's final charges, in the token's smallest unit. `shortfall` is what the locked funds did not cover. */
export type Bill = Abi.Bill;
/** Whether a car charges for the time booked, or for the time driven. */
export type Billing = Abi.Billing;
/** What a booking would lock, in the token's smallest unit, and whether the car is free. */
export type BookingQuote = Abi.Quote;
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
export interface Car extends Omit<Abi.Car, "profile">, Omit<Abi.Profile, "name" | "beneficiary"> {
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
  /** What the client paid: the bill less its shortfall. */
  readonly charged: bigint;
}

/** The period that an open booking blocks, including its buffer, in Unix milliseconds. */
export interface Slot {
  readonly booking: bigint;
  readonly start: bigint;
  readonly end: bigint;
}

export function toCar({ id, car: { profile, ...state } }: Abi.CarListing): Car {
  const beneficiary =
    "Pool" in profile.beneficiary ? { pool: profile.beneficiary.Pool[0] } : profile.beneficiary.Address[0];
  return { id, ...profile, name: fromUtf8(profile.name), beneficiary, ...state };
}

export function toClient({ client, ...listing }: Abi.ClientListing): Client {
  return { ...listing, ...client, name: fromUtf8(client.name) };
}

export function toBooking({ id, rental, carName }: Abi.RentalListing): Booking {
  const { rent, lateCharge, fee, shortfall } = rental.bill;
  return { id, ...rental, carName: fromUtf8(carName), charged: rent + lateCharge + fee - shortfall };
}

/** The time from which anyone can close an open booking. */
export function closableFrom({ status, end }: Booking, car: Car): bigint {
  return status === "Started" ? end + car.returnTimeout : end;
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
