// What the model says of a creator's calls that concern milestones and updates.

import type { Address } from "../../../values/address.ts";
import { DAY, SECOND } from "../../../values/duration.ts";
import type { Plan, Terms, Texts } from "../../generated/campaign-hub.ts";
import type { Prediction } from "../../testing/actions.ts";
import { sum } from "../../testing/compare.ts";
import { create, YEAR } from "./creator-rules.ts";
import { type Campaign, type Model, REVIEW, stageOf, statusOf } from "./model.ts";

export function createWithPlan(
  model: Model,
  creator: Address,
  terms: Terms,
  texts: Texts,
  plan: Plan,
): Prediction {
  const plain = create(model, creator, model.settings.feesVersion, terms, texts);
  const { upfrontBps, milestones } = plan;
  return {
    broken: {
      ...plain.broken,
      "need an all-or-nothing": terms.kind !== "AllOrNothing",
      "upfront share": upfrontBps > 5_000n,
      "1 to 8 milestones": milestones.length < 1 || milestones.length > 8,
      "title must be": milestones.some(({ title }) => title.length < 1 || title.length > 100),
      "share must be more": milestones.some(({ shareBps }) => shareBps === 0n),
      "1 to 365 days": milestones.some(({ timeAllowed }) => timeAllowed < DAY || timeAllowed > YEAR),
      "add up": upfrontBps + sum(milestones.map(({ shareBps }) => shareBps)) !== 10_000n,
    },
    apply() {
      const { result: id, events = [] } = plain.apply?.() ?? {};
      (model.campaigns.at(-1) as Campaign).history.plan = plan;
      return { result: id, events: [...events, { event: "milestonesPlanned", id, plan }] };
    },
  };
}

export function postUpdate(
  model: Model,
  caller: Address,
  campaign: Campaign,
  text: Uint8Array,
  milestone = 0n,
): Prediction {
  return {
    broken: { creator: caller !== campaign.creator, "update must be": text.length < 1 || text.length > 2000 },
    apply() {
      const number = BigInt(campaign.history.updates.push({ postedAt: model.now, milestone, text }));
      return { events: [{ event: "updatePosted", id: campaign.id, number }] };
    },
  };
}

export function submit(
  model: Model,
  caller: Address,
  campaign: Campaign,
  number: bigint,
  report: Uint8Array,
): Prediction {
  const update = postUpdate(model, caller, campaign, report, number);
  const { stage, milestone, stageEndsAt } = stageOf(model, campaign);
  return {
    broken: {
      ...update.broken,
      "awaiting a report": stage !== "AwaitingReport",
      "not the next": stage === "AwaitingReport" && number !== milestone,
    },
    apply() {
      campaign.history.submissions.push(model.now);
      const submitted = {
        event: "milestoneSubmitted",
        id: campaign.id,
        number,
        reviewEndsAt: model.now + REVIEW,
      };
      return {
        events: [...(update.apply?.().events ?? []), submitted],
        reached: [stageEndsAt - model.now <= SECOND && "submitted in the last second"],
      };
    },
  };
}

export function giveUp(model: Model, caller: Address, campaign: Campaign): Prediction {
  const { id, kind, claimed, history } = campaign;
  const { stage } = stageOf(model, campaign);
  const running = stage === "AwaitingReport" || stage === "InReview";
  const cancellable = !history.plan && kind === "AllOrNothing" && statusOf(model, campaign) === "Successful";
  return {
    broken: {
      creator: caller !== campaign.creator,
      "cannot be given up": !running && !cancellable,
      "after a claim": cancellable && claimed > 0n,
    },
    apply() {
      if (running) history.gaveUpAt = model.now;
      else campaign.ending = "Cancelled";
      return {
        events: [{ event: running ? "gaveUp" : "cancelled", id }],
        reached: [`gave up when ${stage}`],
      };
    },
  };
}
