// How the commands put a pool into words.

import {
  isIdle,
  type Pool,
  type Position,
  type Rewards,
  ShareSale,
  sweepableFrom,
  type Trust,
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
import { rentalsFor } from "../../session/known-contracts.ts";
import { readTrust } from "../../session/open-contract.ts";
import type { Session } from "../../session/session.ts";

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

/** Checks the rewards contract, and its links with the sale and with the rental contract that should pay into it. */
export async function poolTrust(session: Session, rewards: Rewards, token: TokenInfo): Promise<Trust> {
  const [rental] = await rentalsFor(session, rewards.address);
  return await readTrust(session, rewards, token, { rental });
}

/** The warnings to show before someone locks shares in a pool or deposits revenue. */
export async function poolWarnings(
  session: Session,
  rewards: Rewards,
  token: TokenInfo,
  releasePeriod: bigint,
): Promise<string[]> {
  return warningLines({ trust: await poolTrust(session, rewards, token), token, releasePeriod });
}
