// How the commands put a pool into words.

import {
  isIdle,
  type Pool,
  type Position,
  type Rewards,
  ShareSale,
  sweepableFrom,
} from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  formatPercent,
  type TokenInfo,
} from "../../../interactors/values.ts";
import { deadlineText } from "../../output/layout.ts";
import { warningLines } from "../../output/warnings.ts";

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

export async function shareSaleOf(rewards: Rewards): Promise<ShareSale> {
  return await ShareSale.at(rewards.chain, await rewards.shareSale());
}

/** The warnings to show before someone locks shares in a pool or deposits revenue. */
export async function poolWarnings(
  rewards: Rewards,
  token: TokenInfo,
  releasePeriod: bigint,
): Promise<string[]> {
  const [trust, saleTrust] = await Promise.all([
    rewards.trust(),
    shareSaleOf(rewards).then((shareSale) => shareSale.trust()),
  ]);
  return warningLines({ trust, token, shareSale: saleTrust, releasePeriod });
}
