// What a campaign's creator does.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import { claimFeeWarning, claimsOpen, quoteClaim } from "../../../interactors/contracts.ts";
import {
  formatAmount,
  formatBasisPoints,
  formatTime,
  InputError,
  listOf,
} from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { CAMPAIGN_ARGUMENT, type CampaignInput } from "../../input/arguments.ts";
import { WHEN } from "../../input/options.ts";
import { readTime } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details, oneLine } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings, warningLine } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { openCampaign, openHub, readTrust } from "../../session/open-contract.ts";
import { nextCommand, suggest } from "../../session/sending/command-line.ts";
import { contractCommand } from "../shared/command.ts";
import { readDraft } from "./draft.ts";
import { feeRows, milestoneLines, statusText, termRows } from "./wording.ts";

const LOGO_OPTION = ["--logo-url <url>", "up to 256 bytes"] as const;
const DESCRIPTION_OPTION = ["--description <text>", "up to 2000 bytes"] as const;

export const create = contractCommand({
  name: "create",
  summary: "start a campaign",
  parameters: [
    ["--title <text>", "up to 100 bytes; it never changes"],
    ["--token <id>", "the token to raise: EGLD, KLV or any fungible token"],
    ["--target <amount>", "in whole tokens"],
    ["--deadline <when>", `${WHEN}, within 365 days`],
    ["--kind <kind>", "all-or-nothing (the default) or keep-what-you-raise"],
    ["--hard-cap <amount>", "the most to raise; reaching it ends the campaign"],
    ["--min-pledge <amount>", "the least that one pledge may be"],
    ["--slug <slug>", "its name in commands (default: made from the title)"],
    LOGO_OPTION,
    DESCRIPTION_OPTION,
    [
      "--file <file>",
      "a JSON object with these fields (title, hardCap…), and any upfront and milestones; flags override it",
    ],
  ],
  examples: [
    'hub create --title "Village van" --token TEST --target 5000 --deadline 30d --wallet alice',
    "hub create --file van.json --deadline 60d",
  ],
  async run(session, input) {
    const { chain } = session;
    const { contract: hub } = await openHub(session, input);
    const { draft, token } = await readDraft(session, input);
    const creator = await session.signer();
    const [settings, trust] = await Promise.all([hub.settings(), readTrust(session, hub, token)]);
    const fees = details(feeRows(settings, chain.nativeToken));
    const heading = "The campaign keeps these fees, whatever the hub charges later:";
    const costly = claimFeeWarning(chain, settings.claimFee, draft);
    const warnings = [...(costly ? [warningLine(costly)] : []), ...riskWarnings(trust, token, "pledge")];
    const check = async (): Promise<void> => announce(session, [heading, ...fees, ...warnings]);
    const sent = await hub.create(withCheck(creator, check), { ...draft, feesVersion: settings.feesVersion });

    const [campaign, now] = await Promise.all([hub.campaign(sent.id), chain.now()]);
    const facts = details([
      ["Title", oneLine(campaign.title)],
      ["Target", formatAmount(campaign.target, token)],
      ["Deadline", deadlineText(campaign.deadline, now)],
      ...termRows(campaign, token),
    ]);
    return {
      text: [`Created campaign ${sent.id}, ${sent.slug}.`, ...facts, ...milestoneLines(campaign)],
      json: { ...sent, ...campaign, decimals: token.decimals },
    };
  },
});

export const edit = contractCommand({
  name: "edit",
  summary: "change the description or the logo",
  parameters: [CAMPAIGN_ARGUMENT, DESCRIPTION_OPTION, LOGO_OPTION],
  examples: ['hub edit village-van --description "Nine seats"'],
  async run(session, input) {
    const changes = { logoUrl: input.logoUrl?.trim(), description: input.description?.trim() };
    const parts = [
      ...(changes.description === undefined ? [] : ["description"]),
      ...(changes.logoUrl === undefined ? [] : ["logo"]),
    ];
    if (parts.length === 0)
      throw new InputError("give --description or --logo-url: only these can be edited");
    const { contract: hub, campaign } = await openCampaign(session, input);
    const { id, slug } = campaign;
    const sent = await hub.edit(await session.signer(), id, changes);
    return { text: [`Changed the ${listOf(parts, "and")} of ${slug}.`], json: { ...sent, id, slug } };
  },
});

