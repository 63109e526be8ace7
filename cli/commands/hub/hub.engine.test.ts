import { expect, test } from "vitest";
import { issueToken, setFrozen } from "../../../interactors/chains/multiversx/testing/tokens.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import {
  endsTheMilestoneExample,
  tellsSealedLaterFromClean,
  upgradesAFirstReleaseHub,
} from "../../testing/backer-flows.ts";
import { hubCommand, runsCampaignsToTheirEnd } from "../../testing/hub-flow.ts";
import { terminalWithNames } from "../../testing/on-network.ts";
import { networkStage } from "../../testing/stage.ts";

// The hub, owner and alice are in one shard, bob in a second and carol in a third.
const network = sharedNetwork("multiversx");
const EGLD = 10n ** 18n;

async function onNode(url = network().url) {
  const shell = await terminalWithNames(network(), url);
  return { ...shell, hub: hubCommand(shell) };
}

test("campaigns run to their end on the real node, and balances match to the last unit", async () => {
  const shell = await onNode();
  await runsCampaignsToTheirEnd({
    shell,
    native: shell.chain.nativeToken,
    test: { id: network().testToken, decimals: 6 },
    balanceOf: shell.balance,
    passDays: (days) => network().advance(BigInt(days) * DAY),
  });
});

test("what comes back from a frozen backer in another shard stays owed, and is collected after the thaw", async () => {
  const { chain, signer, hub, attempt, succeed, balance } = await onNode();
  const [issuer, bob] = [signer("owner"), signer("bob").address];
  const token = await issueToken(chain, issuer, {
    ticker: "ICE",
    decimals: 0,
    supply: 1000n,
    freezable: true,
  });
  await chain.send(issuer, { kind: "transfer", to: bob, payments: [{ token, amount: 130n }] });
  const { address } = await hub("owner", "deploy");
  await hub("owner", `create --title Boat --token ${token} --target 500 --deadline 30d`);
  await hub("owner", "pledge boat 5");
  await hub("bob", "pledge boat 130");
  await setFrozen(chain, issuer, bob, token, true);

  expect(await attempt("hub withdraw boat 30 --wallet bob")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /took effect.*bounced.*`commonwheel hub collect --network \S+ --chain multiversx`\n$/,
    ),
  });
  await setFrozen(chain, issuer, bob, token, false);
  await hub("bob", "collect");
  await setFrozen(chain, issuer, bob, token, true);

  await hub("owner", "cancel boat");
  const { status, stdout } = await attempt("hub refund-all boat --wallet carol");
  expect([status, stdout]).toEqual([1, expect.stringContaining(`Bounced: 100 ${token} to ${bob}`)]);
  expect(stdout).toMatch(/^Refunded 5 ICE.*hub collect.*1 of 2 done\.\n/s);
  expect([await chain.balance(address, token), await balance("bob", token)]).toEqual([100n, 30n]);
  for (const command of ["pledges --backer bob", "show boat --wallet bob"])
    expect(await succeed(`hub ${command}`)).toContain(`A payment of 100 ${token} to ${bob} bounced`);
  expect(await hub("carol", "refund-all boat")).toMatchObject({ done: [], failed: [], transactions: [] });

  expect((await hub("bob", "collect", 1)).failed).toMatchObject([
    { amount: "100", hash: null, reason: expect.stringContaining("is frozen") },
  ]);
  await setFrozen(chain, issuer, bob, token, false);
  expect(await succeed("hub collect --wallet bob")).toContain(`Collected 100 ${token}.`);
  expect([await chain.balance(address, token), await balance("bob", token)]).toEqual([0n, 130n]);
  expect((await hub("bob", "pledges")).bounced).toEqual([]);
});

