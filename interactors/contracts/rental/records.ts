import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import type * as Abi from "../generated/rental.ts";

/** What a booking came to. `shortfall` is the part that the locked money did not cover. */
export type Bill = Abi.Bill;
/** Whether a car charges for the time booked, or for the time driven. */
export type Billing = Abi.Billing;
/** What a booking would lock, and whether the car is free. */
export type BookingQuote = Abi.Quote;
/** Where a booking stands, or how it ended. */
export type BookingStatus = Abi.Status;
/** A car's prices, in the token's smallest unit. */
export type Prices = Abi.Prices;
/** Any event of a rental contract. Its `event` says which. */
export type RentalEvent = Abi.Event;
/** All that a rental contract owes is the sum of these. */
export type RentalOwed = Abi.Owed;
/** A rental contract's token and roles. */
export type RentalSettings = Abi.Settings;

/** An address, or the rewards pool of an asset. */
export type Beneficiary = Address | { readonly pool: bigint };

// In these, bytes of a name that are not UTF-8 appear as U+FFFD.

/** A car, with its terms and its present state. */
export interface Car extends Omit<Abi.Car, "profile">, Omit<Abi.Profile, "name" | "beneficiary"> {
  readonly id: bigint;
  readonly name: string;
  readonly beneficiary: Beneficiary;
}

/** Someone who has registered to rent, with their money in the contract. */
export interface Client extends Omit<Abi.Client, "name">, Omit<Abi.ClientListing, "client"> {
  readonly name: string;
}

/** One rental of one car, from its booking to its bill. */
export interface Booking extends Abi.Rental {
  readonly id: bigint;
  readonly carName: string;
  /** What the client paid: the bill less its shortfall. */
  readonly charged: bigint;
}

/** The time that an open booking keeps a car for, its buffer included. */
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

/** From when anyone can close an open booking. */
export function closableFrom({ status, end }: Booking, car: Car): bigint {
  return status === "Started" ? end + car.returnTimeout : end;
}

export function isOpen({ status }: Booking): boolean {
  return status === "Booked" || status === "Started";
}

/** No fee exceeds what is locked. */
export function feeWithin({ cancellationFee }: Prices, locked: bigint): bigint {
  if (cancellationFee > locked) return locked;
  return cancellationFee;
}

/** What a booking locks at the car's present prices: the deposit, and the rent for each period that is begun. */
export function lockedFor({ prices, period }: Car, length: bigint): bigint {
  return prices.deposit + prices.price * ((length + period - 1n) / period);
}

/** What a client's balance lacks of `locked`. Someone who has not registered has no balance. */
export function lacking(locked: bigint, client: Client | undefined): bigint {
  const balance = client?.balance ?? 0n;
  return locked > balance ? locked - balance : 0n;
}
