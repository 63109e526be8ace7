import { DAY, HOUR, MINUTE } from "../../../../interactors/values/duration.ts";
import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

/** A flat car for the pool, a metered one for alice and a removed one, with a rental in every state. Bob verifies, and is the cars' wallet. */
export function rental(story: Story): void {
  const { test } = story;
  const [owner, alice, bob, carol] = (["owner", "alice", "bob", "carol"] as const).map((name) =>
    story.address(name),
  );
  const cars = story.contract("rental");
  const flat = {
    name: "Estate",
    wallet: bob,
    billing: "Flat",
    period: DAY,
    buffer: 2n * HOUR,
    returnTimeout: 0n,
    beneficiary: { Pool: [1n] },
  };
  const metered = {
    name: "Runabout",
    wallet: bob,
    billing: "Metered",
    period: HOUR,
    buffer: 30n * MINUTE,
    returnTimeout: DAY,
    beneficiary: { Address: [alice] },
  };
  const hourly = { price: 6n, latePrice: 15n, deposit: 20n, cancellationFee: 5n };

  story.at(day(0));
  cars.call("owner", "registerCar", [
    flat,
    { price: 1000n, latePrice: 0n, deposit: 0n, cancellationFee: 15n },
  ]);
  cars.call("owner", "registerCar", [metered, hourly]);
  cars.call("owner", "registerCar", [{ ...metered, name: "Scrap" }, hourly]);
  cars.call("owner", "removeCar", [3n]);
  cars.call("carol", "register", ["Carol"], { pays: { [test]: 7000n } });
  cars.call("alice", "register", ["Alice"], { pays: { [test]: 11n } });
  cars.call("bob", "verify", [carol, day(365)]);
  cars.call("carol", "book", [1n, day(1), day(6), 1n]);
  cars.call("carol", "book", [2n, day(6), day(6, 2), 1n]);
  for (const start of [7, 8, 9, 10, 12]) cars.call("carol", "book", [2n, day(start), day(start, 1), 1n]);
  cars.call("carol", "book", [2n, day(45, -1), day(45, 1), 1n]);
  cars.call("carol", "book", [1n, day(50), day(51), 1n]);
  cars.call("owner", "setPrices", [2n, { ...hourly, price: 8n }]);
  cars.call("carol", "cancel", [3n]);
  cars.call("owner", "cancel", [4n]);
  story.at(day(6));
  cars.call("carol", "closeFlat", [1n]);
  cars.call("carol", "payCharges", [1n]);
  cars.call("bob", "startTrip", [2n]);
  story.at(day(6, 3));
  cars.call("bob", "endTrip", [2n]);
  story.at(day(10));
  cars.call("owner", "closeNoShow", [5n]);
  cars.call("bob", "startTrip", [6n]);
  story.at(day(11, 1));
  cars.call("owner", "closeUnreturned", [6n]);
  story.at(day(13));
  cars.call("owner", "setInService", [2n, true]);
  story.at(day(45, -1));
  cars.call("bob", "startTrip", [8n]);

  story.at(SNAPSHOT_TIME);
  // Two hours and a late one, a cancellation, a no-show, and all that the unreturned trip had locked.
  const charges = 27n + 5n + 5n + 26n;
  const locked = 26n + 32n + 1000n;
  const estate = { car: { profile: flat, openBookings: 1n, charges: 0n } };
  const runabout = { car: { profile: metered, prices: { price: 8n }, pricesVersion: 2n, trip: 8n, charges } };
  const client = {
    client: { name: "Carol", balance: 2000n - charges - locked, locked, openBookings: 3n, shortfall: 340n },
    verifiedUntil: day(365),
    mayBook: true,
  };
  const fiveDays = { id: 1n, rental: { status: "Completed", bill: { periods: 5n, rent: 5000n } } };
  cars.query("getSettings", [], {
    token: test,
    manager: owner,
    verifier: bob,
    rewards: story.contract("rewards").address,
  });
  cars.query("getPaymentToken", [], test);
  cars.query("getCars", PAGE, 0n, [{ car: { removed: true, inService: false } }, runabout, estate]);
  cars.query("getCar", [1n], estate);
  cars.query("getClients", PAGE, 0n, [{ client: { balance: 11n }, mayBook: false }, client]);
  cars.query("getClient", [carol], client);
  cars.query("getRentalsOfClient", [carol, ...PAGE], 0n, [
    { rental: { status: "Booked", locked: 1000n } },
    { rental: { status: "Started", startedAt: day(45, -1), prices: hourly } },
    { rental: { status: "Booked", locked: 26n } },
    { rental: { status: "Unreturned", bill: { rent: 6n, lateCharge: 24n * 15n, shortfall: 340n } } },
    { rental: { status: "NoShow", bill: { fee: 5n } } },
    { rental: { status: "Waived", bill: { fee: 0n } } },
    { rental: { status: "Cancelled", bill: { fee: 5n } } },
    { rental: { status: "Completed", bill: { rent: 12n, lateCharge: 15n } } },
    fiveDays,
  ]);
  cars.query("getRentalsOfCar", [1n, ...PAGE], 0n, [{ id: 9n }, fiveDays]);
  cars.query("getRental", [1n], fiveDays);
  cars.query("getCalendar", [1n, day(45), day(55)], [{ rental: 9n, start: day(50), end: day(51, 2) }]);
  cars.query("getQuote", [1n, day(49), day(51)], { rent: 2000n, free: false });
  cars.query("getOwed", [], { accounts: 2000n + 11n });

  story.at(day(45, 1));
  cars.call("bob", "endTrip", [8n]);
  // The car was out of service that day, which is recorded only in its stored absences.
  cars.call("owner", "closeNoShow", [7n]);
  cars.query("getRental", [7n], { rental: { status: "Waived" } });
  // A new rental gets the next number, and so overwrites none.
  cars.call("carol", "book", [2n, day(47), day(47, 1), 2n]);
  cars.call("owner", "cancel", [10n]);
  story.at(day(51));
  cars.call("carol", "closeFlat", [9n]);
  cars.call("carol", "payCharges", [1n]);
  cars.call("alice", "payCharges", [2n], { gains: { [test]: charges + 12n } });
  cars.call("alice", "withdraw", [11n], { gains: { [test]: 11n } });
  const left = 1000n - charges - 12n;
  cars.call("carol", "withdraw", [left], { gains: { [test]: left } });
}
