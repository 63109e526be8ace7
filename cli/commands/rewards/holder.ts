// What a shareholder does.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import { type Position, toArray, withSharesInWallet } from "../../../interactors/contracts.ts";
import { formatAmount, formatPercent, formatUnits, type TokenId } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { ASSET_ARGUMENT, parseSharesOrAll } from "../../input/arguments.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import type { Session } from "../../session/index.ts";
import { type OpenedPool, openPool, openRewards } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import { sharesText } from "../shares/wording.ts";
import { holderRows, poolWarnings } from "./wording.ts";

interface Holding extends Position {
  readonly asset: bigint;
  readonly token: TokenId;
  readonly inWallet: bigint;
}

export const lock = contractCommand({
  name: "lock",
  summary: "lock shares, so that they earn",
  parameters: [ASSET_ARGUMENT, ["[shares]", "how many (default: all in the wallet)"]],
  examples: ["rewards lock 1 --wallet alice"],
  async run(session, input) {
    const shares = parseSharesOrAll(input.shares);
    const holder = await session.signer();
    const opened = await openPool(session, input);
    const { contract, pool, token } = opened;
    const check = async (): Promise<void> =>
      announce(session, await poolWarnings(session, contract, token, pool.releasePeriod));
    const sent = await contract.lock(withCheck(holder, check), pool.asset, shares);
    return await afterMove(session, opened, `Locked ${sharesText(sent.shares, pool.asset)}.`, sent);
  },
});

export const unlock = contractCommand({
  name: "unlock",
  summary: "take shares back; what they earned stays yours",
  parameters: [ASSET_ARGUMENT, ["[shares]", "how many (default: all that are locked)"]],
  examples: ["rewards unlock 1 2 --wallet alice"],
  async run(session, input) {
    const shares = parseSharesOrAll(input.shares);
    const holder = await session.signer();
    const opened = await openPool(session, input);
    const { contract, pool } = opened;
    const check = async (): Promise<void> => {
      const { locked } = await contract.positionOf(pool.asset, holder.address);
      if (locked < (shares ?? 1n))
        throw new RefusedError("unlock", `${holder.address} has ${sharesText(locked, pool.asset)} locked`);
    };
    const sent = await contract.unlock(withCheck(holder, check), pool.asset, shares);
    return await afterMove(session, opened, `Unlocked ${sharesText(sent.shares, pool.asset)}.`, sent);
  },
});

async function afterMove(
  session: Session,
  { contract, pool: { asset, shareToken }, token }: OpenedPool,
  heading: string,
  sent: object,
): Promise<Report> {
  const holder = await session.address();
  const [position, inWallet] = await Promise.all([
    contract.positionOf(asset, holder),
    session.chain.balance(holder, shareToken, asset),
  ]);
  const { locked, claimable } = position;
  return {
    text: [heading, ...details(holderRows(position, inWallet, token))],
    json: { ...sent, asset, holder, ...tokenFields(token), locked, inWallet, claimable },
  };
}

export const claim = contractCommand({
  name: "claim",
  summary: "take what your shares have earned",
  parameters: [ASSET_ARGUMENT],
  examples: ["rewards claim 1 --wallet alice"],
  async run(session, input) {
    const holder = await session.signer();
    const { contract, pool, token } = await openPool(session, input);
    const { asset } = pool;
    const check = async (): Promise<void> => {
      const { claimable, locked } = await contract.positionOf(asset, holder.address);
      if (claimable > 0n) return;
      const why = locked > 0n ? "yet" : "and no shares locked";
      throw new RefusedError("claim", `${holder.address} has nothing to claim from asset ${asset} ${why}`);
    };
    const sent = await contract.claim(withCheck(holder, check), asset);
    return {
      text: [`Claimed ${formatAmount(sent.amount, token)} from asset ${asset}.`],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});

export const holdings = contractCommand({
  name: "holdings",
  summary: "list your shares, and what they have earned",
  parameters: LIST_OPTIONS,
  examples: ["rewards holdings --wallet alice"],
  async run(session, input) {
    const { chain } = session;
    const limit = parseLimit(input);
    const holder = await session.address();
    const { contract } = await openRewards(session, input);
    async function* held(): AsyncGenerator<Holding> {
      const positions = withSharesInWallet(chain, holder, contract.positionsOf(holder), ({ pool }) => pool);
      for await (const { inWallet, ...position } of positions) {
        const { asset, token } = position.pool;
        if (inWallet + position.locked + position.claimable + position.paid > 0n)
          yield { asset, token, inWallet, ...position };
      }
    }
    const [found, bounced] = await Promise.all([toArray(held(), limit), readBounced(contract, holder)]);
    const rows = await withDecimals(chain, found);
    return listReport(rows, {
      about: { holder, bounced },
      limit,
      empty: `${holder} has no shares of an asset that has a pool, and nothing to claim.`,
      table: {
        asset: ({ asset }) => String(asset),
        "in wallet": ({ inWallet }) => String(inWallet),
        locked: ({ locked }) => String(locked),
        "of the pool": ({ locked, pool }) => formatPercent(locked, pool.locked),
        claimable: ({ claimable, decimals }) => formatUnits(claimable, decimals),
        paid: ({ paid, decimals }) => formatUnits(paid, decimals),
        token: ({ token }) => token,
      },
      rightAligned: ["asset", "in wallet", "locked", "of the pool", "claimable", "paid"],
      notes: rows
        .filter(({ inWallet }) => inWallet > 0n)
        .map(
          ({ asset }) =>
            `Shares in the wallet earn nothing until ${suggest(session, `rewards lock ${asset}`)} locks them.`,
        ),
      footer: bouncedLines(session, "rewards", holder, bounced),
    });
  },
});
