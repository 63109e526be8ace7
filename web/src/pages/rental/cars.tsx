import type { ReactNode } from "react";
import { Link } from "wouter";
import { filterItems } from "../../../../interactors/contracts.ts";
import { CarBadge } from "../../ui/badges.tsx";
import { Facts } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Amount, Logo } from "../../ui/values.tsx";
import { type OfRental, usePaymentToken } from "./queries.ts";
import { Beneficiary, BILLING, Rate } from "./terms.tsx";

export function Cars({ rental }: OfRental): ReactNode {
  const token = usePaymentToken(rental).id;
  return (
    <List
      of={["rental", "cars"]}
      items={() => filterItems(rental.cars(), ({ removed }) => !removed)}
      empty="There are no cars to rent yet."
    >
      {(cars) => (
        <div className="grid">
          {cars.map((car) => (
            <article key={car.id} className="card stack linked">
              <div className="row car-heading">
                <Logo name={car.name} />
                <h2>
                  <Link href={`/car/${car.id}`}>
                    <bdi>{car.name}</bdi>
                  </Link>
                </h2>
                <CarBadge car={car} />
              </div>
              <p className="figure">
                <Rate value={car.prices.price} token={token} period={car.period} />
              </p>
              <Facts
                rows={{
                  Billing: BILLING[car.billing],
                  Deposit:
                    car.prices.deposit > 0n ? <Amount value={car.prices.deposit} token={token} /> : "None",
                  "Rent goes to": <Beneficiary car={car} />,
                }}
              />
            </article>
          ))}
        </div>
      )}
    </List>
  );
}
