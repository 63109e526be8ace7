import { CampaignHub } from "../../../../interactors/contracts.ts";
import { Page, Tabs } from "../../ui/layout.tsx";
import { Section } from "../../ui/section.tsx";
import { Bounced } from "../bounced.tsx";
import { WithContract } from "../with-contract.tsx";
import { Browse } from "./browse.tsx";
import { Create } from "./create.tsx";
import { HubCampaign } from "./hub-campaign.tsx";
import { MyCampaigns, MyPledges } from "./mine.tsx";
import { SingleCampaign } from "./single-campaign.tsx";
import "./campaigns.css";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";

const TABS = { "/": "Browse", "/pledges": "My pledges", "/mine": "My campaigns" };

export default function Area(): ReactNode {
  return (
    <>
      <Tabs label="Campaigns" tabs={TABS} />
      <Section quiet>
        <WithContract kind="hub" type={CampaignHub} without={null}>
          {(hub) => <Bounced contract={hub} />}
        </WithContract>
      </Section>
      <Section>
        <Switch>
          <Route path="/" component={Browse} />
          <Route path="/pledges" component={MyPledges} />
          <Route path="/mine" component={MyCampaigns} />
          <Route path="/new" component={Create} />
          <Route path="/c/:slug">{({ slug }) => <HubCampaign slug={slug} />}</Route>
          <Route path="/at/:address">{({ address }) => <SingleCampaign address={address} />}</Route>
          <Route>
            <Page title="There is no such page" />
          </Route>
        </Switch>
      </Section>
    </>
  );
}
