import { expect } from "vitest";
import { formatTime } from "../../interactors/values/time.ts";

const CAST = ["owner", "alice", "bob", "carol"];
const UNIT = 1_000000n;

/** The worked example, and a second sale that fails. On the real node bob and carol are in other shards than the rest. */
export async function buysRentsAndSharesACar({ shell, balanceOf, passDays, now }) {
  const as = async (wallet, command) => {
    const words = Array.isArray(command) ? command : command.split(" ");
    const result = await shell.attempt(["--json", "--wallet", wallet, ...words]);
    expect(result.status, result.stderr).toBe(0);
    return JSON.parse(result.stdout);
  };
  const balances = () => Promise.all(CAST.map((name) => balanceOf(name)));
  const before = await balances();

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

  const gains = (await balances()).map((after, index) => after - before[index]);
  expect(gains).toEqual([100n, 3000n - 60n, 2000n - 40n, -5000n].map((whole) => whole * UNIT));
  for (const { address } of [fleet.shareSale, fleet.rewards, fleet.rental])
    expect(await balanceOf(address)).toBe(0n);
}
