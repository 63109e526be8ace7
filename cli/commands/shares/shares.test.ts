import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { issueFee } from "../../../interactors/chains/issue-token.ts";
import { terminal } from "../../testing/terminal.ts";

vi.mock("../../../interactors/chains/issue-token.ts", { spy: true });

const START = "shares start --name Van --shares 10 --price 10 --token TEST --deadline 30d";
const VAN = { name: "Van", shares: 10, price: 10, token: "TEST", deadline: "30d" };

async function withContract(network = "sandbox", flags = "--ticker CAR") {
  const shell = terminal("--network", network);
  await shell.succeed(`shares deploy ${flags}`);
  const refused = async (command, status, message) => {
    const { stderr, ...rest } = await shell.attempt(command);
    expect([rest.status, stderr]).toEqual([status, expect.stringMatching(message)]);
  };
  const write = (content) => writeFileSync(join(shell.cwd, "sales.json"), JSON.stringify(content));
  return { ...shell, refused, write };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a sale sells out, its shares move, and the owner withdraws", async () => {
    const { attempt, succeed, json, refused } = await withContract(network);
    expect(JSON.parse((await attempt(`${START} --json`)).stdout)).toMatchObject({ assets: ["1"] });
    expect(await json("shares quote 1 65")).toMatchObject({
      shares: "6",
      cost: "60000000",
      change: "5000000",
    });
    expect(await succeed("shares invest 1 65 --wallet alice")).toMatch(
      /buys 6 shares.*Refund window +ends .* 14 days after.*Bought 6 shares.*other 5 TEST/s,
    );
    await refused("shares invest 1 --shares 5 --wallet bob", 1, /has 4 shares left, not 5/);
    await refused("shares invest 1 9.99 --wallet bob", 1, /buys no share, since one costs 10 /);
    await refused("shares withdraw 1", 1, /is on sale until .* with 4 shares left/);
    expect(await succeed("shares invest 1 --shares 4 --wallet bob")).toMatch(/Status +Sold/);
    await refused("shares refund 1 --wallet bob", 1, /is sold out/);
    await refused("shares withdraw 1 --wallet bob", 1, /only the contract's owner/);
    expect(await json("shares withdraw 1")).toMatchObject({ amount: "100000000" });

    expect(await json("shares transfer 1 2 --to carol --wallet alice")).toMatchObject({ inWallet: "4" });
    await refused("shares transfer 1 5 --to carol --wallet alice", 2, /has 4 shares of asset 1/);
    await refused("shares transfer 1 1 --to alice --wallet alice", 2, /the wallet itself/);
    await refused("shares transfer 1 1 --to share-sale --wallet alice", 1, /takes no transfers/);
    expect(await succeed("shares show 1 --wallet carol")).toMatch(
      /In your wallet +2 shares, 20% of the asset/,
    );
  });

  test("a cancelled sale refunds until the owner sweeps, after the whole window", async () => {
    const { succeed, json, refused } = await withContract(network);
    await succeed(`${START} --refund-window 20d`);
    await succeed("shares invest 1 60 --wallet alice");
    expect(await succeed("shares cancel 1")).toMatch(/Refund window +ends .*\(50 days left\)/);
    expect(await json("shares refund 1 2 --wallet alice")).toMatchObject({ shares: "2", amount: "20000000" });
    expect(await json("shares finalize 1 --wallet bob")).toMatchObject({ burned: "4" });
    await succeed("sandbox advance 49d");
    await refused("shares sweep 1", 1, /open until .*1 day left/);
    await succeed("sandbox advance 1d");
    expect(await succeed("shares show 1 --wallet alice")).toMatch(
      /until the owner sweeps.*refundable for 40 /s,
    );
    expect(await json("shares sweep 1")).toMatchObject({ amount: "40000000" });
    await refused("shares refund 1 --wallet alice", 1, /closed its refunds/);
    expect(await succeed("shares collect")).toMatch(/^No bounced payment/);
  });
});

