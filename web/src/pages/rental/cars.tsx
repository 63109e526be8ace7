import type { ReactNode } from "react";
import { type Car, lockedFor, type Period, type Rental } from "../../../../interactors/contracts.ts";
import { FieldProblem } from "../../actions/action-form.tsx";
import { useNow } from "../../context/hooks.ts";
import { ListingCover, ListingLine } from "../../listings/listing-view.tsx";
import { CarBadge } from "../../ui/badges.tsx";
import { Facts, LinkCard } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Amount } from "../../ui/values.tsx";
import { NO_TIMES, problemWith, toPeriod, useDraft } from "./draft.ts";
import { type OfCar, type OfRental, usePaymentToken } from "./queries.ts";
import { Beneficiary, Rate } from "./terms.tsx";
import { TimeFields } from "./time-fields.tsx";

export function Cars({ rental }: OfRental): ReactNode {
  const [drafting, now] = [useDraft(), useNow()];
  const typed = toPeriod(drafting.draft);
  const problem = typed && problemWith(typed, now);
  const time = problem ? undefined : typed;
  return (
    <>
      <search className="car-search">
        <FieldProblem value={problem}>
          <TimeFields {...drafting} />
        </FieldProblem>
        {typed && (
          <button type="button" onClick={() => drafting.onChange(NO_TIMES)}>
            Any time
          </button>
        )}
      </search>
      <List
        of={["rental", "cars", time?.start, time?.end]}
        items={() => carsFor(rental, time)}
        empty={time ? "No car is free for those times." : "There are no cars to rent yet."}
      >
        {(cars) => (
          <div className="grid">
            {cars.map((car) => (
              <LinkCard
                key={car.id}
                href={`/car/${car.id}`}
                title={car.name}
                picture={<ListingCover {...car} />}
                badge={<CarBadge rental={rental} car={car} />}
              >
                <Summary rental={rental} car={car} time={time} />
              </LinkCard>
            ))}
          </div>
        )}
      </List>
    </>
  );
}

/** With a time, only the cars that can be booked for it. */
async function* carsFor(rental: Rental, time: Period | undefined): AsyncGenerator<Car> {
  for await (const car of rental.cars()) {
    if (car.removed) continue;
    if (!time || (acceptsBooking(car, time) && (await rental.quote(car.id, time)).free)) yield car;
  }
}

function acceptsBooking({ inService, bookingsPaused, policy }: Car, { start, end }: Period): boolean {
  return inService && !bookingsPaused && (!policy || end - start <= policy.longest);
}

function Summary({ rental, car, time }: OfCar & { readonly time: Period | undefined }): ReactNode {
  const token = usePaymentToken(rental).id;
  const { price, deposit } = car.prices;
  return (
    <>
      <ListingLine uri={car.uri} />
      <p className="figure">
        <Rate value={price} token={token} period={car.period} />
      </p>
      <Facts
        rows={{
          "Rent for your times": time && (
            <Amount value={lockedFor(car, time.end - time.start) - deposit} token={token} />
          ),
          Deposit: deposit > 0n ? <Amount value={deposit} token={token} /> : "None",
          "Rent goes to": <Beneficiary car={car} />,
        }}
      />
    </>
  );
}
