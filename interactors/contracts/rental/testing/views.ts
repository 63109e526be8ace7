// What must hold after every action.

import { ok, rejects } from "node:assert";
import type { Address } from "../../../values/address.ts";
import { DAY } from "../../../values/duration.ts";
import type * as Abi from "../../generated/rental.ts";
import { agree, readList, sum } from "../../testing/compare.ts";
import { accountOf } from "./account-rules.ts";
import { LEAD_TIME, SHORTEST } from "./booking-rules.ts";
import {
  type Booking,
  bookingsOf,
  type Car,
  earlier,
  freeFrom,
  inReview,
  inService,
  isFree,
  isOpen,
  later,
  lockFor,
  type Model,
  mayBook,
  overlap,
  periodsIn,
  slotsOf,
  tripOf,
  verifiedUntil,
} from "./model.ts";
import { reviewListing } from "./review-rules.ts";
import type { World } from "./world.ts";

/** Every car, client and rental against the model. `closed` keeps each rental as it was first seen closed. */
export async function checkRecords(world: World, closed: Map<bigint, Abi.Rental>): Promise<void> {
  const { chain, contract, model } = world;
  const cars = await readList((...page) => contract.query("getCars", ...page), 100n);
  // The model has no use for the time of the last change, only for what follows from it.
  const carsSeen = cars.map(({ id, car: { serviceChangedAt: _, ...car } }) => ({ id, car }));
  agree(
    "getCars",
    carsSeen,
    model.cars.map((car) => carListing(model, car)),
  );
  const clients = await readList((...page) => contract.query("getClients", ...page), 100n);
  agree(
    "getClients",
    clients,
    [...model.clients.keys()].map((address) => clientListing(model, address)),
  );

  const held = await chain.balance(model.address, model.token);
  const debts = [
    ...cars.map(({ car }) => car.charges),
    ...clients.map(({ client }) => client.balance + client.locked),
  ];
  agree("what the contract holds, against its debts", held, sum(debts));
  agree("getOwed", await contract.query("getOwed"), { accounts: held, bounced: 0n });

  for (const car of model.cars) {
    const history = await readList((...page) => contract.query("getRentalsOfCar", car.id, ...page), 100n);
    checkHistory(history, car.buffer, closed);
    agree(`getRentalsOfCar ${car.id}`, history, bookingsOf(model, car).map(rentalListing));
  }
}

/** Policies and reviews against the model. `charges` keeps each decided charge, which must never rise. */
export async function checkDetails({ contract, model }: World, charges: Map<bigint, bigint>): Promise<void> {
  const { cars, bookings } = model;
  agree(
    "getCarDetails",
    await contract.query(
      "getCarDetails",
      cars.map(({ id }) => id),
    ),
    cars.map((car) => ({
      policy: car.policy ?? null,
      uri: car.uri ?? new Uint8Array(),
      bookingsPaused: car.paused ?? false,
      openReviews: BigInt(bookingsOf(model, car).filter(inReview).length),
    })),
  );
  const details = await contract.query(
    "getRentalDetails",
    bookings.map(({ id }) => id),
  );
  agree(
    "getRentalDetails",
    details,
    bookings.map((each) => ({
      policy: each.policy ?? null,
      review: each.review ? reviewListing(model, each, each.review) : null,
    })),
  );
  for (const [index, { id }] of bookings.entries()) {
    const [before, charge] = [charges.get(id), details[index]?.review?.review.charge];
    ok(
      before === undefined || (typeof charge === "bigint" && charge <= before),
      `the decided charge of ${id} rose`,
    );
    if (typeof charge === "bigint") charges.set(id, charge);
  }
  const open = await readList((...page) => contract.query("getOpenReviews", ...page), 2n);
  agree(
    "getOpenReviews",
    open.sort((one, other) => Number(one.id - other.id)),
    bookings.filter(inReview).map(rentalListing),
  );
}

