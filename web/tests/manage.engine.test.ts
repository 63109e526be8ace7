import { expect, test } from "vitest";
import { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { CampaignHub } from "../../interactors/contracts/campaign-hub/hub.ts";
import { Rental } from "../../interactors/contracts/rental/rental.ts";
import { Rewards } from "../../interactors/contracts/rewards/rewards.ts";
import { ShareSale } from "../../interactors/contracts/share-sale/share-sale.ts";
import { DAY } from "../../interactors/values/duration.ts";
import { plain, sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const DARK_PHONE = { colorScheme: "dark", viewport: { width: 375, height: 740 } } as const;
const FOR_GOOD = "Cannot be undone";

async function manage(route: string, options: Parameters<typeof visit>[1] = {}) {
  const visitor = await visit(`?try=multiversx#/manage${route}`, options);
  const { page } = visitor;
  const card = (name: string) =>
    page.locator("section.card").filter({ has: page.getByRole("heading", { name, exact: true }) });
  return {
    ...visitor,
    card,
    /** The value that stands beside a label on a card. */
    fact: async (title: string, label: string) =>
      plain(await card(title).locator(`dt:text-is("${label}") + dd`).innerText()),
    unfold: (summary: string, within = page.getByRole("main")) =>
      within.locator("summary", { hasText: summary }).click(),
  };
}

test("a stranger reads every tab on a dark phone, and is told whose the actions are", async () => {
  const v = await manage("", DARK_PHONE);
  const pages = {
    "": ["2% of what is claimed", "Only the owner can change these"],
    "/sales": ["70 of 200", "Only the owner can start"],
    "/pools": ["100 of 100", "Only the owner can open"],
    "/cars": ["City runabout", "Only the manager can add"],
    "/cars/1": ["Completed", "Only the manager can change the car"],
    "/clients": ["Verified, with no end", "Only the verifier can verify"],
    "/settings": ["Cannot be upgraded", "Only the owner can change these"],
  };
  for (const [route, [content, whose]] of Object.entries(pages)) {
    await v.go(`/manage${route}`);
    await v.sees(content);
    await v.sees(new RegExp(`${whose}.*choose “owner”`));
    await v.checkAccessibility();
    expect(await v.page.getByRole("main").locator("form:not(search *)").count(), route).toBe(0);
  }
  await v.go("/manage/cars/9");
  await v.sees("There is no such car");
});

test("the owner sets the hub's fees, and hands the rental's roles on", async () => {
  const v = await manage("");
  await v.become("owner");
  await v.unfold("Change the settings");
  await v.checkAccessibility();
  await v.fill({ "Service fee": "2.555" });
  await v.button("Save the settings").click();
  await v.sees("finer than the smallest step");
  await v.fill({ "Service fee": "3.5", "Fee receiver": "bob" });
  expect((await v.act("Save the settings")).review).toContain("They go to the new receiver too");
  expect(await v.fact("Fees for new campaigns", "Service fee")).toBe("3.5% of what is claimed");
  expect(await v.page.getByLabel("Service fee").inputValue()).toBe("3.5");

  await v.go("/manage/settings");
  await v.unfold("Change the roles");
  await v.checkAccessibility();
  await v.fill({ Manager: "alice", Verifier: "bob" });
  await v.act("Save the roles");
  await v.go("/manage/cars");
  await v.sees(/Only the manager.*“alice”/);

  await v.go("/manage/clients");
  await v.become("bob");
  expect(await v.fact("Carol", "Verification")).toBe("Not verified");
  await v.fill({ "Name or wallet": "Dave" });
  await v.button("Find").click();
  await v.sees("No client has that name or wallet.");
  await v.fill({ "Name or wallet": "CAR" });
  await v.button("Find").click();
  await v.unfold("Verify for a time");
  await v.checkAccessibility();
  await v.fill({ Until: "2020-01-01T12:00" });
  expect(await v.refused("Verify until then")).toContain("is not in the future");
  await v.fill({ Until: new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 16) });
  await v.act("Verify until then");
  expect(await v.fact("Carol", "Verification")).toMatch(/^Verified\s+until/);
  await v.advance("+7 days");
  await v.sees("Expired");
  await v.act("Verify for good");
  expect(await v.fact("Carol", "Verification")).toBe("Verified, with no end");
  await v.act("Revoke");
  expect(await v.fact("Carol", "Verification")).toBe("Not verified");
});

test("the owner starts and cancels a sale, and sweeps it only after its refund window", async () => {
  const v = await manage("/sales");
  await v.become("owner");
  const name = "<img src=x onerror=alert(1)>";
  await v.unfold("Start a sale");
  await v.fill({
    "Asset name": name,
    "Number of shares": "8",
    "Price of a share": "12.5",
    "Refund window": "13d",
  });
  expect(await v.refused("Start the sale")).toContain("must be at least 14 days");
  await v.fill({ "Refund window": "2 weeks" });
  expect((await v.act("Start the sale")).review).toMatch(/It raises\s+100 TEST-/);
  await v.unfold("Replace its link", v.card(name));
  await v.fill({ "New link": "https://example.org/van.json" }, v.card(name));
  await v.act("Save the link", v.card(name));
  expect(await v.fact(name, "Link")).toBe("https://example.org/van.json");
  await v.checkAccessibility();

  await v.go("/shares/sale/3");
  await v.fill({ Shares: "6" });
  await v.act("Invest");
  await v.go("/manage/sales");
  for (const sale of [name, "Electric minibus"])
    expect((await v.act("Cancel the sale", v.card(sale))).review).toContain(FOR_GOOD);
  await v.advance("+7 days");
  expect(await v.button("Sweep what is left").count()).toBe(0);
  await v.advance("+30 days");
  await v.advance("+30 days");
  expect(await v.button("Sweep what is left", v.card("Electric minibus")).count(), "in escrow").toBe(0);
  const before = BigInt(await v.funds());
  expect((await v.act("Sweep what is left")).review).toContain(FOR_GOOD);
  expect(BigInt(await v.funds()) - before).toBe(75n);
  await v.sees("Refunds closed", v.card(name));
});

test("the manager adds, reprices and removes a car, and cancels a booking for nothing", async () => {
  const v = await manage("/cars/new", DARK_PHONE);
  await v.become("owner");
  await v.fill({
    "Car name": "Pick-up",
    Billing: "Metered",
    "Billing period": "15 minutes",
    Price: "2",
    Deposit: "50",
  });
  await v.button("Add the car").click();
  await v.sees("This is needed.");
  await v.checkAccessibility();
  await v.fill({ "Car's wallet": "car" });
  await v.button("Add the car").click();
  expect(await v.page.getByLabel("Charges go to").getAttribute("aria-invalid")).toBe("true");
  await v.fill({ "Charges go to": "One wallet" });
  expect((await v.act("Add the car")).review).toMatch(/Late price\s+2 TEST-\w+ per 15 minutes/);

  await v.page.getByRole("link", { name: "Pick-up" }).click();
  await v.unfold("Change the prices");
  await v.fill({ Price: "2.25" });
  await v.act("Save the prices");
  expect(await v.fact("Terms", "Price")).toMatch(/^2\.25 /);
  expect(await v.fact("Terms", "Deposit")).toMatch(/^50 /);
  await v.checkAccessibility();
  await v.act("Take out of service");
  await v.sees(/^Out of service$/);
  await v.act("Put in service");
  expect((await v.act("Remove the car")).review).toContain(FOR_GOOD);
  await v.sees(/^Removed$/);

  await v.go("/manage/cars/1");
  await v.sees("A car with shareholders cannot be removed.");
  expect(await v.button("Close the booking").count()).toBe(0);
  expect((await v.act("Cancel the booking")).outcome).toContain("110 TEST-");
  await v.go("/manage/clients");
  expect(await v.fact("Carol", "Locked")).toBe("0 TEST");
  expect(await v.fact("Carol", "Balance")).toBe(`${1000 - 9 * 55} TEST`);
});

/** A script that leaves the browser a sandbox with what the samples lack: unfinished set-up, and money that waits. */
async function unfinishedSandbox() {
  const chain = await SandboxChain.create("multiversx", BigInt(Date.now()));
  const { owner, alice, bob } = chain.accounts;
  const [token, unit, start] = [chain.testToken, 1_000000n, await chain.now()];
  const deadline = start + DAY;

  const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 500n, feeReceiver: bob.address });
  const { id } = await hub.create(alice, {
    title: "A roof",
    kind: "KeepWhatYouRaise",
    token,
    target: unit,
    deadline,
  });
  await hub.pledge(alice, id, 200n * unit);
  await hub.claim(alice, id);

  const earlier = await ShareSale.deploy(chain, owner);
  await earlier.issue(owner, { name: "Earlier", ticker: "OLD" });
  await earlier.start(owner, { name: "Old van", shares: 1n, token, price: unit, deadline });
  await earlier.invest(alice, 1n, unit);
  await earlier.withdraw(owner, 1n);
  const rewards = await Rewards.deploy(chain, owner, earlier.address);
  await rewards.openPool(owner, 1n, { token, releasePeriod: 0n });
  await rewards.deposit(alice, 1n, 70n * unit);

  const rental = await Rental.deploy(chain, owner, { token });
  await rental.addCar(owner, {
    name: "Bob's car",
    billing: "Flat",
    period: DAY,
    price: 40n * unit,
    beneficiary: bob.address,
  });
  await rental.register(alice, "Alice");
  await rental.book(alice, 1n, { start, end: deadline });

  const shareSale = await ShareSale.deploy(chain, owner);
  const saved = {
    version: 1,
    revision: "prepared",
    contracts: {
      hub: hub.location,
      shareSale: shareSale.location,
      rewards: rewards.location,
      rental: rental.location,
    },
    snapshot: chain.snapshot(),
    history: [...chain.history.unsaved()],
  };
  return `if (location.protocol === "http:") indexedDB.open("keyval-store").onupgradeneeded = ({ target }) =>
    target.result.createObjectStore("keyval").put(${JSON.stringify(saved)}, "commonwheel:sandbox:multiversx");`;
}

