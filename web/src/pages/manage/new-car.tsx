import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { type Billing, priceLabels, type Rental, Rewards } from "../../../../interactors/contracts.ts";
import type { Address } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Choice, Field } from "../../actions/fields.tsx";
import { useAddressText, useToken } from "../../context/hooks.ts";
import { Card } from "../../ui/layout.tsx";
import { amountText } from "../../ui/values.tsx";
import { useSettings } from "../rental/queries.ts";
import { BILLING } from "../rental/terms.tsx";
import { AddressField, FOR_GOOD, lengthOrNone } from "./parts.tsx";
import { PriceFields, readPrices } from "./prices.tsx";
import { useAssets, useNamedContract } from "./queries.ts";
import { RoleGate } from "./role-gate.tsx";

export function NewCar({ rental }: { readonly rental: Rental }): ReactNode {
  const { manager, rewards } = useSettings(rental);
  return (
    <RoleGate who="the manager" address={manager} can="add a car">
      <div className="narrow">
        <Card>
          {rewards ? <WithPools rental={rental} address={rewards} /> : <CarForm rental={rental} pools={{}} />}
        </Card>
      </div>
    </RoleGate>
  );
}

function WithPools({ rental, address }: { readonly rental: Rental; readonly address: Address }): ReactNode {
  const { token } = useSettings(rental);
  const pools = useAssets(useNamedContract("rewards", Rewards, address))
    .filter(({ pool }) => pool?.token === token)
    .map(({ sale }) => [`${sale.asset}`, `The shareholders of ${sale.name}`]);
  return <CarForm rental={rental} pools={Object.fromEntries(pools)} />;
}

/** `pools` describes each pool that takes the rent's token, by its asset's number. */
function CarForm({
  rental,
  pools,
}: {
  readonly rental: Rental;
  readonly pools: Readonly<Record<string, string>>;
}): ReactNode {
  const settings = useSettings(rental);
  const token = useToken(settings.token);
  const addressText = useAddressText();
  const [, navigate] = useLocation();
  const [billing, setBilling] = useState<Billing>("Flat");
  const [earner, setEarner] = useState("");
  return (
    <ActionForm
      primary
      label="Add the car"
      onDone={() => navigate("/cars")}
      action={(signer, entries) => {
        const car = {
          name: entries.read("name", String),
          billing,
          period: entries.duration("period"),
          ...readPrices(entries, token),
          ...(billing === "Metered" && {
            wallet: entries.address("wallet"),
            returnTimeout: entries.duration("returnTimeout"),
          }),
          buffer: entries.has("buffer") ? entries.duration("buffer") : 0n,
          beneficiary:
            entries.read("earner", String) === "address"
              ? entries.address("beneficiary")
              : { pool: BigInt(earner) },
        };
        return {
          title: "Add a car",
          facts: {
            Car: car.name,
            Billing: BILLING[billing],
            ...priceLabels(car, car, (amount) => amountText(amount, token)),
            ...(car.wallet && {
              "Car's wallet": addressText(car.wallet),
              "Return timeout": lengthOrNone(car.returnTimeout ?? 0n),
            }),
            "Gap between bookings": lengthOrNone(car.buffer),
            "Charges go to":
              typeof car.beneficiary === "string"
                ? addressText(car.beneficiary)
                : (pools[earner] ?? `Pool ${earner}`),
            [FOR_GOOD]: `Who gets its rent never changes${earner === "address" ? "" : ", and a car with shareholders cannot be removed"}.`,
          },
          run: async () => `It is in service, as car ${(await rental.addCar(signer, car)).id}.`,
        };
      }}
    >
      <Field name="name" label="Car name" />
      <div className="pair">
        <Choice
          name="billing"
          label="Billing"
          options={BILLING}
          onChange={({ target }) => setBilling(target.value === "Metered" ? "Metered" : "Flat")}
        />
        <Field
          name="period"
          label="Billing period"
          hint="Such as 1 day, 1 hour or 15 minutes."
          defaultValue="1 day"
        />
      </div>
      <PriceFields token={token} billing={billing} />
      {billing === "Metered" && (
        <div className="pair">
          <AddressField name="wallet" label="Car's wallet" hint="It starts and ends the trips." />
          <Field
            name="returnTimeout"
            label="Return timeout"
            hint="How late a trip may be before anyone can close it."
            defaultValue="1 day"
          />
        </div>
      )}
      <Field
        name="buffer"
        label="Gap between bookings"
        hint="Kept free after each one, such as 2 hours. Optional."
      />
      <Choice
        name="earner"
        label="Charges go to"
        hint={`This can never change, and investors see it. A pool is listed here once it is open, if its income is in ${token.id}.`}
        options={{ "": "Choose who gets the rent", ...pools, address: "One wallet" }}
        defaultValue=""
        onChange={({ target }) => setEarner(target.value)}
      />
      {earner === "address" && (
        <AddressField
          name="beneficiary"
          label="Wallet for the charges"
          hint="Only this wallet can ever withdraw them."
          address={settings.manager}
        />
      )}
    </ActionForm>
  );
}
