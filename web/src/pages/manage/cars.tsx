import type { ReactNode } from "react";
import { Link } from "wouter";
import { formatPeriod, type Rental } from "../../../../interactors/contracts.ts";
import { CarBadge } from "../../ui/badges.tsx";
import { Card } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Table } from "../../ui/table.tsx";
import { Amount } from "../../ui/values.tsx";
import { useSettings } from "../rental/queries.ts";
import { RoleGate } from "./role-gate.tsx";

export function Cars({ rental }: { readonly rental: Rental }): ReactNode {
  const { manager, token } = useSettings(rental);
  return (
    <>
      <RoleGate who="the manager" address={manager} can="add or change a car">
        <div>
          <Link href="/cars/new" className="button primary">
            Add a car
          </Link>
        </div>
      </RoleGate>
      <Card>
        <List
          of={["manage", "cars", rental.address]}
          items={() => rental.cars()}
          empty="There are no cars yet."
        >
          {(cars) => (
            <Table
              label="Cars"
              rows={cars}
              rowKey={({ id }) => id}
              numeric={["Open bookings", "Charges waiting"]}
              columns={{
                Car: ({ id, name }) => (
                  <Link href={`/cars/${id}`}>
                    <bdi>{name}</bdi>
                  </Link>
                ),
                Status: (car) => <CarBadge rental={rental} car={car} />,
                Billing: ({ billing }) => billing,
                Price: ({ prices, period }) => (
                  <>
                    <Amount value={prices.price} token={token} /> per {formatPeriod(period)}
                  </>
                ),
                "Open bookings": ({ openBookings }) => `${openBookings}`,
                "Charges waiting": ({ charges }) => <Amount value={charges} token={token} />,
              }}
            />
          )}
        </List>
      </Card>
    </>
  );
}
