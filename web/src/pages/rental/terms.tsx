import type { ReactNode } from "react";
import {
  BILLING_LABELS,
  type Car,
  formatExactDuration,
  formatPeriod,
  policyLabels,
} from "../../../../interactors/contracts.ts";
import type { TokenId } from "../../../../interactors/values.ts";
import { Facts } from "../../ui/layout.tsx";
import { Account, Amount, AssetName, capitalisedValues } from "../../ui/values.tsx";
import { type OfCar, usePaymentToken } from "./queries.ts";

export const BILLING = capitalisedValues(BILLING_LABELS);

export function Terms({ rental, car }: OfCar): ReactNode {
  const token = usePaymentToken(rental).id;
  const { prices, period } = car;
  const arbiter = car.policy?.arbitration?.arbiter;
  const metered = car.billing === "Metered";
  const orNone = (value: bigint): ReactNode => (value > 0n ? <Amount value={value} token={token} /> : "None");
  return (
    <>
      <Facts
        rows={{
          Price: <Rate value={prices.price} token={token} period={period} />,
          Billing: BILLING[car.billing],
          "Late price": metered && <Rate value={prices.latePrice} token={token} period={period} />,
          Deposit: orNone(prices.deposit),
          "Cancellation fee": orNone(prices.cancellationFee),
          "Gap between bookings": car.buffer > 0n && formatExactDuration(car.buffer),
          "Counts as not returned":
            metered && `${formatExactDuration(car.returnTimeout)} after the booked end`,
          "The car's wallet": metered && <Account address={car.wallet} />,
          ...capitalisedValues(policyLabels(car.policy, car.billing)),
          ...(arbiter && { Arbiter: <Account address={arbiter} full /> }),
          "Paid in": token,
        }}
      />
      <p className="muted small">
        Time is rounded up to the next {formatPeriod(period)}. A booking keeps the prices that it was made at,
        and never costs more than it locks.
      </p>
    </>
  );
}

export function Rate({
  value,
  token,
  period,
}: {
  readonly value: bigint;
  readonly token: TokenId;
  readonly period: bigint;
}): ReactNode {
  return (
    <>
      <Amount value={value} token={token} /> <span className="unit">per {formatPeriod(period)}</span>
    </>
  );
}

export function Beneficiary({ car: { beneficiary } }: { readonly car: Car }): ReactNode {
  return typeof beneficiary === "string" ? (
    <Account address={beneficiary} />
  ) : (
    <>
      Shareholders of <AssetName asset={beneficiary.pool} />
    </>
  );
}