test("EGLD over the cap from another shard is trimmed, and the change returned", async () => {
  const { chain, hub, balance } = await onNode();
  const { address } = await hub("owner", "deploy");
  await hub("alice", "create --title Boat --token EGLD --target 10 --hard-cap 10 --deadline 30d");
  const before = await balance("bob", "EGLD");
  const { change, fee } = await hub("bob", "pledge boat 13");
  expect(change).toBe(String(3n * EGLD));
  expect(await balance("bob", "EGLD")).toBe(before - 10n * EGLD - BigInt(fee));
  expect(await chain.balance(address, "EGLD")).toBe(10n * EGLD);
});

/** A terminal whose network can go down at a command's broadcast, after `skip` others. */
async function onShakyNode() {
  const link = await unreliable(network().url);
  const shell = await onNode(link.url);
  const cutOff = async (command, delivered, skip = 0) => {
    let seen = 0;
    link.fault = async ({ path, deliver, response }) => {
      if (path !== "/transaction/send" || seen++ < skip) return undefined;
      link.fault = async (exchange) => exchange.response.writeHead(404).end("<html>") && "handled";
      if (delivered) await deliver();
      response.destroy();
      return "handled";
    };
    const result = await shell.attempt(`hub ${command} --timeout 8s`);
    link.fault = undefined;
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("may still run") });
    return result.stderr;
  };
  await shell.hub("owner", "deploy --service-fee 10%");
  await shell.hub("owner", "create --title Boat --token TEST --target 30 --hard-cap 30 --deadline 30d");
  return { ...shell, cutOff };
}

test.each([
  ["before", false],
  ["after", true],
])(
  "refund-all that is cut off %s its second broadcast stops, and then refunds each backer once",
  async (_, delivered) => {
    const { hub, cutOff, balance, chain, signer } = await onShakyNode();
    const backers = ["alice", "bob", "carol"];
    const held = () => Promise.all(backers.map((name) => balance(name, network().testToken)));
    const before = await held();
    for (const name of backers) await hub(name, "pledge boat 3");
    await hub("owner", "cancel boat");

    expect(await cutOff("refund-all boat", delivered, 1)).toMatch(/^Refunded 3 .*Stopped after 1 of 3/s);
    const { done, failed } = await hub("owner", "refund-all boat");
    expect([done.map(({ backer }) => backer), failed]).toEqual([[signer("alice").address], []]);
    expect(await held()).toEqual(before);
    expect(await chain.balance((await hub("owner", "settings")).address, network().testToken)).toBe(0n);
  },
);

test("a command whose own transaction changed what it checks still reports its end", async () => {
  const { hub, cutOff } = await onShakyNode();
  const resumed = async (wallet, command) => {
    await cutOff(`${command} --wallet ${wallet}`, true);
    const report = await hub(wallet, command);
    expect(report.transactions).toMatchObject([{ resumed: true }]);
    return report;
  };
  await hub("alice", "pledge boat 4");
  expect(await resumed("alice", "withdraw boat")).toMatchObject({ amount: "4000000", pledged: "0" });
  expect(await resumed("bob", "pledge boat 35")).toMatchObject({ amount: "30000000", change: "5000000" });
  expect(await resumed("owner", "claim boat")).toMatchObject({ gross: "30000000", net: "27000000" });
});

test("a campaign with a missed milestone ends to the last unit, with backers in other shards", async () => {
  await endsTheMilestoneExample(await networkStage(network()));
});

test("a hub of the first release works, upgrades and pays out", async () => {
  await upgradesAFirstReleaseHub(await networkStage(network()));
});

test("verify calls a hub that was sealed later changeable", async () => {
  const { address, deployTx } = await tellsSealedLaterFromClean(await networkStage(network()));
  // A stranger has no saved contracts, so the deployment is found through the local node's index.
  const { as } = await networkStage(network());
  expect((await as("bob", `verify --contract ${address}`)).history).toBe("clean");
  expect((await as("bob", `verify --contract ${address} --deploy-tx ${deployTx}`)).history).toBe("clean");
});