/** The other views take turns. */
export async function checkLookUp({ contract, model }: World, turn: number): Promise<void> {
  const round = Math.floor(turn / 4);
  const [car, client, booking] = [
    nth(model.cars, round),
    nth([...model.clients.keys()], round),
    nth(model.bookings, round),
  ];
  if (!car || !client || !booking) return;
  const edges = [
    model.now,
    freeFrom(model, car),
    ...slotsOf(model, car).flatMap(({ start, end }) => [start, end]),
  ];
  const edge = later(model.now, (nth(edges, round >> 1) ?? 0n) - BigInt(round % 3) + 1n);

  if (turn % 4 === 0) {
    const history = await readList((...page) => contract.query("getRentalsOfClient", client, ...page), 3n);
    agree("getRentalsOfClient", history, bookingsOf(model, client).map(rentalListing));
  } else if (turn % 4 === 1) {
    for (const [start, end] of [
      [edge, edge + 470n * DAY],
      [edge - DAY, edge],
    ] as const) {
      const expected = slotsOf(model, car).filter((slot) => overlap(slot, { start, end }));
      agree(
        `getCalendar ${car.id} ${start} ${end}`,
        await contract.query("getCalendar", car.id, start, end),
        expected,
      );
    }
  } else if (turn % 4 === 2) {
    const start = earlier(edge, model.now + LEAD_TIME);
    const time = { start, end: start + SHORTEST * BigInt(1 + (round % 5)) };
    const quote = contract.query("getQuote", car.id, time.start, time.end);
    if (!inService(car)) return await rejects(quote, /out of service|removed/);
    if (car.paused) return await rejects(quote, /no new bookings/);
    if (car.policy && time.end - time.start > car.policy.longest) return await rejects(quote, /longer than/);
    agree(`getQuote ${car.id} ${time.start} ${time.end}`, await quote, {
      periods: periodsIn(car, time.end - time.start),
      rent: lockFor(car, time) - car.prices.deposit,
      deposit: car.prices.deposit,
      locked: lockFor(car, time),
      pricesVersion: car.pricesVersion,
      free: isFree(model, car, time),
    });
  } else {
    const { token, manager, verifier, rewards } = model;
    agree("getSettings", await contract.query("getSettings"), { token, manager, verifier, rewards });
    agree("getRental", await contract.query("getRental", booking.id), rentalListing(booking));
    agree("getClient", await contract.query("getClient", client), clientListing(model, client));
  }
}

/** These rest on the contract's own answers, so a mistake that the model shares does not hide a fault. */
function checkHistory(
  history: readonly Abi.RentalListing[],
  buffer: bigint,
  closed: Map<bigint, Abi.Rental>,
): void {
  const open = history.map(({ rental }) => rental).filter(isOpen);
  for (const [index, one] of open.entries()) {
    for (const other of open.slice(index + 1)) {
      ok(one.end + buffer <= other.start || other.end + buffer <= one.start, "two open bookings overlap");
    }
  }
  for (const { id, rental } of history) {
    const { rent, lateCharge, fee, shortfall } = rental.bill;
    ok(rent + lateCharge + fee - shortfall <= rental.locked, `rental ${id} cost more than was locked`);
    if (closed.has(id)) agree(`closed rental ${id}`, rental, closed.get(id));
    else if (!isOpen(rental)) closed.set(id, rental);
  }
}

function carListing(model: Model, car: Car): unknown {
  const {
    id,
    prices,
    pricesVersion,
    removed,
    charges,
    outages: _,
    policy: _policy,
    uri: _uri,
    paused: _paused,
    ...profile
  } = car;
  const use = {
    inService: inService(car),
    openBookings: BigInt(slotsOf(model, car).length),
    trip: tripOf(model, car)?.id ?? 0n,
    freeFrom: freeFrom(model, car),
  };
  return { id, car: { profile, prices, pricesVersion, removed, charges, ...use } };
}

function clientListing(model: Model, address: Address): Abi.ClientListing {
  const bookings = bookingsOf(model, address);
  const open = bookings.filter(isOpen);
  return {
    address,
    client: {
      ...accountOf(model, address),
      locked: sum([...open, ...bookings.filter(inReview)].map(({ locked }) => locked)),
      openBookings: BigInt(open.length),
      shortfall: sum(bookings.map(({ bill }) => bill.shortfall)),
    },
    verifiedUntil: verifiedUntil(model, address),
    mayBook: mayBook(model, address),
  };
}

function rentalListing({
  id,
  car,
  closedAt: _,
  policy: _policy,
  review: _review,
  ...rental
}: Booking): Abi.RentalListing {
  return { id, rental: { ...rental, car: car.id }, carName: car.name };
}

function nth<Item>(items: readonly Item[], index: number): Item | undefined {
  return items[index % items.length];
}