export const moveDeadline = contractCommand({
  name: "move-deadline",
  summary: "move the deadline, earlier or later",
  parameters: [CAMPAIGN_ARGUMENT, ["<when>", `${WHEN}, within 365 days of the creation`]],
  examples: ["hub move-deadline village-van 45d"],
  async run(session, input) {
    const { contract: hub, campaign } = await openCampaign(session, input);
    const { id, slug } = campaign;
    const creator = await session.signer();
    const now = await session.chain.now();
    const moved = await hub.moveDeadline(creator, id, await readTime(session, input.when, now));
    const before = moved.deadline === campaign.deadline ? [] : [`It was ${formatTime(campaign.deadline)}.`];
    return {
      text: [`The deadline of ${slug} is now ${deadlineText(moved.deadline, now)}.`, ...before],
      json: { ...moved, id, slug },
    };
  },
});

export const close = contractCommand({
  name: "close",
  summary: "end a campaign that has met its target, as a success",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub close village-van"],
  run: (session, input) => end(session, input, "close"),
});

export const cancel = contractCommand({
  name: "cancel",
  summary: "end a campaign for good, and open refunds",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub cancel village-van"],
  run: (session, input) => end(session, input, "cancel"),
});

async function end(session: Session, input: CampaignInput, how: "close" | "cancel"): Promise<Report> {
  const { contract: hub, campaign, token } = await openCampaign(session, input);
  const { id, slug } = campaign;
  const sent = await hub[how](await session.signer(), id);
  const ended = await hub.campaign(id);
  const [verb, next] = how === "close" ? ["Closed", "claim"] : ["Cancelled", "refund-all"];
  const advice =
    ended.raised > ended.claimed + ended.refunded
      ? [["Next", nextCommand(session, `hub ${next} ${slug}`)]]
      : [];
  return {
    text: [`${verb} ${slug}.`, ...details([["Status", statusText(ended, token)], ...advice])],
    json: { ...sent, id, slug, status: ended.status },
  };
}

export const claim = contractCommand({
  name: "claim",
  summary: "take what was raised and is released, less the fees",
  parameters: [CAMPAIGN_ARGUMENT],
  examples: ["hub claim village-van --dry-run"],
  async run(session, input) {
    const creator = await session.signer();
    const { contract: hub, campaign, token } = await openCampaign(session, input);
    const { id, slug, status, kind } = campaign;
    const native = session.chain.nativeToken;
    const check = async (): Promise<void> => {
      const { gross, serviceFee, net, claimFee } = quoteClaim(campaign);
      if (campaign.creator !== creator.address)
        throw new RefusedError(
          "claim",
          `only the creator of ${slug} can claim, and that is ${campaign.creator}`,
        );
      if (status === "Live" && kind === "AllOrNothing") {
        throw new RefusedError(
          "claim",
          `${slug} is live until ${formatTime(campaign.deadline)}. Once its target is met, ${suggest(session, `hub close ${slug}`)} ends it early`,
        );
      }
      if (!claimsOpen(campaign))
        throw new RefusedError(
          "claim",
          `${slug} is ${status.toLowerCase()}, so its pledges go back to its backers`,
        );
      if (gross === 0n)
        throw new RefusedError(
          "claim",
          `${slug} has nothing to claim${campaign.progress?.milestones.length ? `: ${statusText(campaign, token)}` : ""}`,
        );
      const rows = [
        ["Gross", formatAmount(gross, token)],
        ["Service fee", `${formatAmount(serviceFee, token)} (${formatBasisPoints(campaign.serviceFeeBps)})`],
        ["Net", formatAmount(net, token)],
        ["Claim fee", claimFee > 0n ? `${formatAmount(claimFee, native)}, paid from your wallet` : "none"],
      ];
      announce(session, [`A claim from ${slug} comes to:`, ...details(rows)]);
    };
    const claimed = await hub.claim(withCheck(creator, check), id);
    return {
      text: [`Claimed ${formatAmount(claimed.net, token)} from ${slug}.`],
      json: { ...claimed, id, slug, ...tokenFields(token) },
    };
  },
});
