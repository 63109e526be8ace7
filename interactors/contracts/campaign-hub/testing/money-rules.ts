// What the model says of the calls that move a campaign's money.

import type { Address } from "../../../values/address.ts";
import type { Payment, TokenId } from "../../../values/token.ts";
import type { Prediction } from "../../testing/actions.ts";
import {
  type Campaign,
  claimsOpen,
  type Model,
  pledgeOf,
  raisedBy,
  refundsOpen,
  releasedOf,
  stageOf,
  statusOf,
} from "./model.ts";

export function pledge(
  model: Model,
  backer: Address,
  campaign: Campaign,
  paid: readonly Payment[],
): Prediction {
  const { id, token, hardCap, minPledge } = campaign;
  const offered = paid[0]?.amount ?? 0n;
  const room = hardCap > 0n ? hardCap - raisedBy(campaign) : undefined;
  const amount = room !== undefined && room < offered ? room : offered;
  const before = pledgeOf(campaign, backer).amount;
  return {
    broken: {
      ...payerRules(model, backer, paid),
      "has ended": statusOf(model, campaign) !== "Live",
      "number of transfers": paid.length !== 1,
      "wrong token": paid.length === 1 && paid[0]?.token !== token,
      // The minimum holds for each payment, as offered: a top-up must meet it, and a trimmed pledge need not.
      "below the minimum": paid.length === 1 && offered < minPledge,
    },
    apply() {
      if (!campaign.pledges.has(backer)) model.backings.push({ backer, campaign });
      campaign.pledges.set(backer, { amount: before + amount, refunded: false });
      if (amount === room) [campaign.ending, campaign.history.closedAt] = ["Successful", model.now];
      model.bank.move(backer, model.address, { token, amount });
      return {
        result: amount,
        events: [
          { event: "pledged", id, backer, amount },
          ...(amount === room ? [{ event: "closed", id }] : []),
        ],
        reached: [amount < offered && "pledge trimmed", offered === room && "cap met exactly"],
      };
    },
  };
}

export function withdraw(model: Model, backer: Address, campaign: Campaign, amount: bigint): Prediction {
  const { id, token, target, minPledge } = campaign;
  const raised = raisedBy(campaign);
  const left = pledgeOf(campaign, backer).amount - amount;
  return {
    broken: {
      "has ended": statusOf(model, campaign) !== "Live",
      "keep-what-you-raise": campaign.kind === "KeepWhatYouRaise",
      "withdrawal must be": amount === 0n || left < 0n,
      "below its target": raised >= target && raised - amount < target,
      "below the minimum": left > 0n && left < minPledge,
      frozen: model.bank.blocks(backer, { token, amount }),
    },
    apply() {
      campaign.pledges.set(backer, { amount: left, refunded: false });
      model.bank.move(model.address, backer, { token, amount });
      return {
        events: [{ event: "withdrawn", id, backer, amount }],
        reached: [left === 0n ? "withdrawn in full" : "withdrawn in part"],
      };
    },
  };
}

export function refund(model: Model, campaign: Campaign, backer: Address): Prediction {
  const { broken, apply } = takeUnreleased(model, campaign, backer);
  return {
    broken: { ...broken, "failed or cancelled": !refundsOpen(model, campaign) },
    apply: () => ({ events: [apply()], reached: [`refund when ${statusOf(model, campaign)}`] }),
  };
}

export function leave(model: Model, campaign: Campaign, backer: Address): Prediction {
  const { broken, apply } = takeUnreleased(model, campaign, backer);
  const { stage, milestone } = stageOf(model, campaign);
  return {
    broken: { ...broken, "only during a review": stage !== "InReview" },
    apply: () => ({
      events: [apply(), { event: "left", id: campaign.id, backer }],
      reached: [milestone > 1n && "left in a later review"],
    }),
  };
}

function takeUnreleased(model: Model, campaign: Campaign, backer: Address) {
  const { id, token } = campaign;
  const { amount: pledged, refunded } = pledgeOf(campaign, backer);
  const amount = (pledged * (10_000n - stageOf(model, campaign).releasedBps)) / 10_000n;
  return {
    broken: {
      "nothing to refund": pledged === 0n || refunded,
      frozen: model.bank.blocks(backer, { token, amount }),
    },
    apply() {
      campaign.pledges.set(backer, { amount: pledged, refunded: true });
      campaign.history.refunds.set(backer, amount);
      model.bank.move(model.address, backer, { token, amount });
      return { event: "refunded", id, backer, amount };
    },
  };
}

export function claim(
  model: Model,
  caller: Address,
  campaign: Campaign,
  paid: readonly Payment[],
): Prediction {
  const { id, creator, token, claimFee, claimed } = campaign;
  const released = releasedOf(model, campaign);
  // However many claims it takes, the creator is left with their share of the whole, rounded down.
  const share = (released * (10_000n - campaign.serviceFeeBps)) / 10_000n;
  const net = share - (claimed - campaign.serviceFeePaid);
  const serviceFee = released - claimed - net;
  const payer = payerRules(model, caller, paid);
  return {
    broken: {
      ...payer,
      creator: caller !== creator,
      "has succeeded": !claimsOpen(model, campaign),
      "nothing to claim": claimsOpen(model, campaign) && released === claimed,
      "number of transfers": paid.length > 1,
      "wrong token": paid.length === 1 && paid[0]?.token !== model.native,
      "exactly the claim fee": paid.length < 2 && (paid[0]?.amount ?? 0n) !== claimFee,
      frozen: payer.frozen || model.bank.blocks(creator, { token, amount: net }),
    },
    apply() {
      campaign.claimed = released;
      campaign.serviceFeePaid += serviceFee;
      accrue(model, token, serviceFee);
      accrue(model, model.native, claimFee);
      model.bank.move(creator, model.address, { token: model.native, amount: claimFee });
      model.bank.move(model.address, creator, { token, amount: net });
      return {
        events: [{ event: "claimed", id, creator, serviceFee, claimFee, net }],
        reached: [
          `claim of ${campaign.kind} when ${statusOf(model, campaign)}`,
          claimed > 0n && serviceFee > 0n && "service fee on a later claim",
          claimFee > 0n && "claim fee paid",
          campaign.history.plan !== undefined && `claim when ${stageOf(model, campaign).stage}`,
        ],
      };
    },
  };
}

function payerRules({ bank }: Model, payer: Address, paid: readonly Payment[]): Prediction["broken"] {
  return {
    frozen: paid.some((payment) => bank.blocks(payer, payment)),
    "insufficient funds": paid.some((payment) => payment.amount > bank.balance(payer, payment)),
  };
}

function accrue({ fees }: Model, token: TokenId, amount: bigint): void {
  if (amount > 0n) fees.set(token, (fees.get(token) ?? 0n) + amount);
}
