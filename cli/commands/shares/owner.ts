// What the contract's owner does with sales.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import { type EscrowTerms, NO_TRUSTEE, proceedsOf } from "../../../interactors/contracts.ts";
import { formatAmount, InputError, labelled } from "../../../interactors/values.ts";
import { findAccount } from "../../input/accounts.ts";
import { ASSET_ARGUMENT, type AssetInput } from "../../input/arguments.ts";
import { WHEN } from "../../input/options.ts";
import { readDuration } from "../../input/values.ts";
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
  readTrust,
  requireOwner,
} from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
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
      "--trustee <account>",
      "who must approve before the owner is paid, and can open refunds",
      { conflicts: "refundWindow" },
    ],
    [
      "--release-within <duration>",
      "with a trustee: the time after selling out before it refunds, 7d to 365d",
    ],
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
    const escrow = await readEscrow(session, input);
    const check = async (): Promise<void> => {
      await requireOwner("start", contract, owner.address);
      if ((await contract.shareToken()) === undefined)
        throw new RefusedError("start", "there is no share token yet: `shares issue --ticker CAR` issues it");
      const tokens = await Promise.all(drafts.map(({ token }) => namedToken(chain, token)));
      const trust = await readTrust(session, contract, undefined, { tokens: tokens.map(({ id }) => id) });
      const warnings = new Set(tokens.flatMap((token) => riskWarnings(trust, token)));
      announce(session, [
        ...(escrow ? [] : [`${NO_TRUSTEE} Add --trustee and --release-within to protect investors.`]),
        ...warnings,
      ]);
    };
    const checked = withCheck(owner, check);
    const sent = await (escrow
      ? contract.startEscrowed(checked, escrow, ...drafts)
      : contract.start(checked, ...drafts));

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

async function readEscrow(
  session: Session,
  { trustee, releaseWithin }: { readonly trustee?: string; readonly releaseWithin?: string },
): Promise<EscrowTerms | undefined> {
  if (trustee === undefined && releaseWithin === undefined) return undefined;
  if (trustee === undefined || releaseWithin === undefined)
    throw new InputError("an escrow needs both --trustee and --release-within, such as 30d");
  return {
    trustee: await findAccount(session, trustee, "--trustee"),
    releaseWindow: await labelled("--release-within", () => readDuration(session, releaseWithin)),
  };
}

/** Opens a sale for a command that only its owner may run. `check` runs before anything is sent. */
export async function asOwner(
  session: Session,
  action: string,
  input: AssetInput,
  check?: (opened: OpenedSale) => Promise<void>,
): Promise<OpenedSale & { readonly owner: Signer }> {
  const signer = await session.signer();
  const opened = await openSale(session, input);
  const owner = withCheck(signer, async () => {
    await requireOwner(action, opened.contract, signer.address);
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
    const voided =
      sale.status === "Sold" && sale.escrow?.approved && uri !== sale.uri
        ? ["The trustee must approve it again."]
        : [];
    return {
      text: [
        uri ? `The URI of asset ${asset} is now ${oneLine(uri)}` : `Asset ${asset} now has no URI.`,
        ...voided,
      ],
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
    const { contract, sale, token, owner } = await asOwner(session, "withdraw", input, async ({ sale }) => {
      requireStatus("withdraw", sale, "Sold");
      if (sale.escrow?.approved === false)
        throw new RefusedError(
          "withdraw",
          `the trustee, ${sale.escrow.trustee}, has not approved asset ${sale.asset}`,
        );
    });
    const { asset } = sale;
    const sent = await contract.withdraw(owner, asset);
    return {
      text: [
        `Withdrew ${formatAmount(sent.amount, token)}, the proceeds of asset ${asset}.`,
        `Its pool can now be opened, as with ${suggest(session, `rewards open ${asset} --token ${token.id} --release-period 7d`)}.`,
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
      if (sale.escrow) throw new RefusedError("sweep", "the refunds of an escrowed sale never expire");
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
