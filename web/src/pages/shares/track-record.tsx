// What an asset has earned. These are past figures only.

import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Car,
  occupiedTime,
  type Rental,
  type Rewards,
  toArray,
} from "../../../../interactors/contracts.ts";
import { DAY, formatPercent } from "../../../../interactors/values.ts";
import { useNow } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Facts } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Amount } from "../../ui/values.tsx";
import { type OfPool, type OfSale, useCarsOfPool, usePoolOf } from "./queries.ts";

const WINDOW = 30n * DAY;
/** Only this many of a car's newest bookings are read. */
const MOST_BOOKINGS = 500;

export function TrackRecord({
  rewards,
  ...ofSale
}: OfSale & { readonly rewards: Rewards | undefined }): ReactNode {
  const pool = usePoolOf(ofSale, rewards);
  return (
    <>
      {pool && rewards ? (
        <Figures pool={pool} rewards={rewards} shares={ofSale.sale.shares} />
      ) : (
        <p>
          Nothing yet. After the sale, the owner must open an income pool and add a car that pays into it. No
          contract makes them do so.
        </p>
      )}
      <p className="muted small">Past income is no promise of future income.</p>
    </>
  );
}

function Figures({ shares, ...ofPool }: OfPool & { readonly shares: bigint }): ReactNode {
  const { rental, cars } = useCarsOfPool(ofPool);
  const { token, deposited, swept } = ofPool.pool;
  return (
    <>
      <Facts
        rows={{
          "Income for each share so far": <Amount value={(deposited - swept) / shares} token={token} />,
          "Income in all": <Amount value={deposited - swept} token={token} />,
        }}
      />
      {rental && cars.map((car) => <Occupancy key={car.id} rental={rental} car={car} />)}
      {cars.length === 0 && (
        <Notice tone="warn">No car on this site pays its rent to these shareholders.</Notice>
      )}
    </>
  );
}

function Occupancy({ rental, car }: { readonly rental: Rental; readonly car: Car }): ReactNode {
  const now = useNow();
  const bookings = useRead(["rental", "recent", car.id], () =>
    toArray(rental.bookingsOfCar(car.id), MOST_BOOKINGS),
  );
  return (
    <p>
      <Link href={`~/rental/car/${car.id}`}>
        <bdi>{car.name}</bdi>
      </Link>{" "}
      pays all its rent to the shareholders, for good. It was rented for{" "}
      {formatPercent(occupiedTime(bookings, now - WINDOW, now), WINDOW)} of the last 30 days.
    </p>
  );
}
