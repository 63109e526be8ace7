import type { ReactNode } from "react";
import type { Signer } from "../../../../interactors/chains.ts";
import { type Car, closableFrom, noShowCharge, type Rental } from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Notice } from "../../ui/notice.tsx";
import { Amount, amountText } from "../../ui/values.tsx";
import { type OfPool, useCarsOfPool } from "./queries.ts";

/** One transaction that moves rent towards the pool. Anyone may send it. */
interface Step {
  readonly title: string;
  readonly amount: bigint;
  send(signer: Signer): Promise<unknown>;
}

/** Rent that the pool's cars have earned, and that has not reached the pool because nobody has moved it. */
export function WaitingRent(props: OfPool): ReactNode {
  const { rental, cars } = useCarsOfPool(props);
  const token = useToken(props.pool.token);
  const { steps, inReview } = useRead(
    ["waiting rent", props.pool.asset, cars.map(({ id, charges }) => `${id}:${charges}`).join()],
    async () => (rental ? await findSteps(rental, cars) : { steps: [], inReview: 0n }),
  );
  const [next] = steps;
  const total = steps.reduce((sum, { amount }) => sum + amount, 0n);
  if (!next && inReview === 0n) return null;
  return (
    <Notice tone="info">
      {inReview > 0n && (
        <p>
          Charges of <Amount value={inReview} token={token.id} /> are in review.
        </p>
      )}
      {next && (
        <>
          <p>
            About <Amount value={total} token={token.id} /> of rent is waiting to reach the pool. Each press
            sends one transaction, and at least {count(steps.length, "transaction")}{" "}
            {steps.length === 1 ? "is" : "are"} left.
          </p>
          <ActionForm
            label="Bring the rent in"
            action={(signer) => ({
              title: next.title,
              effect: () =>
                `About ${amountText(next.amount, token)} of rent moves one step closer to the shareholders.`,
              run: () => next.send(signer),
              done: "That step is done.",
            })}
          />
        </>
      )}
    </Notice>
  );
}

/** A car that was not returned is left to the manager, because closing its booking can free its deposit. */
async function findSteps(rental: Rental, cars: readonly Car[]): Promise<{ steps: Step[]; inReview: bigint }> {
  const [now, reviewed] = await Promise.all([rental.chain.now(), rental.bookingsInReview()]);
  const steps: Step[] = [];
  let inReview = 0n;
  for (const car of cars) {
    for (const booking of await rental.openBookings(car)) {
      if (booking.status !== "Booked" || now < closableFrom(booking, car)) continue;
      const amount = car.billing === "Flat" ? booking.locked - booking.prices.deposit : noShowCharge(booking);
      steps.push({
        title: `Close booking ${booking.id}`,
        amount,
        send: (signer) => rental.close(signer, booking.id),
      });
    }
    for (const { id, review } of reviewed.filter((booking) => booking.car === car.id)) {
      if (review?.stage !== "Decided") inReview += review?.proposal ?? 0n;
      else
        steps.push({
          title: `Settle booking ${id}`,
          amount: review.charge ?? 0n,
          send: (signer) => rental.settle(signer, id),
        });
    }
    if (car.charges > 0n)
      steps.push({
        title: `Forward the rent of ${car.name}`,
        amount: car.charges,
        send: (signer) => rental.payCharges(signer, car.id),
      });
  }
  return { steps, inReview };
}
