import { expect, test } from "vitest";
import { HOUR } from "../../index.ts";
import { rentalOn } from "./testing/fixture.ts";

/** Only a token's issuer can pause it, through the system, so the test sets the flag itself. */
function setPaused({ sandbox: { world } }, token, paused) {
  world.registerToken({ ...world.token(token), paused });
}

test("a renter who is frozen when the car returns: the rental closes, and the remainder waits", async () => {
  const { chain, rental, token, addCar, hours, van, owner, alice } = await rentalOn("sandbox");
  const car = await addCar({ deposit: 70n });
  const { id } = await rental.book(alice, car, hours(0, 3));
  await rental.startTrip(van, id);
  await chain.advance(HOUR);
  await chain.setFrozen(alice.address, token, true);

  expect(await rental.endTrip(van, id)).toMatchObject({ status: "Completed", charged: 10n });
  await expect(rental.withdraw(alice)).rejects.toThrow("frozen");
  expect((await rental.payCharges(owner, car)).amount).toBe(10n);
  await chain.setFrozen(alice.address, token, false);
  expect((await rental.withdraw(alice)).amount).toBe(90n);
  expect(await chain.balance(rental.address, token)).toBe(0n);
});

test.each([
  ["sandbox", "paused"],
  ["klever-sandbox", "paused"],
  ["sandbox", "frozen"],
])("on %s a pool that refuses, its token being %s, blocks no trip", async (network, cause) => {
  const { chain, rental, rewards, token, addCar, hours, van, alice, bob, carol } = await rentalOn(network, {
    pool: true,
  });
  const setRefusing = (on) =>
    cause === "paused" ? setPaused(chain, token, on) : chain.setFrozen(rewards.address, token, on);
  const car = await addCar({ beneficiary: { pool: 1n } });
  await rental.topUp(alice, 20n);
  await setRefusing(true);

  for (const hour of [0, 1]) {
    const { id } = await rental.book(alice, car, hours(hour, hour + 1));
    await rental.startTrip(van, id);
    await chain.advance(HOUR);
    expect((await rental.endTrip(van, id)).charged).toBe(10n);
    await expect(rental.payCharges(bob, car)).rejects.toThrow(cause);
  }
  await setRefusing(false);
  expect((await rental.payCharges(bob, car)).amount).toBe(20n);
  expect((await rewards.claim(carol, 1n)).amount).toBe(20n);
});
