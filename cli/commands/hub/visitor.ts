// What anyone can read.

import {
  type Campaign,
  type CampaignStatus,
  filterItems,
  leavableOf,
  toArray,
  withdrawableOf,
} from "../../../interactors/contracts.ts";
import {
  BASIS_POINTS,
  formatAmount,
  formatBasisPoints,
  formatPercent,
  formatTime,
  formatUnits,
} from "../../../interactors/values.ts";
import { namedWallet, optionalAccount } from "../../input/accounts.ts";
import { CAMPAIGN_ARGUMENT } from "../../input/arguments.ts";
import { parseChoice } from "../../input/choices.ts";
import { optional } from "../../input/options.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { cut, deadlineText, details, indented, oneLine, quoted } from "../../output/layout.ts";
import { type Cells, LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { riskWarnings, upgradeText } from "../../output/warnings.ts";
import { openCampaign, openHub, readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import {
  allowanceText,
  atDeadline,
  feeRows,
  milestoneLines,
  raisedRow,
  releaseLines,
  statusText,
  termRows,
  updateLines,
} from "./wording.ts";

type Row = Campaign & { readonly decimals: number };

const TITLE_WIDTH = 30;
const UPDATES_SHOWN = 5;
const STATUS_NAMES: Readonly<Record<CampaignStatus, string>> = {
  Live: "live",
  Successful: "successful",
  Failed: "failed",
  Cancelled: "cancelled",
};

function units(field: "raised" | "target" | "claimed" | "refunded"): (row: Row) => string {
  return (row) => formatUnits(row[field], row.decimals);
}

const CAMPAIGN_TABLE: Cells<Row> = {
  id: ({ id }) => String(id),
  slug: ({ slug }) => slug,
  status: ({ status }) => status,
  raised: units("raised"),
  target: units("target"),
  token: ({ token }) => token,
  funded: ({ raised, target }) => formatPercent(raised, target),
  deadline: ({ deadline }) => formatTime(deadline),
  title: ({ title }) => cut(title, TITLE_WIDTH),
};

const CAMPAIGN_CSV: Cells<Row> = {
  ...CAMPAIGN_TABLE,
  title: ({ title }) => title,
  kind: ({ kind }) => kind,
  claimed: units("claimed"),
  refunded: units("refunded"),
  backers: ({ backerCount }) => String(backerCount),
  creator: ({ creator }) => creator,
  description: ({ description }) => description,
};

export const list = contractCommand({
  name: "list",
  summary: "list campaigns, newest first",
  parameters: [
    ["--creator <account>", "only those of this address or account"],
    ["--status <status>", "live, successful, failed or cancelled"],
    ...LIST_OPTIONS,
  ],
  examples: ["hub list --status live --limit 10"],
  async run(session, input) {
    const limit = parseLimit(input);
    const status = optional("--status", input.status, (text) => parseChoice(text, STATUS_NAMES));
    const creator = await optionalAccount(session, input.creator, "--creator");
    const { contract: hub } = await openHub(session, input);
    const all = creator ? hub.campaignsOf(creator) : hub.campaigns();
    const matching = status ? filterItems(all, (campaign) => campaign.status === status) : all;
    const none = `This hub has no ${status ? `${STATUS_NAMES[status]} ` : ""}campaigns${creator ? ` by ${creator}` : ""}.`;
    return listReport(await withDecimals(session.chain, await toArray(matching, limit)), {
      limit,
      empty: status || creator ? none : `${none} ${suggest(session, "hub create --help")} starts one.`,
      table: CAMPAIGN_TABLE,
      rightAligned: ["id", "raised", "target", "funded"],
      csv: CAMPAIGN_CSV,
    });
  },
});

export const creators = contractCommand({
  name: "creators",
  summary: "list those who have created a campaign",
  parameters: LIST_OPTIONS,
  examples: ["hub creators"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: hub } = await openHub(session, input);
    return listReport(await toArray(hub.creators(), limit), {
      limit,
      empty: "Nobody has created a campaign on this hub.",
      table: { address: ({ address }) => address, campaigns: ({ campaignCount }) => String(campaignCount) },
      rightAligned: ["campaigns"],
    });
  },
});

export const backers = contractCommand({
  name: "backers",
  summary: "list a campaign's backers",
  parameters: [CAMPAIGN_ARGUMENT, ...LIST_OPTIONS],
  examples: ["hub backers village-van --csv"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    return listReport(await toArray(hub.backers(campaign.id), limit), {
      about: tokenFields(token),
      limit,
      empty: `Nobody has pledged to ${campaign.slug}.`,
      table: {
        address: ({ address }) => address,
        amount: ({ amount }) => formatUnits(amount, token.decimals),
        token: () => token.id,
        state: ({ amount, refunded }) => (refunded ? "refunded" : amount === 0n ? "withdrawn" : "pledged"),
      },
      rightAligned: ["amount"],
    });
  },
});

export const show = contractCommand({
  name: "show",
  summary: "show a campaign; with --wallet, that wallet's pledge too",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub show village-van"],
  async run(session, input) {
    const { chain } = session;
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    const { id, status, deadline, claimed, refunded, logoUrl, progress } = campaign;
    const wallet = await namedWallet(session);
    const [trust, now, updates, pledge, bounced] = await Promise.all([
      readTrust(session, hub, token),
      chain.now(),
      toArray(hub.updates(id), UPDATES_SHOWN),
      wallet && hub.pledgeOf(id, wallet),
      wallet && readBounced(hub, wallet),
    ]);
    const shown = (amount: bigint): string => formatAmount(amount, token);
    const live = status === "Live";
    const staged = status === "Successful" && progress !== undefined && progress.milestones.length > 0;
    const older = (progress?.updateCount ?? 0n) - BigInt(updates.length);
    const own = pledge?.amount
      ? [
          ["Your pledge", shown(pledge.amount)],
          ["It allows now", allowanceText(campaign, pledge, token)],
        ]
      : [["Your pledge", "none"]];
    const facts = details([
      ["Title", oneLine(campaign.title)],
      ["Status", statusText(campaign, token)],
      raisedRow(campaign, token),
      ["Backers", String(campaign.backerCount)],
      staged && [
        "Released",
        `${shown(progress.released)} (${formatBasisPoints(progress.releasedBps)} of each remaining pledge)`,
      ],
      staged &&
        progress.stage === "InReview" && [
          "Leaving now",
          `returns ${formatBasisPoints(BASIS_POINTS - progress.releasedBps)} of a pledge`,
        ],
      claimed > 0n && ["Claimed", `${shown(claimed)}, before fees`],
      refunded > 0n && ["Refunded", shown(refunded)],
      [
        "Deadline",
        live || deadline <= now ? deadlineText(deadline, now) : `${formatTime(deadline)} (it ended early)`,
      ],
      progress?.deadlineMovedAt != null && ["Deadline moved", formatTime(progress.deadlineMovedAt)],
      progress?.descriptionChangedAt != null && [
        "Description changed",
        formatTime(progress.descriptionChangedAt),
      ],
      live && ["At the deadline", atDeadline(campaign)],
      ...(pledge ? own : []),
      ...termRows(campaign, token),
      ...feeRows(campaign, chain.nativeToken),
      ["Token", token.id],
      ["Creator", campaign.creator],
      logoUrl && ["Logo", oneLine(logoUrl)],
      ["Hub", hub.address],
      ["Contract", upgradeText(trust.upgradeable)],
    ]);
    const { decimals, issuerPowers } = token;
    return {
      text: [
        `Campaign ${id}, ${campaign.slug}, on ${chain.network}`,
        ...facts,
        ...milestoneLines(campaign),
        ...(campaign.description ? ["Its creator writes:", ...indented(quoted(campaign.description))] : []),
        ...updates.flatMap(updateLines),
        ...(older > 0n
          ? [`${suggest(session, `hub updates ${campaign.slug}`)} also shows the ${older} before these.`]
          : []),
        ...releaseLines(campaign),
        ...(wallet && bounced ? bouncedLines(session, "hub", wallet, bounced) : []),
        ...riskWarnings(trust, token, "pledge"),
      ],
      json: {
        ...campaign,
        decimals,
        issuerPowers,
        timeLeft: live && deadline > now ? deadline - now : 0n,
        contract: contractFields(hub, trust),
        updates,
        pledge: pledge && {
          ...pledge,
          ...withdrawableOf(campaign, pledge),
          leavable: leavableOf(campaign, pledge) ?? 0n,
        },
        bounced,
      },
    };
  },
});
