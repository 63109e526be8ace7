import type { ReactNode } from "react";
import { closableFrom } from "../../../../interactors/contracts.ts";
import { DAY } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useAccount, useIfAny, useNow, useOverdueSince } from "../../context/hooks.ts";
import { About, Gallery } from "../../listings/listing-view.tsx";
import { CarBadge } from "../../ui/badges.tsx";
import { Card, Facts, Page } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TrustBadge } from "../../ui/risks.tsx";
import { Section } from "../../ui/section.tsx";
import { Amount, amountText, Distance } from "../../ui/values.tsx";
import { BookingCard } from "./booking-card.tsx";
import { BookingForm } from "./booking-form.tsx";
import { Calendar } from "./calendar.tsx";
import { useDraft } from "./draft.ts";
import { type OfCar, type OfRental, useOpenBookings, usePaymentToken } from "./queries.ts";
import { Beneficiary, Rate, Terms } from "./terms.tsx";

export function CarPage({ rental, id }: OfRental & { readonly id: bigint }): ReactNode {
  const car = useIfAny(["rental", "car", id], () => rental.car(id));
  const token = usePaymentToken(rental).id;
  const drafting = useDraft();
  if (!car) return <Page title={`There is no car ${id}`} />;
  const bookable = car.inService && !car.bookingsPaused;
  return (
    <Page
      title={car.name}
      lead={<Rate value={car.prices.price} token={token} period={car.period} />}
      aside={<CarBadge rental={rental} car={car} />}
    >
      <Overdue rental={rental} car={car} />
      <div className="showcase">
        <div className="stack">
          <Gallery {...car} />
          <About uri={car.uri} writer="the manager" />
          {bookable && (
            <Card title={car.period < DAY ? "Choose your day and hours" : "Choose your days"}>
              <Calendar rental={rental} car={car} {...drafting} />
            </Card>
          )}
        </div>
        <div className="stack aside beside-calendar">
          <Card title="Your booking">
            {bookable ? (
              <BookingForm rental={rental} car={car} {...drafting} />
            ) : (
              <Notice tone="warn">
                This car{" "}
                {car.removed ? "was removed" : car.inService ? "takes no new bookings" : "is out of service"},
                so it cannot be booked.
              </Notice>
            )}
            <TrustBadge contract={rental} token={token} shares={typeof car.beneficiary !== "string"} />
          </Card>
        </div>
        <div className="stack">
          <Card title="Terms">
            <Terms rental={rental} car={car} />
          </Card>
          <Card title="Its earnings">
            <Earnings rental={rental} car={car} />
          </Card>
        </div>
      </div>
      <Section>
        <Due rental={rental} car={car} />
      </Section>
    </Page>
  );
}

function Overdue({ rental, car }: OfCar): ReactNode {
  const since = useOverdueSince(rental, car);
  return (
    since !== undefined && (
      <Notice tone="warn">
        This car is overdue. It should have been back <Distance to={since} />, and it may not be there for
        your booking.
      </Notice>
    )
  );
}

function Earnings({ rental, car }: OfCar): ReactNode {
  const token = usePaymentToken(rental);
  const account = useAccount();
  const shared = typeof car.beneficiary !== "string";
  return (
    <>
      <Facts
        rows={{
          "Rent goes to": <Beneficiary car={car} />,
          "Not yet paid out": <Amount value={car.charges} token={token.id} />,
        }}
      />
      <p className="muted small">
        A booking's charge arrives here when it closes.{" "}
        {shared ? "Anyone can then forward it to the shareholders." : "Only its receiver can withdraw it."}
      </p>
      {car.charges > 0n && account && (shared || account === car.beneficiary) && (
        <ActionForm
          label={shared ? "Forward to shareholders" : "Withdraw earnings"}
          action={(signer) => ({
            title: shared ? "Forward the car's earnings" : "Withdraw the car's earnings",
            facts: { [shared ? "The shareholders get" : "You get"]: amountText(car.charges, token) },
            run: async () => {
              const paid = amountText((await rental.payCharges(signer, car.id)).amount, token);
              return shared ? `${paid} went to the shareholders' pool.` : `${paid} is in your wallet.`;
            },
          })}
        />
      )}
    </>
  );
}

function Due({ rental, car }: OfCar): ReactNode {
  const now = useNow();
  const due = useOpenBookings(rental, car).filter((booking) => now >= closableFrom(booking, car));
  if (due.length === 0) return null;
  return (
    <section className="stack">
      <h2>Bookings whose time is up</h2>
      <div className="grid bookings">
        {due.map((booking) => (
          <BookingCard key={booking.id} rental={rental} car={car} booking={booking} />
        ))}
      </div>
    </section>
  );
}
