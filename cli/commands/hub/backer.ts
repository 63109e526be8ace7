// What a backer does, and the refunds that anyone may trigger.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import {
  type Campaign,
  campaignRefundsOpen,
  toArray,
  withdrawableOf,
  withdrawalProblem,
} from "../../../interactors/contracts.ts";
import { count, formatAmount, formatTime, formatUnits, InputError } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { accountOrWallet } from "../../input/accounts.ts";
import { CAMPAIGN_ARGUMENT } from "../../input/arguments.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { sendEach } from "../../session/batch.ts";
import type { Session } from "../../session/index.ts";
import { type OpenedCampaign, openCampaign, openHub, readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import { allowanceText, raisedRow, releaseLines, statusText } from "./wording.ts";

const BACKER_OPTION = [
  "--backer <account>",
  "an address or an account's name (default: the wallet)",
] as const;

export const pledge = contractCommand({
  name: "pledge",
  summary: "back a campaign",
  parameters: [CAMPAIGN_ARGUMENT, ["<amount>", "in whole tokens, such as 12.5"]],
  examples: ["hub pledge village-van 1250 --wallet bob"],
  async run(session, input) {
    const backer = await session.signer();
    const opened = await openCampaign(session, input);
    const { contract: hub, campaign, token } = opened;
    const amount = await readAmount(session, input.amount, token);
    const shown = (units: bigint): string => formatAmount(units, token);
    const check = async (): Promise<void> => {
      if (campaign.status === "Live" && amount < campaign.minPledge)
        throw new RefusedError(
          "pledge",
          `${shown(amount)} is below the minimum of ${shown(campaign.minPledge)}`,
        );
      announce(session, [
        ...releaseLines(campaign),
        ...riskWarnings(await readTrust(session, hub, token), token, "pledge"),
      ]);
    };
    const sent = await hub.pledge(withCheck(backer, check), campaign.id, amount);
    const change =
      sent.change > 0n ? ` The other ${shown(sent.change)} passed the hard cap and was sent back.` : "";
    return await afterChange(
      session,
      opened,
      `Pledged ${shown(sent.amount)} to ${campaign.slug}.${change}`,
      sent,
    );
  },
});

export const withdraw = contractCommand({
  name: "withdraw",
  summary: "take a pledge back from a live all-or-nothing campaign",
  parameters: [CAMPAIGN_ARGUMENT, ["[amount]", "in whole tokens (default: the whole pledge)"]],
  examples: ["hub withdraw village-van 250"],
  async run(session, input) {
    const backer = await session.signer();
    const opened = await openCampaign(session, input);
    const { contract: hub, campaign, token } = opened;
    const amount = input.amount === undefined ? undefined : await readAmount(session, input.amount, token);
    if (amount === 0n)
      throw new InputError("the amount must be more than 0: leave it out to withdraw everything");
    const check = async (): Promise<void> => {
      if (campaign.status !== "Live" || campaign.kind !== "AllOrNothing") return;
      const held = await hub.pledgeOf(campaign.id, backer.address);
      const obstacle = withdrawalProblem(campaign, token, held, amount ?? held.amount);
      if (obstacle) throw new RefusedError("withdraw", obstacle);
    };
    const sent = await hub.withdraw(withCheck(backer, check), campaign.id, amount);
    const heading = `Withdrew ${formatAmount(sent.amount, token)} from ${campaign.slug}.`;
    return await afterChange(session, opened, heading, sent);
  },
});

async function afterChange(
  session: Session,
  { contract: hub, campaign: { id, slug }, token }: OpenedCampaign,
  heading: string,
  sent: object,
): Promise<Report> {
  const backer = await session.address();
  const [campaign, { amount: pledged }] = await Promise.all([hub.campaign(id), hub.pledgeOf(id, backer)]);
  const facts = details([
    ["Your pledge", formatAmount(pledged, token)],
    raisedRow(campaign, token),
    ["Status", statusText(campaign, token)],
  ]);
  const { raised, status } = campaign;
  return {
    text: [heading, ...facts],
    json: { ...sent, id, slug, backer, ...tokenFields(token), pledged, raised, status },
  };
}

export const refund = contractCommand({
  name: "refund",
  summary: "pay a pledge back from a failed, cancelled or stopped campaign",
  parameters: [CAMPAIGN_ARGUMENT, BACKER_OPTION],
  examples: ["hub refund village-van"],
  async run(session, input) {
    const signer = await session.signer();
    const backer = await accountOrWallet(session, input.backer, "--backer");
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    const { id, slug } = campaign;
    const check = async (): Promise<void> => {
      requireRefunds(session, campaign);
      const { amount, refunded } = await hub.pledgeOf(id, backer);
      if (amount === 0n) throw new RefusedError("refund", `${backer} has no pledge in ${slug}`);
      if (refunded) {
        throw new RefusedError(
          "refund",
          `${backer} was already refunded. If the payment bounced, ${suggest(session, "hub collect")} gets it`,
        );
      }
    };
    const sent = await hub.refund(withCheck(signer, check), id, backer);
    return {
      text: [`Refunded ${formatAmount(sent.amount, token)} to ${backer}.`],
      json: { ...sent, id, slug, backer, ...tokenFields(token) },
    };
  },
});

export const refundAll = contractCommand({
  name: "refund-all",
  summary: "refund every backer of a failed, cancelled or stopped campaign",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub refund-all village-van"],
  async run(session, input) {
    // Another command of this wallet may be cancelling the campaign, and this waits for it.
    await session.signer();
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    return await sendEach(session, {
      group: "hub",
      verb: "Refunded",
      empty: `No backer of ${campaign.slug} is waiting for a refund.`,
      read: async () => {
        requireRefunds(session, campaign);
        const refunds = (await toArray(hub.backers(campaign.id))).map((pledge) => ({
          backer: pledge.address,
          ...tokenFields(token),
          amount: withdrawableOf(campaign, pledge).refundable,
        }));
        return refunds.filter(({ amount }) => amount > 0n);
      },
      describe: ({ backer, amount }) => `${formatAmount(amount, token)} to ${backer}`,
      summarize: (refunds) => {
        const total = refunds.reduce((sum, { amount }) => sum + amount, 0n);
        return `${formatAmount(total, token)} to ${count(refunds.length, "backer")}`;
      },
      send: (signer, { backer }) => hub.refund(signer, campaign.id, backer),
    });
  },
});

function requireRefunds(session: Session, { slug, status, deadline, progress }: Campaign): void {
  if (campaignRefundsOpen({ status, progress })) return;
  if (progress?.stage === "InReview" || progress?.stage === "AwaitingReport")
    throw new RefusedError(
      "refund",
      `${slug} has not stopped. During a review a backer can use ${suggest(session, `hub leave ${slug}`)}`,
    );
  const state = status === "Live" ? `is live until ${formatTime(deadline)}` : "has succeeded";
  throw new RefusedError("refund", `${slug} ${state}, and refunds need a failed or cancelled campaign`);
}

export const pledges = contractCommand({
  name: "pledges",
  summary: "list your pledges, and what each allows now",
  parameters: [BACKER_OPTION, ...LIST_OPTIONS],
  examples: ["hub pledges --wallet bob"],
  async run(session, input) {
    const limit = parseLimit(input);
    const backer = await accountOrWallet(session, input.backer, "--backer");
    const { contract: hub } = await openHub(session, input);
    const [backed, bounced] = await Promise.all([
      toArray(hub.pledgesOf(backer), limit),
      readBounced(hub, backer),
    ]);
    const rows = await withDecimals(
      session.chain,
      backed.map((one) => ({ ...one, token: one.campaign.token, ...withdrawableOf(one.campaign, one) })),
    );
    return listReport(rows, {
      about: { backer, bounced },
      limit,
      empty: `${backer} has pledged to no campaign on this hub.`,
      table: {
        id: ({ campaign }) => String(campaign.id),
        slug: ({ campaign }) => campaign.slug,
        status: ({ campaign }) => campaign.status,
        pledged: ({ amount, decimals }) => formatUnits(amount, decimals),
        token: ({ token }) => token,
        "allows now": (row) => allowanceText(row.campaign, row, { id: row.token, decimals: row.decimals }),
      },
      rightAligned: ["id", "pledged"],
      footer: bouncedLines(session, "hub", backer, bounced),
    });
  },
});
