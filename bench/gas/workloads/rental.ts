import { definition } from "../../../interactors/contracts/generated/rental.ts";
import { definition as rewardsDefinition } from "../../../interactors/contracts/generated/rewards.ts";
import { DAY, HOUR } from "../../../interactors/values/duration.ts";
import { addressOf, type Deployed, type GasHarness, ONE, paying, START, USD } from "../harness.ts";
import { callShared, FIRST_PAGE, PAGE, type Pair, seedBounced, textOf, users } from "./common.ts";
import { soldAsset } from "./rewards.ts";
import { deploySale } from "./share-sale.ts";

/** The shortest booking. */
export const SLOT: bigint = HOUR / 2n;

const OWNER = addressOf("owner");
const SETTINGS = [USD, OWNER, OWNER, null];
const PRICES = { price: ONE, latePrice: 2n * ONE, deposit: 10n * ONE, cancellationFee: ONE };
const PROFILE = {
  name: textOf(64),
  wallet: addressOf("bob"),
  billing: "Metered",
  period: HOUR,
  buffer: 0n,
  returnTimeout: DAY,
  beneficiary: { Address: [OWNER] },
};

const POLICY = {
  longest: 7n * DAY,
  minimumBps: 5000n,
  cutoff: DAY,
  pickup: HOUR,
  arbitration: { arbiter: addressOf("carol"), reviewWindow: 14n * DAY },
};

/** The calls that every rental workload makes. The owner manages and verifies. */
class RentalCalls {
  readonly #harness: GasHarness;
  readonly #main: Deployed;

  constructor(harness: GasHarness, main: Deployed) {
    this.#harness = harness;
    this.#main = main;
  }

  addCar(profile = {}): bigint {
    return this.#harness.call("owner", this.#main, "registerCar", [{ ...PROFILE, ...profile }, PRICES]);
  }

  addCarWithPolicy(): bigint {
    const car = this.addCar();
    this.#harness.call("owner", this.#main, "setPolicy", [car, POLICY]);
    return car;
  }

  /** Books a car with a policy, and drives it at once, so that its charge goes into review. */
  driveIntoReview(client: string, car: bigint, now: bigint): bigint {
    const id = this.#harness.call(
      client,
      this.#main,
      "bookUnderPolicy",
      [car, now, now + 2n * HOUR, 2n],
      paying(20n * ONE),
    );
    for (const endpoint of ["startTrip", "endTrip"]) this.#harness.call("bob", this.#main, endpoint, [id]);
    return id;
  }

  admit(client: string): void {
    this.#harness.call(client, this.#main, "register", [textOf(64)]);
    this.#harness.call("owner", this.#main, "verify", [addressOf(client), START + 365n * DAY]);
  }

  book(client: string, car: bigint, start: bigint, length = 2n * HOUR): bigint {
    return this.#harness.call(
      client,
      this.#main,
      "book",
      [car, start, start + length, 1n],
      paying(20n * ONE),
    );
  }
}

