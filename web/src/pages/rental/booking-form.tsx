import { type ReactNode, use } from "react";
import { useLocation } from "wouter";
import type { Signer } from "../../../../interactors/chains.ts";
import {
  type BookingQuote,
  type Car,
  cappedCancellationFee,
  formatExactDuration,
  formatPeriod,
  formatRentCalculation,
  type Period,
  policyLabels,
  RENTAL_LIMITS,
  topUpNeeded,
} from "../../../../interactors/contracts.ts";
import { type Denomination, MINUTE, tickerOf } from "../../../../interactors/values.ts";
import { ActionForm, FieldProblem } from "../../actions/action-form.tsx";
import type { Entries } from "../../actions/entries.ts";
import type { Action } from "../../actions/transaction-controller.ts";
import { useApp } from "../../context/app-context.ts";
import { useAccount, useNow, useOverdueSince } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Facts } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Section } from "../../ui/section.tsx";
import { Amount, amountText, Time, timeText, unitsText } from "../../ui/values.tsx";
import { clocksBack, roundedUp } from "./days.ts";
import { type Drafting, NO_TIMES, problemWith, toDraft, toPeriod } from "./draft.ts";
import { type OfCar, useClient, usePaymentToken } from "./queries.ts";
import { Register, Unverified } from "./register.tsx";
import { TimeFields } from "./time-fields.tsx";

/** Anyone gets a quote. One who cannot book yet is shown the next step in place of the button. */
export function BookingForm(props: OfCar & Drafting): ReactNode {
  const { rental, car } = props;
  const { chain } = useApp();
  const [account, client, token] = [useAccount(), useClient(rental), usePaymentToken(rental)];
  const [, navigate] = useLocation();
  const overdueSince = useOverdueSince(rental, car);

  async function book(signer: Signer, entries: Entries): Promise<Action> {
    const time = { start: entries.time("from"), end: entries.time("until") };
    const problem = problemWith(time, await chain.now());
    if (problem) throw problem;
    const quote = await rental.quote(car.id, time);
    return {
      title: "Book this car",
      effect: (logs) => {
        const locked =
          rental.eventsIn(logs).find((event) => event.event === "booked")?.locked ?? quote.locked;
        return bookingEffect(locked, quote.deposit, topUpNeeded(quote.locked, client), token);
      },
      facts: {
        ...(overdueSince !== undefined && {
          Overdue: `The car has been overdue since ${timeText(overdueSince)}, and may not be back in time`,
        }),
        ...bookingFacts(car, time, quote, token),
      },
      run: async () => {
        const options = { pay: topUpNeeded(quote.locked, client), pricesVersion: car.pricesVersion };
        const { id, locked } = await rental.book(signer, car.id, time, options);
        return `Booking ${id} is yours. ${amountText(locked, token)} is locked until it closes.`;
      },
    };
  }

  if (client?.mayBook && client.openBookings < RENTAL_LIMITS.openBookings) {
    return (
      <ActionForm
        primary
        label="Book"
        action={book}
        onDone={() => {
          props.onChange(NO_TIMES);
          navigate("/account");
        }}
      >
        <Times {...props} />
      </ActionForm>
    );
  }
  return (
    <>
      <Times {...props} />
      {!account && <Notice tone="info">To book, connect a wallet at the top of the page.</Notice>}
      {account && !client && (
        <>
          <h3>Register to book</h3>
          <Register rental={rental} />
        </>
      )}
      {client && !client.mayBook && <Unverified rental={rental} client={client} />}
      {client?.mayBook && (
        <Notice tone="warn">
          You have {client.openBookings} open bookings, which is the most. Cancel or close one first.
        </Notice>
      )}
    </>
  );
}

function Times(props: OfCar & Drafting): ReactNode {
  const { draft, onChange } = props;
  const now = useNow();
  const time = toPeriod(draft);
  const problem = time && problemWith(time, now);
  // What the button last complained of matters only until both times are there. From then on they are checked live.
  const submitted = use(FieldProblem);
  return (
    <>
      <FieldProblem value={time ? problem : submitted}>
        <TimeFields draft={draft} onChange={onChange} />
      </FieldProblem>
      <section className="stack" aria-label="Quote" aria-live="polite" tabIndex={-1}>
        {!time && <p className="muted small">Choose days or type the times to see the cost.</p>}
        {time && !problem && <ClockChange {...props} time={time} />}
        {time && !problem && (
          <Section key={`${draft.from}/${draft.until}`}>
            <Quote {...props} time={time} />
          </Section>
        )}
      </section>
    </>
  );
}

