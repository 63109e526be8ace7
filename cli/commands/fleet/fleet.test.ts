import { expect, test } from "vitest";
import { buysRentsAndSharesACar, runsACarWithSafeguards } from "../../testing/car-flow.ts";
import { sandboxStage } from "../../testing/stage.ts";
import { terminal } from "../../testing/terminal.ts";

test.each(["sandbox", "klever-sandbox"])(
  "on %s a car is bought, rented out and its rent shared",
  async (network) => {
    await buysRentsAndSharesACar(sandboxStage(network));
  },
);

test.each(["sandbox", "klever-sandbox"])(
  "on %s an escrowed car is rented, damaged, ruled on and sold",
  async (network) => {
    await runsACarWithSafeguards(sandboxStage(network));
  },
);

test("fleet status shows cars, open bookings, reviews, pools and what waits to be forwarded", async () => {
  const { as, shell, passDays } = sandboxStage("sandbox");
  for (const command of [
    "fleet deploy --token TEST --ticker CAR",
    "shares start --name Van --shares 1 --price 1 --token TEST --deadline 1d",
    "shares invest 1 1",
    "shares withdraw 1",
    "rewards open 1 --token TEST --release-period 1d",
  ])
    await as("owner", command);
  expect(await shell.succeed("rewards show 1")).toMatch(/Cars +none pays into this pool/);
  await as("owner", "rental add-car Van --billing flat --price 10 --per day --pool 1");
  await as("alice", "rental register Alice");
  await as("alice", "rental book Van --from now --for 1d");
  await as("owner", "rental set-policy Van --arbiter bob --review-window 1d");
  for (const from of ["1d", "2d", "9d"]) await as("alice", `rental book Van --from ${from} --for 1d`);
  await passDays(3);
  for (const id of [1, 2]) await as("owner", `rental close ${id}`);

  expect(await shell.json("fleet status")).toMatchObject({
    cars: [{ name: "Van" }],
    open: [
      { id: "3", due: true },
      { id: "4", due: false },
    ],
    inReview: [{ id: "2" }],
    pools: [{ asset: "1" }],
    unforwarded: "10000000",
  });
  expect(await shell.succeed("fleet status")).toMatch(
    /can be closed.*the manager can confirm.*10 TEST-\w+ waits/s,
  );
  expect(await shell.succeed("rewards show 1")).toMatch(/Cars +1 \(Van\)/);
});

test.each([
  ["--token TEST --ticker C", "is not a ticker"],
  ["--token NONE --ticker CAR", "is not a token"],
  ["--token TEST --ticker CAR --verifier dave", '--verifier "dave"'],
])("fleet deploy %s is refused before anything is deployed", async (flags, message) => {
  const { attempt, files } = terminal();
  expect(await attempt(`fleet deploy ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(files()).toEqual([]);
});
