import type { ReactNode } from "react";
import { useIfAny } from "../../context/hooks.ts";
import { Page } from "../../ui/layout.tsx";
import { BookingCard } from "./booking-card.tsx";
import type { OfRental } from "./queries.ts";

export function BookingPage({ rental, id }: OfRental & { readonly id: bigint }): ReactNode {
  const found = useIfAny(["rental", "booking", id], async () => {
    const booking = await rental.booking(id);
    return { booking, car: await rental.car(booking.car) };
  });
  if (!found) return <Page title={`There is no booking ${id}`} />;
  return (
    <Page title={`Booking ${id}`}>
      <div className="narrow">
        <BookingCard rental={rental} {...found} />
      </div>
    </Page>
  );
}
