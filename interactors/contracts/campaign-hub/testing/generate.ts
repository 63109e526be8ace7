// Random actions. Most suit the model's state, and the rest are wrong in one way or just past a limit.

import { type Address, addressFromBytes } from "../../../values/address.ts";
import { toUtf8 } from "../../../values/bytes.ts";
import { DAY, SECOND } from "../../../values/duration.ts";
import type { Payment } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Terms, Texts } from "../../generated/campaign-hub.ts";
import { type Action, callAction, clockAction, freezeAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import * as rules from "./creator-rules.ts";
import { type Campaign, heldFor, pledgeOf, raisedBy, refundsOpen, releasedOf, statusOf } from "./model.ts";
import * as money from "./money-rules.ts";
import { signerOf, type World } from "./world.ts";

type Generator = (world: World, dice: Dice) => Action;

const PAST_63_BITS = 2n ** 63n;

export function nextAction(world: World, dice: Dice): Action {
  const { chain, model } = world;
  if (model.campaigns.length === 0) return create(world, dice);
  const some = (suits: (campaign: Campaign) => boolean): boolean => model.campaigns.some(suits);
  const live = model.campaigns.filter((campaign) => isLive(world, campaign)).length;
  return dice.weighted<Generator>([
    [live < 2 ? 24 : 2, create],
    [live > 0 ? 32 : 2, pledge],
    [some((campaign) => isWithdrawable(world, campaign)) ? 20 : 2, withdraw],
    [some((campaign) => isClaimable(world, campaign)) ? 16 : 3, claim],
    [some((campaign) => isRefundable(world, campaign)) ? 20 : 2, refund],
    [8, wait],
    [5, setSettings],
    [[...model.fees.values()].some((amount) => amount > 0n) ? 8 : 1, payFees],
    [4, edit],
    [5, moveDeadline],
    [some((campaign) => isLive(world, campaign) && raisedBy(campaign) >= campaign.target) ? 9 : 3, close],
    [some((campaign) => isLive(world, campaign) && campaign.claimed > 0n) ? 12 : 5, cancel],
    [4, stray],
    [chain.kind === "multiversx" ? 4 : 0, freeze],
  ])(world, dice);
}

function create({ contract, model, users, tokens }: World, dice: Dice): Action {
  const creator = dice.pick(users);
  const target = dice.mostly([1n, 100n, 100n, 199n, 10n ** 16n + 7n], [0n, PAST_63_BITS], 6);
  const hardCap = dice.mostly([0n, 0n, target, target + 50n], [target > 0n ? target - 1n : 0n], 8);
  const terms: Terms = {
    kind: dice.pick(["AllOrNothing", "KeepWhatYouRaise"]),
    token: dice.mostly(tokens, ["NOPE"], 3),
    target,
    hardCap,
    minPledge: dice.mostly([0n, target / 5n], [hardCap, hardCap + 1n]),
    deadline: deadlineOf(dice, model.now, model.now, 8),
  };
  const serial = `own-${model.campaigns.length}`;
  const texts: Texts = {
    slug: toUtf8(
      dice.mostly(
        ["", "", serial, serial.padEnd(64, "x")],
        ["a-van", "a-van", "roof", "abc", "2027", "a--b", "Vans", "x".repeat(65)],
        14,
      ),
    ),
    title: toUtf8(
      dice.mostly(
        ["A van", " a VAN! ", "Café 24", "Roof".padEnd(100, "!")],
        ["", "2027", "Фургон", "Roof".padEnd(101, "!")],
        12,
      ),
    ),
    ...presentationOf(dice, 3),
  };
  const { feesVersion } = model.settings;
  const version = dice.mostly([feesVersion], [feesVersion - 1n, feesVersion + 1n], 4);
  const prediction = rules.create(model, creator.address, version, terms, texts);
  return callAction(contract, creator, "createCampaign", [version, terms, texts], prediction);
}

function pledge(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isLive);
  const { token, target, hardCap, minPledge } = campaign;
  const backer = dice.pick(world.users);
  const raised = raisedBy(campaign);
  const edges = [
    minPledge - 1n,
    minPledge,
    target - raised - 1n,
    target - raised,
    hardCap - raised,
    hardCap - raised + 9n,
  ];
  const amounts = dice.chance(45) ? edges : [1n, target / 5n + 1n, target / 2n, target + 1n];
  const amount = dice.mostly(
    amounts.filter((each) => each > 0n && each < PAST_63_BITS),
    [1n],
    0,
  );
  const paid = paymentsOf(world, dice, { token, amount }, 6);
  const prediction = money.pledge(world.model, backer.address, campaign, paid);
  return callAction(world.contract, backer, "pledge", [campaign.id], prediction, paid);
}

