// What an investor or a holder does.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import { NO_TRUSTEE, type ShareQuote, sentOf, sharePayment } from "../../../interactors/contracts.ts";
import { count, formatAmount, InputError } from "../../../interactors/values.ts";
import { findAccount } from "../../input/accounts.ts";
import { ASSET_ARGUMENT, parseShares, parseSharesOrAll } from "../../input/arguments.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details, oneLine } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { type OpenedSale, openSale, readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand } from "../shared/command.ts";
import { quoteRows, refundRows, requireStatus, sharesText, soldRow, statusText } from "./wording.ts";

/** What a payment buys, and all that someone should read before making it. */
async function offerFor(
  session: Session,
  action: string,
  { contract, sale, token }: OpenedSale,
  payment: bigint,
): Promise<{ readonly quoted: ShareQuote; readonly lines: string[] }> {
  requireStatus(action, sale, "Active");
  const shown = (amount: bigint): string => formatAmount(amount, token);
  if (payment < sale.price)
    throw new RefusedError(
      action,
      `${shown(payment)} buys no share, since one costs ${shown(sale.price)}${action === "invest" ? '. To give a number of shares, write it as in "6 shares"' : ""}`,
    );
  const [quoted, trust, now] = await Promise.all([
    contract.quote(sale.asset, payment),
    readTrust(session, contract, token),
    contract.chain.now(),
  ]);
  const facts = details([
    ["Name", oneLine(sale.name)],
    ...quoteRows(sale, quoted, token),
    ["Deadline", deadlineText(sale.deadline, now)],
    ...refundRows(sale, now),
  ]);
  const heading = `${shown(payment)} buys ${sharesText(quoted.shares, sale.asset)}:`;
  return {
    quoted,
    lines: [heading, ...facts, ...(sale.escrow ? [] : [NO_TRUSTEE]), ...riskWarnings(trust, token)],
  };
}

export const quote = contractCommand({
  name: "quote",
  summary: "show what an amount buys, and on what terms",
  parameters: [ASSET_ARGUMENT, ["<amount>", "in whole tokens, such as 12.5"]],
  examples: ["shares quote 1 65"],
  async run(session, input) {
    const opened = await openSale(session, input);
    const { asset, price, deadline, sweepFrom, escrow } = opened.sale;
    const { quoted, lines } = await offerFor(
      session,
      "quote",
      opened,
      await readAmount(session, input.amount, opened.token),
    );
    return {
      text: lines,
      json: { ...quoted, asset, ...tokenFields(opened.token), price, deadline, sweepFrom, escrow },
    };
  },
});

export const invest = contractCommand({
  name: "invest",
  summary: "buy shares",
  parameters: [
    ASSET_ARGUMENT,
    [
      "[amount]",
      'what to pay, in whole tokens, or a number of shares, as in "6 shares"; the change is sent back',
    ],
    ["[unit]", "the word shares, or the token's ticker"],
    ["--shares <count>", "pay the price of so many, in place of an amount"],
  ],
  examples: ["shares invest 1 6 shares --wallet alice", "shares invest 1 40 --wallet bob"],
  async run(session, input) {
    if ((input.amount === undefined) === (input.shares === undefined))
      throw new InputError(
        `give an amount to pay or --shares${input.amount === undefined ? "" : ", not both"}`,
      );
    const amount = input.amount && [input.amount, input.unit].join(" ").trim();
    const shares = input.shares ?? /^(.*?)\s*shares?$/i.exec(amount ?? "")?.[1];
    const wanted = shares === undefined ? 0n : parseShares(shares, input.shares && "--shares");
    const investor = await session.signer();
    const opened = await openSale(session, input);
    const { contract, sale, token } = opened;
    const { asset } = sale;
    const payment = wanted > 0n ? wanted * sale.price : await readAmount(session, amount ?? "", token);
    const check = async (): Promise<void> => {
      const { quoted, lines } = await offerFor(session, "invest", opened, payment);
      if (quoted.shares < wanted)
        throw new RefusedError(
          "invest",
          `asset ${asset} has ${count(quoted.shares, "share")} left, not ${wanted}`,
        );
      const reading = `${amount} is an amount of ${token.id}. To buy that many shares, write "${amount} shares".`;
      announce(session, wanted === 0n && /^\d+$/.test(amount ?? "") ? [reading, ...lines] : lines);
    };
    const sent = await contract.invest(withCheck(investor, check), asset, payment);

    const [after, inWallet] = await Promise.all([
      contract.sale(asset),
      contract.sharesOf(asset, investor.address),
    ]);
    const change = sent.change > 0n ? ` The other ${formatAmount(sent.change, token)} was sent back.` : "";
    const facts = details([
      ["Your shares", String(inWallet)],
      soldRow(after),
      ["Status", statusText(after, token)],
    ]);
    return {
      text: [
        `Bought ${sharesText(sent.shares, asset)} for ${formatAmount(sent.cost, token)}.${change}`,
        ...facts,
      ],
      json: { ...sent, asset, ...tokenFields(token), inWallet, sold: after.sold, status: after.status },
    };
  },
});