export async function workload(harness: GasHarness, userCount: number): Promise<void> {
  const sale = (await deploySale(harness)).main;
  const rewards = (await harness.deploy(rewardsDefinition, [sale.address])).main;
  const asset = soldAsset(harness, sale, ["alice"]);
  harness.call("owner", rewards, "openPool", [asset, USD, 7n * DAY]);

  const { main, view } = await harness.deploy(definition, SETTINGS);
  const calls = new RentalCalls(harness, main);
  const [car, busy, spare] = [calls.addCar(), calls.addCar(), calls.addCar()];
  const reviewed = calls.addCarWithPolicy();
  const day = (number: bigint): bigint => START + number * DAY;
  calls.admit("carol");
  for (const [index, user] of users(userCount).entries()) {
    calls.admit(user);
    calls.book(user, calls.addCar(), day(1n));
    calls.driveIntoReview(user, reviewed, START);
    if (index >= PAGE) continue;
    harness.call("carol", main, "cancel", [calls.book("carol", busy, day(1n))]);
    // The calendar view costs the most gas when the last days of the longest range are fully booked.
    calls.book(user, busy, day(362n) + BigInt(index) * SLOT, SLOT);
  }
  seedBounced(harness, main, userCount);

  harness.measure();
  for (const list of ["getCars", "getClients"]) harness.query(view, list, FIRST_PAGE);
  harness.query(view, "getOpenReviews", FIRST_PAGE);
  harness.query(view, "getRentalsOfCar", [busy, ...FIRST_PAGE]);
  harness.query(view, "getRentalsOfClient", [addressOf("carol"), ...FIRST_PAGE]);
  harness.query(view, "getCalendar", [busy, day(365n - 470n), day(365n)]);

  harness.call("owner", main, "setRewards", [rewards.address]);
  const flatCar = calls.addCar({ billing: "Flat", beneficiary: { Pool: [asset] } });
  calls.admit("alice");
  const trip = calls.book("alice", car, day(1n));
  const missed = calls.book("alice", car, day(2n));
  const unreturned = calls.book("alice", car, day(3n));
  const flat = calls.book("alice", flatCar, day(1n));
  harness.call("alice", main, "cancel", [calls.book("alice", car, day(4n))]);
  harness.call("alice", main, "topUp", [], paying(ONE));
  harness.call("alice", main, "withdraw", [ONE]);
  harness.query(main, "getPaymentToken");
  harness.query(view, "getSettings");
  harness.query(view, "getOwed");
  harness.query(view, "getCar", [car]);
  harness.query(view, "getClient", [addressOf("alice")]);
  harness.query(view, "getRental", [trip]);
  harness.query(view, "getQuote", [car, day(5n), day(5n) + 2n * HOUR]);

  harness.setClock(day(1n));
  harness.call("bob", main, "startTrip", [trip]);
  harness.setClock(day(1n) + HOUR);
  harness.call("bob", main, "endTrip", [trip]);
  harness.setClock(day(3n));
  harness.call("owner", main, "closeNoShow", [missed]);
  harness.call("owner", main, "closeFlat", [flat]);
  harness.call("bob", main, "startTrip", [unreturned]);
  harness.setClock(day(5n));
  harness.call("owner", main, "closeUnreturned", [unreturned]);
  harness.setClock(day(6n));
  harness.call("owner", main, "setInService", [car, true]);
  for (const id of [car, flatCar]) harness.call("owner", main, "payCharges", [id]);
  harness.call("owner", main, "setPrices", [car, { ...PRICES, price: 2n * ONE }]);
  measureReview(harness, calls, { main, view }, day(6n));
  harness.call("owner", main, "removeCar", [spare]);
  harness.call("owner", main, "setRoles", [addressOf("bob"), null]);
  callShared(harness, { main, view });
  await harness.deploy(definition, SETTINGS);
}

function measureReview(harness: GasHarness, calls: RentalCalls, { main, view }: Pair, now: bigint): void {
  const car = calls.addCarWithPolicy();
  harness.call("owner", main, "setCarUri", [car, textOf(256)]);
  harness.query(view, "getPolicyQuote", [car, now, now + 2n * HOUR]);
  const id = calls.driveIntoReview("alice", car, now);
  harness.call("owner", main, "proposeCharge", [id, 9n * ONE, textOf(500), textOf(256)]);
  harness.call("owner", main, "lowerCharge", [id, 8n * ONE, textOf(500)]);
  harness.call("alice", main, "acceptCharge", [id, 2n * ONE]);
  harness.call("alice", main, "disputeCharge", [id, textOf(500)]);
  harness.query(view, "getCarDetails", [Array(PAGE).fill(car)]);
  harness.query(view, "getRentalDetails", [Array(PAGE).fill(id)]);
  harness.call("carol", main, "ruleOnCharge", [id, 5n * ONE]);
  harness.call("carol", main, "settleCharge", [id]);
  harness.call("owner", main, "setBookingsPaused", [car, true]);
  harness.call("owner", main, "setCarWallet", [car, addressOf("carol")]);
}

/** Measures a two-hour booking of a car that already has a minimum-length booking at each time in `others`. */
export async function bookAmong(
  harness: GasHarness,
  start: bigint,
  others: readonly bigint[],
): Promise<void> {
  const calls = new RentalCalls(harness, (await harness.deploy(definition, SETTINGS)).main);
  const car = calls.addCar();
  calls.admit("alice");
  // Another car's booking, so that the one measured is never the contract's first.
  calls.admit("bob");
  calls.book("bob", calls.addCar(), start);
  for (const [index, time] of others.entries()) {
    calls.admit(`user-${index}`);
    calls.book(`user-${index}`, car, time, SLOT);
  }
  harness.measure();
  calls.book("alice", car, start);
}
