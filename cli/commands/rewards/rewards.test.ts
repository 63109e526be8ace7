import { describe, expect, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

/** Alice has 6 shares of asset 1 and Bob 4, and the owner has not withdrawn yet. */
async function soldOut(network = "sandbox", flags = "") {
  const shell = terminal("--network", network);
  await shell.succeed(`shares deploy --ticker CAR${flags}`);
  await shell.succeed("shares start --name Van --shares 10 --price 10 --token TEST --deadline 30d");
  await shell.succeed("shares invest 1 60 --wallet alice");
  await shell.succeed("shares invest 1 40 --wallet bob");
  await shell.succeed("rewards deploy");
  await shell.succeed("shares set-rewards");
  const refused = async (command, status, message) => {
    const { stderr, ...rest } = await shell.attempt(command);
    expect([rest.status, stderr]).toEqual([status, expect.stringMatching(message)]);
  };
  return { ...shell, refused };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("holders of 6 and 4 shares claim 3000 and 2000, and the history says so", async () => {
    const { succeed, json, refused } = await soldOut(network);
    const open = "rewards open 1 --token TEST --release-period 10d";
    await refused(open, 1, /proceeds are not yet withdrawn/);
    await succeed("shares withdraw 1");
    await succeed(open);
    expect(await json("rewards lock 1 --wallet alice")).toMatchObject({ shares: "6" });
    await refused("rewards lock 1 5 --wallet bob", 2, /has 4 shares of asset 1/);
    await succeed("rewards lock 1 4 --wallet bob");
    await succeed("rewards deposit 1 5000 --wallet carol");
    await refused("rewards claim 1 --wallet bob", 1, /nothing to claim from asset 1 yet/);
    await succeed("sandbox advance 5d");
    expect(await succeed("rewards show 1 --wallet bob")).toMatch(
      /Being released +2500 .*5 days left.*4 shares, 40% of the pool.*You can claim +1000 /s,
    );
    await succeed("sandbox advance 5d");
    expect(await json("rewards claim 1 --wallet alice")).toMatchObject({ amount: "3000000000" });
    await refused("rewards unlock 1 5 --wallet bob", 1, /has 4 shares of asset 1 locked/);
    await succeed("rewards unlock 1 2 --wallet bob");
    expect(await succeed("rewards holdings --wallet bob --csv")).toMatch(
      /^asset,in wallet,locked,of the pool,claimable,paid,token\n1,2,2,25%,2000,0,TEST-\w+\n$/,
    );
    expect(await json("rewards claim 1 --wallet bob")).toMatchObject({ amount: "2000000000" });

    expect((await json("rewards history")).items.map(({ event }) => event).join()).toBe(
      "claimed,unlocked,claimed,deposited,locked,locked",
    );
    const rows = (await succeed("rewards history 1 --wallet alice --csv")).trim().split("\n");
    expect(rows.map((row) => row.split(",").slice(1, 5).join())).toEqual([
      "asset,event,shares,amount",
      "1,claimed,,3000",
      "1,locked,6,",
    ]);
    expect((await json("rewards history --wallet bob --limit 2")).items).toHaveLength(2);
    expect((await json("rewards list")).items).toMatchObject([
      { asset: "1", paid: "5000000000", locked: "8" },
    ]);
  });

  test("a pool that releases at once warns of it, and is swept only after 30 idle days", async () => {
    const { succeed, json, refused } = await soldOut(network);
    await succeed("shares withdraw 1");
    expect(await succeed("rewards open 1 --token TEST --release-period 0")).toMatch(
      /^Warning: revenue is released at once.*Opened/s,
    );
    await refused("rewards sweep 1", 1, /carries no revenue/);
    expect(await succeed("rewards deposit 1 12.5")).toMatch(
      /Carried +12\.5 .*may sweep from .*30 days left/s,
    );
    await succeed("sandbox advance 29d");
    await refused("rewards sweep 1", 1, /idle until .*1 day left/);
    await succeed("sandbox advance 1d");
    await refused("rewards sweep 1 --wallet bob", 1, /only the contract's owner/);
    expect(await json("rewards sweep 1")).toMatchObject({ amount: "12500000" });
  });
});

test("empty lists, bad input and a share-sale contract that can be replaced are each explained", async () => {
  const { succeed, refused } = await soldOut("sandbox", " --upgradeable");
  expect(await succeed("rewards list")).toMatch(/^No asset has a pool/);
  expect(await succeed("rewards holdings")).toMatch(/has no shares of an asset that has a pool/);
  expect(await succeed("rewards history")).toMatch(/^Nobody has deposited/);
  expect(await succeed("rewards collect")).toMatch(/^No bounced payment/);
  await refused("rewards history 1", 2, /asset 1 has no pool/);
  await refused("rewards deploy --share-sale rewards", 2, /--share-sale "rewards" is no share-sale contract/);
  await refused("rewards open 1 --token TEST --release-period 7", 2, /--release-period "7" is not a length/);
  await refused("rewards open 1 --token TEST --release-period 366d", 2, /at most 365 days/);
  await succeed("shares withdraw 1");
  await succeed("rewards open 1 --token TEST --release-period 1d");
  await refused("rewards lock 1 0 --wallet bob", 2, /must be 1 or more/);
  await refused("rewards deposit 1 0", 2, /must be more than 0/);
  expect(await succeed("rewards lock 1 --wallet bob")).toMatch(
    /^Warning: the share-sale contract is upgradeable/,
  );
});
