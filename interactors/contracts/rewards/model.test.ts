import { expect, test } from "vitest";
import { PROPERTY_TIMEOUT_MS } from "../../../tests/helpers/property.ts";
import { CHAIN_KINDS } from "../../values/chain-kind.ts";
import { explore } from "../testing/explore.ts";
import { openRewards } from "./testing/subject.ts";

const ACCEPTED = ["openPool", "deposit", "lock", "unlock", "claim", "sweep", "transfer", "wait"];

const STATES = ["shared in native", "shared in issued", "shared among very many shares"];

const CASES = [
  "deposit with nothing locked",
  "released at once",
  "releases merged",
  "tiny deposit in a large release",
  "carried revenue released by a deposit",
  "carried revenue released by a lock",
  "joined during a release",
  "unlocked during a release",
  "unlocked in part",
  "kept a fraction",
  "left a fraction behind",
  "fractions carried",
  "claimed after leaving",
  "swept beside unclaimed earnings",
];

const REFUSALS = Object.entries({
  openPool: ["owner", "already has a pool", "at most 365 days", "sold out and withdrawn"],
  deposit: ["wrong token", "number of transfers"],
  lock: ["has no pool", "number of transfers"],
  unlock: ["shares to unlock"],
  claim: ["nothing to claim"],
  sweep: ["owner", "needs 30 days", "nothing to sweep"],
}).flatMap(([name, rules]) => rules.map((rule) => `${name}: ${rule}`));

const ON_ONE_CHAIN = {
  multiversx: ["freeze", "unfreeze", "claim: frozen", "unlocked while frozen"],
  klever: [],
};

test.for(CHAIN_KINDS)(
  "on %s rewards gives each holder their due after every action, and ends with only what is carried",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (kind) => {
    const coverage = await explore(kind, openRewards, { runs: 20, actions: 110 });
    expect(coverage.missing([...ACCEPTED, ...STATES], 3)).toEqual([]);
    expect(coverage.missing([...CASES, ...REFUSALS, ...ON_ONE_CHAIN[kind]])).toEqual([]);
  },
);