test("the owner finishes the set-up, and fees, charges and an idle pool are paid to whom they belong", async () => {
  const v = await manage("/sales", { before: await unfinishedSandbox() });
  const gain = async (action: string) => {
    const before = BigInt(await v.funds());
    await v.act(action);
    return BigInt(await v.funds()) - before;
  };
  await v.become("owner");
  await v.fill({ "Token name": "Vans", Ticker: "van" });
  expect(await v.refused("Issue the share token")).toContain("is not a ticker");
  await v.checkAccessibility();
  await v.fill({ Ticker: "VAN" });
  expect((await v.act("Issue the share token")).outcome).toContain("The share token is VAN-");
  await v.sees("Nothing has been put on sale yet.");

  await v.go("/manage/settings");
  await v.unfold("Connect a rewards contract");
  expect((await v.act("Connect it")).review).toContain(FOR_GOOD);
  expect(await v.fact("The rental's roles", "Rewards contract")).toMatch(/^erd1/);

  await v.go("/manage/pools");
  await v.sees("No shares are locked.");
  expect(await v.button("Sweep the pool").count()).toBe(0);
  await v.advance("+30 days");
  await v.checkAccessibility();
  expect(await gain("Sweep the pool")).toBe(70n);

  await v.go("/manage/cars/1");
  await v.sees("It can be removed once its bookings are closed.");
  await v.checkAccessibility();
  expect((await v.act("Close the booking")).outcome).toContain("charged 40 TEST-");
  await v.sees(/Only that wallet can withdraw them.*“bob”/);
  await v.become("bob");
  expect(await gain("Withdraw the charges")).toBe(40n);
  await v.go("/manage");
  expect(await gain("Pay out")).toBe(10n);
  await v.sees("No fees are waiting.");
});
