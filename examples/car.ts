// Two people buy a van together, rent it out, and share the rent.
import { connect, DAY, deployFleet, formatUnits } from "commonwheel";

const chain = await connect("sandbox");
const { owner, alice, bob, carol } = chain.accounts;
const token = chain.testToken;
const UNIT = 1_000000n; // The test token has six decimals.

const shareToken = { name: "CarShares", ticker: "CAR" };
const { shareSale, rewards, rental } = await deployFleet(chain, owner, { token, shareToken });

// Ten shares at 10 each. Alice buys six and Bob four, and the owner takes the money to buy the van.
const deadline = (await chain.now()) + 30n * DAY;
const sale = { name: "Van", shares: 10n, token, price: 10n * UNIT, deadline };
const [asset = 0n] = (await shareSale.start(owner, sale)).assets;
await shareSale.invest(alice, asset, 60n * UNIT);
await shareSale.invest(bob, asset, 40n * UNIT);
await shareSale.withdraw(owner, asset);

// The van's income goes to a pool, and from there to those who lock their shares.
await rewards.openPool(owner, asset, { token, releasePeriod: 7n * DAY });
await rewards.lock(alice, asset);
await rewards.lock(bob, asset);
const van = await rental.addCar(owner, {
  name: "Van",
  billing: "Flat",
  period: DAY,
  price: 1_000n * UNIT,
  beneficiary: { pool: asset },
});

// Carol rents it for five days.
await rental.register(carol, "Carol");
const start = await chain.now();
const booking = await rental.book(carol, van.id, { start, end: start + 5n * DAY });
await chain.advance(5n * DAY);
await rental.close(carol, booking.id);
const rent = await rental.payCharges(carol, van.id);
console.log(`Carol pays ${formatUnits(rent.amount, 6)}.`);

// The pool releases the rent over a week.
await chain.advance(7n * DAY);
console.log(`Alice claims ${formatUnits((await rewards.claim(alice, asset)).amount, 6)}.`);
console.log(`Bob claims ${formatUnits((await rewards.claim(bob, asset)).amount, 6)}.`);
