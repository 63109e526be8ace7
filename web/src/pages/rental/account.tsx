import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Booking,
  type Client,
  capitalised,
  filterItems,
  isOpen,
  verificationLabel,
} from "../../../../interactors/contracts.ts";
import { count, type Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { type Entries, FieldError } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import { useAccount } from "../../context/hooks.ts";
import { Card, Empty, Facts } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Section } from "../../ui/section.tsx";
import { Amount, amountText, timeText } from "../../ui/values.tsx";
import { BookingCard } from "./booking-card.tsx";
import { type OfRental, useClient, useFleet, useOpenBookings, usePaymentToken } from "./queries.ts";
import { Register, Unverified } from "./register.tsx";

type Props = OfRental & { readonly client: Client };

export function MyAccount({ rental }: OfRental): ReactNode {
  const [account, client] = [useAccount(), useClient(rental)];
  if (!account) return <Empty>Connect a wallet to see your balance and your trips.</Empty>;
  if (!client) {
    return (
      <div className="narrow">
        <Card title="Register to rent">
          <p className="muted">An account holds your balance and your trips. This wallet has none yet.</p>
          <Register rental={rental} />
        </Card>
      </div>
    );
  }
  return (
    <div key={account} className="stack page">
      {!client.mayBook && <Unverified rental={rental} client={client} />}
      <div className="grid">
        <Balance rental={rental} client={client} />
        <TopUp rental={rental} />
        <Withdraw rental={rental} client={client} />
      </div>
      <section className="stack">
        <h2>Open bookings</h2>
        <Section>
          <Open rental={rental} client={client} />
        </Section>
      </section>
      <section className="stack">
        <h2>Past trips</h2>
        <List
          of={["rental", "past", account]}
          items={() => filterItems(rental.bookingsOfClient(account), (booking) => !isOpen(booking))}
          empty="No past trips yet."
        >
          {(bookings) => <Bookings rental={rental} bookings={bookings} />}
        </List>
      </section>
    </div>
  );
}

function Balance({ rental, client }: Props): ReactNode {
  const token = usePaymentToken(rental).id;
  return (
    <Card title="Balance">
      <p className="figure">
        <Amount value={client.balance} token={token} />
      </p>
      <Facts
        rows={{
          Locked: (
            <>
              <Amount value={client.locked} token={token} />
              {client.openBookings > 0n && ` for ${count(client.openBookings, "booking")}`}
            </>
          ),
          "Beyond what was locked": client.shortfall > 0n && (
            <>
              <Amount value={client.shortfall} token={token} />, on record but not charged
            </>
          ),
          Name: <bdi>{client.name}</bdi>,
          Verification: capitalised(verificationLabel(client, timeText)),
        }}
      />
    </Card>
  );
}

function TopUp({ rental }: OfRental): ReactNode {
  const token = usePaymentToken(rental);
  return (
    <Card title="Add money">
      <ActionForm
        label="Top up"
        action={(signer, entries) => {
          const amount = amountIn(entries, token);
          return {
            title: "Top up your balance",
            run: () => rental.topUp(signer, amount),
            done: `${amountText(amount, token)} was added to your balance.`,
          };
        }}
      >
        <Field
          name="amount"
          label="Amount to add"
          unit={token.id}
          inputMode="decimal"
          hint="Bookings draw on your balance first."
        />
      </ActionForm>
    </Card>
  );
}

function Withdraw({ rental, client }: Props): ReactNode {
  const token = usePaymentToken(rental);
  return (
    <Card title="Take money out">
      {client.balance === 0n ? (
        <p className="muted">There is nothing to withdraw.</p>
      ) : (
        <ActionForm
          label="Withdraw"
          action={(signer, entries) => {
            const amount = entries.has("amount") ? amountIn(entries, token) : client.balance;
            if (amount > client.balance)
              throw new FieldError("amount", `your balance is only ${amountText(client.balance, token)}`);
            return {
              title: "Withdraw from your balance",
              facts: { "You get": amountText(amount, token) },
              run: () => rental.withdraw(signer, amount),
              done: `${amountText(amount, token)} is in your wallet.`,
            };
          }}
        >
          <Field
            name="amount"
            label="Amount to withdraw"
            unit={token.id}
            inputMode="decimal"
            hint="Leave it empty for the whole balance."
          />
        </ActionForm>
      )}
    </Card>
  );
}

function amountIn(entries: Entries, token: Denomination): bigint {
  const amount = entries.amount("amount", token);
  if (amount === 0n) throw new FieldError("amount", "the amount must be more than 0");
  return amount;
}

function Open({ rental, client }: Props): ReactNode {
  const bookings = useOpenBookings(rental, client);
  if (bookings.length > 0) return <Bookings rental={rental} bookings={bookings} />;
  return (
    <Empty>
      You have no open bookings. <Link href="/">Choose a car</Link>.
    </Empty>
  );
}

function Bookings({ rental, bookings }: OfRental & { readonly bookings: readonly Booking[] }): ReactNode {
  const cars = new Map(useFleet(rental).map((car) => [car.id, car]));
  return (
    <div className="grid bookings">
      {bookings.map((booking) => {
        const car = cars.get(booking.car);
        return car && <BookingCard key={booking.id} rental={rental} car={car} booking={booking} />;
      })}
    </div>
  );
}
