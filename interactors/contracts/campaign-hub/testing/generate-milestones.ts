// Random actions that take campaigns through their milestones, mixed with the ordinary ones.

import { toUtf8 } from "../../../values/bytes.ts";
import { DAY, SECOND } from "../../../values/duration.ts";
import type { Plan, Stage, Terms } from "../../generated/campaign-hub.ts";
import { type Action, callAction, clockAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import { YEAR } from "./creator-rules.ts";
import { backerOf, claim, creatorOf, nextAction } from "./generate.ts";
import { createWithPlan, giveUp, postUpdate, submit } from "./milestone-rules.ts";
import { type Campaign, releasedOf, stageOf, statusOf } from "./model.ts";
import * as money from "./money-rules.ts";
import { signerOf, type World } from "./world.ts";

export function nextMilestoneAction(world: World, dice: Dice): Action {
  const { chain, contract, model } = world;
  const { campaigns } = model;
  if (campaigns.length === 0) return someCreation(world, dice);
  const having = (...stages: Stage[]): Campaign[] =>
    campaigns.filter((each) => stages.includes(stageOf(model, each).stage));
  const on = (
    weight: number,
    suited: Campaign[],
    make: (campaign: Campaign) => Action,
  ): [number, () => Action] => [
    suited.length > 0 ? weight : 1,
    () => make(dice.mostly(suited, campaigns, 15)),
  ];
  const live = campaigns.filter((each) => statusOf(model, each) === "Live");
  const running = having("AwaitingReport", "InReview");
  const text = (): Uint8Array =>
    new Uint8Array(dice.mostly([1, 9, 2000], [0, 2001], 8)).fill(dice.below(256));

  return dice.weighted([
    [live.length + running.length === 0 ? 30 : 2, () => someCreation(world, dice)],
    [live.length > 0 ? 40 : 14, () => nextAction(world, dice)],
    [running.some((each) => releasedOf(model, each) > each.claimed) ? 10 : 0, () => claim(world, dice)],
    on(22, having("AwaitingReport"), (campaign) => {
      const [by, report] = [creatorOf(world, dice, campaign), text()];
      const number = BigInt(campaign.history.submissions.length + dice.mostly([1], [0, 2]));
      return callAction(
        contract,
        by,
        "submitMilestone",
        [campaign.id, number, report],
        submit(model, by.address, campaign, number, report),
      );
    }),
    on(9, having("InReview"), (campaign) => {
      const backer = backerOf(world, dice, campaign);
      return callAction(
        contract,
        signerOf(world, backer),
        "leave",
        [campaign.id],
        money.leave(model, campaign, backer),
      );
    }),
    on(4, having("AwaitingReport", "InReview", "Completed"), (campaign) => {
      const by = creatorOf(world, dice, campaign);
      return callAction(contract, by, "giveUp", [campaign.id], giveUp(model, by.address, campaign));
    }),
    on(2, campaigns, (campaign) => {
      const [by, update] = [creatorOf(world, dice, campaign), text()];
      return callAction(
        contract,
        by,
        "postUpdate",
        [campaign.id, update],
        postUpdate(model, by.address, campaign, update),
      );
    }),
    on(having("InReview").length > 0 ? 16 : 7, running, (campaign) =>
      clockAction(
        chain,
        model,
        stageOf(model, campaign).stageEndsAt + dice.pick([-SECOND, -SECOND, 0n, 0n, SECOND]),
      ),
    ),
  ])();
}

function someCreation({ contract, model, users, tokens }: World, dice: Dice): Action {
  const creator = dice.pick(users);
  const target = dice.pick([7n, 100n, 10n ** 16n + 7n]);
  const terms: Terms = {
    kind: dice.mostly(["AllOrNothing"], ["KeepWhatYouRaise"], 5),
    token: dice.pick(tokens),
    target,
    hardCap: dice.pick([0n, target + 3n]),
    minPledge: 0n,
    deadline: model.now + DAY,
  };
  const empty = new Uint8Array();
  const texts = { slug: empty, title: toUtf8("A van"), logoUrl: empty, description: empty };
  const plan = somePlan(dice);
  const args = [model.settings.feesVersion, terms, texts, plan] as const;
  return callAction(
    contract,
    creator,
    "createMilestoneCampaign",
    args,
    createWithPlan(model, creator.address, terms, texts, plan),
  );
}

function somePlan(dice: Dice): Plan {
  const [upfrontBps = 0n, ...shares] = dice.mostly<bigint[]>(
    [
      [2000n, 3000n, 5000n],
      [0n, 10_000n],
      [5000n, 1n, 4999n],
      [3333n, 3333n, 3334n],
      [2000n, ...Array(8).fill(1000n)],
    ],
    [
      [5001n, 4999n],
      [2000n, 7999n],
      [2000n, 8001n],
      [0n, 0n, 10_000n],
      [1000n, ...Array(9).fill(1000n)],
    ],
    20,
  );
  const timeAllowed = dice.mostly([DAY, 30n * DAY, YEAR], [DAY - 1n, YEAR + 1n]);
  const title = new Uint8Array(dice.mostly([1, 100], [0, 101], 5)).fill(65);
  return { upfrontBps, milestones: shares.map((shareBps) => ({ title, shareBps, timeAllowed })) };
}
