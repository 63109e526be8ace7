import { DAY } from "../../values/duration.ts";
import type { TokenId } from "../../values/token.ts";
import type * as Abi from "../generated/rewards.ts";

/** Any event of a rewards contract. Its `event` says which. */
export type RewardsEvent = Abi.Event;
/** All that a rewards contract owes in one token is the sum of these. */
export type RewardsOwed = Abi.Owed;

/** As of the latest block. Always, `deposited` = `paid` + `owed` + `unreleased` + `carried` + `swept`. */
export interface Pool
  extends Omit<Abi.Pool, "index" | "dust" | "fractions" | "releaseAmount" | "releaseStart"> {
  readonly asset: bigint;
  readonly shareToken: TokenId;
}

/** A holder's part in a pool. */
export interface Position extends Omit<Abi.Position, "listing"> {
  readonly pool: Pool;
}

const IDLE_BEFORE_SWEEP = 30n * DAY;

/** Whether it holds revenue that nobody is earning. */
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
