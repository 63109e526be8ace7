import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { terminalOn } from "../../testing/on-network.ts";

const FUND = "crowdfunding fund 12.5 --wallet alice.pem";

/** A campaign on a test server that reports this chain id. */
async function campaignOn(chainId) {
  const server = await startKleverServer({ chainId });
  onTestFinished(() => server.stop());
  const shell = await terminalOn(server);
  const { address } = await shell.json(
    "crowdfunding deploy --token TEST --target 9 --deadline 1d --wallet owner.pem --yes",
  );
  const raised = async () => (await shell.json("crowdfunding status")).raised;
  return { ...shell, server, address, raised };
}

test("a mainnet at any address shows receiver, amount and fee, and sends only on a yes", async () => {
  const { attempt, address, raised } = await campaignOn("108");
  expect(await attempt(FUND)).toMatchObject({ status: 2, stderr: expect.stringContaining("add --yes") });
  for (const answer of ["\n", "no\n", "yes please\n", ""]) {
    const { status, stderr } = await attempt(FUND, {}, answer);
    expect(stderr).toMatch(
      new RegExp(
        `To +crowdfunding \\(${address}\\)\\n.*\\n +Amount +12.5 TEST-\\w+\\n +Fee +at most [\\d.]+ KLV\\n`,
      ),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("it was not sent")]);
  }
  expect(await raised()).toBe("0");
  expect((await attempt(FUND, {}, "y\n")).stdout).toMatch(
    /Transaction (\w{64}), fee .*\n +https:\/\/kleverscan.org\/transaction\/\1\n/,
  );
  expect(await raised()).toBe("12500000");
});

test("a dry run gives the fee that is then charged, and claims no results that it did not see", async () => {
  const { json, raised } = await campaignOn("109");
  const dry = await json(`${FUND} --dry-run`);
  expect([dry.results, await raised()]).toEqual([null, "0"]);
  expect((await json(FUND)).fee).toBe(dry.fee);
});

test.each([
  [`${FUND} --max-fee 0.000001`, 1, "above the limit of 0.000001 KLV"],
  [`${FUND} --timeout soon`, 2, "--timeout"],
  ["crowdfunding fund 1", 2, "needs --wallet FILE"],
  ["crowdfunding fund 2000000 --wallet bob.pem", 1, "insufficient funds"],
])("%s signs nothing", async (command, status, message) => {
  const { attempt, json, raised } = await campaignOn();
  expect(await attempt(command)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect([await raised(), (await json("tx")).items]).toEqual(["0", []]);
});

test("an address of the other chain, or with no contract, is refused", async () => {
  const { attempt, signer } = await campaignOn();
  const abroad = "erd1qqqqqqqqqqqqqqqpqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqzllls8a5w6u";
  expect((await attempt(`${FUND} --contract ${abroad}`)).stderr).toContain("is a MultiversX address");
  expect((await attempt(`${FUND} --contract ${signer("bob").address}`)).stderr).toContain(
    "holds no contract",
  );
});

test("a new wallet goes from the faucet to a campaign of its own", async () => {
  const { succeed, json } = await campaignOn();
  const { address } = await json("wallet new --wallet me.pem");
  await succeed("faucet --wallet me.pem");
  await succeed("crowdfunding deploy --token KLV --target 100 --deadline 7d --wallet me.pem");
  expect((await json("verify")).owner).toBe(address);
});
