// Campaigns and sites that the samples do not have.
import { describe, expect, onTestFinished, test } from "vitest";
import { hubOn } from "../../interactors/contracts/campaign-hub/testing/fixture.ts";
import { Crowdfunding, DAY } from "../../interactors/index.ts";
import { startKleverServer } from "../../tests/helpers/klever-server.ts";
import { sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const PHONE = { colorScheme: "dark", viewport: { width: 375, height: 740 } } as const;
const UNIT = 1_000000n;

/** Opens the app on a sandbox that was made here, as if the browser had kept it. */
async function visitSandbox({ chain, hub }, options) {
  const v = await visit(`?try=${chain.kind}`, options);
  const contracts = { hub: hub.location };
  const saved = {
    version: 1,
    revision: "1",
    contracts,
    snapshot: chain.snapshot(),
    history: [...chain.history.unsaved()],
  };
  await v.page.evaluate(
    ([key, value]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("keyval-store");
        opening.onupgradeneeded = () => opening.result.createObjectStore("keyval");
        opening.onsuccess = () => {
          const writing = opening.result.transaction("keyval", "readwrite");
          writing.objectStore("keyval").put(value, key);
          writing.oncomplete = () => resolve(undefined);
        };
      }),
    [`commonwheel:sandbox:${chain.kind}`, saved],
  );
  return v;
}

