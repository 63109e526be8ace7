import type { TokenId } from "../../values/token.ts";
import type * as Abi from "../generated/rewards.ts";

export type RewardsEvent = Abi.Event;

/** As of the latest block. Always, `deposited` = `paid` + `owed` + `unreleased` + `carried` + `swept`. */
export interface Pool extends Omit<Abi.Pool, "index" | "dust" | "releaseAmount" | "releaseStart"> {
  readonly asset: bigint;
  readonly shareToken: TokenId;
}

/** A holder's part in a pool. */
export interface Position extends Omit<Abi.Position, "listing"> {
  readonly pool: Pool;
}

export function toPool({ asset, shareToken, pool }: Abi.Listing): Pool {
  const { index: _index, dust: _dust, releaseAmount: _amount, releaseStart: _start, ...shown } = pool;
  return { asset, shareToken, ...shown };
}

export function toPosition({ listing, ...position }: Abi.Position): Position {
  return { pool: toPool(listing), ...position };
}
