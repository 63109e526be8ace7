import { describe, expect, test } from "vitest";
import { PROPERTY_TIMEOUT_MS } from "../../../tests/helpers/property.ts";
import { CHAIN_KINDS } from "../../values/chain-kind.ts";
import { explore } from "../testing/explore.ts";
import { rentalOpener } from "./testing/subject.ts";

const ACCEPTED = [
  "register",
  "topUp",
  "withdraw",
  "verify",
  "setRoles",
  "registerCar",
  "setPrices",
  "setInService",
  "payCharges",
  "book",
  "startTrip",
  "endTrip",
  "cancel",
  "closeNoShow",
  "closeFlat",
  "closeUnreturned",
];

const ENDINGS = [
  ...["Completed", "Cancelled", "NoShow", "Unreturned"].map((status) => `Metered ${status}`),
  ...["Completed", "Cancelled"].map((status) => `Flat ${status}`),
];

const CASES = [
  "on a start",
  "on an end",
  "on a return timeout",
  "on a verification's end",
  "verifications voided",
  "removeCar",
  "booked right after a buffer",
  "booked right before a slot",
  "returned late",
  "returned offline",
  "trip of no length",
  "charged at older prices",
  "fee capped",
  "late charge capped",
  "waived by the manager",
  "waived as a flat rental",
  "waived as a no-show, out of service",
  "waived as a no-show, overdue",
  "waived by the client, out of service",
  "waived by the client, overdue",
  "charges to a pool",
  "charges to an address",
];

/** The rules that guard money and the calendar. The rarer refusals need a long run. */
const REFUSALS = Object.entries({
  verify: ["only the verifier"],
  withdraw: ["withdrawal must be"],
  registerCar: ["only the manager", "has no pool", "another token"],
  setPrices: ["only the manager"],
  setInService: ["only the manager"],
  removeCar: ["cannot remove"],
  payCharges: ["beneficiary", "no unpaid charges"],
  book: [
    "not free",
    "not verified",
    "prices have changed",
    "out of service",
    "does not cover",
    "wrong token",
    "start must be",
    "must last",
    "at most 10",
  ],
  startTrip: ["car's wallet", "within the booked time", "still out", "out of service"],
  endTrip: ["not under way", "end must be"],
  cancel: ["client or the manager", "too late", "has started or is closed"],
  closeNoShow: ["before the booked end", "has no trip", "has started or is closed"],
  closeFlat: ["before the booked end", "by its trip"],
  closeUnreturned: ["return timeout", "not under way"],
}).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`));

/** The rarer cases need a long run. The scenarios have each of them. */
const WITH_POLICIES = [
  ...["setPolicy", "setCarUri", "setBookingsPaused", "setCarWallet", "bookUnderPolicy"],
  "late cancellation",
  ...["Completed", "NoShow", "Unreturned"].map((status) => `review of ${status}`),
  ...["proposal changed", "proposal confirmed"],
  ...["ManagersTurn", "AwaitingClient", "AwaitingRuling"].flatMap((stage) => [
    `lowered when ${stage}`,
    `accepted when ${stage}`,
  ]),
  ...["lowered when Decided", "disputed when ManagersTurn", "disputed when AwaitingClient"],
  ...["a ruling", "an acceptance", "a silent manager", "a silent client", "a silent arbiter"].map(
    (how) => `settled after ${how}`,
  ),
  ...Object.entries({
    book: ["has a policy"],
    bookUnderPolicy: ["longer than", "no new bookings"],
    proposeCharge: ["only the manager", "turn is over", "at most what is locked"],
    lowerCharge: ["only the manager", "must be below"],
    acceptCharge: ["rental's client", "already decided", "already accepted"],
    disputeCharge: ["rental's client"],
    ruleOnCharge: ["only the arbiter", "not awaiting a ruling"],
    settleCharge: ["not decided"],
  }).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`)),
];

const ON_ONE_CHAIN = {
  multiversx: ["book: frozen", "withdraw: frozen", "payCharges: frozen"],
  klever: ["registerCar: 63 bits"],
};

describe.each(CHAIN_KINDS)(
  "on %s the rental agrees with its model after every action, and ends empty",
  (kind) => {
    test("in an issued token", { timeout: PROPERTY_TIMEOUT_MS }, async () => {
      const coverage = await explore(kind, rentalOpener({ pool: true, token: "issued" }), {
        runs: 14,
        actions: 180,
      });
      expect(coverage.missing([...ACCEPTED, ...ENDINGS], 3)).toEqual([]);
      expect(coverage.missing([...CASES, ...REFUSALS, ...ON_ONE_CHAIN[kind]])).toEqual([]);
    });

    test("with policies and reviews", { timeout: PROPERTY_TIMEOUT_MS }, async () => {
      const opener = rentalOpener({ pool: false, token: "issued", policies: true });
      const coverage = await explore(kind, opener, { runs: 16, actions: 320 });
      expect(coverage.missing(WITH_POLICIES)).toEqual([]);
    });

    test("in the native token", { timeout: PROPERTY_TIMEOUT_MS }, async () => {
      const coverage = await explore(kind, rentalOpener({ pool: true, token: "native" }), {
        runs: 2,
        actions: 180,
      });
      const wanted = ["book", "endTrip", "withdraw", "charges to a pool", "charges to an address"];
      expect(coverage.missing(wanted)).toEqual([]);
    });
  },
);
