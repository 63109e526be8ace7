// What the model says of the review of a charge.

import { ok } from "node:assert";
import type { Address } from "../../../values/address.ts";
import { DAY } from "../../../values/duration.ts";
import type { ReviewListing, ReviewStage } from "../../generated/rental.ts";
import type { Prediction } from "../../testing/actions.ts";
import { accountOf } from "./account-rules.ts";
import { type Booking, earlier, inReview, later, type Model, type Review } from "./model.ts";

/** The deadlines and the outcome that follow from what the parties have done. */
export function reviewListing({ now }: Model, booking: Booking, review: Review): ReviewListing {
  const { bill, locked, closedAt, policy } = booking;
  const { proposal, accepted, disputedAt, ruling, changedAt, ceiling, settled = false, statements } = review;
  const windowEnd = closedAt + (policy?.arbitration?.reviewWindow ?? 0n);
  const base = earlier(bill.rent + bill.fee, locked);
  const turnEndsAt = review.turnUsedAt ?? windowEnd;
  const disputesCloseAt = changedAt === undefined ? windowEnd : later(windowEnd, changedAt + 7n * DAY);
  const rulingOpensAt = later(turnEndsAt, disputedAt ?? disputesCloseAt);
  const rulingClosesAt = rulingOpensAt + 30n * DAY;

  function outcome(): bigint | ReviewStage {
    if (now < turnEndsAt) return "ManagersTurn";
    if (ruling !== undefined) return earlier(ruling, proposal);
    if (accepted !== undefined && proposal <= accepted) return proposal;
    if (now < rulingOpensAt) return "AwaitingClient";
    if (disputedAt === undefined && proposal <= base) return proposal;
    return now < rulingClosesAt ? "AwaitingRuling" : earlier(base, proposal);
  }
  const result = outcome();
  const charge = typeof result === "bigint" ? earlier(result, ceiling ?? result) : null;
  return {
    stage: settled ? "Settled" : typeof result === "bigint" ? "Decided" : result,
    review: {
      ...{
        arbiter: policy?.arbitration?.arbiter as Address,
        base,
        proposal,
        turnEndsAt,
        disputesCloseAt,
        charge,
        settled,
      },
      ...{ accepted: accepted ?? null, disputedAt: disputedAt ?? null, ruling: ruling ?? null },
    },
    rulingOpensAt,
    rulingClosesAt,
    statements,
  };
}

/** The rules of a call that needs an open review. */
function onReview(
  model: Model,
  booking: Booking,
  predict: (review: Review, now: ReviewListing) => Prediction,
): Prediction {
  const { review } = booking;
  if (review && inReview(booking)) return predict(review, reviewListing(model, booking, review));
  return { broken: { "no charge in review": true, "only the manager": true } };
}

function reasonRules(reason: Uint8Array): Prediction["broken"] {
  return { "reason must be": reason.length < 1 || reason.length > 500 };
}

export function propose(
  model: Model,
  caller: Address,
  booking: Booking,
  amount: bigint,
  reason: Uint8Array,
  evidence: Uint8Array,
): Prediction {
  return onReview(model, booking, (review, now) => ({
    broken: {
      ...reasonRules(reason),
      "only the manager": caller !== model.manager,
      "arbiter cannot be the manager": now.review.arbiter === model.manager,
      "turn is over": now.stage !== "ManagersTurn",
      "at most what is locked": amount > booking.locked,
      "URI must": evidence.length > 256,
    },
    apply() {
      const changed = amount !== review.proposal;
      Object.assign(review, {
        proposal: amount,
        turnUsedAt: model.now,
        changedAt: changed ? model.now : undefined,
      });
      review.statements = { ...review.statements, managerReason: reason, evidence };
      return {
        events: [{ event: "chargeProposed", rental: booking.id, amount, reason }],
        reached: [changed ? "proposal changed" : "proposal confirmed"],
      };
    },
  }));
}

export function lower(
  model: Model,
  caller: Address,
  booking: Booking,
  amount: bigint,
  reason: Uint8Array,
): Prediction {
  return onReview(model, booking, (review, before) => ({
    broken: {
      ...reasonRules(reason),
      "only the manager": caller !== model.manager,
      "must be below": amount >= review.proposal,
    },
    apply() {
      review.proposal = amount;
      review.ceiling = before.review.charge ?? undefined;
      return {
        events: [{ event: "chargeLowered", rental: booking.id, amount, reason }],
        reached: [`lowered when ${before.stage}`],
      };
    },
  }));
}

export function accept(model: Model, caller: Address, booking: Booking, amount: bigint): Prediction {
  return onReview(model, booking, (review, { stage }) => ({
    broken: {
      "rental's client": caller !== booking.client,
      "already decided": stage === "Decided",
      "at most what is locked": amount > booking.locked,
      "already accepted": review.accepted !== undefined && amount <= review.accepted,
    },
    apply() {
      review.accepted = amount;
      return {
        events: [{ event: "chargeAccepted", rental: booking.id, amount }],
        reached: [`accepted when ${stage}`],
      };
    },
  }));
}

export function dispute(model: Model, caller: Address, booking: Booking, reason: Uint8Array): Prediction {
  return onReview(model, booking, (review, now) => ({
    broken: {
      ...reasonRules(reason),
      "rental's client": caller !== booking.client,
      "already decided": now.stage === "Decided",
      "already accepted": review.accepted !== undefined && review.proposal <= review.accepted,
      "already disputed": review.disputedAt !== undefined,
      "too late": model.now >= now.review.disputesCloseAt,
    },
    apply() {
      review.disputedAt = model.now;
      review.statements = { ...review.statements, clientReason: reason };
      return {
        events: [{ event: "chargeDisputed", rental: booking.id, reason }],
        reached: [`disputed when ${now.stage}`],
      };
    },
  }));
}

export function rule(model: Model, caller: Address, booking: Booking, amount: bigint): Prediction {
  return onReview(model, booking, (review, now) => ({
    broken: {
      "only the arbiter": caller !== now.review.arbiter,
      "cannot be the manager": now.review.arbiter === model.manager,
      "not awaiting a ruling": now.stage !== "AwaitingRuling",
      "at most what is locked": amount > booking.locked,
    },
    apply() {
      review.ruling = amount;
      return {
        events: [{ event: "chargeRuled", rental: booking.id, amount }],
        reached: [amount > review.proposal && "ruling above the proposal"],
      };
    },
  }));
}

export function settleCharge(model: Model, booking: Booking): Prediction {
  const { id, car, client, status, locked, bill } = booking;
  return onReview(model, booking, (review, { review: { charge, base } }) => ({
    broken: { "not decided": charge === null },
    apply() {
      const charged = charge ?? 0n;
      const { accepted, disputedAt, ruling, proposal, turnUsedAt } = review;
      const covered = accepted !== undefined && proposal <= accepted;
      ok(charged <= base || covered || ruling !== undefined, "silence agreed to more than the base");
      review.settled = true;
      car.charges += charged;
      accountOf(model, client).balance += locked - charged;
      const needsArbiter = disputedAt !== undefined || proposal > base;
      const how =
        ruling !== undefined
          ? "a ruling"
          : covered
            ? "an acceptance"
            : needsArbiter
              ? "a silent arbiter"
              : "a silent client";
      return {
        events: [{ event: "closed", rental: id, car: car.id, status, shortfall: bill.shortfall, charged }],
        reached: [`settled after ${how}`, turnUsedAt === undefined && "settled after a silent manager"],
      };
    },
  }));
}
