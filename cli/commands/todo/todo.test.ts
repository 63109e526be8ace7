import { expect, test } from "vitest";
import { createWithPlan } from "../../testing/backer-flows.ts";
import { sandboxStage } from "../../testing/stage.ts";
import { terminal } from "../../testing/terminal.ts";

function withTodo() {
  const stage = sandboxStage("sandbox");
  const todo = async (wallet) => (await stage.as(wallet, "todo")).items;
  const actions = async (wallet) => (await todo(wallet)).map(({ action }) => action);
  /** Runs a task's command as it is printed, with its placeholders filled in. */
  async function perform(wallet, action) {
    const { command } = (await todo(wallet)).find((task) => task.action === action);
    const values = { TEXT: "Text", AMOUNT: "15", ID: "TEST", DURATION: "1d" };
    const words = command
      .split(" ")
      .slice(1)
      .map((word) => values[word] ?? word);
    expect(await stage.shell.attempt(words)).toMatchObject({ status: 0 });
    expect(await actions(wallet)).not.toContain(action);
  }
  return { ...stage, todo, actions, perform };
}

test("the tasks of creators and backers come and go, and the earliest deadline is first", async () => {
  const stage = withTodo();
  const { as, todo, actions, perform, passDays } = stage;
  await as("owner", "crowdfunding deploy --token TEST --target 9 --deadline 1d");
  await as("bob", "crowdfunding fund 2");
  await as("owner", "hub deploy --service-fee 1%");
  await createWithPlan(stage, "alice");
  await as("bob", "hub pledge mill 1000");
  expect(await actions("bob")).toEqual([]);

  await passDays(10);
  expect(await todo("alice")).toMatchObject([
    { action: "submit-milestone", amount: "800000000", deadline: expect.stringMatching(/^\d+$/) },
    { action: "claim-campaign", amount: "198000000", deadline: null },
  ]);
  await perform("alice", "claim-campaign");
  await perform("owner", "pay-fees");
  await perform("bob", "refund-pledge");
  await perform("alice", "submit-milestone");
  expect(await todo("bob")).toMatchObject([{ action: "review-milestone", amount: "800000000" }]);
  await passDays(37);
  expect(await todo("bob")).toMatchObject([{ action: "refund-pledge", amount: "500000000" }]);
});

test("following the list takes a car from its sale to its wind-up", async () => {
  const { as, actions, perform, passDays } = withTodo();
  await as("owner", "fleet deploy --token TEST --ticker CAR --verifier owner");
  await as(
    "owner",
    "shares start --name Van --shares 1 --price 9 --token TEST --deadline 1d --trustee carol --release-within 7d",
  );
  await as("alice", "shares invest 1 9");
  await perform("carol", "approve-sale");
  await perform("owner", "withdraw-proceeds");
  await perform("owner", "open-pool");
  await perform("alice", "lock-shares");

  await as(
    "owner",
    "rental add-car Van --billing metered --car-wallet owner --price 10 --per day --deposit 50 --pool 1",
  );
  await as("owner", "rental set-policy Van --arbiter carol --review-window 1d");
  await as("bob", "rental register Bob");
  await perform("owner", "verify-client");
  await as("bob", "rental book Van --from now --for 1d");
  await as("owner", "rental start 1");
  await passDays(1);
  expect([await actions("bob"), await actions("owner")]).toEqual([["return-car"], ["find-overdue-car"]]);
  await as("owner", "rental end 1");
  await perform("owner", "propose-charge");
  expect(await actions("bob")).toEqual(["answer-charge"]);
  await passDays(7);
  await perform("carol", "rule-on-charge");
  await perform("bob", "settle-charge");
  await perform("bob", "withdraw-balance");
  await perform("owner", "pay-charges");
  await passDays(1);
  await perform("alice", "claim-income");
  await as("owner", "shares wind-up 1 5");
  await as("alice", "rewards unlock 1");
  await perform("alice", "redeem-shares");
  for (const wallet of ["owner", "alice", "bob", "carol"]) expect(await actions(wallet)).toEqual([]);
});

test("a refund that can expire has its deadline", async () => {
  const { as, todo, passDays } = withTodo();
  await as("owner", "shares deploy --ticker CAR");
  const { sales } = await as(
    "owner",
    "shares start --name Van --shares 9 --price 2 --token TEST --deadline 1d",
  );
  await as("alice", "shares invest 1 4");
  await passDays(1);
  expect(await todo("alice")).toMatchObject([
    { action: "refund-shares", amount: "4000000", deadline: sales[0].sweepFrom },
  ]);
});

test("a folder with no contracts is an error, and not an empty list", async () => {
  expect(await terminal().attempt("todo")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--contract"),
  });
});
