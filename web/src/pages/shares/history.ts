import {
  type PastEvent,
  type Rewards,
  type RewardsEvent,
  toArray,
} from "../../../../interactors/contracts.ts";
import { type Address, CommonwheelError, messageOf } from "../../../../interactors/values.ts";

type Events = readonly PastEvent<RewardsEvent>[];

export interface Totals {
  readonly deposited: bigint;
  readonly claimed: bigint;
}

/** One payment into a pool or out to the holder, with the totals after it. */
export interface Step extends Totals {
  readonly number: bigint;
  readonly time: bigint;
  readonly kind: keyof Totals;
  readonly amount: bigint;
}

export interface History {
  /** When the pool opened, if the events reach that far back. */
  readonly opened: bigint | undefined;
  /** Oldest first. */
  readonly steps: readonly Step[];
}

const MOST_EVENTS = 2000;

/** The newest events of all pools, since a chain cannot be asked for those of one. */
export async function recentEvents(rewards: Rewards): Promise<Events> {
  try {
    return await toArray(rewards.events(), MOST_EVENTS);
  } catch (cause) {
    throw new CommonwheelError(
      `the chart cannot be drawn, as this network's history cannot be read. Locking, unlocking and claiming do not need it. The reason: ${messageOf(cause)}`,
      { cause },
    );
  }
}

export function historyOf(newestFirst: Events, asset: bigint, holder: Address | undefined): History {
  const totals = { deposited: 0n, claimed: 0n };
  const steps: Step[] = [];
  let opened: bigint | undefined;
  for (const past of newestFirst.toReversed()) {
    if (!("asset" in past) || past.asset !== asset) continue;
    if (past.event === "poolOpened") opened = past.time;
    if (past.event === "deposited" || (past.event === "claimed" && past.holder === holder)) {
      const { event: kind, time, amount } = past;
      totals[kind] += amount;
      steps.push({ number: BigInt(steps.length), time, kind, amount, ...totals });
    }
  }
  return { opened, steps };
}