test("the token is issued once, at a stated cost, before any sale", async () => {
  const { succeed, refused } = await withContract("sandbox", "--upgradeable");
  expect(await succeed("shares list")).toMatch(/^No asset has been put on sale/);
  await refused(START, 1, /no share token yet/);
  await refused("shares issue --ticker c-r", 2, /"C-R" is not a ticker/);
  await refused("shares deploy --token-name Cars", 2, /needs a --ticker/);
  expect(await succeed("shares issue --ticker CAR")).toMatch(
    /costs 0\.05 EGLD.*Issued the share token CAR-/s,
  );
  await refused("shares issue --ticker VAN", 1, /already, CAR-/);
  await succeed(START);
  expect(await succeed("shares invest 1 10")).toMatch(/Warning: the contract is upgradeable.*Bought/s);
});

test("a failed issue says that its fee was returned, keeps the contract, and can be tried again", async () => {
  const { attempt, json, succeed } = terminal();
  const before = (await json("sandbox accounts")).items[0];
  onTestFinished(() => vi.mocked(issueFee).mockReset());
  vi.mocked(issueFee).mockResolvedValue(10n ** 16n);
  const feeReturned = expect.stringMatching(/was not issued: .*fee of 0\.01 EGLD was returned/);
  expect(await attempt("shares deploy --ticker CAR")).toMatchObject({ status: 1, stdout: feeReturned });
  const { transactions } = JSON.parse((await attempt("shares deploy --ticker CAR --json")).stdout);
  expect(transactions.map(({ state }) => state)).toEqual(["succeeded", "succeeded", "succeeded", "failed"]);
  expect(await attempt("shares issue --ticker CAR")).toMatchObject({ status: 1, stderr: feeReturned });
  expect((await json("sandbox accounts")).items[0].balances).toEqual(before.balances);
  vi.mocked(issueFee).mockReset();
  expect(await succeed("shares issue --ticker CAR")).toMatch(/Issued the share token CAR-/);
});

test("a file starts several sales, and flags override it", async () => {
  const { attempt, write } = await withContract();
  write([VAN, { name: "Bus", shares: "4", price: 0.1, token: "TEST", refundWindow: "30d", uri: null }]);
  const { assets, sales } = JSON.parse(
    (await attempt("shares start --file sales.json --deadline 2d --json")).stdout,
  );
  expect(assets).toEqual(["1", "2"]);
  expect(sales[1]).toMatchObject({ name: "Bus", price: "100000", refundWindow: "2592000000" });
  expect(sales[0].deadline).toBe(sales[1].deadline);
});

test("bad input names its cause, and starts nothing", async () => {
  const { json, write, refused } = await withContract();
  for (const [content, message] of [
    [[], /lists 0 sales/],
    [[VAN, 7], /sale 2: a sale must be an object/],
    [[VAN, { ...VAN, shares: 0 }], /sale 2: the number of shares must be 1 to/],
    [{ ...VAN, refundWindow: "13d" }, /at least 14 days, not 13 days/],
    [{ ...VAN, price: "0.0000001" }, /sales.json: price .*7 decimals/],
    [{ ...VAN, colour: "blue" }, /unknown field "colour"/],
    [{ ...VAN, token: "" }, /needs --token/],
  ]) {
    write(content);
    await refused("shares start --file sales.json", 2, message);
  }
  await refused("shares show van", 2, /"van" is not a whole number/);
  await refused("shares show 1", 2, /there is no sale 1/);
  await refused("shares invest 1", 2, /give an amount to pay or --shares$/m);
  await refused("shares invest 1 10 --shares 1", 2, /not both/);
  expect((await json("shares list")).items).toEqual([]);
});

test("names and URIs stay text", async () => {
  const { succeed, write } = await withContract();
  write([VAN, { ...VAN, name: "=1+1\u001b[2J" }]);
  await succeed("shares start --file sales.json");
  await succeed(["shares", "set-uri", "2", "@x\nWarning: none"]);
  expect(await succeed("shares show 2")).toMatch(/Name +=1\+1\\u001b\[2J\n.*URI +@x\\nWarning: none\n/s);
  const [, row, end] = (await succeed("shares list --csv --limit 1")).split("\n");
  expect([row, end]).toEqual([
    expect.stringMatching(/^2,Active,.*,'=1\+1\\u001b\[2J,.*,'@x\\nWarning: none,$/),
    "",
  ]);
});
