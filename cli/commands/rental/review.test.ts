// The ways in which a rental without a policy ends unfairly, each under a policy.

import { describe, expect, test } from "vitest";
import { deployFirstRelease } from "../../testing/backer-flows.ts";
import { sandboxStage, UNIT } from "../../testing/stage.ts";

const METERED =
  "--billing metered --car-wallet bob --price 100 --late-price 100 --deposit 2000 --cancellation-fee 50";
const FLAT = "--billing flat --price 100 --deposit 1000 --cancellation-fee 50";
const ARBITER = "--arbiter carol --review-window 3d";

/** Alice is the client, bob the car's wallet and carol the arbiter. */
async function withCar(network, car, policy) {
  const stage = sandboxStage(network);
  await stage.as("owner", "rental deploy --token TEST");
  await stage.as("owner", `rental add-car Van --per day ${car}`);
  await stage.as("owner", `rental set-policy Van ${policy}`);
  await stage.as("alice", "rental register Alice");
  const charged = async (wallet, command) =>
    BigInt((await stage.as(wallet, `rental ${command}`)).charged) / UNIT;
  const refused = async (wallet, command, message) =>
    expect(await stage.attempt(wallet, `rental ${command}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  return { ...stage, charged, refused };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a client who keeps the car loses the deposit", async () => {
    const { as, passDays, charged, refused } = await withCar(network, METERED, ARBITER);
    await as("alice", "rental book Van --from now --for 1d");
    await as("bob", "rental start 1");
    await passDays(2);
    await as("alice", "rental close 1");
    await refused("alice", "withdraw", "2100 TEST");
    await as("owner", "rental propose 1 2100 --reason Stolen");
    await refused("carol", "rule 1 2100", "the client can accept or dispute until");
    await passDays(7);
    await as("carol", "rental rule 1 2100");
    expect(await charged("bob", "settle 1")).toBe(2100n);
  });

  test("a car that is back on time with its wallet offline costs only its rent", async () => {
    const { as, passDays, charged } = await withCar(network, METERED, ARBITER);
    await as("alice", "rental book Van --from now --for 1d");
    await as("bob", "rental start 1");
    await passDays(25);
    expect((await as("owner", "rental close 1")).review.proposal).toBe(String(2100n * UNIT));
    await passDays(33);
    expect(await charged("alice", "settle 1")).toBe(100n);
  });

  test("a flat car that breaks down on day 2 of 30 costs two days", async () => {
    const { as, attempt, passDays, charged } = await withCar(network, FLAT, ARBITER);
    await as("alice", "rental book Van --from now --for 30d");
    await passDays(30);
    await as("owner", "rental close 1");
    expect((await attempt("alice", "rental accept 1 200")).stdout).toMatch(
      /Still locked +4000 .*it is not a dispute/s,
    );
    await as("alice", "rental dispute 1 --reason Breakdown");
    await passDays(3);
    await as("carol", "rental rule 1 200");
    expect(await charged("alice", "settle 1")).toBe(200n);
  });

  test("blocking a car is limited and costs the minimum, and so does driving only the last minute", async () => {
    const { as, shell, charged, refused } = await withCar(
      network,
      METERED,
      "--longest 30d --minimum 50% --cutoff 2d --pickup 2h",
    );
    await refused("alice", "book Van --from now --for 90d", "30 days at most");
    expect(await shell.succeed("rental quote Van --from now --for 30d")).toMatch(
      /Minimum charge +1500 .*cannot be disputed/s,
    );
    await as("alice", "rental book Van --from now --for 30d");
    await shell.succeed("sandbox advance 2h");
    expect(await charged("owner", "close 1")).toBe(1500n);

    await as("alice", "rental book Van --from 3d --for 10d");
    expect(await charged("alice", "cancel 2")).toBe(50n);
    await as("alice", "rental book Van --from 1d --for 10d");
    expect(await charged("alice", "cancel 3")).toBe(500n);

    await as("alice", "rental book Van --from now --for 30d");
    await shell.succeed("sandbox advance 43199m");
    await as("bob", "rental start 4");
    expect(await charged("bob", "end 4")).toBe(1500n);
  });
});

test("a quote names the arbiter, and warns if that is the contract's owner", async () => {
  const { as, shell } = await withCar("sandbox", FLAT, ARBITER);
  const quote = () => shell.succeed("rental quote Van --from 1d --for 1d --wallet alice");
  expect(await quote()).toMatch(/Arbiter +erd1\w+\nThe car is free/);
  await as("owner", "rental settings --manager bob");
  await as("bob", "rental set-policy Van --arbiter owner");
  expect(await quote()).toContain("the arbiter owns the contract");
  expect((await as("bob", "rental set-policy Van --arbiter none")).policy.arbitration).toBe(null);
});

test.each([
  ["set-policy Van", 2, "nothing to change"],
  ["set-policy Van --arbiter carol", 2, "both --arbiter and --review-window"],
  ["set-policy Van --arbiter carol --review-window 15d", 2, "the review window"],
  ["set-policy Van --minimum 101%", 2, "0% to 100%"],
  ["set-policy Van --pickup 10m", 2, "the pick-up window"],
  ["settle 1", 1, "made without an arbiter"],
])("rental %s is refused", async (command, status, message) => {
  const { as, attempt } = await withCar("sandbox", FLAT, "--longest 7d");
  await as("alice", "rental book Van --from 1d --for 1d");
  expect(await attempt("owner", `rental ${command}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

test("a rental of the first release still books, and says that it has no policies", async () => {
  const stage = sandboxStage("sandbox");
  const { token, owner } = await stage.as("owner", "rental deploy --token TEST");
  const old = await deployFirstRelease(stage, "rental", [token, owner, "null", "null"]);
  for (const command of [`add-car Van --per day ${FLAT}`, "register Olga", "book Van --from now --for 1d"])
    await stage.as("owner", `rental ${command} ${old}`);
  expect((await stage.attempt("owner", `rental set-policy Van --longest 7d ${old}`)).stderr).toContain(
    "release 0.1.0, which has no setPolicy",
  );
  await stage.passDays(1);
  expect((await stage.as("bob", `keeper --once ${old}`)).done).toMatchObject([{ action: "close" }]);
  expect((await stage.as("owner", `todo ${old}`)).items.map(({ action }) => action)).toEqual([
    "pay-charges",
    "withdraw-balance",
  ]);
});
