// Milestones and updates: what the creator reports, and how a backer leaves.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import { type CampaignStage, toArray } from "../../../interactors/contracts.ts";
import { formatAmount, formatTime } from "../../../interactors/values.ts";
import { CAMPAIGN_ARGUMENT } from "../../input/arguments.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details } from "../../output/layout.ts";
import { LIST_OPTIONS, listReport, parseLimit } from "../../output/lists.ts";
import { type OpenedCampaign, openCampaign } from "../../session/open-contract.ts";
import { nextCommand } from "../../session/sending/command-line.ts";
import { contractCommand } from "../shared/command.ts";
import { statusText, updateLines } from "./wording.ts";

export const submit = contractCommand({
  name: "submit",
  summary: "report on the next milestone, which opens its review of 7 days",
  parameters: [
    CAMPAIGN_ARGUMENT,
    ["--report <text>", "up to 2000 bytes; it can never be edited", { required: true }],
  ],
  examples: ['hub submit village-van --report "The van is ordered" --wallet alice'],
  async run(session, input) {
    const creator = await session.signer();
    const opened = await openCampaign(session, input);
    const { id, slug } = opened.campaign;
    const checked = withCheck(creator, async () => requireStage("submit", opened, "AwaitingReport"));
    const sent = await opened.contract.submit(checked, id, input.report.trim());
    const end = deadlineText(sent.reviewEndsAt, await session.chain.now());
    return {
      text: [
        `Submitted milestone ${sent.milestone} of ${slug}.`,
        `Backers can leave until ${end}. Its share is then released.`,
      ],
      json: { ...sent, id, slug },
    };
  },
});

export const leave = contractCommand({
  name: "leave",
  summary: "during a review, take the unreleased part of your pledge and leave for good",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub leave village-van --wallet bob"],
  async run(session, input) {
    const backer = await session.signer();
    const opened = await openCampaign(session, input);
    const { id, slug } = opened.campaign;
    const checked = withCheck(backer, async () => requireStage("leave", opened, "InReview"));
    const sent = await opened.contract.leave(checked, id);
    return {
      text: [`Left ${slug} with ${formatAmount(sent.amount, opened.token)}.`],
      json: { ...sent, id, slug, backer: backer.address, ...tokenFields(opened.token) },
    };
  },
});

export const giveUp = contractCommand({
  name: "give-up",
  summary: "stop a successful campaign, so that its backers get back what is not released",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub give-up village-van --wallet alice"],
  async run(session, input) {
    const creator = await session.signer();
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    const { id, slug } = campaign;
    const sent = await hub.giveUp(creator, id);
    const ended = await hub.campaign(id);
    const facts = details([
      ["Status", statusText(ended, token)],
      ["Next", nextCommand(session, `hub refund-all ${slug}`)],
    ]);
    return { text: [`Gave up ${slug}.`, ...facts], json: { ...sent, id, slug, status: ended.status } };
  },
});

export const post = contractCommand({
  name: "post",
  summary: "post an update for the backers",
  parameters: [CAMPAIGN_ARGUMENT, ["<text>", "up to 2000 bytes; it can never be edited"]],
  examples: ['hub post village-van "We have found a dealer" --wallet alice'],
  async run(session, input) {
    const creator = await session.signer();
    const {
      contract: hub,
      campaign: { id, slug },
    } = await openCampaign(session, input);
    const sent = await hub.post(creator, id, input.text.trim());
    return { text: [`Posted update ${sent.number} of ${slug}.`], json: { ...sent, id, slug } };
  },
});

export const updates = contractCommand({
  name: "updates",
  summary: "list a campaign's updates and reports, newest first",
  parameters: [CAMPAIGN_ARGUMENT, ...LIST_OPTIONS],
  examples: ["hub updates village-van"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: hub, campaign } = await openCampaign(session, input);
    const found = await toArray(hub.updates(campaign.id), limit);
    const report = listReport(found, {
      empty: `The creator of ${campaign.slug} has posted no updates.`,
      table: {
        posted: ({ postedAt }) => formatTime(postedAt),
        milestone: ({ milestone }) => (milestone > 0n ? String(milestone) : ""),
        text: ({ text }) => text,
      },
    });
    return found.length > 0 ? { ...report, text: found.flatMap(updateLines) } : report;
  },
});

/** A hub without milestones passes, so that the error names the missing endpoint and the hub's release. */
function requireStage(action: string, { campaign, token }: OpenedCampaign, wanted: CampaignStage): void {
  const { slug, progress } = campaign;
  if (!progress || progress.stage === wanted) return;
  if (progress.milestones.length === 0) throw new RefusedError(action, `${slug} has no milestones`);
  const problem = wanted === "InReview" ? "is in review" : "is awaiting a report";
  throw new RefusedError(action, `no milestone of ${slug} ${problem} (${statusText(campaign, token)})`);
}