function withdraw(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isWithdrawable, 25);
  const backer = backerOf(world, dice, campaign);
  const { amount: pledged } = pledgeOf(campaign, backer);
  const [aboveMinimum, aboveTarget] = [pledged - campaign.minPledge, raisedBy(campaign) - campaign.target];
  const amounts = [pledged, 1n, aboveMinimum, aboveMinimum + 1n, aboveTarget, aboveTarget + 1n];
  const amount = dice.mostly(
    amounts.filter((each) => each > 0n),
    [0n, pledged + 1n],
  );
  const prediction = money.withdraw(world.model, backer, campaign, amount);
  return callAction(world.contract, signerOf(world, backer), "withdraw", [campaign.id, amount], prediction);
}

function refund(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isRefundable);
  const backer = backerOf(world, dice, campaign);
  const prediction = money.refund(world.model, campaign, backer);
  return callAction(world.contract, dice.pick(world.users), "refund", [campaign.id, backer], prediction);
}

export function claim(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isClaimable);
  const caller = creatorOf(world, dice, campaign);
  const amount = dice.mostly([campaign.claimFee], [0n, campaign.claimFee + 1n]);
  const paid = amount > 0n ? paymentsOf(world, dice, { token: world.model.native, amount }, 15) : [];
  const prediction = money.claim(world.model, caller.address, campaign, paid);
  return callAction(world.contract, caller, "claim", [campaign.id], prediction, paid);
}

function edit(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isLive);
  const caller = creatorOf(world, dice, campaign);
  const next = presentationOf(dice, 15);
  const prediction = rules.edit(world.model, caller.address, campaign, next);
  return callAction(
    world.contract,
    caller,
    "editCampaign",
    [campaign.id, next.logoUrl, next.description],
    prediction,
  );
}

function moveDeadline(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, isLive);
  const caller = creatorOf(world, dice, campaign);
  const deadline = deadlineOf(dice, world.model.now, campaign.createdAt, 35);
  const prediction = rules.moveDeadline(world.model, caller.address, campaign, deadline);
  return callAction(world.contract, caller, "moveDeadline", [campaign.id, deadline], prediction);
}

function close(world: World, dice: Dice): Action {
  const campaign = campaignOf(
    world,
    dice,
    (_, each) => isLive(world, each) && raisedBy(each) + 1n >= each.target,
  );
  const caller = creatorOf(world, dice, campaign);
  const prediction = rules.close(world.model, caller.address, campaign);
  return callAction(world.contract, caller, "closeCampaign", [campaign.id], prediction);
}

function cancel(world: World, dice: Dice): Action {
  const campaign = campaignOf(world, dice, (_, each) => isLive(world, each) && raisedBy(each) > 0n);
  const caller = creatorOf(world, dice, campaign);
  const prediction = rules.cancel(world.model, caller.address, campaign);
  return callAction(world.contract, caller, "cancelCampaign", [campaign.id], prediction);
}

function setSettings({ chain, contract, model, users }: World, dice: Dice): Action {
  const caller = dice.mostly([chain.accounts.owner], users, 25);
  const nobody = addressFromBytes(new Uint8Array(32), chain.kind);
  const fees = {
    serviceFeeBps: dice.mostly([0n, 1n, 500n, 1999n, 2000n], [2001n], 20),
    claimFee: dice.mostly([0n, 1n, 7n], [model.mostAmount ? PAST_63_BITS : 10n ** 16n]),
  };
  const { serviceFeeBps, claimFee } = dice.mostly([fees], [model.settings], 25);
  const feeReceiver = dice.mostly(
    users.map(({ address }) => address),
    [model.address, nobody],
  );
  const pageSize = dice.mostly([1n, 2n, 3n, 100n], [0n, 101n]);
  const prediction = rules.setSettings(model, caller.address, {
    serviceFeeBps,
    claimFee,
    feeReceiver,
    pageSize,
  });
  return callAction(
    contract,
    caller,
    "setSettings",
    [serviceFeeBps, claimFee, feeReceiver, pageSize],
    prediction,
  );
}

