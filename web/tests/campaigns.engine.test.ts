import { describe, expect, test } from "vitest";
import { plain, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const PHONE = { colorScheme: "dark", viewport: { width: 375, height: 740 } } as const;

const titles = (v) => v.page.locator("article h2").allInnerTexts();
const card = (v, title) => v.page.getByRole("article").filter({ hasText: title });
const units = async (v) => Number(await v.funds());

async function create(v, fields) {
  await v.go("/campaigns/new");
  await v.fill(fields);
  const { review } = await v.act("Create the campaign");
  await v.page.getByRole("heading", { level: 1, name: fields.Title }).waitFor();
  return review;
}

async function pledge(v, who, amount) {
  await v.become(who);
  await v.fill({ Amount: amount });
  return await v.act("Pledge");
}

describe.each([
  ["multiversx", {}],
  ["klever", PHONE],
])("on the %s sandbox", (kind, form) => {
  const start = () => visit(`?try=${kind}#/campaigns`, form);

  test("a campaign succeeds and is claimed, and another fails and is refunded", async () => {
    const v = await start();
    const before = {};
    for (const name of ["alice", "bob", "carol"]) {
      await v.become(name);
      before[name] = await units(v);
    }
    const gain = async (name) => {
      await v.become(name);
      return (await units(v)) - before[name];
    };
    await v.go("/campaigns/new");
    await v.sees("2% of what is claimed");
    await v.fill({ Title: "Bell tower", Target: "1000", "Hard cap": "999" });
    await v.button("Create the campaign").click();
    await v.sees("The cap cannot be below the target.");
    await v.checkAccessibility();
    expect(await create(v, { Title: "Bell tower", "Hard cap": "", "Minimum pledge": "10" })).toMatch(
      /Service fee\s+2%/,
    );
    expect(v.page.url()).toMatch(/#\/campaigns\/c\/bell-tower$/);
    expect((await pledge(v, "alice", "700")).outcome).toMatch(/^You pledged 700 TEST-\w+\.$/m);
    await pledge(v, "bob", "500");
    await v.fill({ "How much to withdraw": "201" });
    await v.button("Withdraw").click();
    await v.sees(/you can withdraw at most 200 TEST/);
    await v.fill({ "How much to withdraw": "150" });
    await v.act("Withdraw");
    await v.checkAccessibility();

    await v.become("carol");
    expect(await v.button("Claim").count()).toBe(0);
    await create(v, { Title: "Moon ladder", Target: "5000" });
    await pledge(v, "alice", "40");
    await pledge(v, "bob", "60.5");
    expect([await gain("alice"), await gain("bob")]).toEqual([-740, -410.5]);
    await v.advance("+30 days");

    await v.go("/campaigns/pledges");
    await v.sees("You can take it back in full.", card(v, "Moon ladder"));
    await v.sees("It goes to the creator.", card(v, "Bell tower"));
    await v.checkAccessibility();
    await v.page.getByRole("link", { name: "Moon ladder" }).click();
    await v.act("Take my refund");
    expect(await v.button("Pledge").count()).toBe(0);
    const { outcome } = await v.act("Refund", v.page.getByRole("row").filter({ hasText: "alice" }));
    expect(outcome).toMatch(/40 TEST-\w+ went back to alice/);
    await v.sees("Nothing is left to refund.");

    await v.become("carol");
    await v.go("/campaigns/mine");
    await v.sees("You can claim", card(v, "Bell tower"));
    await v.checkAccessibility();
    await v.page.getByRole("link", { name: "Bell tower" }).click();
    expect((await v.act("Claim")).review).toMatch(
      /Before fees\s+1050 .*Service fee \(2%\)\s+21 .*You receive\s+1029 .*Claim fee\s+None/s,
    );
    await v.sees("the creator has claimed the money");
    expect([await gain("alice"), await gain("bob"), await gain("carol")]).toEqual([-700, -350, 1029]);
  });

  test("campaigns are found, and a single contract's is backed by keyboard alone and claimed", async () => {
    const v = await start();
    const shows = (expected) => expect.poll(() => titles(v), { timeout: 20_000 }).toEqual(expected);
    const search = async (text) => {
      await v.fill({ "Search for": text });
      await v.button("Search").click();
    };
    await v.sees("A van for the village");
    await v.checkAccessibility();
    await v.fill({ Status: "Failed" });
    await shows(["A ferry for the island"]);
    await search("SCHOOL");
    await v.sees("No campaign matches.");
    await v.fill({ Status: "Live" });
    await shows(["A van for the village", "Solar roof for the school"]);
    await search("cafe repair");
    await shows(["Tools for the repair café"]);

    const before = await units(v);
    const { keyboard } = v.page;
    async function tabTo(target) {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(30);
        await keyboard.press("Tab");
      }
    }
    await tabTo(v.page.getByRole("link", { name: "Tools for the repair café" }));
    await keyboard.press("Enter");
    await tabTo(v.page.getByLabel("Amount", { exact: true }));
    await keyboard.type("480\n");
    await tabTo(v.button("Confirm"));
    await keyboard.press("Enter");
    await v.sees(/^You pledged 480 TEST/);
    await keyboard.press("Escape");
    await v.sees("The target is met.");
    expect(await units(v)).toBe(before - 480);
    expect(plain(await v.page.getByRole("table").innerText())).toMatch(/alice.*480.*bob.*200.*alice.*120/s);
    await v.checkAccessibility();

    await v.advance("+30 days");
    await v.become("owner");
    const owners = await units(v);
    await v.act("Claim");
    expect(await units(v)).toBe(owners + 800);
    await v.go("/campaigns/pledges");
    await v.sees("You have no pledges.");
    await v.become("bob");
    await v.go("/campaigns/mine");
    await v.sees("You have started no campaign.");
  });
});
