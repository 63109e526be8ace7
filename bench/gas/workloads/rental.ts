import { blueprint } from "../../../interactors/contracts/generated/rental.ts";
import { blueprint as rewardsBlueprint } from "../../../interactors/contracts/generated/rewards.ts";
import { DAY, HOUR } from "../../../interactors/values/duration.ts";
import { addressOf, type Deployed, ONE, paying, START, type Stage, USD } from "../stage.ts";
import { callShared, FIRST_PAGE, PAGE, plantBounced, textOf, users } from "./common.ts";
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

/** The calls that every rental workload makes. The owner manages and verifies. */
class TransactionController {
  readonly #stage: Stage;
  readonly #main: Deployed;

  constructor(stage: Stage, main: Deployed) {
    this.#stage = stage;
    this.#main = main;
  }

  addCar(profile = {}): bigint {
    return this.#stage.call("owner", this.#main, "registerCar", [{ ...PROFILE, ...profile }, PRICES]);
  }

  admit(client: string): void {
    this.#stage.call(client, this.#main, "register", [textOf(64)]);
    this.#stage.call("owner", this.#main, "verify", [addressOf(client), START + 365n * DAY]);
  }

  book(client: string, car: bigint, start: bigint, length = 2n * HOUR): bigint {
    return this.#stage.call(client, this.#main, "book", [car, start, start + length, 1n], paying(20n * ONE));
  }
}

export async function rental(stage: Stage, crowd: number): Promise<void> {
  const sale = (await deploySale(stage)).main;
  const rewards = (await stage.deploy(rewardsBlueprint, [sale.address])).main;
  const asset = soldAsset(stage, sale, ["alice"]);
  stage.call("owner", rewards, "openPool", [asset, USD, 7n * DAY]);

  const { main, view } = await stage.deploy(blueprint, SETTINGS);
  const desk = new TransactionController(stage, main);
  const [car, busy, spare] = [desk.addCar(), desk.addCar(), desk.addCar()];
  const day = (number: bigint): bigint => START + number * DAY;
  desk.admit("carol");
  for (const [index, user] of users(crowd).entries()) {
    desk.admit(user);
    desk.book(user, desk.addCar(), day(1n));
    if (index >= PAGE) continue;
    stage.call("carol", main, "cancel", [desk.book("carol", busy, day(1n))]);
    // The calendar view costs the most gas when the last days of the longest range are fully booked.
    desk.book(user, busy, day(362n) + BigInt(index) * SLOT, SLOT);
  }
  plantBounced(stage, main, crowd);

  stage.measure();
  for (const list of ["getCars", "getClients"]) stage.query(view, list, FIRST_PAGE);
  stage.query(view, "getRentalsOfCar", [busy, ...FIRST_PAGE]);
  stage.query(view, "getRentalsOfClient", [addressOf("carol"), ...FIRST_PAGE]);
  stage.query(view, "getCalendar", [busy, day(365n - 470n), day(365n)]);

  stage.call("owner", main, "setRewards", [rewards.address]);
  const flatCar = desk.addCar({ billing: "Flat", beneficiary: { Pool: [asset] } });
  desk.admit("alice");
  const trip = desk.book("alice", car, day(1n));
  const missed = desk.book("alice", car, day(2n));
  const unreturned = desk.book("alice", car, day(3n));
  const flat = desk.book("alice", flatCar, day(1n));
  stage.call("alice", main, "cancel", [desk.book("alice", car, day(4n))]);
  stage.call("alice", main, "topUp", [], paying(ONE));
  stage.call("alice", main, "withdraw", [ONE]);
  stage.query(main, "getPaymentToken");
  stage.query(view, "getSettings");
  stage.query(view, "getOwed");
  stage.query(view, "getCar", [car]);
  stage.query(view, "getClient", [addressOf("alice")]);
  stage.query(view, "getRental", [trip]);
  stage.query(view, "getQuote", [car, day(5n), day(5n) + 2n * HOUR]);

  stage.setClock(day(1n));
  stage.call("bob", main, "startTrip", [trip]);
  stage.setClock(day(1n) + HOUR);
  stage.call("bob", main, "endTrip", [trip]);
  stage.setClock(day(3n));
  stage.call("owner", main, "closeNoShow", [missed]);
  stage.call("owner", main, "closeFlat", [flat]);
  stage.call("bob", main, "startTrip", [unreturned]);
  stage.setClock(day(5n));
  stage.call("owner", main, "closeUnreturned", [unreturned]);
  stage.setClock(day(6n));
  stage.call("owner", main, "setInService", [car, true]);
  for (const id of [car, flatCar]) stage.call("owner", main, "payCharges", [id]);
  stage.call("owner", main, "setPrices", [car, { ...PRICES, price: 2n * ONE }]);
  stage.call("owner", main, "removeCar", [spare]);
  stage.call("owner", main, "setRoles", [addressOf("bob"), null]);
  callShared(stage, { main, view });
  await stage.deploy(blueprint, SETTINGS);
}

/** Measures a two-hour booking of a car that already has a minimum-length booking at each time in `others`. */
export async function bookAmong(stage: Stage, start: bigint, others: readonly bigint[]): Promise<void> {
  const desk = new TransactionController(stage, (await stage.deploy(blueprint, SETTINGS)).main);
  const car = desk.addCar();
  desk.admit("alice");
  // Another car's booking, so that the one measured is never the contract's first.
  desk.admit("bob");
  desk.book("bob", desk.addCar(), start);
  for (const [index, time] of others.entries()) {
    desk.admit(`user-${index}`);
    desk.book(`user-${index}`, car, time, SLOT);
  }
  stage.measure();
  desk.book("alice", car, start);
}
