import { expect, test } from "vitest";
import { PROPERTY_TIMEOUT_MS } from "../../../tests/helpers/property.ts";
import { CHAIN_KINDS } from "../../values/chain-kind.ts";
import { explore } from "../testing/explore.ts";
import { openSafeguardedSale, openShareSale } from "./testing/subject.ts";

const ACCEPTED = [
  "startSales",
  "setUri",
  "invest",
  "refund",
  "cancelSale",
  "finalize",
  "withdrawProceeds",
  "sweep",
  "transfer",
  "wait",
];

const STATES = ["Active", "Sold", "Refund", "Withdrawn"].flatMap((status) => [
  `${status} in native`,
  `${status} in issued`,
]);

const CASES = [
  "on a deadline",
  "at the end of a window",
  "several sales at once",
  "no change",
  "small change",
  "more asked for than remain",
  "cancelled when Active",
  "cancelled when Sold",
  "cancelled after the deadline",
  "refund after a deadline",
  "refund after a cancellation",
  "refund after the window",
  "refund after finalizing",
];

/** The rules that guard money. The rarer refusals need a long run. */
const REFUSALS = Object.entries({
  startSales: ["owner", "deadline must", "window must"],
  invest: ["not active", "less than the price", "wrong token", "number of transfers"],
  refund: ["neither missed", "refunds closed", "wrong token", "number of transfers"],
  cancelSale: ["owner", "cannot cancel"],
  finalize: ["neither missed", "no unsold shares"],
  withdrawProceeds: ["owner", "every share is sold"],
  sweep: ["owner", "window ends", "nothing to sweep"],
}).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`));

const ON_ONE_CHAIN = {
  multiversx: ["freeze", "unfreeze", "invest: frozen", "refund: frozen"],
  klever: ["startSales: 63 bits"],
};

test.for(CHAIN_KINDS)(
  "on %s share-sale agrees with its model after every action, and ends empty",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (kind) => {
    const coverage = await explore(kind, openShareSale, { runs: 34, actions: 90 });
    expect(coverage.missing([...ACCEPTED, ...STATES], 3)).toEqual([]);
    expect(coverage.missing([...CASES, ...REFUSALS, ...ON_ONE_CHAIN[kind]])).toEqual([]);
  },
);

const WITH_SAFEGUARDS = [
  ...["startEscrowedSales", "approve", "reject", "withdrawProceeds", "windUp", "redeem"],
  "at the end of a release window",
  "refund after a release window",
  "approval voided",
  "rejected after approving",
  "wind-up with change",
  ...Object.entries({
    startEscrowedSales: ["owner", "trustee cannot be", "7 to 365 days"],
    approve: ["only the trustee", "only a sold-out", "URI has changed", "already approved"],
    reject: ["only the trustee", "cannot cancel"],
    withdrawProceeds: ["has not approved"],
    windUp: ["owner", "before the proceeds", "already wound up", "at least one unit"],
    redeem: ["not wound up", "wrong token"],
  }).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`)),
];

test.for(CHAIN_KINDS)(
  "on %s escrow and wind-up agree with the model, and holders get out without the owner or the trustee",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (kind) => {
    const coverage = await explore(kind, openSafeguardedSale, { runs: 14, actions: 120 });
    expect(coverage.missing(WITH_SAFEGUARDS)).toEqual([]);
  },
);
