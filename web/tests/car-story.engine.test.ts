import { expect, test } from "vitest";
import { CHAIN_KINDS } from "../../interactors/values/chain-kind.ts";
import { plain, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const VAN = "Red van";
const HOLDERS = { alice: { shares: 6, income: 3000n }, bob: { shares: 4, income: 2000n } };

test.each(CHAIN_KINDS)(
  "on %s, holders of 6 and 4 shares earn 3,000 and 2,000 from five days' rent",
  async (chain) => {
    // In UTC no change of the clocks can lengthen the five days.
    const v = await visit(`?try=${chain}#/manage/sales`, { timezoneId: "UTC" });
    const { page } = v;
    const card = (name: string) => page.locator(".card", { has: page.getByRole("heading", { name }) });
    const at = async (who: string, route: string) => {
      await v.go(route);
      await v.become(who);
    };
    /** What an action adds to the wallet of whoever takes it. */
    const gain = async (...action: Parameters<typeof v.act>) => {
      const before = BigInt(await v.funds());
      await v.act(...action);
      return BigInt(await v.funds()) - before;
    };

    await v.become("owner");
    await page.getByText("Start a sale", { exact: true }).click();
    await v.fill({ "Asset name": VAN, "Number of shares": "10", "Price of a share": "10" });
    await v.act("Start the sale");

    await v.go("/shares");
    await page.getByRole("link", { name: VAN }).click();
    for (const [holder, { shares }] of Object.entries(HOLDERS)) {
      await v.become(holder);
      await v.fill({ Shares: `${shares}` });
      expect(await gain("Invest")).toBe(BigInt(-10 * shares));
    }

    await at("owner", "/manage/sales");
    expect(await gain("Withdraw the proceeds", card(VAN))).toBe(100n);
    await card(VAN).getByRole("link", { name: "a pool" }).click();
    await v.fill({ "Release period": "7 days" });
    await v.checkAccessibility();
    expect((await v.act("Open the pool")).review).toContain("Cannot be undone");

    for (const [holder, { shares }] of Object.entries(HOLDERS)) {
      await at(holder, "/shares/mine");
      expect((await v.act("Lock", card(VAN))).outcome).toContain(`You locked ${shares} shares.`);
    }

    await at("owner", "/manage/cars");
    await v.checkAccessibility();
    await page.getByRole("link", { name: "Add a car" }).click();
    await v.fill({
      "Car name": VAN,
      Billing: "Flat",
      "Billing period": "1 day",
      Price: "1000",
      "Charges go to": `The shareholders of ${VAN}`,
    });
    await v.checkAccessibility();
    await v.act("Add the car");

    await at("bob", "/rental/account");
    await v.fill({ "Your name": "Robert" });
    await v.act("Register");
    await at("owner", "/manage/clients");
    await v.act("Verify for good", card("Robert"));

    await at("bob", "/rental");
    await page.getByRole("link", { name: VAN }).click();
    const now = Date.now();
    const inDays = (days: number) => new Date(now + days * 86_400_000).toISOString().slice(0, 16);
    await v.fill({ From: inDays(1), Until: inDays(6) });
    expect(await gain("Book")).toBe(-5000n);

    await v.advance("+7 days");
    await at("carol", "/manage/cars");
    await page.getByRole("link", { name: VAN }).click();
    expect((await v.act("Close the booking")).outcome).toContain("charged 5000 TEST-");
    expect((await v.act("Forward to the pool")).outcome).toMatch(/Paid 5000 TEST-\w+ to the pool of Red van/);

    await v.advance("+7 days");
    for (const [holder, { income }] of Object.entries(HOLDERS)) {
      await at(holder, "/shares/mine");
      expect(await gain("Claim", card(VAN))).toBe(income);
    }

    await v.go("/manage/pools");
    expect(plain(await card(VAN).innerText()).replace(/\s+/g, " ")).toContain(
      "Claimed 5000 TEST Earned, not claimed 0 TEST Still to be released 0 TEST Carried forward 0 TEST",
    );
  },
);
