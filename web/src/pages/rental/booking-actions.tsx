import type { ReactNode } from "react";
import {
  type Booking,
  type Car,
  type ClosedBooking,
  cancellationCharge,
  closableFrom,
  formatPeriod,
  noShowCharge,
} from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { FieldError } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import { useApp } from "../../context/app-context.ts";
import { useAccount, useNow } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { amountText, timeText } from "../../ui/values.tsx";
import { chargeText, closingEffect } from "./effects.ts";
import { type OfBooking, usePaymentToken, useSettings } from "./queries.ts";

/** What happens next to an open booking, and what the visitor can do about it now. */
export function NextStep(props: OfBooking): ReactNode {
  const { rental, car, booking } = props;
  const [account, now, token] = [useAccount(), useNow(), usePaymentToken(rental)];
  const due = now >= closableFrom(booking, car);
  const waiting = booking.status === "Booked" && !due;
  const mine = waiting && account === booking.client;
  const drives = car.billing === "Metered" && account === car.wallet;
  // Only the contract knows whether the car was missing.
  const asks = mine && now >= booking.start;
  const excused = useRead(
    ["rental", "excused", booking.id, asks],
    async () => asks && (await rental.canCancel(booking.client, booking.id)),
  );
  return (
    <>
      <p className="muted small">{outlook(booking, car, now, token)}</p>
      {mine && now < booking.start && <Cancel {...props} />}
      {excused && (
        <>
          <p className="small">The car was not there for you, so you can cancel for nothing.</p>
          <Cancel {...props} excused />
        </>
      )}
      {drives && waiting && now >= booking.start && car.inService && car.trip === 0n && <Start {...props} />}
      {drives && booking.status === "Started" && <End {...props} />}
      {due && account && <Close {...props} />}
    </>
  );
}

function outlook(booking: Booking, car: Car, now: bigint, token: Denomination): string {
  if (now >= closableFrom(booking, car))
    return "Its time is up. The money stays locked until someone closes it.";
  if (booking.status === "Started") {
    const rate = `${amountText(booking.prices.latePrice, token)} per ${formatPeriod(car.period)}`;
    return now > booking.end
      ? `The car is late, at ${rate} until its wallet ends the trip.`
      : `The car's wallet ends the trip. Coming back late costs ${rate}.`;
  }
  if (!car.inService) return "The car is out of service at present.";
  if (car.billing === "Flat") return "The booked time is charged in full once it is over.";
  if (now < booking.start) return "The car's wallet starts the trip once the booked time has begun.";
  return car.trip > 0n ? "The car is still out on another trip." : "The car's wallet can start the trip now.";
}

function Cancel({ rental, booking, excused }: OfBooking & { readonly excused?: boolean }): ReactNode {
  const [token, { manager }] = [usePaymentToken(rental), useSettings(rental)];
  const charge = cancellationCharge(booking, useNow());
  const fee = excused || booking.client === manager ? 0n : charge;
  return (
    <div className="row">
      <ActionForm
        label="Cancel booking"
        action={(signer) => ({
          title: `Cancel booking ${booking.id}`,
          effect: (logs) => closingEffect(rental, logs, booking, token) ?? chargeText(fee, booking, token),
          facts: { "Cancellation fee": fee > 0n ? amountText(fee, token) : "None" },
          run: async () =>
            settled("It is cancelled.", await rental.cancel(signer, booking.id), booking, token),
        })}
      />
      <span className="muted small">{fee > 0n ? `Fee: ${amountText(fee, token)}` : "No fee"}</span>
    </div>
  );
}

function Close({ rental, car, booking }: OfBooking): ReactNode {
  const token = usePaymentToken(rental);
  const unused =
    car.billing === "Flat"
      ? "The booked time in full"
      : `${amountText(noShowCharge(booking), token)} for not turning up`;
  const charge =
    booking.status === "Started"
      ? `The trip up to now, at most ${amountText(booking.locked, token)}. The car goes out of service`
      : `${unused}, or nothing if the car was not there`;
  return (
    <ActionForm
      label="Close booking"
      action={(signer) => ({
        title: `Close booking ${booking.id}`,
        effect: (logs) => closingEffect(rental, logs, booking, token),
        facts: { "The renter is charged": charge },
        run: async () => settled("It is closed.", await rental.close(signer, booking.id), booking, token),
      })}
    />
  );
}

function Start({ rental, booking }: OfBooking): ReactNode {
  return (
    <ActionForm
      primary
      label="Start trip"
      action={(signer) => ({
        title: `Start the trip of booking ${booking.id}`,
        facts: { "Due back": timeText(booking.end) },
        run: () => rental.startTrip(signer, booking.id),
        done: "The trip has started.",
      })}
    />
  );
}

function End({ rental, booking }: OfBooking): ReactNode {
  const token = usePaymentToken(rental);
  const { chain } = useApp();
  return (
    <ActionForm
      primary
      label="End trip"
      action={async (signer, entries) => {
        const at = entries.has("at") ? entries.time("at") : undefined;
        if (at !== undefined && (at < booking.startedAt || at > (await chain.now())))
          throw new FieldError("at", "choose a time after the trip's start, and no later than now");
        return {
          title: `End the trip of booking ${booking.id}`,
          effect: (logs) => closingEffect(rental, logs, booking, token),
          facts: { Returned: at === undefined ? "Now" : timeText(at), "Due back": timeText(booking.end) },
          run: async () =>
            settled("The trip has ended.", await rental.endTrip(signer, booking.id, at), booking, token),
        };
      }}
    >
      <Field
        name="at"
        label="Returned at"
        type="datetime-local"
        hint="Leave it empty for now, or give an earlier time if the car was offline."
      />
    </ActionForm>
  );
}

function settled(
  what: string,
  { charged, inReview }: ClosedBooking,
  { locked }: Booking,
  token: Denomination,
): string {
  if (inReview)
    return `${what} Its charge is now in review, and the money stays locked until that is settled.`;
  const rest =
    locked > charged ? `, and ${amountText(locked - charged, token)} went back to the balance` : "";
  return `${what} ${charged > 0n ? amountText(charged, token) : "Nothing"} was charged${rest}.`;
}