export const refund = contractCommand({
  name: "refund",
  summary: "sell shares of a failed or cancelled sale back",
  parameters: [ASSET_ARGUMENT, ["[shares]", "how many (default: all in the wallet)"]],
  examples: ["shares refund 1 --wallet alice"],
  async run(session, input) {
    const shares = parseSharesOrAll(input.shares);
    const holder = await session.signer();
    const { contract, sale, token } = await openSale(session, input);
    const { asset } = sale;
    const check = async (): Promise<void> => {
      requireStatus("refund", sale, "Refund");
      if (sale.swept)
        throw new RefusedError("refund", `the owner swept asset ${asset}, which closed its refunds`);
    };
    const sent = await contract.refund(withCheck(holder, check), asset, shares);
    return {
      text: [`Refunded ${formatAmount(sent.amount, token)} for ${sharesText(sent.shares, asset)}.`],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});

export const finalize = contractCommand({
  name: "finalize",
  summary: "burn the unsold shares of a failed or cancelled sale",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares finalize 1"],
  async run(session, input) {
    const signer = await session.signer();
    const { contract, sale } = await openSale(session, input);
    const { asset } = sale;
    const check = async (): Promise<void> => requireStatus("finalize", sale, "Refund");
    const sent = await contract.finalize(withCheck(signer, check), asset);
    return {
      text: [`Burned ${count(sent.burned, "unsold share")} of asset ${asset}.`],
      json: { ...sent, asset },
    };
  },
});

export const transfer = contractCommand({
  name: "transfer",
  summary: "send shares to another wallet",
  parameters: [
    ASSET_ARGUMENT,
    ["<shares>", "how many"],
    ["--to <account>", "an address or an account's name", { required: true }],
  ],
  examples: ["shares transfer 1 2 --to carol --wallet alice"],
  async run(session, input) {
    const shares = parseShares(input.shares);
    const [holder, to] = [await session.signer(), await findAccount(session, input.to, "--to")];
    if (to === holder.address) throw new InputError(`--to ${to} is the wallet itself`);
    const { contract, sale } = await openSale(session, input);
    const { chain } = contract;
    const { asset } = sale;
    const shareToken = await contract.shareToken();
    if (shareToken === undefined) throw new InputError(`${contract.address} has not issued its share token`);
    const check = async (): Promise<void> => {
      if ((await chain.contract(to))?.flags.payable !== false) return;
      throw new RefusedError(
        "transfer",
        `${to} is a contract that takes no transfers. Shares are locked with ${suggest(session, `rewards lock ${asset}`)}, and sold back with ${suggest(session, `shares refund ${asset}`)}`,
      );
    };
    const { payments, guard } = await sharePayment(chain, holder.address, shareToken, asset, shares);
    const sent = await chain.send(withCheck(holder, check), { kind: "transfer", to, payments }, { guard });
    const inWallet = await contract.sharesOf(asset, holder.address);
    return {
      text: [`Sent ${sharesText(shares, asset)} to ${to}. Your wallet has ${inWallet} left.`],
      json: { ...sentOf(sent), asset, shares, to, inWallet },
    };
  },
});