describe.each([
  ["sandbox", PHONE],
  ["klever-sandbox", {}],
])("on %s", (network, form) => {
  test("hostile texts stay text, and only an https logo is asked for", async () => {
    const world = await hubOn(network);
    const markup = '<img src="https://evil.test/x.png" onerror="throw 1">';
    const hostile = [
      {
        slug: "markup",
        title: markup,
        description: `<script>throw 2</script>${markup}`,
        logoUrl: "javascript:throw 3",
      },
      {
        slug: "reversed",
        title: "\u202eVan 0001",
        description: "\u202eesrever",
        logoUrl: "http://evil.test/a.png",
      },
      {
        slug: "long",
        title: "W".repeat(100),
        description: "M".repeat(2000),
        logoUrl: "https://logos.test/a.png",
      },
    ];
    for (const texts of hostile) await world.create(texts);
    const v = await visitSandbox(world, form);
    await v.go("/campaigns");
    expect(await v.page.locator("article h2").allInnerTexts()).toEqual(
      hostile.map(({ title }) => title).reverse(),
    );
    await v.checkAccessibility();
    for (const { slug, title, description } of hostile) {
      await v.go(`/campaigns/c/${slug}`);
      await expect.poll(() => v.page.locator("h1 bdi").innerText()).toBe(title);
      expect(await v.page.locator(".markdown").innerText()).toBe(description);
      const spilling = await v.page.evaluate(() =>
        [...document.querySelectorAll("html, h1, .card, .prose, .markdown")]
          .filter((one) => one.scrollWidth > one.clientWidth)
          .map((one) => one.tagName),
      );
      expect(spilling).toEqual([]);
      expect(
        await v.page
          .locator('main :is(script, [onerror], [href^="javascript"], img:not([src^="https://logos."]))')
          .count(),
      ).toBe(0);
    }
    await expect.poll(() => v.images.length).toBeGreaterThan(0);
    for (const image of v.images)
      expect(image).toEqual({ url: "https://logos.test/a.png", referer: undefined });
  });

  test("a creator edits, moves, closes and cancels, and the cap trims a pledge", async () => {
    const world = await hubOn(network, { serviceFeeBps: 250n, claimFee: 1n });
    const { chain, hub, create, token, now, owner, alice, bob } = world;
    await create({ slug: "capped", target: 100n * UNIT, hardCap: 120n * UNIT });
    await create({ slug: "to-cancel" });
    await hub.pledge(bob, (await create({ slug: "to-close" })).id, 100n);
    const single = await Crowdfunding.deploy(chain, owner, { token, target: 9n * UNIT, deadline: now + DAY });
    await single.fund(alice, 5n * UNIT);
    const v = await visitSandbox(world, { ...form, permissions: ["clipboard-read", "clipboard-write"] });
    const open = (summary) => v.page.getByText(summary, { exact: true }).click();

    await v.go("/campaigns/c/capped");
    await v.button("Share").click();
    await v.page.getByRole("img", { name: "QR code of this page's link" }).waitFor();
    await v.button("Copy link").click();
    await v.sees("Copied.");
    expect(await v.page.evaluate(() => navigator.clipboard.readText())).toBe(v.page.url());
    await v.page.keyboard.press("Escape");
    await open("Edit description and cover");
    await v.fill({ Description: "Two\nlines", "Cover image": "http://logos.test/a.png" });
    await v.button("Save changes").click();
    await v.sees("Give an address that starts with https://");
    await v.fill({ "Cover image": "" });
    await v.act("Save changes");
    expect(await v.page.locator(".markdown").innerText()).toBe("Two\nlines");
    await open("Change the deadline");
    await v.fill({ "New deadline": `${new Date(Number(now + 10n * DAY)).toISOString().slice(0, 10)}T12:00` });
    await v.act("Move the deadline");
    await v.sees(/(9|10) days left/);
    await v.checkAccessibility();
    await v.fill({ Amount: "200" });
    const { review, outcome } = await v.act("Pledge");
    expect(review).toMatch(/The cap trims it to\s+120 .*Sent back\s+80 /s);
    expect(outcome).toMatch(/You pledged 120 \S+ The other 80 /);
    expect(await v.funds()).toBe("999875");
    expect((await v.act("Claim")).review).toMatch(
      /\(2\.5%\)\s+3 .*You receive\s+117 .*Claim fee\s+0\.0+1 (EGLD|KLV)/s,
    );
    expect(await v.funds()).toBe("999992");

    for (const [slug, button, result] of [
      ["to-close", "Close as a success", "the creator can claim the money"],
      ["to-cancel", "Cancel the campaign", "Its creator cancelled it."],
    ]) {
      await v.go(`/campaigns/c/${slug}`);
      await open("End it early");
      await v.act(button);
      await v.sees(result);
    }

    await v.go(`/campaigns/at/${single.address}`);
    await v.sees("This site does not list this campaign.");
    await v.advance("+1 day");
    await v.act("Take my refund");
    expect(await v.funds()).toBe("999997");
    await v.page.goto(v.page.url().replace(/at\/.*/, "c/nowhere"));
    await v.sees(/This hub has no campaign .nowhere./);
    await v.page.goto(v.page.url().replace(/c\/nowhere/, `at/${hub.address}`));
    await v.sees("but not a crowdfunding one");
  });
});

test("a site with no hub is read with no wallet, and one bad contract hides no other", async () => {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  const { chain } = server;
  const terms = { token: chain.testToken, target: UNIT, deadline: (await chain.now()) + DAY };
  const single = await Crowdfunding.deploy(chain, chain.accounts.owner, terms, { upgradeable: true });
  const crowdfunding = [
    { name: "Lost", address: chain.accounts.bob.address },
    { name: "Well", ...single.location },
  ];
  const site = { network: { name: server.url, chain: "klever" }, contracts: { crowdfunding } };
  const v = await visit("#/campaigns", { site });
  await v.sees("This campaign cannot be read.");
  expect(await v.page.getByRole("link", { name: "Start a campaign" }).count()).toBe(0);
  await v.page.getByRole("link", { name: "Well" }).click();
  await v.sees("The contract is upgradeable");
  await v.fill({ Amount: "1" });
  await v.button("Pledge").click();
  await v.sees("Connect a wallet first");
  await v.go("/campaigns/pledges");
  await v.sees("Connect a wallet to see your pledges.");
  await v.go("/campaigns/new");
  await v.sees("This site has no campaign hub.");
});
