import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Car,
  policyLabels,
  priceLabels,
  RENTAL_LIMITS,
  type Rental,
} from "../../../../interactors/contracts.ts";
import { type Denomination, parseWholeNumber } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useAssetNames, useIfAny, useToken } from "../../context/hooks.ts";
import { CarBadge } from "../../ui/badges.tsx";
import { ExternalUri } from "../../ui/external-link.tsx";
import { Card, Facts, Fold, Page } from "../../ui/layout.tsx";
import { Account, Amount, amountText, capitalisedValues } from "../../ui/values.tsx";
import { useSettings } from "../rental/queries.ts";
import { Bookings } from "./bookings.tsx";
import { ListingFolds } from "./listing-folds.tsx";
import { FOR_GOOD, lengthOrNone } from "./parts.tsx";
import { PolicyForm } from "./policy-form.tsx";
import { PriceFields, readPrices } from "./prices.tsx";
import { RoleGate } from "./role-gate.tsx";

interface Props {
  readonly rental: Rental;
  readonly car: Car;
  readonly token: Denomination;
}

export function CarPage({ rental, number }: { readonly rental: Rental; readonly number: string }): ReactNode {
  const car = useIfAny(["manage", "car", rental.address, number], () => rental.car(parseWholeNumber(number)));
  const { manager, token: tokenId } = useSettings(rental);
  const token = useToken(tokenId);
  const back = <Link href="/cars">All cars</Link>;
  if (!car) return <Page title="There is no such car" aside={back} />;
  const props = { rental, car, token };
  const isMetered = car.billing === "Metered";
  return (
    <Page title={car.name} lead={`Car ${car.id}`} aside={back}>
      <div className="halves">
        <Card title="Terms">
          <Facts
            rows={{
              Billing: car.billing,
              ...priceLabels(car, car.prices, (amount) => amountText(amount, token)),
              "Gap between bookings": lengthOrNone(car.buffer),
              "Car's wallet": isMetered && <Account address={car.wallet} full />,
              "Return timeout": isMetered && lengthOrNone(car.returnTimeout),
              ...capitalisedValues(policyLabels(car.policy, car.billing)),
              Link: car.uri !== "" && <ExternalUri text={car.uri} />,
            }}
          />
          {!car.removed && (
            <RoleGate who="the manager" address={manager} can="change the car or cancel its bookings">
              <Fold summary="Change the prices">
                <PricesForm {...props} />
              </Fold>
              <Fold summary="Change the policy">
                <PolicyForm rental={rental} car={car} />
              </Fold>
              <ListingFolds
                kind="Car"
                of={car}
                limit={RENTAL_LIMITS.uriBytes}
                save={(signer, uri) => rental.setUri(signer, car.id, uri)}
              />
            </RoleGate>
          )}
        </Card>
        <div className="stack">
          <Card title="Charges waiting">
            <Charges {...props} />
          </Card>
          <Card title="Service">
            <div>
              <CarBadge rental={rental} car={car} />
            </div>
            {!car.removed && (
              <RoleGate who="the manager" address={manager} can="change this">
                <Service {...props} />
              </RoleGate>
            )}
          </Card>
        </div>
      </div>
      <Card title="Bookings">
        <Bookings {...props} />
      </Card>
    </Page>
  );
}

function PricesForm({ rental, car, token }: Props): ReactNode {
  return (
    <ActionForm
      primary
      label="Save the prices"
      action={(signer, entries) => {
        const prices = readPrices(entries, token);
        return {
          title: "Change the prices",
          facts: { Car: car.name, ...priceLabels(car, prices, (amount) => amountText(amount, token)) },
          run: () => rental.setPrices(signer, car.id, prices),
          done: "The prices are saved. Bookings that exist keep theirs.",
        };
      }}
    >
      <PriceFields token={token} billing={car.billing} present={car.prices} />
    </ActionForm>
  );
}

function Charges({ rental, car, token }: Props): ReactNode {
  const { beneficiary, charges } = car;
  const nameOf = useAssetNames();
  const pay = (label: string, receiver: string): ReactNode =>
    charges > 0n && (
      <ActionForm
        primary
        label={label}
        action={(signer) => ({
          title: label,
          facts: { Car: car.name, Charges: amountText(charges, token), "Paid to": receiver },
          run: async () =>
            `Paid ${amountText((await rental.payCharges(signer, car.id)).amount, token)} to ${receiver}.`,
        })}
      />
    );
  return (
    <>
      <p className="figure">
        <Amount value={charges} token={token.id} full />
      </p>
      {typeof beneficiary === "string" ? (
        <>
          <p>
            They go to <Account address={beneficiary} full />.
          </p>
          <RoleGate who="that wallet" address={beneficiary} can="withdraw them">
            {pay("Withdraw the charges", "your wallet")}
          </RoleGate>
        </>
      ) : (
        <>
          <p>
            They go to <Link href="/pools">the pool of {nameOf(beneficiary.pool)}</Link>. Anyone can forward
            them.
          </p>
          {pay("Forward to the pool", `the pool of ${nameOf(beneficiary.pool)}`)}
        </>
      )}
    </>
  );
}

function Service({ rental, car }: Props): ReactNode {
  const label = car.inService ? "Take out of service" : "Put in service";
  const obstacle = whyItStays(car);
  return (
    <>
      <div className="row">
        <ActionForm
          label={label}
          action={(signer) => ({
            title: label,
            facts: {
              Car: car.name,
              ...(car.inService && car.openBookings > 0n && { "Open bookings": MISSED[car.billing] }),
            },
            run: async () => {
              await rental.setInService(signer, car.id, !car.inService);
              return car.inService
                ? "It is out of service, and cannot be booked."
                : "It is in service, and can be booked.";
            },
          })}
        />
        {!obstacle && (
          <ActionForm
            label="Remove the car"
            action={(signer) => ({
              title: "Remove the car",
              facts: { Car: car.name, [FOR_GOOD]: "It can never be booked again. Its history stays." },
              run: () => rental.removeCar(signer, car.id),
              done: "The car is removed.",
            })}
          />
        )}
      </div>
      {obstacle && <p className="muted small">{obstacle}</p>}
    </>
  );
}

const MISSED = {
  Flat: "They stay, but one that starts while the car is out of service is free.",
  Metered: "They stay, but no trip can start, and one that is missed is free.",
};

function whyItStays({ beneficiary, openBookings, charges }: Car): string | undefined {
  if (typeof beneficiary !== "string") return "A car with shareholders cannot be removed.";
  if (openBookings > 0n) return "It can be removed once its bookings are closed.";
  return charges > 0n ? "It can be removed once its charges are withdrawn." : undefined;
}
