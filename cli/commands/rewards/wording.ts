// How the commands put a pool into words.

import type { Trust } from "../../../interactors/contracts/deployment.ts";
import {
  isIdle,
  type Pool,
  type Position,
  sweepableFrom,
} from "../../../interactors/contracts/rewards/pool.ts";
import { formatAmount, formatPercent } from "../../../interactors/values/amount.ts";
import { formatDuration } from "../../../interactors/values/duration.ts";
import type { Denomination } from "../../../interactors/values/token.ts";
import { count } from "../../../interactors/values/words.ts";
import { deadlineText } from "../../output/layout.ts";

export function releaseText(releasePeriod: bigint): string {
  return releasePeriod === 0n ? "at once" : `over ${formatDuration(releasePeriod, 4)}`;
}

export function instantWarnings(releasePeriod: bigint): string[] {
  return releasePeriod === 0n
    ? [
        "Warning: revenue is released at once, so whoever locks shares just before a deposit and unlocks them just after gets their full part of it, and the first to lock in an empty pool gets all that is carried.",
      ]
    : [];
}

export function shareSaleWarnings({ upgradeable, knownCode, owner }: Trust): string[] {
  if (upgradeable)
    return [`Warning: the share-sale contract is upgradeable, so ${owner} can mint shares that earn here.`];
  return knownCode
    ? []
    : [
        "Warning: the share-sale contract's code is not this release's, so it may mint shares that earn here.",
      ];
}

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
