import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { plain, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const LOOKS = {
  multiversx: {},
  klever: { colorScheme: "dark", viewport: { width: 375, height: 740 } },
} as const;

async function facts(within: Locator) {
  const [labels, values] = await Promise.all(["dt", "dd"].map((tag) => within.locator(tag).allInnerTexts()));
  return Object.fromEntries(labels.map((label, row) => [label, plain(values[row]).split("\n")[0]]));
}

describe.each(["multiversx", "klever"] as const)("on %s", (kind) => {
  async function open(route: string) {
    const app = await visit(`?try=${kind}#${route}`, LOOKS[kind]);
    await app.checkAccessibility();
    const start = BigInt(await app.funds());
    return {
      ...app,
      gained: async () => BigInt(await app.funds()) - start,
      card: (name: string) => app.page.locator(".card", { has: app.page.getByRole("heading", { name }) }),
    };
  }

  test("shares are bought as quoted, and refunded when the sale misses its deadline", async () => {
    const app = await open("/shares");
    const { page, card } = app;
    expect(await page.getByRole("main").locator("h2").allInnerTexts()).toEqual([
      "Electric minibus",
      "Blue estate car",
    ]);
    expect(await card("Electric minibus").innerText()).toMatch(
      /250 TEST a share\s+70 of 200 shares sold\s+30 days left/,
    );
    await page.getByRole("link", { name: "Electric minibus" }).click();

    await app.button("Invest").click();
    await app.sees("This is needed.");
    for (const [typed, said] of [
      ["131", "There are only 130 shares left."],
      ["1.5", '"1.5" is not a whole number.'],
      ["0", "The least is 1 share."],
      ["130", "That sells it out."],
      ["12", /You pay 3\s000 TEST-\w+ for 6% of the shares\./],
    ] as const) {
      await app.fill({ Shares: typed });
      await app.sees(said);
    }
    await app.checkAccessibility();
    const bought = await app.act("Invest");
    expect(bought.review).toMatch(/You pay\s+3000 TEST-\w+/);
    expect(bought.review).toContain("Refunds\nIn full and with no deadline");
    expect(bought.outcome).toMatch(/You bought 12 shares for 3000 TEST-\w+\./);
    expect(await app.gained()).toBe(-3000n);
    await app.sees("82 of 200 shares sold");
    expect(await app.button("Refund").count()).toBe(0);

    await app.advance("+30 days");
    await app.sees("Refunds open");
    expect(await app.button("Invest").count()).toBe(0);
    await app.checkAccessibility();
    await app.fill({ "Shares to return": "2" });
    expect((await app.act("Refund")).outcome).toMatch(/You got 500 TEST-\w+ back for 2 shares\./);
    expect((await app.act("Burn unsold shares")).outcome).toContain("You burned 118 unsold shares.");
    expect(await app.button("Burn unsold shares").count()).toBe(0);

    await app.go("/shares/mine");
    await app.sees("10 shares", card("Electric minibus"));
    expect((await app.act("Refund")).outcome).toMatch(/You got 2500 TEST-\w+ back for 10 shares\./);
    expect(await app.gained()).toBe(0n);
    await card("Electric minibus").waitFor({ state: "detached" });
  });

  test("income is claimed and charted, and follows the shares that are locked", async () => {
    const app = await open("/shares/mine");
    const estate = app.card("Blue estate car");
    // Nine days at 55 came in, and alice has 60 of the 100 shares.
    expect((await app.act("Claim")).outcome).toMatch(/You claimed 297 TEST-\w+\./);
    expect(await app.gained()).toBe(297n);
    expect(await app.button("Claim").count()).toBe(0);

    await app.fill({ "Shares to unlock": "61" });
    await app.button("Unlock").click();
    await app.sees("There are only 60 shares of yours locked.");
    await app.fill({ "Shares to unlock": "" });
    expect((await app.act("Unlock")).outcome).toContain("You unlocked 60 shares.");
    await app.fill({ "Shares to lock": "10" });
    expect((await app.act("Lock")).outcome).toContain("You locked 10 shares.");

    await app.go("/shares/sale/1");
    await app.page.getByText("Add revenue to this pool").click();
    await app.fill({ Revenue: "300" });
    expect((await app.act("Add revenue")).outcome).toMatch(/You added 300 TEST-\w+ to the pool\./);
    await app.checkAccessibility();
    await app.go("/shares/mine");
    await app.advance("+1 day");
    await app.sees("200 TEST", estate);
    expect(await facts(estate)).toEqual({
      "In your wallet": "50 shares",
      Locked: "10 shares",
      "Your part of the pool": "20%",
      "Claimed so far": "297 TEST",
      "Still to be released": "200 TEST",
    });
    expect((await app.act("Claim")).outcome).toMatch(/You claimed 20 TEST-\w+\./);
    expect(await app.gained()).toBe(17n);

    const chart = estate.getByRole("img", { name: /pool: 795 TEST-\w+\. Claimed by you: 317 TEST/ });
    expect((await chart.locator("text").allTextContents()).slice(0, 5).map((text) => text.trim())).toEqual([
      "0",
      "200",
      "400",
      "600",
      "800 TEST",
    ]);
    // Days 2, 11, 17 and 21 of 22, at 110, 330, 495 and 795 of 800.
    expect(await chart.locator(".stroke").first().getAttribute("d")).toBe(
      "M0 100H9.09V86.25H50V58.75H77.27V38.12H95.45V0.62H100",
    );
    await estate.getByText("The same figures as a table").click();
    const rows = await estate.locator("tbody tr").all();
    expect(
      await Promise.all(rows.map(async (row) => (await row.locator("td").allInnerTexts()).slice(1))),
    ).toEqual([
      ["Claimed by you", "20 TEST", "317 TEST"],
      ["Paid into the pool", "300 TEST", "795 TEST"],
      ["Claimed by you", "297 TEST", "297 TEST"],
      ["Paid into the pool", "165 TEST", "495 TEST"],
      ["Paid into the pool", "220 TEST", "330 TEST"],
      ["Paid into the pool", "110 TEST", "110 TEST"],
    ]);
    await app.checkAccessibility();

    await app.become("bob");
    await app.sees("It has no income pool here yet", app.card("Electric minibus"));
    expect(await facts(app.card("Electric minibus"))).toMatchObject({ "In your wallet": "70 shares" });
    await app.become("carol");
    await app.sees("You have no shares.");
    for (const number of ["3", "van"]) {
      await app.go(`/shares/sale/${number}`);
      await app.sees("There is no such sale");
    }
  });
});
