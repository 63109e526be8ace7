import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Booking,
  type Car,
  capitalised,
  describeReview,
  feeLabel,
  formatRentCalculation,
  isInReview,
  isOpen,
  WAIVED_REASON,
} from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { useAccount } from "../../context/hooks.ts";
import { useListing } from "../../listings/hooks.ts";
import { factOf, TRAITS } from "../../listings/listing.ts";
import { PickUp } from "../../listings/listing-view.tsx";
import { BookingBadge } from "../../ui/badges.tsx";
import { download } from "../../ui/download.ts";
import { Facts } from "../../ui/layout.tsx";
import { Account, Amount, amountText, Time, timeText } from "../../ui/values.tsx";
import { NextStep } from "./booking-actions.tsx";
import { calendarFile } from "./calendar-file.ts";
import { type OfBooking, usePaymentToken } from "./queries.ts";
import { ReviewSteps } from "./review.tsx";

/** A booking with its bill, or with what the visitor can do about it now. */
export function BookingCard(props: OfBooking): ReactNode {
  const { rental, car, booking } = props;
  const [account, token] = [useAccount(), usePaymentToken(rental)];
  const driven = booking.startedAt > 0n;
  return (
    <article className="card stack" aria-label={`Booking ${booking.id}`}>
      <div className="row between">
        <div>
          <h3>
            <Link href={`~/rental/car/${car.id}`}>
              <bdi>{booking.carName}</bdi>
            </Link>
          </h3>
          <p className="muted small">Booking {booking.id}</p>
        </div>
        <BookingBadge booking={booking} />
      </div>
      <Facts
        rows={{
          Renter: booking.client !== account && <Account address={booking.client} />,
          From: <Time value={booking.start} />,
          Until: <Time value={booking.end} />,
          "Picked up": driven && <Time value={booking.startedAt} />,
          [booking.status === "Unreturned" ? "Closed" : "Returned"]: driven && !isOpen(booking) && (
            <Time value={booking.endedAt} />
          ),
          Locked: <Amount value={booking.locked} token={token.id} />,
          ...(!isOpen(booking) && billRows(booking, car, token)),
        }}
      />
      {booking.status === "Waived" && <p className="muted small">{capitalised(WAIVED_REASON)}.</p>}
      {isOpen(booking) && booking.client === account && <PickUp uri={car.uri} />}
      {isOpen(booking) && <NextStep {...props} />}
      {isOpen(booking) && booking.client === account && <AddToCalendar {...props} />}
      {booking.review && <ReviewSteps {...props} review={booking.review} />}
    </article>
  );
}

function AddToCalendar({ rental, car, booking: { id, start, end } }: OfBooking): ReactNode {
  const { listing } = useListing(car.uri);
  const link = `${location.href.split("#")[0]}#/rental/booking/${id}`;
  const event = {
    uid: `${id}@${rental.address}`,
    start,
    end,
    summary: `${car.name} (booking ${id})`,
    location: factOf(listing, TRAITS.place),
    description: [factOf(listing, TRAITS.pickUp), factOf(listing, TRAITS.contact), link]
      .filter(Boolean)
      .join("\n"),
  };
  const save = (): void =>
    download(`booking-${id}.ics`, "text/calendar", calendarFile(event, BigInt(Date.now())));
  return (
    <button type="button" className="small more" onClick={save}>
      Add to calendar
    </button>
  );
}

function billRows(booking: Booking, { period }: Car, token: Denomination): Record<string, ReactNode> {
  const { bill, prices, locked, charged, review } = booking;
  const settled = !isInReview(booking);
  const amount = (value: bigint): ReactNode => <Amount value={value} token={token.id} />;
  const worked = (value: bigint, periods: bigint, price: bigint): ReactNode =>
    periods > 0n && (
      <>
        <span className="muted">{formatRentCalculation(periods, period, price, token)} =</span>{" "}
        {amount(value)}
      </>
    );
  return {
    Rent: worked(bill.rent, bill.periods, prices.price),
    "Late charge": worked(bill.lateCharge, bill.latePeriods, prices.latePrice),
    [feeLabel(booking)]: bill.fee > 0n && amount(bill.fee),
    "Beyond what was locked": bill.shortfall > 0n && amount(-bill.shortfall),
    Proposal: review && amount(review.proposal),
    Review: review && capitalised(describeReview(review, (value) => amountText(value, token), timeText)),
    Charged: settled && <strong>{amount(charged)}</strong>,
    "Back in the balance": settled && locked > charged && amount(locked - charged),
  };
}
