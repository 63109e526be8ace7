// The safeguards have contracts of their own, so that the other stories keep showing contracts without any.

import { DAY } from "../../../../interactors/values/duration.ts";
import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

/** 20% upfront, then milestones of 30% and 50%. The sample is saved during the first review, and the second is missed. */
export function milestones(story: Story): void {
  const { test } = story;
  const hub = story.contract("milestone-hub");
  const terms = {
    kind: "AllOrNothing",
    token: test,
    target: 1000n,
    hardCap: 0n,
    minPledge: 0n,
    deadline: day(20),
  };
  const milestone = (title: string, shareBps: bigint): object => ({
    title,
    shareBps,
    timeAllowed: 30n * DAY,
  });
  const plan = {
    upfrontBps: 2000n,
    milestones: [milestone("Ordered", 3000n), milestone("Delivered", 5000n)],
  };

  story.at(day(0));
  hub.call("carol", "createMilestoneCampaign", [
    1n,
    terms,
    { slug: "", title: "A mill", logoUrl: "", description: "" },
    plan,
  ]);
  hub.call("alice", "pledge", [1n], { pays: { [test]: 600n } });
  hub.call("bob", "pledge", [1n], { pays: { [test]: 300n } });
  hub.call("owner", "pledge", [1n], { pays: { [test]: 100n } });
  hub.call("carol", "editCampaign", [1n, "", "With two sails"]);
  hub.call("carol", "moveDeadline", [1n, day(10)]);
  story.at(day(10));
  hub.call("carol", "claim", [1n]);
  hub.call("carol", "postUpdate", [1n, "Thank you"]);
  story.at(day(39));
  hub.call("carol", "submitMilestone", [1n, 1n, "It is ordered"]);
  hub.call("owner", "leave", [1n]);

  story.at(SNAPSHOT_TIME);
  const changes = { descriptionChangedAt: day(0), deadlineMovedAt: day(0) };
  hub.query(
    "getProgress",
    [[1n]],
    [{ plan, stage: "InReview", milestone: 1n, stageEndsAt: day(46), released: 200n, ...changes }],
  );
  hub.query("getUpdates", [1n, ...PAGE], 0n, [
    { milestone: 1n, text: "It is ordered" },
    { milestone: 0n, postedAt: day(10) },
  ]);

  story.at(day(46));
  hub.call("carol", "claim", [1n], { gains: { [test]: 270n } });
  story.at(day(76));
  hub.call("alice", "refund", [1n, story.address("alice")], { gains: { [test]: 300n } });
  hub.call("bob", "refund", [1n, story.address("bob")], { gains: { [test]: 150n } });
}

/** Two escrowed sales: one is wound up and partly redeemed, and one is approved and not yet withdrawn. */
export function escrow(story: Story, shareToken: string): void {
  const { test } = story;
  const [sale, carol, shares] = [story.contract("escrow-sale"), story.address("carol"), `${shareToken}/1`];
  const texts = { name: "Cab", uri: "ipfs://cab" };
  const offer = { shares: 10n, token: test, price: 10n, deadline: day(10), refundWindow: 14n * DAY, texts };

  story.at(day(0));
  sale.call("owner", "startEscrowedSales", [carol, 60n * DAY, [offer, offer]]);
  for (const asset of [1n, 2n]) {
    sale.call("alice", "invest", [asset], { pays: { [test]: 100n } });
    sale.call("carol", "approve", [asset, texts.uri]);
  }
  sale.call("owner", "withdrawProceeds", [1n]);
  sale.call("owner", "windUp", [1n], { pays: { [test]: 79n } });
  sale.call("alice", "redeem", [], { pays: { [shares]: 2n } });

  story.at(SNAPSHOT_TIME);
  sale.query(
    "getSaleDetails",
    [[1n, 2n]],
    [
      { windUp: { price: 7n, redeemed: 2n } },
      { escrow: { trustee: carol, releaseBy: day(60), approved: true }, windUp: null },
    ],
  );

  story.at(day(46));
  sale.call("owner", "withdrawProceeds", [2n], { gains: { [test]: 100n } });
  sale.call("alice", "redeem", [], { pays: { [shares]: 8n }, gains: { [shares]: -8n, [test]: 56n } });
}

/** A car with a policy, a disputed damage claim, and a later booking that settles in silence. Bob is the arbiter. */
export function reviews(story: Story): void {
  const { test } = story;
  const [cars, owner, bob] = [story.contract("review-rental"), story.address("owner"), story.address("bob")];
  const profile = {
    name: "Camper",
    wallet: owner,
    billing: "Flat",
    period: DAY,
    buffer: 0n,
    returnTimeout: 0n,
    beneficiary: { Address: [owner] },
  };
  const policy = {
    longest: 7n * DAY,
    minimumBps: 5000n,
    cutoff: DAY,
    pickup: DAY,
    arbitration: { arbiter: bob, reviewWindow: 14n * DAY },
  };

  story.at(day(0));
  cars.call("owner", "registerCar", [
    profile,
    { price: 100n, latePrice: 0n, deposit: 1000n, cancellationFee: 0n },
  ]);
  cars.call("owner", "setPolicy", [1n, policy]);
  cars.call("owner", "setCarUri", [1n, "ipfs://camper"]);
  cars.call("alice", "register", ["Alice"], { pays: { [test]: 2600n } });
  for (const start of [37, 50]) cars.call("alice", "bookUnderPolicy", [1n, day(start), day(start + 3), 2n]);
  cars.call("owner", "setBookingsPaused", [1n, true]);
  story.at(day(40));
  cars.call("owner", "closeFlat", [1n]);
  cars.call("owner", "proposeCharge", [1n, 700n, "A dent", "ipfs://dent"]);
  cars.call("alice", "disputeCharge", [1n, "It was there"]);

  story.at(SNAPSHOT_TIME);
  const review = {
    stage: "AwaitingRuling",
    review: { base: 300n, proposal: 700n, disputedAt: day(40) },
    statements: { managerReason: "A dent", evidence: "ipfs://dent", clientReason: "It was there" },
  };
  cars.query(
    "getCarDetails",
    [[1n]],
    [{ policy, uri: "ipfs://camper", bookingsPaused: true, openReviews: 1n }],
  );
  cars.query("getRentalDetails", [[1n, 2n]], [{ review }, { policy, review: null }]);
  cars.query("getOpenReviews", PAGE, 0n, [{ id: 1n }]);

  story.at(day(46));
  cars.call("owner", "setBookingsPaused", [1n, false]);
  cars.query("getPolicyQuote", [1n, day(60), day(62)], { policy, minimumCharge: 100n });
  cars.call("bob", "ruleOnCharge", [1n, 550n]);
  cars.call("carol", "settleCharge", [1n]);
  story.at(day(53));
  cars.call("carol", "closeFlat", [2n]);
  story.at(day(67));
  cars.call("carol", "settleCharge", [2n]);
  cars.call("owner", "payCharges", [1n], { gains: { [test]: 550n + 300n } });
  cars.call("alice", "withdraw", [1750n], { gains: { [test]: 2600n - 850n } });
}