function payFees(world: World, dice: Dice): Action {
  const { model, users, tokens } = world;
  const caller = dice.mostly(
    [model.owner, model.settings.feeReceiver].map((each) => signerOf(world, each)),
    users,
    35,
  );
  const token = dice.mostly(
    tokens.filter((each) => model.fees.get(each)),
    tokens,
  );
  return callAction(world.contract, caller, "payFees", [token], rules.payFees(model, caller.address, token));
}

/** The endpoints that have little to do in one shard, and a campaign that does not exist. */
function stray({ chain, contract, model, users, tokens }: World, dice: Dice): Action {
  const user = dice.mostly([chain.accounts.owner], users, 40);
  const view = dice.mostly([model.view], [model.address], 35);
  const id = dice.pick([0n, BigInt(model.campaigns.length + 1)]);
  const linking = callAction(contract, user, "setView", [view], rules.setView(model, user.address, view));
  const unknown = { broken: { "no such campaign": true } };
  return dice.weighted([
    [3, linking],
    [
      1,
      callAction(contract, user, "collectBounced", [dice.pick(tokens), 0n], {
        broken: { "has come back": true },
      }),
    ],
    [1, callAction(contract, user, "pledge", [id], unknown, [{ token: model.native, amount: 1n }])],
    [1, callAction(contract, user, "refund", [id, user.address], unknown)],
    [1, callAction(contract, user, "claim", [id], unknown)],
  ]);
}

function wait(world: World, dice: Dice): Action {
  const deadlines = world.model.campaigns
    .filter((each) => isLive(world, each))
    .map(({ deadline }) => deadline);
  const [soonest = world.model.now + DAY] = deadlines.sort((a, b) => Number(a - b));
  return clockAction(world.chain, world.model, soonest + dice.pick([-SECOND, 0n, 0n, SECOND]));
}

function freeze({ chain, model, users, tokens: [, token] }: World, dice: Dice): Action {
  const { address } = dice.pick(users);
  return freezeAction(chain, model.bank, address, token, !model.bank.isFrozen(address, token));
}

function isLive({ model }: World, campaign: Campaign): boolean {
  return statusOf(model, campaign) === "Live";
}

function isWithdrawable(world: World, campaign: Campaign): boolean {
  return isLive(world, campaign) && campaign.kind === "AllOrNothing" && heldFor(campaign) > 0n;
}

function isClaimable({ model }: World, campaign: Campaign): boolean {
  return releasedOf(model, campaign) > campaign.claimed;
}

function isRefundable({ model }: World, campaign: Campaign): boolean {
  const waiting = [...campaign.pledges.values()].some(({ amount, refunded }) => amount > 0n && !refunded);
  return refundsOpen(model, campaign) && waiting;
}

function campaignOf(world: World, dice: Dice, suits: typeof isLive, oddPercent = 15): Campaign {
  const { campaigns } = world.model;
  return dice.mostly(
    campaigns.filter((campaign) => suits(world, campaign)),
    campaigns,
    oddPercent,
  );
}

export function creatorOf(world: World, dice: Dice, { creator }: Campaign): Signer {
  return dice.mostly([signerOf(world, creator)], world.users, 25);
}

export function backerOf({ users }: World, dice: Dice, { pledges }: Campaign): Address {
  return dice.mostly(
    [...pledges.keys()],
    users.map(({ address }) => address),
  );
}

/** The right payment, or else none, the other token, or both tokens. */
function paymentsOf({ tokens }: World, dice: Dice, right: Payment, oddPercent: number): Payment[] {
  const other = { ...right, token: right.token === tokens[0] ? tokens[1] : tokens[0] };
  return dice.mostly([[right]], [[], [other], [right, other]], oddPercent);
}

function deadlineOf(dice: Dice, now: bigint, createdAt: bigint, oddPercent: number): bigint {
  const latest = createdAt + rules.YEAR;
  return dice.mostly(
    [now + 1n, now + SECOND, now + DAY, now + 9n * DAY, latest],
    [now, latest + 1n],
    oddPercent,
  );
}

/** The bytes are not always UTF-8. */
function presentationOf(dice: Dice, oddPercent: number): Pick<Texts, "logoUrl" | "description"> {
  const textOf = (limit: number): Uint8Array =>
    new Uint8Array(dice.mostly([0, 1, 9, 9, 20, limit], [limit + 1], oddPercent)).fill(dice.below(256));
  return { logoUrl: textOf(256), description: textOf(2000) };
}
