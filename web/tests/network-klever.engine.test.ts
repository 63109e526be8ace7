// Against the test server, which stands in for a Klever node.

import { expect, test } from "vitest";
import { kleverWorld } from "../../interactors/chains/klever/testing/world.ts";
import { sharedBrowser } from "./browser.ts";
import { CAMPAIGN, hubOn, siteOf } from "./wallet-site.ts";
import { decline, KLEVER_EXTENSION, neverAnswer } from "./wallets.ts";

const visit = sharedBrowser();
const ON_MAINNET = `kleverTest.servers = { node: "https://node.mainnet.klever.org" }`;

async function open(chainId: string, before?: string) {
  const { server } = await kleverWorld({ chainId });
  const world = await hubOn(server);
  const site = await siteOf(visit, server, world.hub, { before });
  await site.go(CAMPAIGN);
  return { ...world, ...site, server };
}

test("a pledge lands, the connection outlasts a reload, and the page follows the wallet's account", async () => {
  const site = await open("109", KLEVER_EXTENSION);
  const { page, bar, holder, signer, pledged } = site;
  await site.sees("Test network", bar);
  await site.connect();
  await page.reload();
  await bar.getByTitle(signer("bob").address).waitFor();
  await site.fill({ Amount: "12.5" });
  const { review, outcome } = await site.act("Pledge");
  expect(review).toMatch(/At most [\d.]+ KLV/);
  expect(outcome).toContain("You pledged");
  expect(await pledged("bob")).toBe(12_500000n);
  await site.checkAccessibility();

  await site.review("1");
  holder.seed = site.server.seeds.carol;
  await page.evaluate(`kleverTest.choose("KLV", "${signer("carol").address}")`);
  await site.button("Confirm", site.dialog).click();
  await site.sees(/now on another account.*Nothing was sent/, site.dialog);
  await site.button("Close", site.dialog).click();
  await site.fill({ Amount: "2" });
  await site.act("Pledge");
  expect([await pledged("bob"), await pledged("carol"), holder.signatures()]).toEqual([
    12_500000n,
    2_000000n,
    2,
  ]);

  await page.evaluate(`kleverTest.choose("ETH", "0x${"12".repeat(20)}")`);
  await site.sees("The wallet is not on a Klever account", bar);
  await site.button("Connect a wallet", bar).waitFor();
});

test("a wallet on the wrong network is told so, when it connects and before it signs", async () => {
  const { page, bar, button, sees, connect, holder, failedPledge } = await open("109", KLEVER_EXTENSION);
  const told = "The wallet is on klever-mainnet, but this site is on klever-testnet";
  await page.evaluate(ON_MAINNET);
  await button("Connect a wallet", bar).click();
  await sees(told, bar);

  await page.evaluate("kleverTest.servers = undefined");
  await connect();
  await page.evaluate(ON_MAINNET);
  expect(await failedPledge()).toContain(told);
  expect(holder.signatures()).toBe(0);
});

test("an extension that is missing, declines, changes the fee or never answers sends nothing", async () => {
  const { page, bar, button, sees, connect, holder, failedPledge, pledged } = await open("108");
  await sees("Real money", bar);
  await button("Connect a wallet", bar).click();
  await sees("This browser has no Klever Wallet extension", bar);

  await page.evaluate(KLEVER_EXTENSION);
  holder.consider = neverAnswer;
  await button("Connect a wallet", bar).click();
  await button("Stop waiting", bar).click();
  await sees("You stopped waiting for the wallet", bar);
  holder.consider = () => {};
  await connect();

  holder.consider = decline;
  expect(await failedPledge()).toContain("The wallet did not sign");
  holder.consider = ({ RawData }) => RawData.BandwidthFee++;
  expect(await failedPledge()).toContain("The wallet changed the transaction");
  holder.consider = neverAnswer;
  await page.clock.install();
  expect(await failedPledge(() => page.clock.fastForward("05:01"))).toContain(
    "did not answer within 5 minutes",
  );
  expect(await pledged("bob")).toBe(0n);
});
