import { expect } from "vitest";
import { parseAmount } from "../../interactors/values/amount.ts";

const CAST = ["owner", "alice", "bob", "carol"];

/** Runs a `hub` command with `--json` that must succeed. What it says before sending is on standard error. */
export function hubCommand({ attempt }) {
  return async (wallet, command, status = 0) => {
    const result = await attempt(`--json --wallet ${wallet} hub ${command}`);
    expect(result.status, result.stderr + result.stdout).toBe(status);
    return JSON.parse(result.stdout);
  };
}

/**
 * Three creators, both kinds and two tokens; two campaigns succeed and one fails; everyone collects. On the real
 * node the hub, owner and alice are in one shard, bob in a second and carol in a third.
 */
export async function runsCampaignsToTheirEnd({ shell, native, test, balanceOf, passDays }) {
  const hub = hubCommand(shell);
  const balances = async () => {
    const held = {};
    for (const name of CAST) held[name] = [await balanceOf(name, native.id), await balanceOf(name, test.id)];
    return held;
  };
  const expected = await balances();
  const as = async (name, command) => {
    const report = await hub(name, command);
    for (const { fee } of report.transactions) expected[name][0] -= BigInt(fee);
    return report;
  };
  const create = (name, title, terms) => as(name, `create --title ${title} --deadline 30d ${terms}`);

  const { address } = await as("owner", "deploy --service-fee 2.5% --claim-fee 0.1 --page-size 2");
  await create("alice", "Boat", `--token ${test.id} --target 500`);
  await create("bob", "Roof", `--token ${native.id} --target 1000 --kind keep-what-you-raise`);
  await create("carol", "Minibus", `--token ${test.id} --target 100 --hard-cap 120.000001`);
  await as("owner", "settings --service-fee 10% --claim-fee 5");

  await as("bob", "pledge boat 200");
  await as("carol", "pledge boat 150.5");
  await as("owner", "pledge boat 7");
  await as("carol", "withdraw boat 50");
  await as("carol", "pledge roof 30");
  await as("bob", "claim roof");
  await as("alice", "pledge roof 10");
  await as("alice", "pledge minibus 80");
  expect(await as("bob", "pledge minibus 50")).toMatchObject({ change: "9999999", status: "Successful" });
  await passDays(30);

  await as("bob", "claim 2");
  expect(await as("carol", "claim minibus")).toMatchObject({ serviceFee: "3000001", net: "117000000" });
  await as("bob", "refund boat");
  expect((await as("alice", "refund-all boat")).done).toHaveLength(2);
  expect((await as("owner", "pay-fees")).done).toHaveLength(2);

  const signed = (text, token) =>
    text.startsWith("-") ? -parseAmount(text.slice(1), token) : parseAmount(text, token);
  const gains = {
    owner: ["1.3", "3.000001"],
    alice: ["-10", "-80"],
    bob: ["38.8", "-40.000001"],
    carol: ["-30.1", "117"],
  };
  for (const [name, [inNative, inTest]] of Object.entries(gains)) {
    expected[name][0] += signed(inNative, native);
    expected[name][1] += signed(inTest, test);
  }
  expect(await balances()).toEqual(expected);
  expect([await balanceOf(address, native.id), await balanceOf(address, test.id)]).toEqual([0n, 0n]);
  expect((await hub("owner", "list")).items).toMatchObject([
    { slug: "minibus", status: "Successful" },
    { slug: "roof", status: "Successful" },
    { slug: "boat", status: "Failed", refunded: "307500000" },
  ]);
}
