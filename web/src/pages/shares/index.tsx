import type { ReactNode } from "react";
import { Route, Switch } from "wouter";
import { Rewards, ShareSale } from "../../../../interactors/contracts.ts";
import { Empty, Page, Tabs } from "../../ui/layout.tsx";
import { Section } from "../../ui/section.tsx";
import { Bounced } from "../bounced.tsx";
import { WithContract } from "../with-contract.tsx";
import type { ShareContracts } from "./holdings.ts";
import { MyShares } from "./mine.tsx";
import { Pools } from "./pool.tsx";
import { SalePage } from "./sale-page.tsx";
import { Sales } from "./sales.tsx";
import "./shares.css";

export default function Area(): ReactNode {
  const withRewards = (shareSale?: ShareSale): ReactNode => (
    <WithContract kind="rewards" type={Rewards} without={<Routes shareSale={shareSale} />}>
      {(rewards) => <Routes shareSale={shareSale} rewards={rewards} />}
    </WithContract>
  );
  return (
    <WithContract kind="shareSale" type={ShareSale} without={withRewards()}>
      {(shareSale) => withRewards(shareSale)}
    </WithContract>
  );
}

function Routes({ shareSale, rewards }: ShareContracts): ReactNode {
  if (!shareSale && !rewards) {
    return (
      <Page title="Shares">
        <Empty>This site has no share sale.</Empty>
      </Page>
    );
  }
  return (
    <>
      <Tabs
        label="Pages of this area"
        tabs={{ "/": shareSale ? "Sales" : "Income pools", "/mine": "My shares" }}
      />
      {[shareSale, rewards].map(
        (contract) =>
          contract && (
            <Section key={contract.address}>
              <Bounced contract={contract} />
            </Section>
          ),
      )}
      <Switch>
        <Route path="/">
          {shareSale ? <Sales shareSale={shareSale} /> : rewards && <Pools rewards={rewards} />}
        </Route>
        <Route path="/mine">
          <MyShares shareSale={shareSale} rewards={rewards} />
        </Route>
        {shareSale && (
          <Route path="/sale/:number">
            {({ number }) => <SalePage number={number} shareSale={shareSale} rewards={rewards} />}
          </Route>
        )}
        <Route>
          <Page title="There is no such page" />
        </Route>
      </Switch>
    </>
  );
}
