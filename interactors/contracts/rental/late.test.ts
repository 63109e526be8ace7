// What docs/rental.md warns of under "When a metered car is late".
import { describe, expect, test } from "vitest";
import { HOUR } from "../../index.ts";
import { rentalOn } from "./testing/fixture.ts";

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  /** Alice is out on a booking of one hour, at 10 an hour, with a timeout of two. */
  async function onTrip(deposit) {
    const world = await rentalOn(network);
    const { rental, addCar, hours, alice, van } = world;
    const car = await addCar({ deposit, returnTimeout: 2n * HOUR });
    const { id } = await rental.book(alice, car, hours(0, 1));
    await rental.startTrip(van, id);
    return { ...world, car, id };
  }

  test("a client who closes their trip at the timeout frees the rest of the deposit", async () => {
    const { chain, rental, id, alice } = await onTrip(500n);
    await chain.advance(3n * HOUR);
    expect(await rental.close(alice, id)).toMatchObject({ status: "Unreturned", charged: 30n });
    expect((await rental.withdraw(alice)).amount).toBe(480n);
  });

  test("a return that is never reported runs up to the lock, and cannot be waived", async () => {
    const { chain, rental, id, owner, bob } = await onTrip(500n);
    await chain.advance(60n * HOUR);
    await expect(rental.cancel(owner, id)).rejects.toMatchObject({ name: "RefusedError" });
    expect(await rental.close(bob, id)).toMatchObject({ charged: 510n, shortfall: 90n });
  });

  test("a client's next booking is waived if the first trip runs through it", async () => {
    const { chain, rental, car, id, hours, alice, van } = await onTrip(0n);
    const next = await rental.book(alice, car, hours(1, 11));
    await chain.advance(11n * HOUR);
    expect(await rental.endTrip(van, id)).toMatchObject({ charged: 10n, shortfall: 100n });
    expect(await rental.close(alice, next.id)).toMatchObject({ status: "Waived", charged: 0n });
  });

  test("it is charged if the wallet ends one trip and starts the next", async () => {
    const { chain, rental, car, id, hours, alice, van } = await onTrip(0n);
    const next = await rental.book(alice, car, hours(1, 11));
    await chain.advance(HOUR);
    expect(await rental.endTrip(van, id)).toMatchObject({ charged: 10n, shortfall: 0n });
    await rental.startTrip(van, next.id);
    await chain.advance(10n * HOUR);
    expect(await rental.endTrip(van, next.id)).toMatchObject({ charged: 100n, shortfall: 0n });
  });
});
