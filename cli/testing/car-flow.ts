import { expect } from "vitest";
import { formatTime } from "../../interactors/values/time.ts";
import { UNIT } from "./stage.ts";

/** The worked example, and a second sale that fails. On the real node bob and carol are in other shards than the rest. */
export async function buysRentsAndSharesACar({ shell, as, watchGains, balanceOf, passDays, now }) {
  const gains = await watchGains();

  const fleet = await as("owner", "fleet deploy --token TEST --ticker CAR --verifier owner");
  expect(fleet.shareToken).toMatch(/^CAR-/);
  for (const name of ["Van", "Boat"]) {
    await as("owner", `shares start --name ${name} --shares 10 --price 10 --token TEST --deadline 3d`);
  }
  await as("alice", "shares invest 1 --shares 6");
  expect(await as("bob", "shares invest 1 55")).toMatchObject({ shares: "4", change: String(15n * UNIT) });
  await as("bob", "shares invest 2 --shares 3");
  await as("owner", "shares withdraw 1");
  await as("owner", "rewards open 1 --token TEST --release-period 7d");
  for (const holder of ["alice", "bob"]) await as(holder, "rewards lock 1");

  await as("owner", "rental add-car Van --billing flat --price 1000 --per day --pool 1");
  await as("carol", "rental register Carol");
  const book = ["rental", "book", "van", "--from", formatTime((await now()) + 3_600_000n), "--for", "5d"];
  expect((await shell.attempt(["--wallet", "carol", ...book])).stderr).toContain("not verified");
  await as("owner", "rental verify carol");
  const { id } = await as("carol", book);
  await passDays(6);
  await as("bob", `rental close ${id}`);
  expect((await as("carol", "rental pay-charges van")).amount).toBe(String(5000n * UNIT));
  await passDays(7);
  expect((await as("alice", "rewards claim 1")).amount).toBe(String(3000n * UNIT));
  expect((await as("bob", "rewards claim 1")).amount).toBe(String(2000n * UNIT));
  await as("bob", "rewards unlock 1");

  expect(await as("bob", "shares refund 2")).toMatchObject({ shares: "3", amount: String(30n * UNIT) });
  expect((await as("carol", "shares finalize 2")).burned).toBe("7");

  expect(await gains()).toEqual({
    owner: 100n * UNIT,
    alice: 2940n * UNIT,
    bob: 1960n * UNIT,
    carol: -5000n * UNIT,
  });
  for (const { address } of [fleet.shareSale, fleet.rewards, fleet.rental])
    expect(await balanceOf(address)).toBe(0n);
}

/** Carol rents the car, and bob is its trustee and arbiter. On the real node neither is in the contracts' shard. */
export async function runsACarWithSafeguards({ attempt, as, watchGains, balanceOf, passDays, now }) {
  const gains = await watchGains();
  const fleet = await as("owner", "fleet deploy --token TEST --ticker CAB");
  await as(
    "owner",
    "shares start --name Cab --shares 10 --price 10 --token TEST --deadline 3d --trustee bob --release-within 7d",
  );
  await as("alice", "shares invest 1 --shares 7");
  await as("bob", "shares invest 1 --shares 3");
  expect(await attempt("owner", "shares withdraw 1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has not approved"),
  });
  await as("bob", "shares approve 1");
  await as("owner", "shares withdraw 1");
  await as("owner", "rewards open 1 --token TEST --release-period 7d");
  for (const holder of ["alice", "bob"]) await as(holder, "rewards lock 1");

  await as("owner", "rental add-car Cab --billing flat --price 100 --per day --deposit 1000 --pool 1");
  await as("owner", "rental set-policy cab --arbiter bob --review-window 3d");
  await as("carol", "rental register Carol");
  await as("carol", [
    "rental",
    "book",
    "cab",
    "--from",
    formatTime((await now()) + 3_600_000n),
    "--for",
    "3d",
  ]);
  await passDays(4);
  const keep = async () => (await as("alice", "keeper --once")).done.map(({ action }) => action);
  expect(await keep()).toEqual(["close"]);
  await as("owner", "rental propose 1 700 --reason Dent --evidence ipfs://dent");
  await as("carol", "rental dispute 1 --reason Scratch");
  expect(await keep()).toEqual([]);
  await as("bob", "rental rule 1 550");
  expect(await keep()).toEqual(["settle", "forward"]);
  expect((await as("carol", "rental withdraw")).amount).toBe(String(750n * UNIT));

  const windUp = await attempt("owner", "shares wind-up 1 80.000009");
  expect(windUp.stdout).toMatch(/Being released +5\d\d.*The other 0\.000009 TEST/s);
  await passDays(7);
  for (const holder of ["alice", "bob"])
    for (const command of ["rewards claim 1", "rewards unlock 1", "shares redeem 1"])
      await as(holder, command);

  expect(await gains()).toEqual({
    owner: (100n - 80n) * UNIT,
    alice: (385n + 56n - 70n) * UNIT,
    bob: (165n + 24n - 30n) * UNIT,
    carol: -550n * UNIT,
  });
  for (const { name, address } of [fleet.shareSale, fleet.rewards, fleet.rental]) {
    expect(await balanceOf(address)).toBe(0n);
    expect(await as("owner", `verify --contract ${name}`)).toMatchObject({
      history: "clean",
      deficits: [],
      shares: { brokenLinks: [], shareToken: { issuerPowers: [] } },
    });
  }
}