/** A day that has 25 hours can begin one more billing period than the visitor expects. */
function ClockChange({
  car: { period },
  time: { start, end },
  onChange,
}: OfCar & Drafting & { readonly time: Period }): ReactNode {
  const gained = clocksBack(start, end);
  const periods = (length: bigint): bigint => roundedUp(length, period) / period;
  if (gained === 0n || periods(end - start) === periods(end - start - gained)) return null;
  const earlier = toDraft({ start, end: end - gained });
  return (
    <Notice tone="info">
      <p>
        The clocks go back during this booking, so it lasts {formatExactDuration(end - start)} and costs more.
      </p>
      {period > gained && (
        <button type="button" className="small" onClick={() => onChange(earlier)}>
          Return it at {earlier.until.slice(-5)}
        </button>
      )}
    </Notice>
  );
}

function Quote({ rental, car, time, onChange }: OfCar & Drafting & { readonly time: Period }): ReactNode {
  const [client, token] = [useClient(rental), usePaymentToken(rental)];
  const { quote, nextFree } = useRead(["rental", "quote", car.id, time.start, time.end], async () => {
    const quote = await rental.quote(car.id, time);
    return { quote, nextFree: quote.free ? undefined : await rental.nextFree(car.id, time) };
  });
  const amount = (value: bigint): ReactNode => <Amount value={value} token={token.id} />;
  const pay = topUpNeeded(quote.locked, client);
  if (quote.free) {
    return (
      <Facts
        rows={{
          Time: formatRentCalculation(quote.periods, car.period, quote.rent / quote.periods, token),
          Rent: amount(quote.rent),
          Deposit: amount(quote.deposit),
          "Locked in all": amount(quote.locked),
          "From your balance": pay < quote.locked && amount(quote.locked - pay),
          "To pay now": <strong>{amount(pay)}</strong>,
        }}
      />
    );
  }
  if (nextFree === undefined)
    return (
      <Notice tone="warn">The car is not free at that time, nor for that long in the coming year.</Notice>
    );
  // The fields hold no seconds.
  const start = roundedUp(nextFree, MINUTE);
  const length = time.end - time.start;
  return (
    <Notice tone="warn">
      <p>
        The car is not free at that time. It is next free for {formatExactDuration(length)} from{" "}
        <Time value={start} />.
      </p>
      <button
        type="button"
        className="small"
        onClick={(event) => {
          // This button is about to go, and the keyboard's place would go with it.
          event.currentTarget.closest("section")?.focus();
          onChange(toDraft({ start, end: start + length }));
        }}
      >
        Take that time
      </button>
    </Notice>
  );
}

/** `paid` comes from the wallet, and the rest from the client's balance. */
function bookingEffect(locked: bigint, deposit: bigint, paid: bigint, token: Denomination): string {
  const shown = (value: bigint): string => `${unitsText(value, token.decimals)} ${tickerOf(token.id)}`;
  const what = `${shown(locked - deposit)} rent${deposit > 0n ? ` + ${shown(deposit)} deposit` : ""}`;
  if (paid === 0n || paid === locked) return `${what}, from your ${paid === 0n ? "balance" : "wallet"}.`;
  return `${what}: ${shown(locked - paid)} from your balance, and ${shown(paid)} from your wallet.`;
}

function bookingFacts(
  car: Car,
  time: Period,
  { locked, policy }: BookingQuote,
  token: Denomination,
): Action["facts"] {
  const shown = (value: bigint): string => amountText(value, token);
  const fee = shown(cappedCancellationFee(car.prices, locked));
  const common = {
    Starts: timeText(time.start),
    Ends: timeText(time.end),
    Locked: `${shown(locked)}, the most that it can cost`,
    ...policyLabels(policy, car.billing),
  };
  if (car.billing === "Flat") {
    return {
      ...common,
      "Late price": "None: the booked time is charged in full, used or not",
      "Cancellation fee": `${fee}, until the start`,
      "You trust": "The manager to hand the car over",
    };
  }
  return {
    ...common,
    "Late price": `${shown(car.prices.latePrice)} per ${formatPeriod(car.period)}`,
    "Cancellation fee": `${fee}, also if you do not turn up`,
    "You trust": `The car's wallet, which reports the time used, with up to ${shown(locked)}`,
  };
}
