// What the contract's owner does with sales.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import { proceedsOf } from "../../../interactors/contracts.ts";
import { formatAmount } from "../../../interactors/values.ts";
import { ASSET_ARGUMENT, type AssetInput } from "../../input/arguments.ts";
import { WHEN } from "../../input/options.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details, oneLine } from "../../output/layout.ts";
import { withDecimals } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import {
  namedToken,
  type OpenedSale,
  openSale,
  openShareSale,
  requireOwner,
} from "../../session/open-contract.ts";
import { contractCommand } from "../shared/command.ts";
import { readDrafts } from "./draft.ts";
import { priceRow, refundRows, requireStatus, statusText } from "./wording.ts";

export const start = contractCommand({
  name: "start",
  summary: "put an asset on sale, or several",
  parameters: [
    ["--name <name>", "up to 64 bytes; it never changes"],
    ["--shares <count>", "how many there are; all must be sold"],
    ["--price <amount>", "of one share, in whole tokens"],
    ["--token <id>", "what shares are paid in: EGLD, KLV or any fungible token"],
    ["--deadline <when>", WHEN],
    ["--refund-window <duration>", "how long refunds last after the deadline (default and least: 14d)"],
    ["--uri <uri>", "where the asset is described, up to 256 bytes"],
    [
      "--file <file>",
      "a JSON object with these fields (name, refundWindow…), or a list of 20 at most; flags override",
    ],
  ],
  examples: [
    'shares start --name "Blue van" --shares 10 --price 10 --token TEST --deadline 30d',
    "shares start --file vans.json",
  ],
  async run(session, input) {
    const { chain } = session;
    const owner = await session.signer();
    const { contract } = await openShareSale(session, input);
    const drafts = await readDrafts(session, input);
    const check = async (): Promise<void> => {
      const trust = await contract.trust();
      requireOwner("start", trust, owner.address);
      if ((await contract.shareToken()) === undefined)
        throw new RefusedError("start", "there is no share token yet: `shares issue --ticker CAR` issues it");
      const tokens = await Promise.all(drafts.map(({ token }) => namedToken(chain, token)));
      announce(session, [...new Set(tokens.flatMap((token) => riskWarnings(trust, token)))]);
    };
    const sent = await contract.start(withCheck(owner, check), ...drafts);

    const [sales, now] = await Promise.all([
      Promise.all(sent.assets.map((asset) => contract.sale(asset))),
      chain.now(),
    ]);
    const text: string[] = [];
    for (const sale of sales) {
      const facts = details([
        ["Name", oneLine(sale.name)],
        ["Shares", String(sale.shares)],
        priceRow(sale, await namedToken(chain, sale.token)),
        ["Deadline", deadlineText(sale.deadline, now)],
        ...refundRows(sale, now),
      ]);
      text.push(`Asset ${sale.asset} is on sale.`, ...facts);
    }
    return { text, json: { ...sent, sales: await withDecimals(chain, sales) } };
  },
});

/** Opens a sale for a command that only its owner may run. `check` runs before anything is sent. */
async function asOwner(
  session: Session,
  action: string,
  input: AssetInput,
  check?: (opened: OpenedSale) => Promise<void>,
): Promise<OpenedSale & { readonly owner: Signer }> {
  const signer = await session.signer();
  const opened = await openSale(session, input);
  const owner = withCheck(signer, async () => {
    requireOwner(action, await opened.contract.trust(), signer.address);
    await check?.(opened);
  });
  return { ...opened, owner };
}

export const setUri = contractCommand({
  name: "set-uri",
  summary: "change where an asset is described",
  parameters: [ASSET_ARGUMENT, ["<uri>", "up to 256 bytes"]],
  examples: ["shares set-uri 1 https://example.org/van"],
  async run(session, input) {
    const { contract, sale, owner } = await asOwner(session, "set-uri", input);
    const [{ asset }, uri] = [sale, input.uri.trim()];
    const sent = await contract.setUri(owner, asset, uri);
    return {
      text: [uri ? `The URI of asset ${asset} is now ${oneLine(uri)}` : `Asset ${asset} now has no URI.`],
      json: { ...sent, asset, uri },
    };
  },
});

export const cancel = contractCommand({
  name: "cancel",
  summary: "end a sale for good, and open refunds",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares cancel 1"],
  async run(session, input) {
    const { contract, sale, token, owner } = await asOwner(session, "cancel", input, async ({ sale }) =>
      requireStatus("cancel", sale, "Active", "Sold"),
    );
    const { asset } = sale;
    const sent = await contract.cancel(owner, asset);
    const [cancelled, now] = await Promise.all([contract.sale(asset), session.chain.now()]);
    const facts = details([["Status", statusText(cancelled, token)], ...refundRows(cancelled, now)]);
    return {
      text: [`Cancelled the sale of asset ${asset}.`, ...facts],
      json: { ...sent, asset, status: cancelled.status },
    };
  },
});

export const withdraw = contractCommand({
  name: "withdraw",
  summary: "take the proceeds of a sale that sold out",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares withdraw 1"],
  async run(session, input) {
    const { contract, sale, token, owner } = await asOwner(session, "withdraw", input, async ({ sale }) =>
      requireStatus("withdraw", sale, "Sold"),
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
  },
});

export const sweep = contractCommand({
  name: "sweep",
  summary: "after the refund window, take what is left and close refunds",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares sweep 1"],
  async run(session, input) {
    const { contract, sale, token, owner } = await asOwner(session, "sweep", input, async ({ sale }) => {
      requireStatus("sweep", sale, "Refund");
      if (sale.swept || proceedsOf(sale) === 0n)
        throw new RefusedError("sweep", `nothing is left of what was paid for asset ${sale.asset}`);
      const now = await session.chain.now();
      if (now < sale.sweepFrom)
        throw new RefusedError(
          "sweep",
          `the refund window is open until ${deadlineText(sale.sweepFrom, now)}`,
        );
    });
    const { asset } = sale;
    const sent = await contract.sweep(owner, asset);
    return {
      text: [`Swept ${formatAmount(sent.amount, token)} from asset ${asset}. Its refunds are closed.`],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});
