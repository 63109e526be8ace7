// How the commands put a pool into words.

import {
  isIdle,
  type Pool,
  type Position,
  sweepableFrom,
} from "../../../interactors/contracts/rewards/pool.ts";
import { formatAmount, formatPercent } from "../../../interactors/values/amount.ts";
import type { Denomination } from "../../../interactors/values/token.ts";
import { count } from "../../../interactors/values/words.ts";
import { deadlineText } from "../../output/layout.ts";

/** The revenue that has not reached a holder yet. */
export function pendingRows(pool: Pool, token: Denomination, now: bigint): string[][] {
  const { unreleased, releaseEnd, carried } = pool;
  const releasing = `${formatAmount(unreleased, token)}, until ${deadlineText(releaseEnd, now)}`;
  const idle = `nothing is locked; if that lasts, the owner may sweep from ${deadlineText(sweepableFrom(pool), now)}`;
  return [
    ...(unreleased > 0n ? [["Being released", releasing]] : []),
    ...(carried > 0n ? [["Carried", `${formatAmount(carried, token)}, until the next lock or deposit`]] : []),
    ...(isIdle(pool) ? [["Idle", idle]] : []),
  ];
}

export function holderRows(
  { pool, locked, claimable }: Position,
  inWallet: bigint,
  token: Denomination,
): string[][] {
  const part = `${count(locked, "share")}, ${formatPercent(locked, pool.locked)} of the pool`;
  return [
    ["You have locked", locked > 0n ? part : "no shares"],
    ["In your wallet", inWallet > 0n ? `${count(inWallet, "share")}, earning nothing` : "no shares"],
    ["You can claim", formatAmount(claimable, token)],
  ];
}
