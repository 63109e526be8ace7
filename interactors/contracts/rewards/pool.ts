import { DAY } from "../../values/duration.ts";
import type { TokenId } from "../../values/token.ts";
import type * as Abi from "../generated/rewards.ts";

/** An event of a rewards contract. `event` holds its name. */
export type RewardsEvent = Abi.Event;
/** What a rewards contract owes in one token, by category, in the token's smallest unit. */
export type RewardsOwed = Abi.Owed;

/**
 * An asset's revenue pool, in which `deposited` = `paid` + `owed` + `unreleased` + `carried` + `swept`. These are in
 * the token's smallest unit, `locked` counts shares, and times and durations are in milliseconds.
 */
export interface Pool
  extends Omit<Abi.Pool, "index" | "dust" | "fractions" | "releaseAmount" | "releaseStart"> {
  readonly asset: bigint;
  readonly shareToken: TokenId;
}

/** A holder's locked shares in a pool, and their earnings in the token's smallest unit. */
export interface Position extends Omit<Abi.Position, "listing"> {
  readonly pool: Pool;
}

const IDLE_BEFORE_SWEEP = 30n * DAY;

/** Whether the pool holds revenue but has no locked shares. */
export function isIdle({ locked, unreleased, carried }: Pool): boolean {
  return locked === 0n && unreleased + carried > 0n;
}

/** When the owner may sweep an idle pool, if it stays as it is. */
export function sweepableFrom({ emptySince, releaseEnd }: Pool): bigint {
  return (emptySince > releaseEnd ? emptySince : releaseEnd) + IDLE_BEFORE_SWEEP;
}

export function toPool({ asset, shareToken, pool }: Abi.Listing): Pool {
  const {
    index: _index,
    dust: _dust,
    fractions: _fractions,
    releaseAmount: _amount,
    releaseStart: _start,
    ...shown
  } = pool;
  return { asset, shareToken, ...shown };
}

export function toPosition({ listing, ...position }: Abi.Position): Position {
  return { pool: toPool(listing), ...position };
}
