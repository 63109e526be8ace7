import type { Address } from "../../values/address.ts";
import { type Campaign, quoteClaim } from "../campaign-hub/campaign.ts";
import type { CampaignHub } from "../campaign-hub/hub.ts";
import { claimsOpen, leavableOf, withdrawableOf } from "../campaign-hub/rules.ts";
import type { Crowdfunding } from "../crowdfunding.ts";
import type { Finding } from "./task.ts";

export async function* crowdfundingTasks(campaign: Crowdfunding, account: Address): AsyncGenerator<Finding> {
  const { status, token, held } = await campaign.summary();
  if (status === "Successful" && held > 0n && account === (await campaign.owner()))
    yield {
      action: "claim-campaign",
      subject: "",
      description: "Claim what your campaign raised.",
      amount: held,
      token,
    };
  const amount = status === "Failed" ? await campaign.depositOf(account) : 0n;
  if (amount > 0n)
    yield {
      action: "refund-pledge",
      subject: "",
      description: "Take your deposit back from a failed campaign.",
      amount,
      token,
    };
}

export async function* hubTasks(hub: CampaignHub, account: Address): AsyncGenerator<Finding> {
  for await (const campaign of hub.campaignsOf(account)) yield* creatorTasks(campaign);
  for await (const { campaign, ...pledge } of hub.pledgesOf(account)) {
    const { id, title, token, progress } = campaign;
    const about = { subject: String(id), token };
    const [{ refundable }, leavable] = [withdrawableOf(campaign, pledge), leavableOf(campaign, pledge)];
    if (refundable > 0n)
      yield {
        ...about,
        action: "refund-pledge",
        description: `Take your refund from "${title}".`,
        amount: refundable,
      };
    if (leavable !== undefined) {
      const description = `Read the report on milestone ${progress?.milestone} of "${title}", and leave if it does not satisfy you.`;
      yield {
        ...about,
        action: "review-milestone",
        description,
        amount: leavable,
        deadline: progress?.stageEndsAt,
      };
    }
  }
  if (account !== (await hub.settings()).feeReceiver) return;
  for await (const { token, amount } of hub.fees())
    if (amount > 0n)
      yield { action: "pay-fees", subject: "", description: "Collect the hub's fees.", amount, token };
}

function* creatorTasks(campaign: Campaign): Generator<Finding> {
  const { id, title, token, progress } = campaign;
  const about = { subject: String(id), token };
  const { gross, net } = quoteClaim(campaign);
  if (claimsOpen(campaign) && gross > 0n)
    yield { ...about, action: "claim-campaign", description: `Claim from "${title}".`, amount: net };
  if (progress?.stage !== "AwaitingReport") return;
  const description = `Report on milestone ${progress.milestone} of "${title}", or the campaign stops.`;
  const amount = campaign.raised - campaign.refunded - progress.released;
  yield { ...about, action: "submit-milestone", description, amount, deadline: progress.stageEndsAt };
}
