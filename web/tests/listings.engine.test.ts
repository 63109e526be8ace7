import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SETTINGS, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const CID = `Qm${"a".repeat(44)}`;
const HOSTILE = [
  '<script>document.title = "run"</script><img src="https://evil.example/a" onerror="document.title = 1">',
  "[click](javascript:alert(1)) [data](data:text/html,x) [your wallet](https://evil.example/b) ![i](https://evil.example/c)",
  '<iframe src="https://evil.example/d"></iframe><style>body{display:none}</style>',
  `${">".repeat(200)} deep`,
].join("\n\n");

/** As the owner, with a way to point the runabout at another listing. */
async function asManager(options, chain = "multiversx") {
  const visitor = await visit(`?try=${chain}#/manage/cars/2`, options);
  await visitor.sees("Play money");
  await visitor.become("owner");
  async function link(uri) {
    await visitor.go("/manage/cars/2");
    await visitor.page.getByText("Replace its link").click();
    await visitor.fill({ "New link": uri });
    await visitor.act("Save the link");
    await visitor.go("/rental/car/2");
  }
  return { ...visitor, link };
}

async function expectInert(page) {
  await page.locator(".markdown").getByText("<script>document.title").first().waitFor();
  expect(await page.locator("main :is(script, iframe, style, [onerror], img[src*=evil])").count()).toBe(0);
  const links = await page
    .locator("main a:not([href^='#'])")
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toEqual(["https://evil.example/b", "https://evil.example/c"]);
  await page.getByText("your wallet (evil.example)").waitFor();
}

test.each(SETTINGS)(
  "on $chain in $locale, the manager writes a listing, and visitors read it over IPFS",
  async ({ chain, locale }) => {
    const hosted = {};
    const { page, sees, fill, button, link } = await asManager(
      { locale, hosted, site: { ipfsGateway: "https://ipfs.example" } },
      chain,
    );
    await page.getByText("Write its listing").click();
    await expect.poll(() => page.getByLabel("Place").inputValue()).toBe("Market Square");
    await fill({ Place: "The harbour", "Other facts": "Colour: Yellow" });
    const saving = page.waitForEvent("download");
    await button("Download the file").click();
    hosted[`https://ipfs.example/ipfs/${CID}`] = readFileSync(await (await saving).path(), "utf8");
    await link(`ipfs://${CID}`);
    await sees("The harbour");
    await sees("Colour");

    await button("Share").click();
    await page.getByRole("img", { name: "QR code of this page's link" }).waitFor();
    await sees(`?try=${chain}#/rental/car/2`);
  },
);

test("a hostile, oversized, broken or slow listing stays inert, and the car can still be booked", async () => {
  const attributes = [
    { trait_type: "Contact", value: "javascript:alert(1)" },
    { trait_type: "__proto__", value: "<b>x</b>" },
  ];
  const hosted = {
    "https://a.example/hostile": JSON.stringify({
      description: HOSTILE,
      image: "javascript:alert(1)",
      images: ["http://evil.example/e"],
      attributes,
    }),
    "https://a.example/large": JSON.stringify({ description: "x".repeat(70_000) }),
    "https://a.example/broken": "<html>",
    "https://a.example/slow": null,
  };
  const { page, sees, link, images, checkAccessibility } = await asManager({ hosted });
  await link("https://a.example/hostile");
  await expectInert(page);
  await checkAccessibility();
  for (const [name, reason] of Object.entries({
    large: "larger than 64 kB",
    broken: "not a JSON file",
    gone: "cannot be reached",
    slow: "too slow",
  })) {
    await link(`https://a.example/${name}`);
    await page.getByLabel("From").waitFor();
    await sees(reason);
  }
  expect(images).toEqual([]);
});

test("a site that limits its hosts reads no other", async () => {
  const { sees, link, listings } = await asManager({ site: { contentHosts: ["a.example"] } });
  await link("https://b.example/car.json");
  await sees("this site does not read from its address");
  expect(listings).toEqual([]);
});

test("a hostile story stays inert, in the preview and on the campaign's page", async () => {
  const { page, fill, act, images, checkAccessibility } = await visit("#/campaigns/new");
  await fill({ Title: "A hostile story", Description: HOSTILE, Target: "5" });
  await expectInert(page);
  await act("Create the campaign");
  await expectInert(page);
  await checkAccessibility();
  expect(images).toEqual([]);
});

test("when the clocks go back, the form explains the extra day and offers an earlier return", async () => {
  const { page, fill, sees, button } = await visit("", { locale: "de-DE" });
  await page.clock.setFixedTime("2027-10-01T08:00:00Z");
  await page.evaluate(() => location.assign("#/rental/car/1"));
  await fill({ From: "2027-10-30T10:00", Until: "2027-10-31T10:00" });
  await sees("The clocks go back during this booking");
  await sees("2 days at 55");
  await button("Return it at 09:00").click();
  await sees("1 day at 55");
});
