// The contract checks all of this too. Checking first gives a message that names the value.

import type { Chain } from "../../chains/chain.ts";
import { type Address, isSdkAddress, parseAddress } from "../../values/address.ts";
import { DAY, MINUTE } from "../../values/duration.ts";
import { InputError } from "../../values/errors.ts";
import { BASIS_POINTS, formatBasisPoints } from "../../values/numbers.ts";
import { formatTime, type Moment } from "../../values/time.ts";
import type { Denomination, TokenId } from "../../values/token.ts";
import { checkAmount, checkDuration, checkName } from "../checks.ts";
import type { Profile } from "../generated/rental.ts";
import type { Beneficiary, Billing, Policy, Prices } from "./records.ts";

/** The input of `Rental.deploy`. */
export interface RentalTerms {
  readonly token: TokenId;
  /** The owner by default. */
  readonly manager?: Address;
  /** If set, only clients whom this address has verified can book. */
  readonly verifier?: Address;
  /** Needed for cars that belong to shareholders. It can be set later, once. */
  readonly rewards?: Address;
}

/** The input of `Rental.addCar`. Durations are in milliseconds, and amounts in the token's smallest unit. */
export interface NewCar extends Partial<Prices> {
  readonly name: string;
  readonly billing: Billing;
  /** The length of time that `price` pays for. */
  readonly period: bigint;
  readonly price: bigint;
  /** The account that starts and ends trips. A metered car needs one; for a flat car it defaults to the manager. */
  readonly wallet?: Address;
  /** The manager by default. */
  readonly beneficiary?: Beneficiary;
  /** The time kept free after each booking. None by default. */
  readonly buffer?: bigint;
  /** How long after the booked end anyone can close an unfinished trip. A day by default. */
  readonly returnTimeout?: bigint;
}

/** A booking's period. `end` is exclusive. */
export interface BookedTime {
  readonly start: Moment;
  readonly end: Moment;
}

export const RENTAL_LIMITS = {
  shortest: 30n * MINUTE,
  longest: 90n * DAY,
  leadTime: 365n * DAY,
  buffer: 7n * DAY,
  returnTimeout: 30n * DAY,
  openBookings: 10n,
  calendarRange: 470n * DAY,
  reviewWindow: 14n * DAY,
  reasonBytes: 500,
  uriBytes: 256,
} as const;

export function toProfile(car: NewCar, manager: Address): Profile {
  const { billing, period, beneficiary = manager, buffer = 0n, returnTimeout = DAY } = car;
  if (billing === "Metered" && !car.wallet)
    throw new InputError("a metered car needs a wallet, which starts and ends its trips");
  checkDuration("the billing period", period, 1n, RENTAL_LIMITS.longest);
  checkDuration("the buffer", buffer, 0n, RENTAL_LIMITS.buffer);
  checkDuration("the return timeout", returnTimeout, 0n, RENTAL_LIMITS.returnTimeout);
  return {
    name: checkName(car.name),
    wallet: car.wallet ?? manager,
    billing,
    period,
    buffer,
    returnTimeout,
    beneficiary:
      typeof beneficiary === "string" || isSdkAddress(beneficiary)
        ? { Address: [parseAddress(beneficiary)] }
        : { Pool: [beneficiary.pool] },
  };
}

/** Applies `changes` to the `current` prices, and validates the result. */
export function toPrices(
  chain: Chain,
  token: Denomination,
  changes: Partial<Prices>,
  current: Prices,
): Prices {
  const {
    price = current.price,
    latePrice = current.latePrice,
    deposit = current.deposit,
    cancellationFee = current.cancellationFee,
  } = changes;
  checkAmount(chain, "the price", price, token);
  const optional = {
    "the late price": latePrice,
    "the deposit": deposit,
    "the cancellation fee": cancellationFee,
  };
  for (const [what, amount] of Object.entries(optional))
    if (amount !== 0n) checkAmount(chain, what, amount, token);
  return { price, latePrice, deposit, cancellationFee };
}

export function checkBookingLength(start: bigint, end: bigint): void {
  if (end <= start)
    throw new InputError(`the end ${formatTime(end)} is not after the start ${formatTime(start)}`);
  checkDuration("a booking", end - start, RENTAL_LIMITS.shortest, RENTAL_LIMITS.longest);
}

export async function checkBookingStart(chain: Chain, start: bigint): Promise<void> {
  const now = await chain.now();
  if (start >= now && start <= now + RENTAL_LIMITS.leadTime) return;
  const problem = start < now ? "has passed" : "is more than 365 days ahead";
  throw new InputError(
    `the start ${formatTime(start)} ${problem}: on ${chain.network} it is now ${formatTime(now)}`,
  );
}

/** The terms of a car without a policy. */
const NEUTRAL_POLICY: Policy = {
  longest: RENTAL_LIMITS.longest,
  minimumBps: 0n,
  cutoff: 0n,
  pickup: RENTAL_LIMITS.longest,
  arbitration: null,
};

/** Applies `changes` to the `current` policy, and validates the result. */
export function toPolicy(changes: Partial<Policy>, current: Policy | null): Policy {
  const before = current ?? NEUTRAL_POLICY;
  const {
    longest = before.longest,
    minimumBps = before.minimumBps,
    cutoff = before.cutoff,
    pickup = before.pickup,
    arbitration = before.arbitration,
  } = changes;
  checkDuration("the longest booking", longest, RENTAL_LIMITS.shortest, RENTAL_LIMITS.longest);
  if (minimumBps < 0n || minimumBps > BASIS_POINTS)
    throw new InputError(`the minimum charge must be 0% to 100%, not ${formatBasisPoints(minimumBps)}`);
  checkDuration("the cancellation cut-off", cutoff, 0n, RENTAL_LIMITS.leadTime);
  checkDuration("the pick-up window", pickup, RENTAL_LIMITS.shortest, RENTAL_LIMITS.longest);
  if (arbitration)
    checkDuration("the review window", arbitration.reviewWindow, DAY, RENTAL_LIMITS.reviewWindow);
  return { longest, minimumBps, cutoff, pickup, arbitration };
}
