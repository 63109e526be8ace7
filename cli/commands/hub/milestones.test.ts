import { describe, expect, test } from "vitest";
import {
  createWithPlan,
  endsTheMilestoneExample,
  PLAN,
  upgradesAFirstReleaseHub,
} from "../../testing/backer-flows.ts";
import { sandboxStage, UNIT } from "../../testing/stage.ts";

async function withHub(flags = "") {
  const stage = sandboxStage("sandbox");
  await stage.as("owner", `hub deploy ${flags}`.trim());
  return stage;
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a campaign with a missed milestone ends to the last unit", () =>
    endsTheMilestoneExample(sandboxStage(network)));
  test("a hub of the first release works, upgrades and pays out", () =>
    upgradesAFirstReleaseHub(sandboxStage(network)));
});

test("a creator who tops a campaign up and rewrites it gets only the upfront share of a backer who leaves", async () => {
  const stage = await withHub();
  const { as, attempt, watchGains, passDays } = stage;
  const gains = await watchGains();
  await createWithPlan(stage, "alice", { target: "10000" });
  await as("bob", "hub pledge mill 1000");
  for (const command of [
    "pledge mill 9000",
    "edit mill --description Other",
    "move-deadline mill 2d",
    "close mill",
    "claim mill",
  ])
    await as("alice", `hub ${command}`);
  expect(await attempt("alice", "hub claim mill")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("milestone 1 of 2 is awaited"),
  });
  expect(await attempt("bob", "hub leave mill")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no milestone of mill is in review"),
  });
  await as("alice", ["hub", "submit", "mill", "--report", "Nothing\u001b[2J\nStatus fine"]);

  const { stdout } = await attempt("bob", "hub show mill");
  for (const line of [
    /Released +2000 /,
    /Deadline moved/,
    /Description changed/,
    /leaving with 800 /,
    /1\. Ordered +30%, in review/,
    /│ Status fine/,
  ])
    expect(stdout).toMatch(line);
  expect(stdout).not.toContain("\u001b");
  await as("bob", "hub leave mill");
  await passDays(7);
  await as("alice", "hub submit mill --report Nothing");
  await passDays(7);
  await as("alice", "hub claim mill");
  expect(await gains()).toMatchObject({ alice: 200n * UNIT, bob: -200n * UNIT });
});

test("a creator without milestones can give up a success, and everyone is refunded", async () => {
  const { as } = await withHub();
  await as("alice", "hub create --title Boat --token TEST --target 5 --hard-cap 5 --deadline 1d");
  await as("bob", "hub pledge boat 5");
  expect((await as("alice", "hub give-up boat")).status).toBe("Cancelled");
  expect((await as("bob", "hub refund boat")).amount).toBe(String(5n * UNIT));
});

test("show prints the newest five updates, and updates lists them all", async () => {
  const stage = await withHub();
  await createWithPlan(stage, "owner");
  for (let number = 1; number <= 7; number++) await stage.as("owner", `hub post mill News${number}`);
  expect(await stage.shell.succeed("hub show mill")).toMatch(
    /News7.*News3\n.*also shows the 2 before these/s,
  );
  expect((await stage.as("bob", "hub updates mill")).items).toHaveLength(7);
});

const [FIRST, SECOND] = PLAN.milestones;

test.each([
  [{ upfront: "25%" }, "add up to 105%"],
  [{ upfront: "20" }, "upfront 20 could be a percentage"],
  [{ milestones: "two" }, "milestones must be a list"],
  [{ milestones: [] }, "at least one milestone"],
  [{ milestones: [FIRST, { title: "Last", share: "50%" }] }, 'milestone 2: a milestone needs "within"'],
  [{ milestones: [FIRST, { ...SECOND, days: 3 }] }, 'milestone 2: unknown field "days"'],
  [{ milestones: [FIRST, { ...SECOND, within: "12h" }] }, "the time for milestone 2"],
  [{ milestones: [FIRST, 5] }, "milestone 2: a milestone must be an object"],
  [{ kind: "keep-what-you-raise" }, "need an all-or-nothing campaign"],
])("a plan with %j is refused", async (changes, message) => {
  const { status, stderr } = await createWithPlan(await withHub(), "alice", changes);
  expect([status, stderr]).toEqual([2, expect.stringContaining("plan.json: ")]);
  expect(stderr).toContain(message);
});

test.each([
  ["0.5", { token: "EGLD", target: "10" }, "3 claims cost 1.5 EGLD. That is 15% of the target"],
  ["0.1", { token: "EGLD", target: "10" }, undefined],
  ["20", {}, "20 EGLD, which is unusually high"],
  ["1", {}, undefined],
])("a claim fee of %s for %j is warned of only if it is out of proportion", async (fee, changes, warning) => {
  const { stdout } = await createWithPlan(await withHub(`--claim-fee ${fee}`), "alice", changes);
  expect(stdout).toContain("Created campaign 1");
  if (warning) expect(stdout).toContain(warning);
  else expect(stdout).not.toContain("each claim costs");
});
