import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkAsync, PROPERTY_TIMEOUT_MS } from "../../../tests/helpers/property.ts";
import { CarTakenError, DAY, HOUR, MINUTE } from "../../index.ts";
import { formatTime } from "../../values/time.ts";
import { toArray } from "../paging.ts";
import { rentalOn } from "./testing/fixture.ts";

const STEP = 30n * MINUTE;
const steps = (least, most) => fc.bigInt(least, most).map((count) => count * STEP);
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("with hours 7 to 11 booked, 9-10 and 6-12 are refused with the next free start, and 11-12 is not", async () => {
    const { rental, addCar, hours, alice, bob } = await rentalOn(network);
    const car = await addCar();
    const { end } = hours(7, 11);
    await rental.book(alice, car, hours(7, 11));
    for (const time of [hours(9, 10), hours(6, 12)]) {
      await expect(rental.book(bob, car, time)).rejects.toMatchObject({
        name: "CarTakenError",
        nextFree: end,
        message: expect.stringContaining(`the next free start for that length is ${formatTime(end)}`),
      });
    }
    expect(await rental.book(bob, car, hours(11, 12))).toMatchObject({ id: 2n });
  });

  test("the next free start is the first that can be booked", { timeout: PROPERTY_TIMEOUT_MS }, async () => {
    const seen = { free: 0, inGap: 0, afterAll: 0, afterTrip: 0 };
    const request = fc.tuple(steps(0n, 24n), steps(1n, 4n));
    const requests = fc.array(request, { minLength: 6, maxLength: 9 });
    const property = fc.asyncProperty(steps(0n, 3n), fc.boolean(), requests, async (buffer, trip, all) => {
      const { rental, contract, addCar, hours, now, van, alice, bob } = await rentalOn(network);
      const car = await addCar({ buffer });
      if (trip) {
        const { id } = await rental.book(bob, car, hours(0, 1));
        await rental.startTrip(van, id);
        await rental.endTrip(van, id);
      }
      await rental.topUp(alice, 1000n);
      let latest = 0n;
      for (const [offset, length] of all) {
        const from = (start) => ({ start, end: start + length });
        const asked = now + offset;
        const error = await failureOf(rental.book(alice, car, from(asked)));
        if (error) {
          expect(error).toBeInstanceOf(CarTakenError);
          // Every edge is on a step, so these are all the starts at which the answer could change.
          const earlier = [error.nextFree - 1n];
          for (let start = asked; start < error.nextFree; start += STEP) earlier.push(start);
          for (const start of earlier) {
            await expect(contract.call(alice, "book", [car, start, start + length, 1n])).rejects.toThrow(
              "not free",
            );
          }
          await rental.book(alice, car, from(error.nextFree));
          seen[error.nextFree < latest ? "inGap" : "afterAll"]++;
          if (trip && offset < buffer) seen.afterTrip++;
        } else seen.free++;
        const booked = error?.nextFree ?? asked;
        if (booked > latest) latest = booked;
      }
    });
    await checkAsync(property, 8);
    expect(Object.keys(seen).filter((name) => seen[name] === 0)).toEqual([]);
  });

  test("the next free start may be the last of the lead time, and past that there is none", async () => {
    const { rental, addCar, now, alice, bob } = await rentalOn(network);
    const time = { start: now + 364n * DAY, end: now + 365n * DAY };
    const [open, buffered] = [await addCar(), await addCar({ buffer: 1n })];
    for (const car of [open, buffered]) await rental.book(alice, car, time);
    await expect(rental.book(bob, open, time)).rejects.toMatchObject({ nextFree: time.end });
    await rental.book(bob, open, { start: time.end, end: time.end + DAY });
    await expect(rental.book(bob, buffered, time)).rejects.toMatchObject({
      nextFree: undefined,
      message: expect.stringContaining("nor later in the coming year"),
    });
  });

  test("a calendar of more than 100 slots is read whole, and so is the way to its first gap", async () => {
    const { chain, rental, contract, token, addCar, hours, now, alice } = await rentalOn(network);
    const car = await addCar({ buffer: HOUR });
    const slots = [];
    // Latest first, so that the calendar's order is not that of the bookings.
    for (let index = 0; index < 105; index++) {
      const client = chain.account(`client${Math.floor(index / 10)}`);
      if (index % 10 === 0) {
        await chain.mint(client.address, token, 100n);
        await rental.register(client, "A client", 100n);
      }
      const { start, end } = hours(208 - 2 * index, 209 - 2 * index);
      const { result } = await contract.call(client, "book", [car, start, end, 1n]);
      slots.unshift({ booking: result, start, end: end + HOUR });
    }
    expect(await toArray(rental.calendar(car, now))).toEqual(slots);
    expect(await toArray(rental.calendar(car, now, slots[99].end))).toEqual(slots.slice(0, 100));
    expect(await toArray(rental.calendar(car, now + HOUR, slots[99].end + 1n))).toEqual(slots.slice(0, 101));
    await expect(rental.book(alice, car, hours(0, 1))).rejects.toMatchObject({ nextFree: now + 210n * HOUR });
    expect(await toArray(rental.bookingsOfCar(car))).toHaveLength(105);
  });

  test("a day holds the 49 shortest bookings that can touch it, and each can still be cancelled", async () => {
    const { chain, rental, token, addCar, now } = await rentalOn(network);
    const car = await addCar({ buffer: 0n });
    const first = (now / DAY + 2n) * DAY - 15n * MINUTE;
    const booked = [];
    for (let index = 0n; index < 49n; index++) {
      const client = chain.account(`client${index / 10n}`);
      if (index % 10n === 0n) {
        await chain.mint(client.address, token, 1000n);
        await rental.register(client, "A client", 1000n);
      }
      const start = first + index * 30n * MINUTE;
      booked.push([client, (await rental.book(client, car, { start, end: start + 30n * MINUTE })).id]);
    }
    const day = () => toArray(rental.calendar(car, first + 15n * MINUTE, first + 15n * MINUTE + DAY));
    expect(await day()).toHaveLength(49);
    for (const [client, id] of booked) await rental.cancel(client, id);
    expect(await day()).toEqual([]);
  });
});
