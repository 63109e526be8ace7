import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { plain, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();

/** The sandbox's clock ends at the page's, which is set to Monday 22 March 2027, 10:00 in Berlin. Summer time begins on the 28th. */
const before = `{
  const [real, offset] = [Date.now, Date.UTC(2027, 2, 22, 9) - Date.now()];
  Date.now = () => real() + offset;
}`;

const FORMS = {
  multiversx: { colorScheme: "light", viewport: { width: 1280, height: 800 } },
  klever: { colorScheme: "dark", viewport: { width: 375, height: 750 } },
} as const;

/** Waits until each part is in the text, where a label and its value are a space apart. */
async function shows(place: Locator, ...parts: string[]) {
  for (const part of parts)
    await expect.poll(async () => flat(await place.innerText()), { timeout: 20_000 }).toContain(part);
}

function flat(text: string) {
  return plain(text)
    .replace(/\s+/g, " ")
    .replace(/TEST-\w+/g, "TEST");
}

describe.each(["multiversx", "klever"] as const)("on the %s sandbox", (chain) => {
  async function open(route: string) {
    const v = await visit(`?try=${chain}#${route}`, { before, ...FORMS[chain] });
    return {
      ...v,
      main: v.page.getByRole("main"),
      quote: v.page.getByRole("region", { name: "Quote" }),
      booking: (id: number) => v.page.getByRole("article", { name: `Booking ${id}` }),
      day: (date: string) => v.page.getByRole("button", { name: new RegExp(` ${date} 2027`) }),
      times: () => Promise.all(["From", "Until"].map((name) => v.page.getByLabel(name).inputValue())),
    };
  }

  test("a newcomer registers, and a renter books by keyboard around a clash and cancels", async () => {
    const v = await open("/rental");
    await shows(
      v.main,
      "55 TEST per day",
      "Shareholders of Blue estate car",
      "6 TEST per hour",
      "Rent goes to owner",
    );
    await v.checkAccessibility();
    await v.go("/rental/trips");
    await v.sees("This wallet is not a metered car's");
    await v.go("/rental/car/9");
    await v.sees("There is no car 9");

    await v.go("/rental/car/1");
    await v.button("Register").click();
    await v.sees("This is needed.");
    await v.checkAccessibility();
    await v.fill({ "Your name": "<b>Alice</b>" });
    await v.act("Register");
    await shows(v.main, "the verifier (owner) must verify you", "become owner and do it under Manage");
    expect(await v.button("Book").count()).toBe(0);
    await v.go("/rental/account");
    await shows(
      v.main,
      "<b>Alice</b>",
      "Not verified",
      "no open bookings",
      "No past trips",
      "nothing to withdraw",
    );
    await v.fill({ "Amount to add": "12.5" });
    await v.act("Top up");
    await shows(v.main, "Balance 12.5 TEST");
    await v.fill({ "Amount to withdraw": "13" });
    await v.button("Withdraw").click();
    await v.sees("Your balance is only 12.5");
    await v.checkAccessibility();

    await v.become("carol");
    await v.go("/rental/car/1");
    const states = {
      21: "cannot be booked",
      25: "free",
      26: "partly booked",
      27: "fully booked",
      28: "partly booked",
    };
    for (const [day, state] of Object.entries(states))
      expect(await v.day(`${day} March`).getAttribute("aria-label")).toContain(`: ${state}`);
    await v.button("Next month").focus();
    for (const key of ["Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter", "ArrowRight", "Enter"])
      await v.page.keyboard.press(key);
    expect(await v.times()).toEqual(["2027-03-25T00:00", "2027-03-27T00:00"]);
    await shows(v.quote, "next free for 2 days from 28 Mar 2027, 13:0");
    expect(await v.refused("Book")).toContain("Car is not free at that time. Nothing was sent.");
    await v.button("Take that time").click();
    await shows(v.quote, "2 days at 55", "Locked in all 110 TEST");
    expect((await v.times())[0]).toMatch(/^2027-03-28T13:0/);

    await v.day("30 March").focus();
    for (const key of [...Array(8).fill("PageDown"), "ArrowLeft", "Enter", "Enter"])
      await v.page.keyboard.press(key);
    expect(await v.times(), "the day on which the clocks go back").toEqual([
      "2027-10-31T00:00",
      "2027-10-31T23:00",
    ]);
    await shows(v.quote, "1 day at 55");

    await v.fill({ From: "2027-03-29T00:00", Until: "2027-03-30T00:00" });
    await v.day("30 March").click();
    for (const key of ["ArrowDown", "ArrowLeft", "Enter"]) await v.page.keyboard.press(key);
    await v.sees("April 2027");
    expect(await v.times()).toEqual(["2027-03-30T00:00", "2027-04-06T00:00"]);
    await v.button("Previous month").click();
    expect(await v.day("31 March").getAttribute("aria-pressed")).toBe("true");
    await shows(v.quote, "7 days at 55 Rent 385 TEST", "From your balance 385 TEST To pay now 0 TEST");
    await v.checkAccessibility();
    expect(flat((await v.act("Book")).review)).toContain("Cancellation fee 15 TEST");

    await shows(v.main, "Balance 10 TEST Locked 495 TEST for 2 bookings");
    await shows(v.booking(5), "Fee: 15 TEST");
    const { review } = await v.act("Cancel booking", v.booking(5));
    expect(flat(review)).toContain("15 TEST is charged, and 370 TEST goes back");
    await shows(v.booking(5), "Cancelled", "Charged 15 TEST");
    await shows(v.main, "Balance 380 TEST Locked 110 TEST for 1 booking");
    await v.checkAccessibility();

    await v.become("bob");
    await v.advance("+7 days");
    await v.go("/rental/car/1");
    expect(flat((await v.act("Close booking", v.booking(4))).outcome)).toContain("110 TEST was charged");
    expect(flat((await v.act("Forward to shareholders")).outcome)).toContain(
      "125 TEST went to the shareholders",
    );
    await shows(v.main, "Not yet paid out 0 TEST");
  });

  test("a metered trip comes back late, and everyone ends with the exact amount", async () => {
    const v = await open("/rental/trips");
    await v.become("car");
    await v.sees("This car has no open bookings.");
    await v.become("carol");
    await v.go("/rental/account");
    await v.act("Withdraw");
    const funds = Number(await v.funds());

    await v.go("/rental/car/2");
    await v.fill({ From: "2027-03-22T09:00", Until: "2027-03-22T12:30" });
    await v.sees("The start has passed");
    await v.fill({ From: "2027-03-22T12:15" });
    await v.sees("A booking lasts from 30 minutes to 90 days.");
    await v.fill({ From: "2027-03-22T10:30" });
    await shows(
      v.quote,
      "2 hours at 6 Rent 12 TEST Deposit 100 TEST Locked in all 112 TEST To pay now 112 TEST",
    );
    const review = flat((await v.act("Book")).review);
    expect(review).toContain("You pay 112 TEST");
    expect(review).toContain("Late price 15 TEST per hour Cancellation fee 5 TEST");
    expect(review).toContain("The car's wallet, which reports the time used, with up to 112 TEST");

    await v.become("car");
    await v.go("/rental/trips");
    await v.sees("once the booked time has begun");
    expect(await v.button("Start trip").count()).toBe(0);
    await v.advance("+1 hour");
    await v.act("Start trip");
    await v.advance("+1 day");
    await v.sees("The car is late");
    await v.fill({ "Returned at": "2027-03-22T10:00" });
    await v.button("End trip").click();
    await v.sees("Choose a time after the trip's start");
    await v.checkAccessibility();
    await v.fill({ "Returned at": "2027-03-22T13:45" });
    await v.act("End trip");

    await v.become("carol");
    await v.go("/rental/account");
    await shows(
      v.booking(5),
      "Rent 2 hours at 6 = 12 TEST Late charge 2 hours at 15 = 30 TEST Charged 42 TEST Back in the balance 70 TEST",
    );
    await v.act("Withdraw");
    expect(Number(await v.funds())).toBe(funds - 42);

    await v.go("/rental/car/2");
    await shows(v.main, "Not yet paid out 42 TEST");
    expect(await v.button("Withdraw earnings").count()).toBe(0);
    await v.become("owner");
    await v.button("Withdraw earnings").waitFor();
    const earlier = Number(await v.funds());
    await v.act("Withdraw earnings");
    expect(Number(await v.funds())).toBe(earlier + 42);
  });
});
