// What the contract's owner does with sales.

import { RefusedError } from "../../../interactors/chains/errors.ts";
import { proceedsOf } from "../../../interactors/contracts/share-sale/sale.ts";
import { formatAmount } from "../../../interactors/values/amount.ts";
import type { Signer } from "../../../interactors/wallets/signer.ts";
import type { Report } from "../../context.ts";
import type { ContractFlag } from "../../input/options.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { columns, deadlineText, indented, oneLine } from "../../output/layout.ts";
import { withDecimals } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { namedToken, requireOwner } from "../../session/open-contract.ts";
import { readDrafts, type SaleFlags } from "./draft.ts";
import { type OpenedSale, openSale, openShareSale, requireStatus } from "./open.ts";
import { priceRow, refundRows, statusText } from "./wording.ts";

export async function start(session: Session, flags: SaleFlags & ContractFlag): Promise<Report> {
  const { chain } = session;
  const owner = await session.signer();
  const { contract, beforeSending } = await openShareSale(session, flags);
  const drafts = await readDrafts(session, flags);
  beforeSending(async () => {
    const trust = await contract.trust();
    requireOwner("start", trust, owner.address);
    if ((await contract.shareToken()) === undefined)
      throw new RefusedError("start", "there is no share token yet: `shares issue --ticker CAR` issues it");
    const tokens = await Promise.all(drafts.map(({ token }) => namedToken(chain, token)));
    announce(session, [...new Set(tokens.flatMap((token) => riskWarnings(trust, token)))]);
  });
  const sent = await contract.start(owner, ...drafts);

  const [sales, now] = await Promise.all([
    Promise.all(sent.assets.map((asset) => contract.sale(asset))),
    chain.now(),
  ]);
  const text: string[] = [];
  for (const sale of sales) {
    const facts = columns([
      ["Name", oneLine(sale.name)],
      ["Shares", String(sale.shares)],
      priceRow(sale, await namedToken(chain, sale.token)),
      ["Deadline", deadlineText(sale.deadline, now)],
      ...refundRows(sale, now),
    ]);
    text.push(`Asset ${sale.asset} is on sale.`, ...indented(facts));
  }
  return { text, json: { ...sent, sales: await withDecimals(chain, sales) } };
}

/** Opens a sale for its owner, who is refused by `check` before anything is sent. */
async function asOwner(
  session: Session,
  action: string,
  written: string,
  flags: ContractFlag,
  check?: (opened: OpenedSale) => Promise<void>,
): Promise<OpenedSale & { readonly owner: Signer }> {
  const owner = await session.signer();
  const opened = await openSale(session, written, flags);
  opened.beforeSending(async () => {
    requireOwner(action, await opened.contract.trust(), owner.address);
    await check?.(opened);
  });
  return { ...opened, owner };
}

export async function setUri(
  session: Session,
  written: string,
  given: string,
  flags: ContractFlag,
): Promise<Report> {
  const { contract, sale, owner } = await asOwner(session, "set-uri", written, flags);
  const [{ asset }, uri] = [sale, given.trim()];
  const sent = await contract.setUri(owner, asset, uri);
  return {
    text: [uri ? `The URI of asset ${asset} is now ${oneLine(uri)}` : `Asset ${asset} now has no URI.`],
    json: { ...sent, asset, uri },
  };
}

export async function cancel(session: Session, written: string, flags: ContractFlag): Promise<Report> {
  const { contract, sale, token, owner } = await asOwner(
    session,
    "cancel",
    written,
    flags,
    async ({ sale }) => requireStatus("cancel", sale, "Active", "Sold"),
  );
  const { asset } = sale;
  const sent = await contract.cancel(owner, asset);
  const [cancelled, now] = await Promise.all([contract.sale(asset), session.chain.now()]);
  const facts = columns([["Status", statusText(cancelled, token)], ...refundRows(cancelled, now)]);
  return {
    text: [`Cancelled the sale of asset ${asset}.`, ...indented(facts)],
    json: { ...sent, asset, status: cancelled.status },
  };
}

export async function withdraw(session: Session, written: string, flags: ContractFlag): Promise<Report> {
  const { contract, sale, token, owner } = await asOwner(
    session,
    "withdraw",
    written,
    flags,
    async ({ sale }) => requireStatus("withdraw", sale, "Sold"),
  );
  const { asset } = sale;
  const sent = await contract.withdraw(owner, asset);
  return {
    text: [
      `Withdrew ${formatAmount(sent.amount, token)}, the proceeds of asset ${asset}.`,
      `\`commonwheel rewards open ${asset}\` can now open its pool.`,
    ],
    json: { ...sent, asset, ...tokenFields(token) },
  };
}

export async function sweep(session: Session, written: string, flags: ContractFlag): Promise<Report> {
  const { contract, sale, token, owner } = await asOwner(
    session,
    "sweep",
    written,
    flags,
    async ({ sale }) => {
      requireStatus("sweep", sale, "Refund");
      if (sale.swept || proceedsOf(sale) === 0n)
        throw new RefusedError("sweep", `nothing is left of what was paid for asset ${sale.asset}`);
      const now = await session.chain.now();
      if (now < sale.sweepFrom)
        throw new RefusedError(
          "sweep",
          `the refund window is open until ${deadlineText(sale.sweepFrom, now)}`,
        );
    },
  );
  const { asset } = sale;
  const sent = await contract.sweep(owner, asset);
  return {
    text: [`Swept ${formatAmount(sent.amount, token)} from asset ${asset}. Its refunds are closed.`],
    json: { ...sent, asset, ...tokenFields(token) },
  };
}
