import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Booking,
  type Car,
  closableFrom,
  isInReview,
  isOpen,
  type Rental,
} from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useAccount, useAddressText, useNow } from "../../context/hooks.ts";
import { BookingBadge } from "../../ui/badges.tsx";
import { List } from "../../ui/list.tsx";
import { Table } from "../../ui/table.tsx";
import { Account, Amount, amountText, Time } from "../../ui/values.tsx";
import { closingEffect } from "../rental/effects.ts";
import { useSettings } from "../rental/queries.ts";
import { FOR_GOOD } from "./parts.tsx";

interface Props {
  readonly rental: Rental;
  readonly car: Car;
  readonly token: Denomination;
}

export function Bookings(props: Props): ReactNode {
  const { rental, car, token } = props;
  return (
    <List
      of={["manage", "bookings", rental.address, car.id]}
      items={() => rental.bookingsOfCar(car.id)}
      empty="Nobody has booked it yet."
    >
      {(bookings) => (
        <Table
          label="Bookings"
          rows={bookings}
          rowKey={({ id }) => id}
          columns={{
            Booking: ({ id }) => (
              <Link href={`~/rental/booking/${id}`} aria-label={`Open booking ${id}`}>{`${id}`}</Link>
            ),
            Client: ({ client }) => <Account address={client} />,
            From: ({ start }) => <Time value={start} />,
            Until: ({ end }) => <Time value={end} />,
            Amount: (booking) => (
              <>
                <Amount
                  value={isOpen(booking) || isInReview(booking) ? booking.locked : booking.charged}
                  token={token.id}
                />{" "}
                {isOpen(booking) ? "locked" : isInReview(booking) ? "in review" : "charged"}
                {booking.bill.shortfall > 0n && (
                  <div className="muted small">
                    <Amount value={booking.bill.shortfall} token={token.id} /> short
                  </div>
                )}
              </>
            ),
            Status: (booking) => (
              <div className="row">
                <BookingBadge booking={booking} />
                {isOpen(booking) && <Endings {...props} booking={booking} />}
              </div>
            ),
          }}
        />
      )}
    </List>
  );
}

function Endings({ rental, car, token, booking }: Props & { readonly booking: Booking }): ReactNode {
  const { id, status } = booking;
  const isManager = useAccount() === useSettings(rental).manager;
  const now = useNow();
  const facts = { Client: useAddressText()(booking.client), Locked: amountText(booking.locked, token) };
  return (
    <>
      {now >= closableFrom(booking, car) && (
        <ActionForm
          primary
          label="Close the booking"
          action={(signer) => ({
            title: `Close booking ${id}`,
            effect: (logs) => closingEffect(rental, logs, booking, token),
            facts: {
              ...facts,
              Charge: chargeText(booking, car),
              [FOR_GOOD]: "A closed booking never changes.",
            },
            run: async () => {
              const { charged, inReview } = await rental.close(signer, id);
              if (inReview) return "It is closed, and its charge is now in review.";
              const rest = booking.locked - charged;
              const back = rest > 0n ? ` ${amountText(rest, token)} is back in their balance.` : "";
              return `It is closed, and the client was charged ${amountText(charged, token)}.${back}`;
            },
          })}
        />
      )}
      {isManager && status === "Booked" && (car.billing === "Metered" || now < booking.end) && (
        <ActionForm
          label="Cancel the booking"
          action={(signer) => ({
            title: `Cancel booking ${id}`,
            facts: { ...facts, [FOR_GOOD]: "The client pays nothing, and the car earns nothing from it." },
            run: () => rental.cancel(signer, id),
            done: `It is cancelled, and ${facts.Locked} is back in the client's balance.`,
          })}
        />
      )}
    </>
  );
}

function chargeText({ status }: Booking, { billing }: Car): string {
  if (billing === "Flat") return "The booked time, unless the car was out of service at its start.";
  return status === "Started"
    ? "The trip up to now, at most what is locked. The car goes out of service."
    : "The cancellation fee or the minimum charge, unless the car was not there to be driven.";
}
