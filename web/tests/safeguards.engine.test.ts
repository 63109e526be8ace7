import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { plain, SETTINGS, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const BAKERY = "/campaigns/c/an-oven-for-the-community-bakery";

describe.each(SETTINGS)("on $chain, in $locale", ({ chain, locale, local }) => {
  async function open(route) {
    const visitor = await visit(`?try=${chain}#${route}`, { locale });
    const { page } = visitor;
    await visitor.sees("Play money");
    return {
      ...visitor,
      unfold: (summary, within = page) => within.getByText(summary, { exact: true }).first().click(),
      /** Presses the button of an item under "Needs your attention". */
      async attendTo(text) {
        await visitor.go("/");
        await page.getByRole("listitem").filter({ hasText: text }).getByRole("link").click();
      },
    };
  }

  test("a campaign is drafted, previewed and changed, and its backers follow its milestones", async () => {
    const {
      page,
      go,
      become,
      fill,
      act,
      sees,
      advance,
      attendTo,
      unfold,
      button,
      dialog,
      checkAccessibility,
    } = await open(BAKERY);
    await sees("Contract verified");
    await attendTo("Read the report on milestone 1");
    await sees("The review ends on");
    await checkAccessibility();
    expect((await act("Leave")).review).toContain("You get back 2400 TEST");
    await sees("alice left during a review");

    await become("carol");
    await advance("+7 days");
    await attendTo("Report on milestone 2");
    await fill({ Report: "It is *wired in*." });
    await act("Submit the report");
    await page.locator(".update em", { hasText: "wired in" }).waitFor();
    await unfold("Post an update");
    await fill({ Update: "Come and see it." });
    await act("Post it");
    await advance("+7 days");
    await unfold("Give up");
    await act("Stop the campaign");
    await sees("15%, never released");

    await go("/campaigns/new");
    await fill({ Title: "Café Müller", Description: "A **new** roof", Target: "25.000", Milestones: "1" });
    await fill({
      "Released on success": local("12.5"),
      "Milestone 1": "Roof",
      "Share of milestone 1": local("87.5"),
      "Time for milestone 1": "60 days",
    });
    await go("/campaigns");
    await page.goBack();
    await sees("#/campaigns/c/cafe-muller", page.getByRole("region", { name: "Preview" }));
    await sees("87 left");
    await checkAccessibility();
    await button("Create the campaign").click();
    await sees("25.000 could mean 25 or 25000");
    await fill({ Target: locale === "de-DE" ? "25.000,5" : "25,000.5" });
    expect((await act("Create the campaign")).review).toContain(local("25000.5 TEST"));

    await unfold("Edit description and cover");
    await fill({ Description: "A cheaper roof" });
    await act("Save changes");
    await sees(/The creator last changed this on \d/);
    await fill({ Amount: "1" });
    await button("Pledge").click();
    await button("Confirm", dialog).waitFor();
    await page.goBack();
    await dialog.waitFor({ state: "hidden" });
  });

  test("a trustee approves and rejects, and an asset is wound up and redeemed", async () => {
    const { page, go, become, fill, act, sees, attendTo, unfold, checkAccessibility } =
      await open("/shares/sale/1");
    await sees("You have 60 shares locked.");
    await sees(local("4.95 TEST"));
    await sees("It was rented for 30% of the last 30 days");
    await checkAccessibility();

    await go("/shares/sale/2");
    await sees("If it fails.");
    await fill({ Shares: "130" });
    await act("Invest");
    await become("dana");
    await attendTo("Approve or reject the sale of Electric minibus");
    await sees("Unless it is approved and paid out by");
    expect((await act("Approve the sale")).review).toContain("The owner can then take 50000 TEST");
    await act("Reject the sale");
    await become("alice");
    expect((await act("Refund")).outcome).toContain("32500 TEST");

    await become("owner");
    await go("/manage/sales");
    await unfold("Wind it up");
    await fill({ "What it was sold for": local("9050.0") });
    expect((await act("Pay the shareholders")).outcome).toContain(local("90.5 TEST"));
    await become("alice");
    await attendTo("Unlock and redeem");
    await act("Unlock");
    expect((await act("Redeem")).outcome).toContain("You got 5430 TEST");
    await page.getByRole("button", { name: "Redeem" }).waitFor({ state: "detached" });
  });

  test("a car is found by its dates, booked under a policy, and its charge is disputed and accepted", async () => {
    const { page, go, become, fill, act, sees, advance, attendTo, unfold, button, checkAccessibility } =
      await open("/manage/cars/1");
    await become("owner");
    await unfold("Change the policy");
    await fill({ "Minimum charge": local("12.5"), Arbiter: "dana" });
    await act("Save the policy");
    await unfold("Change the prices");
    await fill({ Deposit: "200" });
    await act("Save the prices");

    await go("/rental/car/1");
    await sees("Registering is not enough to book.");
    await become("carol");
    const day = (later) => new Date(Date.now() + later * 86_400_000).toISOString().slice(0, 10);
    await go("/rental");
    await fill({ From: `${day(4)}T20:00`, Until: `${day(5)}T20:00` });
    await page.getByRole("link", { name: "Blue estate car" }).waitFor({ state: "detached" });
    for (const later of [8, 10]) {
      await go("/rental");
      await fill({ From: `${day(later)}T10:00`, Until: `${day(later)}T18:00` });
      await page.getByRole("link", { name: "Blue estate car" }).click();
      await sees("Station car park, bay 4");
      await checkAccessibility();
      const source =
        later === 8
          ? "55 TEST rent + 200 TEST deposit, from your balance."
          : "140 TEST from your balance, and 115 TEST from your wallet.";
      expect((await act("Book")).review).toContain(source);
    }
    const saving = page.waitForEvent("download");
    await button("Add to calendar", page.getByRole("article", { name: "Booking 5" })).click();
    expect(readFileSync(await (await saving).path(), "utf8")).toContain("LOCATION:Station car park\\, bay 4");

    await advance("+7 days");
    await become("alice");
    await go("/shares/mine");
    await sees("of rent is waiting to reach the pool");
    expect((await act("Bring the rent in")).review).toContain("Close booking 4");
    expect((await act("Bring the rent in")).review).toContain("Forward the rent of Blue estate car");

    await advance("+7 days");
    await become("owner");
    for (const booking of [5, 6]) {
      await attendTo(`Close booking ${booking}`);
      expect((await act("Close booking")).review).toMatch(
        chain === "klever" ? /The booked time in full/ : /A charge of 55 TEST\S+ goes into review/,
      );
      await sees("You can change the charge until");
      await fill({
        Charge: local("180.5"),
        Reason: "A dent",
        "Link to evidence": "https://example.org/dent.jpg",
      });
      await act("Propose the charge");
    }
    await become("carol");
    expect((await act("Accept the charge")).review).toContain(local("up to 180.5 TEST"));
    await act("Settle");
    await attendTo("Accept or dispute the charge for booking 5");
    await sees("You can dispute it until");
    await checkAccessibility();
    await unfold("Dispute the charge");
    await fill({ "Why you disagree": "It was there before" });
    await act("Send it to the arbiter");
    await become("dana");
    await attendTo("Rule on the charge");
    await sees("You can rule until");
    await fill({ Ruling: "80" });
    await act("Give the ruling");
    expect(plain((await act("Settle")).review)).toMatch(/80 TEST\S+ is charged, and 175 TEST/);
  });

  test("an hourly car is booked by its hours, and is marked once it is overdue", async () => {
    const { page, go, become, act, sees, advance, button } = await open("/rental/car/2");
    await become("carol");
    await page.getByRole("group", { name: "Days" }).locator("[tabindex='0']").press("ArrowRight");
    for (const hour of ["09:00", "10:00"]) await button(hour).click();
    expect((await act("Book")).review).toContain("12 TEST rent + 100 TEST deposit, from your balance.");
    await become("car");
    await go("/rental/trips");
    await sees("City runabout");
    while ((await button("Start trip").count()) === 0) await advance("+1 hour");
    await act("Start trip");
    await advance("+1 day");
    await go("/manage/cars");
    await sees("Overdue", page.getByRole("row", { name: "City runabout" }));
    await go("/rental/car/2");
    await sees("This car is overdue.");
  });
});
