import { expect, test } from "vitest";
import { PROPERTY_TIMEOUT_MS } from "../../../tests/helpers/property.ts";
import { CHAIN_KINDS } from "../../values/chain-kind.ts";
import { explore } from "../testing/explore.ts";
import { openHub, openMilestoneHub } from "./testing/subject.ts";

// `collectBounced` is not among them: in one shard nothing bounces, and it is always refused.
const ACCEPTED = [
  "setSettings",
  "setView",
  "payFees",
  "createCampaign",
  "editCampaign",
  "moveDeadline",
  "closeCampaign",
  "cancelCampaign",
  "pledge",
  "withdraw",
  "refund",
  "claim",
  "wait",
];

const STATES = [
  ...["Live", "Successful", "Failed", "Cancelled"].map((status) => `AllOrNothing ${status}`),
  ...["Live", "Successful", "Cancelled"].map((status) => `KeepWhatYouRaise ${status}`),
].flatMap((state) => [`${state} in native`, `${state} in issued`]);

const CASES = [
  "on a deadline",
  "slug numbered",
  "settings with the same fees",
  "pledge trimmed",
  "cap met exactly",
  "withdrawn in full",
  "withdrawn in part",
  "refund when Failed",
  "refund when Cancelled",
  "claim of AllOrNothing when Successful",
  "claim of KeepWhatYouRaise when Live",
  "claim of KeepWhatYouRaise when Successful",
  "service fee on a later claim",
  "claim fee paid",
];

/** The rules that guard money. The rarer refusals need a long run. */
const REFUSALS = Object.entries({
  setSettings: ["owner", "service fee"],
  payFees: ["only the owner or the fee receiver"],
  createCampaign: ["fees have changed", "in the future", "365 days"],
  moveDeadline: ["creator", "has ended"],
  closeCampaign: ["creator", "target is met"],
  cancelCampaign: ["creator", "has ended", "after a claim"],
  pledge: ["has ended", "wrong token", "number of transfers", "below the minimum"],
  withdraw: ["withdrawal must be", "below its target", "below the minimum"],
  refund: ["failed or cancelled", "nothing to refund"],
  claim: ["creator", "has succeeded", "nothing to claim", "exactly the claim fee"],
  collectBounced: ["has come back"],
}).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`));

const ON_ONE_CHAIN = {
  multiversx: ["freeze", "unfreeze", "pledge: frozen"],
  klever: ["createCampaign: 63 bits"],
};

test.for(CHAIN_KINDS)(
  "on %s the hub agrees with its model after every action, and ends empty",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (kind) => {
    const coverage = await explore(kind, openHub, { runs: 34, actions: 90 });
    expect(coverage.missing([...ACCEPTED, ...STATES], 3)).toEqual([]);
    expect(coverage.missing([...CASES, ...REFUSALS, ...ON_ONE_CHAIN[kind]])).toEqual([]);
  },
);

const WITH_MILESTONES = [
  ...["createMilestoneCampaign", "submitMilestone", "leave", "giveUp", "postUpdate"],
  ...["AwaitingReport", "InReview", "Completed", "Stopped"].flatMap((stage) => [
    `milestones ${stage}`,
    `claim when ${stage}`,
  ]),
  ...["AwaitingReport", "InReview", "Completed"].map((stage) => `gave up when ${stage}`),
  "at the end of a stage",
  "submitted in the last second",
  "left in a later review",
  "refund when Successful",
  "createMilestoneCampaign: add up",
  "submitMilestone: creator",
  "submitMilestone: awaiting a report",
  "submitMilestone: not the next",
  "leave: only during a review",
  "leave: nothing to refund",
  "giveUp: creator",
  "giveUp: cannot be given up",
];

test.for(CHAIN_KINDS)(
  "on %s campaigns with milestones agree with the model, and backers get out without the creator",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (kind) => {
    const coverage = await explore(kind, openMilestoneHub, { runs: 12, actions: 130 });
    expect(coverage.missing(WITH_MILESTONES)).toEqual([]);
  },
);
