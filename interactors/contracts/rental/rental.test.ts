import { describe, expect, test, vi } from "vitest";
import { DAY, HOUR, MINUTE, Rental, SECOND } from "../../index.ts";
import { formatTime, LATEST_TIME } from "../../values/time.ts";
import { toArray } from "../paging.ts";
import { rentalOn } from "./testing/fixture.ts";

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  const world = (terms) => rentalOn(network, terms);

  describe("defaults", () => {
    test("the owner manages, nobody verifies, and a car needs only a name, a billing and a price", async () => {
      const { chain, rental, token, owner } = await world();
      await rental.addCar(owner, { name: "A bus", billing: "Flat", period: DAY, price: 40n });
      const found = await Rental.at(chain, rental.address);
      expect(await found.settings()).toEqual({
        token,
        manager: owner.address,
        verifier: null,
        rewards: null,
      });
      expect(await found.car(1n)).toMatchObject({
        wallet: owner.address,
        beneficiary: owner.address,
        buffer: 0n,
        returnTimeout: DAY,
        prices: { price: 40n, latePrice: 40n, deposit: 0n, cancellationFee: 0n },
      });
    });

    test("prices and roles that are left out stay", async () => {
      const { rental, addCar, owner, bob, carol } = await world();
      const { prices } = await rental.setPrices(owner, await addCar({ deposit: 5n, cancellationFee: 2n }), {
        price: 20n,
        deposit: 0n,
      });
      expect(prices).toEqual({ price: 20n, latePrice: 10n, deposit: 0n, cancellationFee: 2n });
      await rental.setRoles(owner, { verifier: carol.address });
      await rental.setRoles(owner, { manager: bob.address });
      expect(await rental.settings()).toMatchObject({ manager: bob.address, verifier: carol.address });
      await rental.setRoles(owner, { verifier: null });
      expect(await rental.settings()).toMatchObject({ manager: bob.address, verifier: null });
    });

    test("a verification is for good, and its revoking traps nothing", async () => {
      const { rental, addCar, hours, owner, alice, carol } = await world();
      const car = await addCar();
      await rental.setRoles(owner, { verifier: carol.address });
      expect((await rental.verify(carol, alice.address)).until).toBe(LATEST_TIME);
      const { id } = await rental.book(alice, car, hours(1, 2), { pay: 25n });
      await rental.revoke(carol, alice.address);
      await expect(rental.book(alice, car, hours(2, 3))).rejects.toThrow("client is not verified");
      expect((await rental.withdraw(alice)).amount).toBe(15n);
      await rental.cancel(alice, id);
      expect((await rental.withdraw(alice)).amount).toBe(10n);
    });
  });

  describe("book", () => {
    test("a booking that is resumed is not refused for how its times read by now", async () => {
      const { chain, rental, addCar, hours, alice } = await world();
      const car = await addCar();
      const send = vi.spyOn(chain, "send");
      const first = await rental.book(alice, car, hours(1, 2));
      // Resuming gives the first transaction's outcome, and runs no guard.
      send.mockReturnValueOnce(send.mock.results[0].value);
      expect(await rental.book(alice, car, hours(3, 2))).toEqual(first);
    });

    test("a car that is out of service is refused in the name of book", async () => {
      const { rental, addCar, hours, owner, alice } = await world();
      const car = await addCar();
      await rental.setInService(owner, car, false);
      await expect(rental.book(alice, car, hours(1, 2))).rejects.toMatchObject({
        name: "RefusedError",
        message: "book was refused: car is out of service",
      });
    });

    test.each([
      [0n, 70n],
      [69n, 1n],
      [70n, 0n],
      [71n, 0n],
    ])("with a balance of %d, locking 70 takes %d from the wallet", async (balance, paid) => {
      const { chain, rental, token, addCar, now, alice } = await world();
      if (balance > 0n) await rental.topUp(alice, balance);
      const time = { start: new Date(Number(now)), end: now + HOUR + 1n };
      expect(await rental.book(alice, await addCar({ deposit: 50n }), time)).toMatchObject({
        locked: 70n,
        paid,
      });
      expect(await chain.balance(alice.address, token)).toBe(10_000n - balance - paid);
      expect(await rental.client(alice.address)).toMatchObject({
        balance: balance + paid - 70n,
        locked: 70n,
      });
    });

    test("a price raised after the quote refuses the booking, and nothing is locked", async () => {
      const { chain, rental, token, addCar, hours, owner, alice } = await world();
      const car = await addCar({ period: DAY });
      const { pricesVersion } = await rental.quote(car, hours(0, 24));
      await rental.setPrices(owner, car, { price: 1000n });
      await expect(rental.book(alice, car, hours(0, 24), { pricesVersion })).rejects.toThrow(
        "prices have changed",
      );
      expect(await chain.balance(rental.address, token)).toBe(0n);
    });
  });

  test("close chooses the way that suits the booking", async () => {
    const { chain, rental, addCar, hours, van, alice, carol } = await world();
    const terms = { deposit: 80n, latePrice: 130n, cancellationFee: 3n, returnTimeout: HOUR };
    for (const billing of ["Flat", "Metered", "Metered"])
      await rental.book(alice, await addCar({ ...terms, billing }), hours(0, 2));
    await rental.startTrip(van, 3n);
    await chain.advance(2n * HOUR - SECOND);
    for (const id of [1n, 2n]) await expect(rental.close(carol, id)).rejects.toThrow("before the booked end");

    await chain.advance(SECOND);
    expect(await rental.close(carol, 1n)).toMatchObject({ status: "Completed", charged: 20n });
    expect(await rental.close(carol, 2n)).toMatchObject({ status: "NoShow", charged: 3n });
    await expect(rental.close(carol, 3n)).rejects.toThrow("before the return timeout");
    await chain.advance(HOUR);
    expect(await rental.close(carol, 3n)).toMatchObject({
      status: "Unreturned",
      charged: 100n,
      shortfall: 50n,
    });
    const history = await toArray(rental.bookingsOfClient(alice.address));
    expect(history.map(({ charged }) => charged)).toEqual([100n, 3n, 20n]);
  });

  test("a car that was offline reports a 59-minute trip, which costs one hour", async () => {
    const { chain, rental, addCar, hours, now, van, alice } = await world();
    const { id } = await rental.book(alice, await addCar(), hours(0, 3));
    await rental.startTrip(van, id);
    await chain.advance(5n * HOUR);
    expect((await rental.endTrip(van, id, new Date(Number(now + 59n * MINUTE)))).charged).toBe(10n);
  });

  test("names that are not UTF-8 are read with U+FFFD, and spoil no list", async () => {
    const { rental, contract, addCar, hours, owner, carol, alice } = await world();
    const name = Uint8Array.of(0x41, 0xff, 0xc3);
    const { car } = await contract.query("getCar", await addCar({ name: "Фургон" }));
    await contract.call(owner, "registerCar", [{ ...car.profile, name }, car.prices]);
    await contract.call(carol, "register", [name]);
    const { id } = await rental.book(alice, 2n, hours(0, 1));
    const shown = "A\ufffd\ufffd";
    expect((await toArray(rental.cars())).map((each) => each.name)).toEqual([shown, "Фургон"]);
    expect((await toArray(rental.clients())).map((each) => each.name)).toEqual([
      shown,
      "A client",
      "A client",
    ]);
    expect((await rental.booking(id)).carName).toBe(shown);
  });

  test("bad input is named, and nothing is sent", async () => {
    const { chain, rental, addCar, hours, now, owner, alice, carol } = await world();
    const car = await addCar();
    await rental.setRoles(owner, { verifier: carol.address });
    await rental.verify(carol, alice.address);
    const book = (start, length, options) => rental.book(alice, car, { start, end: start + length }, options);
    const [at, far] = [formatTime(now), now + 366n * DAY];
    const cases = [
      [() => addCar({ wallet: undefined }), "a metered car needs a wallet, which starts and ends its trips"],
      [() => addCar({ name: "" }), "the name cannot be empty"],
      [() => rental.register(carol, "é".repeat(33)), "the name has 66 bytes, and may have 64"],
      [() => addCar({ period: 0n }), "the billing period must be at least 1 ms, not 0 ms"],
      [() => addCar({ period: 91n * DAY }), "the billing period must be at most 90 days, not 91 days"],
      [() => addCar({ buffer: 8n * DAY }), "the buffer must be at most 7 days, not 8 days"],
      [() => addCar({ returnTimeout: 31n * DAY }), "the return timeout must be at most 30 days, not 31 days"],
      [() => addCar({ price: 0n }), "the price must be more than 0, not 0"],
      [
        () => addCar({ price: 1.5 }),
        "the price must be a bigint in the token's smallest unit, but it is the number 1.5",
      ],
      [() => addCar({ latePrice: -1n }), "the late price must be more than 0, not -1"],
      [() => addCar({ deposit: -1n }), "the deposit must be more than 0, not -1"],
      [
        () => rental.setPrices(owner, car, { cancellationFee: -1n }),
        "the cancellation fee must be more than 0, not -1",
      ],
      [() => rental.topUp(alice, 0n), "the payment must be more than 0, not 0"],
      [() => book(now, HOUR, { pay: -1n }), "the payment must be more than 0, not -1"],
      [() => book(now, 0n), `the end ${at} is not after the start ${at}`],
      [() => book(now, 29n * MINUTE), "a booking must be at least 30 minutes, not 29 minutes"],
      [() => book(now, 91n * DAY), "a booking must be at most 90 days, not 91 days"],
      [
        () => book(now - HOUR, DAY),
        `the start ${formatTime(now - HOUR)} has passed: on ${network} it is now ${at}`,
      ],
      [() => book(far, DAY), `the start ${formatTime(far)} is more than 365 days ahead`],
      [() => book(now / SECOND, DAY), "seconds"],
      [() => rental.verify(carol, alice.address, now), `the verification's end ${at} is not in the future`],
      [() => rental.book(alice, 2n, hours(0, 1)), "there is no car 2"],
      [() => rental.quote(0n, hours(0, 1)), "there is no car 0"],
      [() => rental.close(alice, 1n), "there is no booking 1"],
      ...(chain.kind === "klever"
        ? [[() => addCar({ deposit: 2n ** 63n }), "more than Klever can hold"]]
        : []),
    ];
    const before = chain.snapshot();
    for (const [act, words] of cases) {
      const error = await act().catch((thrown) => thrown);
      expect.soft(`${error.name}: ${error.message}`).toMatch(/^InputError/);
      expect.soft(error.message).toContain(words);
    }
    expect(chain.snapshot()).toEqual(before);
  });

  test("a stranger is no client, and the lists of an unknown car fail rather than seem empty", async () => {
    const { rental, now, carol } = await world();
    expect(await rental.client(carol.address)).toBeUndefined();
    for (const list of [rental.calendar(1n, now), rental.bookingsOfCar(1n)])
      await expect(toArray(list)).rejects.toMatchObject({ name: "InputError", message: "there is no car 1" });
  });
});
