// What happened in the pools, from the contract's events.

import { type RewardsEvent, toArray } from "../../../interactors/contracts.ts";
import { type Address, formatTime, formatUnits, type TokenId } from "../../../interactors/values.ts";
import { parseAsset } from "../../input/arguments.ts";
import { type Cells, LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { openRewards } from "../../session/open-contract.ts";
import { contractCommand } from "../shared/command.ts";

/** Shares or revenue that entered or left a pool. A sweep names no account. */
interface Movement {
  readonly event: string;
  readonly asset: bigint;
  readonly account?: Address;
  readonly shares?: bigint;
  readonly amount?: bigint;
}

interface Entry extends Movement {
  readonly time: bigint;
  readonly hash: string;
  /** Of the pool's revenue. */
  readonly token: TokenId;
}

const TABLE: Cells<Entry & { readonly decimals: number }> = {
  time: ({ time }) => formatTime(time),
  asset: ({ asset }) => String(asset),
  event: ({ event }) => event,
  shares: ({ shares }) => String(shares ?? ""),
  amount: ({ amount, decimals }) => (amount === undefined ? "" : formatUnits(amount, decimals)),
  token: ({ amount, token }) => (amount === undefined ? "" : token),
  account: ({ account }) => account ?? "",
};

function movementOf(past: RewardsEvent): Movement | undefined {
  switch (past.event) {
    case "deposited":
      return { event: past.event, asset: past.asset, account: past.payer, amount: past.amount };
    case "locked":
    case "unlocked":
      return { event: past.event, asset: past.asset, account: past.holder, shares: past.shares };
    case "claimed":
      return { event: past.event, asset: past.asset, account: past.holder, amount: past.amount };
    case "swept":
      return { event: past.event, asset: past.asset, amount: past.amount };
    default:
      return undefined;
  }
}

export const history = contractCommand({
  name: "history",
  summary: "list deposits, locks and claims, newest first; with --wallet, only that wallet's",
  parameters: [["[asset]", "its number (default: all)"], ...LIST_OPTIONS],
  examples: ["rewards history 1", "rewards history --wallet alice --csv"],
  async run(session, input) {
    const limit = parseLimit(input);
    const asset = input.asset === undefined ? undefined : parseAsset(input.asset);
    const wallet = session.typed.wallet === undefined ? undefined : await session.address();
    const { contract } = await openRewards(session, input);
    const tokens = new Map<bigint, TokenId>();
    if (asset !== undefined) tokens.set(asset, (await contract.pool(asset)).token);

    async function* entries(): AsyncGenerator<Entry> {
      for await (const past of contract.events()) {
        const moved = movementOf(past);
        if (!moved || moved.asset !== (asset ?? moved.asset) || (wallet && moved.account !== wallet))
          continue;
        const token = tokens.get(moved.asset) ?? (await contract.pool(moved.asset)).token;
        tokens.set(moved.asset, token);
        const { event, account, shares, amount } = moved;
        yield { time: past.time, event, asset: moved.asset, account, shares, amount, token, hash: past.hash };
      }
    }
    const where = asset === undefined ? "any pool" : `the pool of asset ${asset}`;
    return listReport(await withDecimals(session.chain, await toArray(entries(), limit)), {
      limit,
      empty: `${wallet ? `${wallet} has not` : "Nobody has"} deposited, locked or claimed in ${where}.`,
      table: TABLE,
      rightAligned: ["asset", "shares", "amount"],
      csv: { ...TABLE, hash: ({ hash }) => hash },
    });
  },
});
