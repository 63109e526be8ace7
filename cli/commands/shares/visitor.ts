// What anyone can read.

import { type Sale, toArray } from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  formatPercent,
  formatTime,
  formatUnits,
} from "../../../interactors/values.ts";
import { namedWallet } from "../../input/accounts.ts";
import { ASSET_ARGUMENT } from "../../input/arguments.ts";
import { contractFields } from "../../output/json-fields.ts";
import { cut, deadlineText, details, oneLine } from "../../output/layout.ts";
import { type Cells, LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { riskWarnings, upgradeText } from "../../output/warnings.ts";
import { openSale, openShareSale, readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import type { Session } from "../../session/session.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import { priceRow, refundRows, soldRow, statusText } from "./wording.ts";

type Row = Sale & { readonly decimals: number };

const NAME_WIDTH = 30;

const SALE_TABLE: Cells<Row> = {
  asset: ({ asset }) => String(asset),
  status: ({ status }) => status,
  sold: ({ sold }) => String(sold),
  shares: ({ shares }) => String(shares),
  price: ({ price, decimals }) => formatUnits(price, decimals),
  token: ({ token }) => token,
  deadline: ({ deadline }) => formatTime(deadline),
  name: ({ name }) => cut(name, NAME_WIDTH),
};

const SALE_CSV: Cells<Row> = {
  ...SALE_TABLE,
  name: ({ name }) => name,
  refunded: ({ refunded }) => String(refunded),
  "refund window ends": ({ sweepFrom, escrow }) => (escrow ? "" : formatTime(sweepFrom)),
  swept: ({ swept }) => (swept ? "yes" : "no"),
  uri: ({ uri }) => uri,
  trustee: ({ escrow }) => escrow?.trustee ?? "",
};

export const list = contractCommand({
  name: "list",
  summary: "list sales, newest first",
  parameters: LIST_OPTIONS,
  examples: ["shares list --limit 10"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract } = await openShareSale(session, input);
    return listReport(await withDecimals(session.chain, await toArray(contract.sales(), limit)), {
      limit,
      empty: `No asset has been put on sale. ${suggest(session, "shares start --help")} does that.`,
      table: SALE_TABLE,
      rightAligned: ["asset", "sold", "shares", "price"],
      csv: SALE_CSV,
    });
  },
});

export const show = contractCommand({
  name: "show",
  summary: "show a sale; with --wallet, that wallet's shares too",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares show 1"],
  async run(session, input) {
    const { chain } = session;
    const { contract, sale, token } = await openSale(session, input);
    const { asset, status, deadline, refunded, uri } = sale;
    const wallet = await namedWallet(session);
    const [trust, now, shareToken, inWallet, bounced] = await Promise.all([
      readTrust(session, contract, token),
      chain.now(),
      contract.shareToken(),
      wallet && contract.sharesOf(asset, wallet),
      wallet && readBounced(contract, wallet),
    ]);
    const active = status === "Active";
    const facts = details([
      ["Name", oneLine(sale.name)],
      ["Status", statusText(sale, token)],
      soldRow(sale),
      refunded > 0n && ["Refunded", count(refunded, "share")],
      sale.windUp && ["Redeemed", count(sale.windUp.redeemed, "share")],
      sale.finalized && ["Burned", count(sale.shares - sale.sold, "unsold share")],
      priceRow(sale, token),
      [
        "Deadline",
        active || deadline <= now ? deadlineText(deadline, now) : `${formatTime(deadline)} (it ended early)`,
      ],
      ...refundRows(sale, now),
      inWallet !== undefined && ["In your wallet", holdingText(session, sale, inWallet, token)],
      ["Share token", `${shareToken}, nonce ${asset}`],
      uri && ["URI", oneLine(uri)],
      ["Owner", trust.owner],
      ["Address", contract.address],
      ["Contract", upgradeText(trust.upgradeable)],
    ]);
    const { decimals, issuerPowers } = token;
    return {
      text: [
        `Asset ${asset} on ${chain.network}`,
        ...facts,
        ...(wallet && bounced ? bouncedLines(session, "shares", wallet, bounced) : []),
        ...riskWarnings(trust, token),
      ],
      json: {
        ...sale,
        decimals,
        issuerPowers,
        shareToken,
        timeLeft: active && deadline > now ? deadline - now : 0n,
        contract: contractFields(contract, trust),
        inWallet,
        bounced,
      },
    };
  },
});

function holdingText(
  session: Session,
  { status, swept, shares, price }: Sale,
  inWallet: bigint,
  token: Denomination,
): string {
  if (inWallet === 0n)
    return status === "Withdrawn"
      ? `no shares; ${suggest(session, "rewards holdings")} shows locked ones`
      : "no shares";
  if (status !== "Refund")
    return `${count(inWallet, "share")}, ${formatPercent(inWallet, shares)} of the asset`;
  const worth = swept ? "no longer refundable" : `refundable for ${formatAmount(inWallet * price, token)}`;
  return `${count(inWallet, "share")}, ${worth}`;
}
