import { describe, expect, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

const DEPLOY = "crowdfunding deploy --token TEST --target 100 --deadline 30d";

describe.each([
  ["sandbox", "EGLD", 18n],
  ["sandbox", "TEST", 6n],
  ["klever-sandbox", "KLV", 6n],
  ["klever-sandbox", "TEST", 6n],
])("on %s in %s", (network, ticker, decimals) => {
  const unit = 10n ** decimals;

  async function funded(target) {
    const shell = terminal("--network", network);
    const { token } = await shell.json(
      `crowdfunding deploy --token ${ticker} --target ${target} --deadline 30d`,
    );
    await shell.succeed("crowdfunding fund 60.5 --wallet alice");
    await shell.succeed("crowdfunding fund 39.5 --wallet bob");
    await shell.succeed("sandbox advance 30d");
    const gains = async () =>
      (await shell.json("sandbox accounts")).items
        .slice(0, 3)
        .map(({ balances }) => BigInt(balances[token]) - 1_000_000n * unit);
    return { ...shell, gains };
  }

  test("the owner claims a campaign that met its target", async () => {
    const { json, gains } = await funded("100");
    expect(await json("crowdfunding claim")).toMatchObject({
      outcome: "claimed",
      amount: String(100n * unit),
    });
    expect(await gains()).toEqual([100n * unit, (-605n * unit) / 10n, (-395n * unit) / 10n]);
    expect(await json("crowdfunding status")).toMatchObject({
      status: "Successful",
      held: "0",
      upgradeable: false,
    });
  });

  test("a campaign that missed its target refunds each backer exactly", async () => {
    const { succeed, gains } = await funded("100.000001");
    expect(await succeed("crowdfunding claim --wallet alice")).toContain("Refunded 60.5 ");
    expect(await succeed("crowdfunding claim --wallet bob")).toContain("Refunded 39.5 ");
    expect(await succeed("crowdfunding claim --wallet bob")).toContain("no transaction was sent");
    expect(await gains()).toEqual([0n, 0n, 0n]);
  });
});

test("status shows progress and the time left", async () => {
  const { succeed } = terminal();
  await succeed(DEPLOY);
  await succeed("crowdfunding fund 25 --wallet alice");
  await succeed("sandbox advance 1h");
  const status = await succeed("crowdfunding status --wallet alice");
  expect(status).toMatch(/Raised +25 of 100 TEST-\w+ {2}\[█{5}░{15}\] 25%/);
  expect(status).toContain("UTC (29 days 23 hours left)");
  expect(status).toMatch(/Your deposit +25 TEST/);
  expect(status).toContain("not upgradeable");
});

test("a token whose issuer can freeze it is warned of, and a frozen backer cannot claim", async () => {
  const { succeed, attempt } = terminal();
  await succeed("sandbox issue ice --freezable");
  expect(await succeed(DEPLOY.replace("TEST", "ICE"))).toContain("can freeze, pause or wipe it");
  await succeed("crowdfunding fund 1 --wallet bob");
  await succeed("sandbox advance 30d");
  await succeed("sandbox freeze bob --token ICE");
  expect(await attempt("crowdfunding claim --wallet bob")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is frozen"),
  });
  await succeed("sandbox unfreeze bob --token ICE");
  expect(await succeed("crowdfunding claim --wallet bob")).toContain("Refunded 1 ICE");
});

test("a second campaign becomes the default, and the first keeps its name", async () => {
  const { json } = terminal();
  const [first, second] = [await json(DEPLOY), await json(DEPLOY)];
  expect((await json("crowdfunding status")).address).toBe(second.address);
  expect((await json("crowdfunding status --contract crowdfunding")).address).toBe(first.address);
  expect((await json(`crowdfunding status --contract ${second.address}`)).name).toBe("crowdfunding-2");
});

test("a refusal gives the contract's words and status 1", async () => {
  const { succeed, attempt } = terminal();
  await succeed(DEPLOY);
  expect(await attempt("crowdfunding claim --json")).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: claim was refused: cannot claim before deadline\n",
  });
  expect(await attempt("crowdfunding fund 2000000")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("insufficient funds"),
  });
});

test.each([
  [DEPLOY.replace("100", "12.3456789"), /--target 12.3456789 has 7 decimals, but TEST-\w+ has 6/],
  [DEPLOY.replace("100", "0"), "the target must be more than 0"],
  [`${DEPLOY.replace("100", "10000000000000")} --network klever-sandbox`, "more than Klever can hold"],
  [DEPLOY.replace("30d", "1893456000"), "--deadline 1893456000 looks like Unix seconds"],
  [DEPLOY.replace("30d", "2020-01-01"), "is not in the future"],
  [DEPLOY.replace("TEST", "KLV"), '"KLV" is not a token on sandbox'],
  [`${DEPLOY} --name crowdfunding`, "already stands for"],
  ["crowdfunding deploy --token TEST", "required option '--target <amount>'"],
  ["crowdfunding fund 0", "must be more than 0"],
  ["crowdfunding fund -5", "cannot be negative"],
  ["crowdfunding fund 1 --wallet dave", '"dave"'],
  ["crowdfunding fund 1 --contract other", "give crowdfunding or an address"],
  ["crowdfunding fund 1 --network klever-sandbox", "no crowdfunding contract has been deployed"],
  ["crowdfunding fund 1 --network ../x", "is not a network"],
  ["crowdfunding fnd 1", "Did you mean fund?"],
  ["sandbox advance tomorrow", "is not a length of time"],
  ["sandbox issue EUR --amount lots", "is not an amount"],
  ["sandbox issue EUR --decimals 19", "0 to 18 decimals"],
])("%s is bad input: one line, status 2, no change", async (command, message) => {
  const { succeed, attempt, files } = terminal();
  await succeed(DEPLOY);
  const before = files();
  const { status, stdout, stderr } = await attempt(command);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect([status, stdout, files()]).toEqual([2, "", before]);
});
