// Random policies and car settings, and random steps in the reviews that they lead to.

import { DAY, HOUR, MINUTE, SECOND } from "../../../values/duration.ts";
import type { Policy, ReviewListing, ReviewStage } from "../../generated/rental.ts";
import { type Action, callAction, clockAction, type Prediction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import { managingRules } from "./account-rules.ts";
import { callerOf, carOf, type Generator, type Weights } from "./choices.ts";
import { type Booking, bookingsOf, inReview, isOpen, type Model } from "./model.ts";
import * as rules from "./review-rules.ts";
import type { World } from "./world.ts";

type Step = (world: World, dice: Dice, booking: Booking, now?: ReviewListing) => Action;

export function policyWeights(model: Model): Weights {
  const listingOf = (booking: Booking) =>
    booking.review && rules.reviewListing(model, booking, booking.review);
  const open = model.bookings.filter(inReview);
  const on = (weight: number, stages: ReviewStage[], step: Step): readonly [number, Generator] => {
    const ready = open.filter((booking) => stages.some((stage) => stage === listingOf(booking)?.stage));
    const generator: Generator = (world, dice) => {
      const booking = dice.mostly(ready, [dice.mostly(open, model.bookings, 20)], 20);
      return step(world, dice, booking, listingOf(booking));
    };
    return [ready.length > 0 ? 3 * weight : open.length > 0 ? 4 : 0, generator];
  };
  return [
    [model.cars.some((car) => !car.removed && !car.policy) ? 50 : 3, setPolicy],
    [model.cars.some((car) => car.paused) ? 20 : 4, changeCar],
    on(24, ["ManagersTurn"], propose),
    on(12, ["ManagersTurn", "Decided"], lower),
    on(24, ["AwaitingClient", "AwaitingRuling"], lower),
    on(10, ["AwaitingClient"], accept),
    on(4, ["ManagersTurn", "AwaitingClient"], rule),
    on(14, ["ManagersTurn", "AwaitingClient", "AwaitingRuling", "Decided"], accept),
    on(16, ["ManagersTurn", "AwaitingClient"], dispute),
    on(20, ["AwaitingRuling"], rule),
    on(20, ["Decided"], settle),
    on(26, ["ManagersTurn", "AwaitingClient", "AwaitingRuling"], waitForDeadline),
  ];
}

function setPolicy(world: World, dice: Dice): Action {
  const { contract, model, investor, staff, clients } = world;
  const [by, car] = [callerOf(world, dice, model.manager, 5), carOf(model, dice, (each) => !each.policy)];
  const arbitration = {
    arbiter: dice.mostly([investor], [...staff, ...clients], 30).address,
    reviewWindow: dice.mostly([DAY, 3n * DAY, 14n * DAY], [DAY - 1n, 14n * DAY + 1n], 5),
  };
  const policy: Policy = {
    longest: dice.mostly([HOUR, 3n * HOUR, 90n * DAY], [30n * MINUTE - 1n, 90n * DAY + 1n], 5),
    minimumBps: dice.mostly([0n, 6667n, 10_000n, 10_000n], [10_001n], 5),
    cutoff: dice.mostly([0n, 2n * HOUR, 365n * DAY], [365n * DAY + 1n], 5),
    pickup: dice.mostly([30n * MINUTE, 2n * HOUR], [30n * MINUTE - 1n, 90n * DAY + 1n], 5),
    arbitration: dice.chance(85) ? arbitration : null,
  };
  const outside = (length: bigint): boolean => length < 30n * MINUTE || length > 90n * DAY;
  const window = policy.arbitration?.reviewWindow ?? DAY;
  return callAction(contract, by, "setPolicy", [car.id, policy], {
    broken: {
      ...managingRules(model, by.address, car),
      "longest booking": outside(policy.longest),
      "minimum charge": policy.minimumBps > 10_000n,
      "cut-off": policy.cutoff > 365n * DAY,
      "pick-up window": outside(policy.pickup),
      "review window": window < DAY || window > 14n * DAY,
      "cannot be the manager": policy.arbitration?.arbiter === model.manager,
    },
    apply() {
      car.policy = policy;
      car.pricesVersion++;
      return { events: [{ event: "policySet", car: car.id, policy }] };
    },
  });
}

function changeCar(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const [by, car] = [
    callerOf(world, dice, model.manager),
    carOf(model, dice, (each) => each.paused === true),
  ];
  const change = (broken: Action["broken"], fields: object, event: object): Prediction => ({
    broken: { ...managingRules(model, by.address, car), ...broken },
    apply() {
      Object.assign(car, fields);
      return { events: [{ ...event, car: car.id }] };
    },
  });
  const [paused, uri, wallet] = [
    dice.chance(10) === (car.paused ?? false),
    textOf(dice, 256),
    dice.pick(world.wallets).address,
  ];
  const inUse = bookingsOf(model, car).some(isOpen);
  return dice.weighted([
    [
      car.paused ? 8 : 1,
      callAction(
        contract,
        by,
        "setBookingsPaused",
        [car.id, paused],
        change(
          { "already in that state": paused === (car.paused ?? false) },
          { paused },
          { event: "bookingsPaused", paused },
        ),
      ),
    ],
    [
      1,
      callAction(
        contract,
        by,
        "setCarUri",
        [car.id, uri],
        change({ "URI must": uri.length > 256 }, { uri }, { event: "carUriChanged", uri }),
      ),
    ],
    [
      2,
      callAction(
        contract,
        by,
        "setCarWallet",
        [car.id, wallet],
        change(
          { "open bookings": inUse },
          { wallet, pricesVersion: car.pricesVersion + 1n },
          { event: "carWalletChanged", wallet },
        ),
      ),
    ],
  ]);
}

function propose(world: World, dice: Dice, booking: Booking, now?: ReviewListing): Action {
  const by = callerOf(world, dice, world.model.manager);
  const args = [amountOf(dice, booking, now), textOf(dice, 500), textOf(dice, 256)] as const;
  return callAction(
    world.contract,
    by,
    "proposeCharge",
    [booking.id, ...args],
    rules.propose(world.model, by.address, booking, ...args),
  );
}

function lower(world: World, dice: Dice, booking: Booking, now?: ReviewListing): Action {
  const by = callerOf(world, dice, world.model.manager, 25);
  const lowered = ((now?.review.proposal ?? 0n) * 9n) / 10n;
  const args = [dice.mostly([lowered], [amountOf(dice, booking, now)], 35), textOf(dice, 500)] as const;
  return callAction(
    world.contract,
    by,
    "lowerCharge",
    [booking.id, ...args],
    rules.lower(world.model, by.address, booking, ...args),
  );
}

function accept(world: World, dice: Dice, booking: Booking, now?: ReviewListing): Action {
  const [by, amount] = [callerOf(world, dice, booking.client), amountOf(dice, booking, now)];
  return callAction(
    world.contract,
    by,
    "acceptCharge",
    [booking.id, amount],
    rules.accept(world.model, by.address, booking, amount),
  );
}

function dispute(world: World, dice: Dice, booking: Booking): Action {
  const [by, reason] = [callerOf(world, dice, booking.client, 30), textOf(dice, 500)];
  return callAction(
    world.contract,
    by,
    "disputeCharge",
    [booking.id, reason],
    rules.dispute(world.model, by.address, booking, reason),
  );
}

function rule(world: World, dice: Dice, booking: Booking, now?: ReviewListing): Action {
  const [by, amount] = [
    callerOf(world, dice, now?.review.arbiter ?? booking.client, 30),
    amountOf(dice, booking, now),
  ];
  return callAction(
    world.contract,
    by,
    "ruleOnCharge",
    [booking.id, amount],
    rules.rule(world.model, by.address, booking, amount),
  );
}

function settle({ contract, model, clients }: World, dice: Dice, booking: Booking): Action {
  return callAction(
    contract,
    dice.pick(clients),
    "settleCharge",
    [booking.id],
    rules.settleCharge(model, booking),
  );
}

function waitForDeadline(
  { chain, model }: World,
  dice: Dice,
  _booking: Booking,
  now?: ReviewListing,
): Action {
  const deadlines = now ? [now.review.turnEndsAt, now.review.disputesCloseAt, now.rulingClosesAt] : [];
  const next = deadlines.find((time) => time > model.now) ?? model.now;
  return clockAction(chain, model, next - dice.pick([0n, 0n, SECOND]));
}

function amountOf(dice: Dice, { locked }: Booking, now?: ReviewListing): bigint {
  const { base = 0n, proposal = 0n } = now?.review ?? {};
  return dice.mostly(
    [0n, base, base + 1n, proposal, proposal, proposal / 2n, locked, locked],
    [locked + 1n],
    12,
  );
}

function textOf(dice: Dice, limit: number): Uint8Array {
  return new Uint8Array(dice.mostly([1, 9, limit], [0, limit + 1], 6)).fill(dice.below(256));
}
