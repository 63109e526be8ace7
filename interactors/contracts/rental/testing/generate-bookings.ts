// Random bookings, trips and closings, and a clock that stops on and around their edges.

import type { Address } from "../../../values/address.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../../values/duration.ts";
import { type Action, callAction, clockAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import * as rules from "./booking-rules.ts";
import { callerOf, carOf, type Generator, paymentsOf, type Weights } from "./choices.ts";
import {
  type Booking,
  bookingsOf,
  type Car,
  earlier,
  excuseOf,
  freeFrom,
  type Interval,
  inService,
  isFree,
  isOpen,
  lockFor,
  type Model,
  mayBook,
  slotsOf,
} from "./model.ts";
import type { World } from "./world.ts";

type Suits = (booking: Booking) => boolean;

export function bookingWeights(model: Model): Weights {
  const { bookings, now } = model;
  const open = bookings.filter(isOpen).length;
  const booking: Weights = [[hoarderOf(model) ? 90 : open < 4 ? 36 : 10, book]];
  if (bookings.length === 0) return booking;
  const waits: Suits = ({ status }) => status === "Booked";
  const metered: Suits = (each) => waits(each) && each.car.billing === "Metered";
  const flat: Suits = (each) => waits(each) && each.car.billing === "Flat";
  const out: Suits = ({ status }) => status === "Started";
  const on = (weight: number, act: typeof cancel, near: Suits, due: Suits): readonly [number, Generator] => {
    const ready = bookings.filter((each) => near(each) && due(each));
    const pick = (dice: Dice): Booking =>
      dice.mostly(ready, [dice.mostly(bookings.filter(near), bookings, 35)], 20);
    return [ready.length > 0 ? weight : 3, (world, dice) => act(world, dice, pick(dice))];
  };
  return [
    ...booking,
    [open > 0 ? 30 : 3, wait],
    on(55, startTrip, metered, ({ start, end }) => start <= now && now <= end),
    on(12, endTrip, out, out),
    on(8, closer("closeUnreturned"), out, ({ end, car }) => now + SECOND >= end + car.returnTimeout),
    on(
      14,
      closer("closeNoShow"),
      metered,
      ({ start, end, policy }) => now + SECOND >= (policy ? earlier(end, start + policy.pickup) : end),
    ),
    on(14, closer("closeFlat"), flat, ({ end }) => now + SECOND >= end),
    on(4, cancel, waits, waits),
    on(5, cancel, waits, (each) => excuseOf(model, each) !== undefined),
  ];
}

/** A time that starts or ends on an edge of the car's calendar, or a millisecond to either side. */
function timeOf(model: Model, dice: Dice, car: Car): Interval {
  const { now } = model;
  const length = dice.mostly(
    [rules.SHORTEST, HOUR, HOUR, HOUR + 1n, 3n * HOUR],
    [rules.SHORTEST - 1n, 2n * DAY, rules.LONGEST, rules.LONGEST + 1n],
    8,
  );
  const edges = slotsOf(model, car).flatMap(({ start, end }) => [end, start - car.buffer - length]);
  const near = [now, now + 10n * MINUTE, now + 5n * HOUR, freeFrom(model, car), ...edges].filter(
    (at) => at >= now,
  );
  const free = near.filter((start) => isFree(model, car, { start, end: start + length }));
  const edge = dice.mostly(free, [...near, now + rules.LEAD_TIME], 15);
  const start = edge + dice.mostly([0n], [-1n, 1n], 22);
  return { start, end: start + length };
}

function book(world: World, dice: Dice): Action {
  const { contract, model, clients } = world;
  const able = clients.filter(({ address }) => model.clients.has(address) && mayBook(model, address));
  const hoarders = able.filter(({ address }) => address === hoarderOf(model));
  const client = dice.mostly(hoarders.length > 0 ? hoarders : able, clients);
  const car = carOf(model, dice, inService);
  const { start, end } = timeOf(model, dice, car);
  const pricesVersion = car.pricesVersion + dice.mostly([0n], [-1n, 1n], 4);
  const underPolicy = world.policies && dice.chance(6) !== (car.policy !== undefined);
  const request = { car, start, end, pricesVersion, underPolicy };
  const lacking = lockFor(car, request) - (model.clients.get(client.address)?.balance ?? 0n);
  const amount = earlier(lacking + dice.mostly([0n, 0n, 40n], [-1n], 6), 2n ** 62n);
  const paid = paymentsOf(world, dice, amount);
  const prediction = rules.book(model, client.address, request, paid);
  return callAction(
    contract,
    client,
    underPolicy ? "bookUnderPolicy" : "book",
    [car.id, start, end, pricesVersion],
    prediction,
    paid,
  );
}

/** Early in a run, a client with a few open bookings goes on to the limit. */
function hoarderOf(model: Model): Address | undefined {
  if (model.bookings.length > 14) return undefined;
  return [...model.clients.keys()].find((client) => bookingsOf(model, client).filter(isOpen).length >= 4);
}

function startTrip(world: World, dice: Dice, booking: Booking): Action {
  const caller = callerOf(world, dice, booking.car.wallet);
  const prediction = rules.startTrip(world.model, caller.address, booking);
  return callAction(world.contract, caller, "startTrip", [booking.id], prediction);
}

function endTrip(world: World, dice: Dice, booking: Booking): Action {
  const { contract, model } = world;
  const { id, car, end } = booking;
  const caller = callerOf(world, dice, car.wallet);
  const from = booking.startedAt || model.now;
  const edge = dice.pick([from, from + car.period, end, end + car.period, model.now]);
  const reported = dice.chance(50) ? null : earlier(edge, model.now) + dice.pick([-1n, 0n, 1n]);
  return callAction(
    contract,
    caller,
    "endTrip",
    [id, reported],
    rules.endTrip(model, caller.address, booking, reported),
  );
}

function cancel(world: World, dice: Dice, booking: Booking): Action {
  const caller = callerOf(world, dice, dice.chance(25) ? world.model.manager : booking.client);
  return callAction(
    world.contract,
    caller,
    "cancel",
    [booking.id],
    rules.cancel(world.model, caller.address, booking),
  );
}

function closer(name: keyof typeof rules.CLOSINGS): typeof cancel {
  return ({ contract, model, clients, staff }, dice, booking) => {
    const by = dice.pick([...clients, ...staff]);
    return callAction(contract, by, name, [booking.id], rules.CLOSINGS[name](model, booking, by.address));
  };
}

/** Mostly to one of the next few edges, so that few bookings pass unused. */
function wait({ chain, model }: World, dice: Dice): Action {
  const edges = model.bookings
    .filter(isOpen)
    .flatMap(({ car, start, end, startedAt, policy }) =>
      startedAt > 0n
        ? [startedAt + car.period, end, end + car.period, end + car.returnTimeout]
        : [start, end, ...(policy ? [start - policy.cutoff, start + policy.pickup] : [])],
    );
  const ahead = [...new Set([...edges, ...model.verifications.map(({ until }) => until)])]
    .filter((time) => time > model.now && time < model.now + 500n * DAY)
    .sort((one, other) => Number(one - other));
  const edge = dice.mostly(ahead.slice(0, 2), [...ahead.slice(0, 6), model.now + MINUTE], 25);
  return clockAction(chain, model, edge + dice.pick([-SECOND, 0n, 0n, SECOND]));
}
