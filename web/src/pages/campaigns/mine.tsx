import type { ReactNode } from "react";
import {
  type BackedCampaign,
  type CampaignHub,
  claimsOpen,
  releasedOf,
} from "../../../../interactors/contracts.ts";
import type { Address } from "../../../../interactors/values.ts";
import { type AppContext, useApp } from "../../context/app-context.ts";
import { useAccount, useToken } from "../../context/hooks.ts";
import { Empty, Page } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Amount } from "../../ui/values.tsx";
import { CampaignGrid } from "./campaign-grid.tsx";
import { hubOverview, type Overview } from "./overview.ts";
import { readSingles, type Single, type Unreadable } from "./singles.ts";
import { StartLink, WithAnyHub } from "./with-hub.tsx";
import { depositText, pledgeText, statusText } from "./wording.ts";

type Backed = Single | (Overview & { readonly pledge: BackedCampaign });

export function MyCampaigns(): ReactNode {
  const app = useApp();
  const account = useAccount();
  return (
    <Page title="My campaigns" lead="Open one to claim from it or to change it." aside={<StartLink />}>
      {account ? (
        <WithAnyHub>
          {(hub) => (
            <List
              of={["campaigns of", account]}
              items={() => createdBy(account, app, hub)}
              empty="You have started no campaign."
            >
              {(entries) => (
                <CampaignGrid entries={entries} note={(campaign) => <CreatorNote campaign={campaign} />} />
              )}
            </List>
          )}
        </WithAnyHub>
      ) : (
        <Empty>Connect a wallet to see your campaigns.</Empty>
      )}
    </Page>
  );
}

export function MyPledges(): ReactNode {
  const app = useApp();
  const account = useAccount();
  return (
    <Page title="My pledges" lead="Open a campaign to withdraw a pledge or to take a refund.">
      {account ? (
        <WithAnyHub>
          {(hub) => (
            <List
              of={["pledges of", account]}
              items={() => backedBy(account, app, hub)}
              empty="You have no pledges."
            >
              {(entries) => (
                <CampaignGrid<Backed> entries={entries} note={(backed) => <PledgeNote backed={backed} />} />
              )}
            </List>
          )}
        </WithAnyHub>
      ) : (
        <Empty>Connect a wallet to see your pledges.</Empty>
      )}
    </Page>
  );
}

async function* createdBy(
  account: Address,
  app: AppContext,
  hub?: CampaignHub,
): AsyncGenerator<Overview | Unreadable> {
  yield* (await readSingles(app)).filter((single) => "problem" in single || single.creator === account);
  for await (const campaign of hub?.campaignsOf(account) ?? []) yield hubOverview(campaign);
}

async function* backedBy(
  account: Address,
  app: AppContext,
  hub?: CampaignHub,
): AsyncGenerator<Backed | Unreadable> {
  yield* (await readSingles(app, account)).filter((single) => "problem" in single || single.deposit > 0n);
  for await (const pledge of hub?.pledgesOf(account) ?? []) yield { ...hubOverview(pledge.campaign), pledge };
}

function CreatorNote({ campaign }: { readonly campaign: Overview }): ReactNode {
  const token = useToken(campaign.token);
  const unclaimed = releasedOf(campaign) - campaign.claimed;
  if (!claimsOpen(campaign) || unclaimed === 0n)
    return <p className="muted small">{statusText(campaign, token)}</p>;
  return (
    <p className="notice good">
      You can claim <Amount value={unclaimed} token={campaign.token} />, before any fees.
    </p>
  );
}

function PledgeNote({ backed }: { readonly backed: Backed }): ReactNode {
  const token = useToken(backed.token);
  const [amount, allows] =
    "pledge" in backed
      ? [backed.pledge.amount, pledgeText(backed.pledge.campaign, backed.pledge, token)]
      : [backed.deposit, depositText(backed)];
  return (
    <div className="inset">
      <strong>
        Your pledge: <Amount value={amount} token={token.id} />
      </strong>
      <p className="small">{allows}</p>
    </div>
  );
}
