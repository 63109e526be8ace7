import type { ReactNode } from "react";
import { Link, Route, Switch } from "wouter";
import { CampaignHub } from "../../../../interactors/contracts/campaign-hub/hub.ts";
import { Rental } from "../../../../interactors/contracts/rental/rental.ts";
import { Rewards } from "../../../../interactors/contracts/rewards/rewards.ts";
import { ShareSale } from "../../../../interactors/contracts/share-sale/share-sale.ts";
import { Bounced } from "../../ui/bounced.tsx";
import { Page, Tabs } from "../../ui/layout.tsx";
import { WithContract } from "../with-contract.tsx";
import { CarPage } from "./car.tsx";
import { Cars } from "./cars.tsx";
import { Clients } from "./clients.tsx";
import { NewCar } from "./new-car.tsx";
import { Platform } from "./platform.tsx";
import { Pools } from "./pools.tsx";
import { Sales } from "./sales.tsx";
import { Settings } from "./settings.tsx";
import "./manage.css";

const TABS = {
  "/": "Platform",
  "/sales": "Sales",
  "/pools": "Pools",
  "/cars": "Cars",
  "/clients": "Clients",
  "/settings": "Settings",
};

export default function Manage(): ReactNode {
  return (
    <>
      <Tabs label="Manage" tabs={TABS} />
      <Switch>
        <Route path="/">
          <Page title="Platform" lead="What the campaign hub charges, and the fees that it has earned.">
            <WithContract kind="hub" type={CampaignHub}>
              {(hub) => (
                <>
                  <Bounced contract={hub} />
                  <Platform hub={hub} />
                </>
              )}
            </WithContract>
          </Page>
        </Route>
        <Route path="/sales">
          <Page title="Sales" lead="Sell an asset in shares, and take the proceeds once all are sold.">
            <WithContract kind="shareSale" type={ShareSale}>
              {(shareSale) => (
                <>
                  <Bounced contract={shareSale} />
                  <Sales shareSale={shareSale} />
                </>
              )}
            </WithContract>
          </Page>
        </Route>
        <Route path="/pools">
          <Page title="Pools" lead="A pool shares an asset's income among those who lock its shares.">
            <WithContract kind="rewards" type={Rewards}>
              {(rewards) => (
                <>
                  <Bounced contract={rewards} />
                  <Pools rewards={rewards} />
                </>
              )}
            </WithContract>
          </Page>
        </Route>
        <Route path="/cars">
          <Page title="Cars" lead="Each car's prices, bookings and earnings.">
            <WithRental>{(rental) => <Cars rental={rental} />}</WithRental>
          </Page>
        </Route>
        <Route path="/cars/new">
          <Page title="Add a car" lead="Only its prices can change later.">
            <WithRental>{(rental) => <NewCar rental={rental} />}</WithRental>
          </Page>
        </Route>
        <Route path="/cars/:id">
          {({ id }) => <WithRental>{(rental) => <CarPage rental={rental} number={id} />}</WithRental>}
        </Route>
        <Route path="/clients">
          <Page title="Clients" lead="Who has registered to rent, and who may book.">
            <WithRental>{(rental) => <Clients rental={rental} />}</WithRental>
          </Page>
        </Route>
        <Route path="/settings">
          <Page title="Settings" lead="Who holds each role, and which contracts this site uses.">
            <Settings />
          </Page>
        </Route>
        <Route>
          <Page title="There is no such page">
            <Link href="/">Back to the platform</Link>
          </Page>
        </Route>
      </Switch>
    </>
  );
}

function WithRental({ children }: { children(rental: Rental): ReactNode }): ReactNode {
  return (
    <WithContract kind="rental" type={Rental}>
      {(rental) => (
        <>
          <Bounced contract={rental} />
          {children(rental)}
        </>
      )}
    </WithContract>
  );
}
