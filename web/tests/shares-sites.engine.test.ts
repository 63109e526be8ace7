// The Shares area for a visitor with no wallet, on a stand-in for a Klever node that has no indexer.

import { expect, test } from "vitest";
import { kleverWorld } from "../../interactors/chains/klever/testing/world.ts";
import { Rewards } from "../../interactors/contracts/rewards/rewards.ts";
import { ShareSale } from "../../interactors/contracts/share-sale/share-sale.ts";
import { DAY } from "../../interactors/values/duration.ts";
import { sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();

async function deployed() {
  const world = await kleverWorld({ indexer: false });
  const { chain, owner, alice, token, server } = world;
  const shareSale = await ShareSale.deploy(chain, owner);
  await shareSale.issue(owner, { name: "CarShares", ticker: "CAR" });
  const rewards = await Rewards.deploy(chain, owner, shareSale.address);
  async function fill() {
    const terms = { shares: 10n, token, price: 1_000000n, deadline: (await chain.now()) + DAY };
    await shareSale.start(
      owner,
      { ...terms, name: "<b>Van</b>", uri: "javascript:alert(1)" },
      { ...terms, name: "Bus", uri: "https://example.org/bus.json" },
    );
    await shareSale.invest(alice, 2n, 10_000000n);
    await shareSale.withdraw(owner, 2n);
    await rewards.openPool(owner, 2n, { token, releasePeriod: 0n });
    await rewards.deposit(owner, 2n, 7_500000n);
  }
  const open = (route: string, contracts: object) =>
    visit(`#${route}`, { site: { network: { name: server.url, chain: "klever" }, contracts } });
  return { shareSale: shareSale.location, rewards: rewards.location, fill, open };
}

test("a site with only a share sale puts open sales first, and links only to https", async () => {
  const { shareSale, fill, open } = await deployed();
  const { page, sees, go, checkAccessibility } = await open("/shares", { shareSale });
  await sees("Nothing has been put on sale yet.");
  await fill();
  await page.reload();
  await sees("Bus");
  expect(await page.getByRole("main").locator("h2").allInnerTexts()).toEqual(["<b>Van</b>", "Bus"]);
  await go("/shares/sale/1");
  await sees("javascript:alert(1)");
  expect(await page.getByRole("link", { name: "javascript" }).count()).toBe(0);
  await go("/shares/sale/2");
  expect(await page.getByRole("link", { name: "bus.json" }).getAttribute("href")).toBe(
    "https://example.org/bus.json",
  );
  await go("/shares/mine");
  await sees("Connect a wallet to see your shares.");
  await checkAccessibility();
});

test("a site with only rewards lists its pools", async () => {
  const { rewards, fill, open } = await deployed();
  const app = await open("/shares", { rewards });
  await app.sees("No pool has been opened yet.");
  await fill();
  await app.page.reload();
  await app.sees("Asset 2");
  await app.sees("Revenue is released at once");
  await app.sees("No shares are locked.");
  await app.checkAccessibility();
});

test("with no indexer the chart says so, and the pool's figures stay", async () => {
  const { shareSale, rewards, fill, open } = await deployed();
  await fill();
  const app = await open("/shares/sale/2", { shareSale, rewards });
  await app.sees(/The chart cannot be drawn.*needs an indexer/);
  await app.sees("7.5 TEST");
  expect(await app.page.getByRole("alert").count()).toBe(1);
});
