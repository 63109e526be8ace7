import type { ReactNode } from "react";
import { useApp } from "../../context/app-context.ts";
import { useAccount } from "../../context/hooks.ts";
import { CarBadge } from "../../ui/badges.tsx";
import { Empty } from "../../ui/layout.tsx";
import { Section } from "../../ui/section.tsx";
import { BookingCard } from "./booking-card.tsx";
import { type OfCar, type OfRental, useFleet, useOpenBookings } from "./queries.ts";

export function Trips({ rental }: OfRental): ReactNode {
  const { sandbox } = useApp();
  const account = useAccount();
  const cars = useFleet(rental).filter(
    ({ wallet, billing, removed }) => wallet === account && billing === "Metered" && !removed,
  );
  if (cars.length === 0) {
    return (
      <Empty>
        {account
          ? "This wallet is not a metered car's, so it has no trips to report."
          : "Connect a car's wallet."}
        {sandbox && " In this sandbox, become car to try it."}
      </Empty>
    );
  }
  return cars.map((car) => (
    <section key={car.id} className="stack">
      <div className="row">
        <h2>
          <bdi>{car.name}</bdi>
        </h2>
        <CarBadge rental={rental} car={car} />
      </div>
      <Section>
        <Bookings rental={rental} car={car} />
      </Section>
    </section>
  ));
}

function Bookings({ rental, car }: OfCar): ReactNode {
  const bookings = useOpenBookings(rental, car);
  if (bookings.length === 0) return <Empty>This car has no open bookings.</Empty>;
  return (
    <div className="grid bookings">
      {bookings.map((booking) => (
        <BookingCard key={booking.id} rental={rental} car={car} booking={booking} />
      ))}
    </div>
  );
}
