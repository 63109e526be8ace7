// The rental as its specification reads. The past is kept as plain lists of intervals, and the rest is worked out.

import type { Address } from "../../../values/address.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Bill, Policy, Prices, Profile, Slot, Statements, Status } from "../../generated/rental.ts";
import type { Bank } from "../../testing/bank.ts";

/** It includes its start and excludes its end. */
export interface Interval {
  readonly start: bigint;
  readonly end: bigint;
}

export interface Car extends Profile {
  readonly id: bigint;
  wallet: Address;
  policy?: Policy;
  uri?: Uint8Array;
  paused?: boolean;
  prices: Prices;
  pricesVersion: bigint;
  /** When it was out of service. The last ends `NEVER` if it still is. */
  readonly outages: { readonly start: bigint; end: bigint }[];
  removed: boolean;
  charges: bigint;
}

export interface Client {
  readonly name: Uint8Array;
  balance: bigint;
}

export interface Booking extends Interval {
  readonly id: bigint;
  readonly car: Car;
  readonly client: Address;
  readonly prices: Prices;
  readonly locked: bigint;
  status: Status;
  startedAt: bigint;
  endedAt: bigint;
  /** When the contract heard of the end, which for a car that was offline is after `endedAt`. */
  closedAt: bigint;
  bill: Bill;
  readonly policy?: Policy;
  review?: Review;
}

/** What the three parties have done since the booking closed, with the times. */
export interface Review {
  proposal: bigint;
  turnUsedAt?: bigint;
  changedAt?: bigint;
  accepted?: bigint;
  disputedAt?: bigint;
  ruling?: bigint;
  /** The charge as it was when the manager lowered an already decided one. */
  ceiling?: bigint;
  settled?: boolean;
  statements: Statements;
}

export function inReview({ review }: Booking): boolean {
  return review !== undefined && !review.settled;
}

export interface Model {
  readonly address: Address;
  readonly owner: Address;
  readonly token: TokenId;
  readonly rewards: Address | null;
  readonly mostAmount: bigint | undefined;
  readonly bank: Bank;
  readonly cars: Car[];
  readonly clients: Map<Address, Client>;
  readonly bookings: Booking[];
  /** Oldest first. */
  readonly verifications: { readonly verifier: Address; readonly client: Address; readonly until: bigint }[];
  manager: Address;
  verifier: Address | null;
  now: bigint;
}

export const NEVER: bigint = 2n ** 64n;

/** The assets of the rewards contract: one whose pool takes the rental's token, one whose pool does not, one with none. */
export const ASSETS = { pooled: 1n, otherToken: 2n, noPool: 3n } as const;

export const NO_BILL: Bill = {
  periods: 0n,
  rent: 0n,
  latePeriods: 0n,
  lateCharge: 0n,
  fee: 0n,
  shortfall: 0n,
};

export function overlap(one: Interval, other: Interval): boolean {
  return later(one.start, other.start) < earlier(one.end, other.end);
}

export function later(one: bigint, other: bigint): bigint {
  return one > other ? one : other;
}

export function earlier(one: bigint, other: bigint): bigint {
  return one < other ? one : other;
}

/** Rounded up. */
export function periodsIn({ period }: Car, length: bigint): bigint {
  return length / period + (length % period > 0n ? 1n : 0n);
}

export function lockFor(car: Car, { start, end }: Interval): bigint {
  return car.prices.deposit + car.prices.price * periodsIn(car, end - start);
}

export function isOpen({ status }: { readonly status: Status }): boolean {
  return status === "Booked" || status === "Started";
}

export function inService(car: Car): boolean {
  return !car.removed && car.outages.at(-1)?.end !== NEVER;
}

export function bookingsOf({ bookings }: Model, whose: Car | Address): Booking[] {
  return bookings.filter(({ car, client }) => car === whose || client === whose);
}

export function tripOf(model: Model, car: Car): Booking | undefined {
  return bookingsOf(model, car).find(({ status }) => status === "Started");
}

/** Only the word of today's verifier counts, even from an earlier term of theirs. */
export function verifiedUntil({ verifications, verifier }: Model, client: Address): bigint {
  return verifications.findLast((each) => each.verifier === verifier && each.client === client)?.until ?? 0n;
}

export function mayBook(model: Model, client: Address): boolean {
  return model.verifier === null || model.now < verifiedUntil(model, client);
}

/** Earliest first. */
export function slotsOf(model: Model, car: Car): Slot[] {
  return bookingsOf(model, car)
    .filter(isOpen)
    .map(({ id, start, end }) => ({ rental: id, start, end: end + car.buffer }))
    .sort((one, other) => Number(one.start - other.start));
}

/** The end of the buffer after the car's last use. */
export function freeFrom(model: Model, car: Car): bigint {
  return bookingsOf(model, car)
    .filter(({ status }) => status === "Completed" || status === "Unreturned")
    .map(({ endedAt }) => endedAt + car.buffer)
    .reduce(later, 0n);
}

export function isFree(model: Model, car: Car, { start, end }: Interval): boolean {
  const wanted = { start, end: end + car.buffer };
  return start >= freeFrom(model, car) && !slotsOf(model, car).some((slot) => overlap(slot, wanted));
}

/** Why a booking's client could not have the car, if so. For a flat booking only its first moment counts. */
export function excuseOf(
  model: Model,
  { car, start, end }: Booking,
): "out of service" | "overdue" | undefined {
  const soFar = { start, end: earlier(car.billing === "Flat" ? start + 1n : end, model.now + 1n) };
  if (car.outages.some((outage) => overlap(outage, soFar))) return "out of service";
  const trips = bookingsOf(model, car).filter(({ startedAt }) => startedAt > 0n);
  return trips.some((trip) => overlap({ start: trip.end, end: trip.closedAt }, soFar))
    ? "overdue"
    : undefined;
}
