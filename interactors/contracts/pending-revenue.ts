import type { Address } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";
import type { FormatAmount } from "./labels.ts";
import { toArray } from "./paging.ts";
import type { Car } from "./rental/records.ts";
import type { Rental } from "./rental/rental.ts";
import type { Rewards } from "./rewards/rewards.ts";

/** An asset's revenue that has not reached its holders yet, in the smallest unit of `token`. */
export interface PendingRevenue {
  readonly token: TokenId;
  /** In the pool, and still being released. */
  readonly unreleased: bigint;
  /** In the pool, waiting for the next lock or deposit. */
  readonly carried: bigint;
  /** Charged by the asset's cars, and not yet forwarded to the pool. */
  readonly unforwarded: bigint;
  /** The charges that are proposed in open reviews. */
  readonly inReview: bigint;
}

/** The cars that pay into an asset's pool. There are none if the rental contract names another rewards contract. */
export async function carsOfPool(rental: Rental, rewards: Address, asset: bigint): Promise<Car[]> {
  if ((await rental.settings()).rewards !== rewards) return [];
  const cars = await toArray(rental.cars());
  return cars.filter((car) => paysInto(car, asset)).reverse();
}

export function paysInto({ beneficiary }: Car, asset: bigint): boolean {
  return typeof beneficiary !== "string" && beneficiary.pool === asset;
}

/** What a holder gives up by unlocking shares now. Throws `InputError` if the asset has no pool. */
export async function pendingRevenue(
  rewards: Rewards,
  rentals: readonly Rental[],
  asset: bigint,
): Promise<PendingRevenue> {
  const { token, unreleased, carried } = await rewards.pool(asset);
  let [unforwarded, inReview] = [0n, 0n];
  for (const rental of rentals) {
    const cars = await carsOfPool(rental, rewards.address, asset);
    for (const { charges } of cars) unforwarded += charges;
    for (const { car, review } of cars.length > 0 ? await rental.bookingsInReview() : [])
      if (review && cars.some(({ id }) => id === car)) inReview += review.charge ?? review.proposal;
  }
  return { token, unreleased, carried, unforwarded, inReview };
}

/** The parts of the revenue that are above zero. */
export function pendingLabels(pending: PendingRevenue, format: FormatAmount): Record<string, string> {
  const parts = {
    "Being released": pending.unreleased,
    Carried: pending.carried,
    "Not yet forwarded": pending.unforwarded,
    "In review": pending.inReview,
  };
  return Object.fromEntries(
    Object.entries(parts).flatMap(([label, amount]) => (amount > 0n ? [[label, format(amount)]] : [])),
  );
}
