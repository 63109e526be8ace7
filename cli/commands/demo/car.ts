import { deployFleet, dueJobs, type Fleet } from "../../../interactors/contracts.ts";
import { DAY, HOUR, MINUTE } from "../../../interactors/values.ts";
import type { Narrator } from "./narrator.ts";

const CAST = ["owner", "alice", "bob", "carol"] as const;

export async function tellCar(narrator: Narrator): Promise<void> {
  const { chain, token } = narrator;
  const shareToken = { name: "CarShares", ticker: "CAR" };
  const fleet = await deployFleet(chain, chain.accounts.owner, { token: token.id, shareToken });
  await fleet.rental.register(chain.accounts.carol, "Carol");
  await narrator.tell("A car that is bought together, and rented out", CAST, sharedCar(narrator, fleet));
  await narrator.tell("A metered trip that comes back late", ["owner", "carol"], lateTrip(narrator, fleet));
}

async function* sharedCar(narrator: Narrator, { shareSale, rewards, rental }: Fleet): AsyncGenerator<string> {
  const { chain } = narrator;
  const { owner, carol } = chain.accounts;
  const [token, price, rate] = [narrator.token.id, narrator.units("10"), narrator.units("1000")];
  const deadline = (await chain.now()) + 30n * DAY;
  const notary = chain.account("notary");
  const escrow = { trustee: notary.address, releaseWindow: 30n * DAY };
  const offer = { name: "Van", shares: 10n, token, price, deadline };
  const [asset = 0n] = (await shareSale.startEscrowed(owner, escrow, offer)).assets;
  yield `owner sells a van as 10 shares at ${narrator.money(price)}, with a notary as trustee.`;

  const investors = [
    ["alice", 6n],
    ["bob", 4n],
  ] as const;
  for (const [name, shares] of investors) {
    const bought = await shareSale.invest(chain.accounts[name], asset, shares * price);
    yield `${name} buys ${bought.shares} shares.`;
  }
  await shareSale.approve(notary, asset);
  const proceeds = await shareSale.withdraw(owner, asset);
  await rewards.openPool(owner, asset, { token, releasePeriod: 7n * DAY });
  for (const [name] of investors) await rewards.lock(chain.accounts[name], asset);
  yield `The notary approves, and owner takes the ${narrator.money(proceeds.amount)} to buy it. alice and bob lock their shares in its pool.`;

  const van = {
    name: "Van",
    billing: "Flat",
    period: DAY,
    price: rate,
    deposit: narrator.units("1000"),
    beneficiary: { pool: asset },
  } as const;
  const { id: car } = await rental.addCar(owner, van);
  await rental.setPolicy(owner, car, { arbitration: { arbiter: notary.address, reviewWindow: 3n * DAY } });
  const start = await chain.now();
  const booking = await rental.book(carol, car, { start, end: start + 5n * DAY });
  await chain.advance(5n * DAY);
  await rental.close(carol, booking.id);
  yield `carol rents it for 5 days at ${narrator.money(rate)} a day.`;

  await rental.propose(owner, booking.id, narrator.units("5700"), "A dent in the rear door");
  await rental.dispute(carol, booking.id, "The dent is small");
  await rental.rule(notary, booking.id, narrator.units("5250"));
  for await (const job of dueJobs({ rentals: [rental] })) await job.send(chain.account("keeper"));
  const { review, charged } = await rental.booking(booking.id);
  yield `owner finds a dent and asks for ${narrator.money(review?.proposal ?? 0n)}. carol disputes, and the notary rules ${narrator.money(charged)}.`;
  yield `A keeper settles it and forwards it to the pool. carol takes back ${narrator.money((await rental.withdraw(carol)).amount)}.`;

  await chain.advance(7n * DAY);
  yield "The pool releases it over 7 days.";
  for (const [name] of investors) {
    yield `${name} claims ${narrator.money((await rewards.claim(chain.accounts[name], asset)).amount)}.`;
  }

  const sold = await shareSale.windUp(owner, asset, narrator.units("80"));
  yield `owner sells the van, and pays in its price of ${narrator.money(sold.amount)}.`;
  for (const [name] of investors) {
    await rewards.unlock(chain.accounts[name], asset);
    const { shares, amount } = await shareSale.redeem(chain.accounts[name], asset);
    yield `${name} redeems ${shares} shares for ${narrator.money(amount)}.`;
  }
}

async function* lateTrip(narrator: Narrator, { rental }: Fleet): AsyncGenerator<string> {
  const { chain } = narrator;
  const { owner, carol } = chain.accounts;
  const wallet = chain.account("city-car");
  const prices = {
    price: narrator.units("12"),
    latePrice: narrator.units("30"),
    deposit: narrator.units("100"),
  };
  const terms = {
    name: "City car",
    billing: "Metered",
    period: HOUR,
    wallet: wallet.address,
    ...prices,
  } as const;
  const { id: car } = await rental.addCar(owner, terms);
  const start = await chain.now();
  const { id, locked } = await rental.book(carol, car, { start, end: start + 3n * HOUR });
  yield `carol books owner's own car for 3 hours. Rent and deposit are locked: ${narrator.money(locked)}.`;

  await rental.startTrip(wallet, id);
  await chain.advance(4n * HOUR + 10n * MINUTE);
  await rental.endTrip(wallet, id);
  const { bill } = await rental.booking(id);
  yield "The car reports its return 70 minutes late.";
  yield `The bill: ${bill.periods} hours for ${narrator.money(bill.rent)}, and ${bill.latePeriods} late hours for ${narrator.money(bill.lateCharge)}.`;

  const [rest, charges] = [await rental.withdraw(carol), await rental.payCharges(owner, car)];
  yield `carol takes back ${narrator.money(rest.amount)}, and owner collects ${narrator.money(charges.amount)}.`;
}
