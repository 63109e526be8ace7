import type { ReactNode } from "react";
import { Route, Switch } from "wouter";
import { Rental } from "../../../../interactors/contracts.ts";
import { Page, Tabs } from "../../ui/layout.tsx";
import { Section } from "../../ui/section.tsx";
import { Bounced } from "../bounced.tsx";
import { WithContract } from "../with-contract.tsx";
import { MyAccount } from "./account.tsx";
import { BookingPage } from "./booking-page.tsx";
import { CarPage } from "./car.tsx";
import { Cars } from "./cars.tsx";
import { Trips } from "./trips.tsx";
import "./rental.css";

export default function Area(): ReactNode {
  return (
    <WithContract kind="rental" type={Rental}>
      {(rental) => (
        <>
          <Tabs label="Rental" tabs={{ "/": "Cars", "/account": "My account", "/trips": "For a car" }} />
          <Section quiet>
            <Bounced contract={rental} />
          </Section>
          <Switch>
            <Route path="/">
              <Page title="Cars to rent" lead="Give your times to see which cars are free.">
                <Cars rental={rental} />
              </Page>
            </Route>
            <Route path="/account">
              <Page title="My account">
                <MyAccount rental={rental} />
              </Page>
            </Route>
            <Route path="/trips">
              <Page title="For a car" lead="A metered car's own wallet starts and ends its trips here.">
                <Trips rental={rental} />
              </Page>
            </Route>
            <Route path={/^\/car\/(?<id>\d{1,15})$/}>
              {({ id = "" }) => (
                <Section>
                  <CarPage rental={rental} id={BigInt(id)} />
                </Section>
              )}
            </Route>
            <Route path={/^\/booking\/(?<id>\d{1,15})$/}>
              {({ id = "" }) => (
                <Section>
                  <BookingPage rental={rental} id={BigInt(id)} />
                </Section>
              )}
            </Route>
            <Route>
              <Page title="There is no such page" />
            </Route>
          </Switch>
        </>
      )}
    </WithContract>
  );
}
