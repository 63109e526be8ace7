// What anyone can read, and the deposit that anyone can make.

import { withCheck } from "../../../interactors/chains.ts";
import { carsOfPool, type Pool, releaseLabel, toArray } from "../../../interactors/contracts.ts";
import { count, formatAmount, formatUnits } from "../../../interactors/values.ts";
import { namedWallet } from "../../input/accounts.ts";
import { ASSET_ARGUMENT } from "../../input/arguments.ts";
import { readAmount } from "../../input/values.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { cut, details, oneLine, progressBar } from "../../output/layout.ts";
import { type Cells, LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import { upgradeText, warningLines } from "../../output/warnings.ts";
import { rentalsFor } from "../../session/known-contracts.ts";
import { openPool, openRewards } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import { holderRows, pendingRows, poolTrust, poolWarnings, shareSaleOf } from "./wording.ts";

type Row = Pool & { readonly decimals: number };

function units(
  field: "deposited" | "paid" | "owed" | "unreleased" | "carried" | "swept",
): (row: Row) => string {
  return (row) => formatUnits(row[field], row.decimals);
}

const POOL_NUMBERS: Cells<Row> = {
  asset: ({ asset }) => String(asset),
  locked: ({ locked }) => String(locked),
  deposited: units("deposited"),
  paid: units("paid"),
  owed: units("owed"),
  unreleased: units("unreleased"),
  carried: units("carried"),
  swept: units("swept"),
};

export const deposit = contractCommand({
  name: "deposit",
  summary: "add revenue to a pool, for good",
  parameters: [ASSET_ARGUMENT, ["<amount>", "in whole tokens, such as 12.5"]],
  examples: ["rewards deposit 1 5000"],
  async run(session, input) {
    const payer = await session.signer();
    const { contract, pool, token } = await openPool(session, input);
    const { asset } = pool;
    const amount = await readAmount(session, input.amount, token);
    const check = async (): Promise<void> =>
      announce(session, await poolWarnings(session, contract, token, pool.releasePeriod));
    const sent = await contract.deposit(withCheck(payer, check), asset, amount);
    const [after, now] = await Promise.all([contract.pool(asset), session.chain.now()]);
    const facts = details([
      ["Locked", count(after.locked, "share")],
      ["Owed to holders", formatAmount(after.owed, token)],
      ...pendingRows(after, token, now),
    ]);
    return {
      text: [`Deposited ${formatAmount(amount, token)} in the pool of asset ${asset}.`, ...facts],
      json: { ...sent, asset, ...tokenFields(token), amount, pool: { ...after, decimals: token.decimals } },
    };
  },
});

export const list = contractCommand({
  name: "list",
  summary: "list pools, newest first",
  parameters: LIST_OPTIONS,
  examples: ["rewards list"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract } = await openRewards(session, input);
    return listReport(await withDecimals(session.chain, await toArray(contract.pools(), limit)), {
      limit,
      empty: `No asset has a pool. ${suggest(session, "rewards open --help")} opens one.`,
      table: {
        ...POOL_NUMBERS,
        token: ({ token }) => token,
        released: ({ releasePeriod }) => releaseLabel(releasePeriod),
      },
      rightAligned: Object.keys(POOL_NUMBERS),
    });
  },
});

export const show = contractCommand({
  name: "show",
  summary: "show a pool; with --wallet, that wallet's part too",
  parameters: [ASSET_ARGUMENT],
  examples: ["rewards show 1"],
  async run(session, input) {
    const { chain } = session;
    const { contract, pool, token } = await openPool(session, input);
    const { asset, locked, shareToken } = pool;
    const wallet = await namedWallet(session);
    const [{ name, shares }, trust, rentals, now, position, inWallet = 0n, bounced] = await Promise.all([
      shareSaleOf(contract).then((shareSale) => shareSale.sale(asset)),
      poolTrust(session, contract, token),
      rentalsFor(session, contract.address),
      chain.now(),
      wallet && contract.positionOf(asset, wallet),
      wallet && chain.balance(wallet, shareToken, asset),
      wallet && readBounced(contract, wallet),
    ]);
    const shown = (amount: bigint): string => formatAmount(amount, token);
    const cars = (
      await Promise.all(rentals.map((rental) => carsOfPool(rental, contract.address, asset)))
    ).flat();
    const none =
      rentals.length > 0 ? "none pays into this pool" : "not known, as no rental contract is saved here";
    const facts = details([
      ["Name", oneLine(name)],
      ["Cars", cars.map((car) => `${car.id} (${cut(car.name, 30)})`).join(", ") || none],
      ["Locked", `${locked} of ${count(shares, "share")}  ${progressBar(locked, shares)}`],
      ["Revenue", `in ${token.id}, released ${releaseLabel(pool.releasePeriod)}`],
      ["Deposited", shown(pool.deposited)],
      ["Claimed", shown(pool.paid)],
      ["Owed to holders", shown(pool.owed)],
      ...pendingRows(pool, token, now),
      pool.swept > 0n && ["Swept", shown(pool.swept)],
      ...(position
        ? [...holderRows(position, inWallet, token), ["You have claimed", shown(position.paid)]]
        : []),
      ["Share token", `${shareToken}, nonce ${asset}`],
      ["Owner", trust.owner],
      ["Address", contract.address],
      ["Contract", upgradeText(trust.upgradeable)],
    ]);
    const { decimals, issuerPowers } = token;
    return {
      text: [
        `The pool of asset ${asset} on ${chain.network}`,
        ...facts,
        ...(wallet && bounced ? bouncedLines(session, "rewards", wallet, bounced) : []),
        ...warningLines({ trust, token, releasePeriod: pool.releasePeriod }),
      ],
      json: {
        ...pool,
        name,
        shares,
        decimals,
        issuerPowers,
        contract: contractFields(contract, trust),
        cars: cars.map(({ id }) => id),
        brokenLinks: trust.shares?.brokenLinks ?? [],
        holding: position && {
          inWallet,
          locked: position.locked,
          claimable: position.claimable,
          paid: position.paid,
        },
        bounced,
      },
    };
  },
});
