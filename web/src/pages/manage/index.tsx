import type { ComponentProps, ReactNode } from "react";
import { Link, Route, Switch } from "wouter";
import { CampaignHub, type Payer, Rental, Rewards, ShareSale } from "../../../../interactors/contracts.ts";
import { Page, Tabs } from "../../ui/layout.tsx";
import { Bounced } from "../bounced.tsx";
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
            <WithPayer kind="hub" type={CampaignHub}>
              {(hub) => <Platform hub={hub} />}
            </WithPayer>
          </Page>
        </Route>
        <Route path="/sales">
          <Page title="Sales" lead="Sell an asset in shares, and take the proceeds once all are sold.">
            <WithPayer kind="shareSale" type={ShareSale}>
              {(shareSale) => <Sales shareSale={shareSale} />}
            </WithPayer>
          </Page>
        </Route>
        <Route path="/pools">
          <Page title="Pools" lead="A pool shares an asset's income among those who lock its shares.">
            <WithPayer kind="rewards" type={Rewards}>
              {(rewards) => <Pools rewards={rewards} />}
            </WithPayer>
          </Page>
        </Route>
        <Route path="/cars">
          <Page title="Cars" lead="Each car's prices, bookings and earnings.">
            <WithPayer kind="rental" type={Rental}>
              {(rental) => <Cars rental={rental} />}
            </WithPayer>
          </Page>
        </Route>
        <Route path="/cars/new">
          <Page title="Add a car" lead="Its prices, its policy and its listing can change later.">
            <WithPayer kind="rental" type={Rental}>
              {(rental) => <NewCar rental={rental} />}
            </WithPayer>
          </Page>
        </Route>
        <Route path="/cars/:id">
          {({ id }) => (
            <WithPayer kind="rental" type={Rental}>
              {(rental) => <CarPage rental={rental} number={id} />}
            </WithPayer>
          )}
        </Route>
        <Route path="/clients">
          <Page title="Clients" lead="Who has registered to rent, and who may book.">
            <WithPayer kind="rental" type={Rental}>
              {(rental) => <Clients rental={rental} />}
            </WithPayer>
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

/** Above its children it shows what the contract paid the visitor that bounced. */
function WithPayer<Interactor extends Payer>({
  children,
  ...props
}: ComponentProps<typeof WithContract<Interactor>>): ReactNode {
  return (
    <WithContract {...props}>
      {(contract) => (
        <>
          <Bounced contract={contract} />
          {children(contract)}
        </>
      )}
    </WithContract>
  );
}
