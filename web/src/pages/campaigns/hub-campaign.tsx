import type { ReactNode } from "react";
import { CampaignHub } from "../../../../interactors/contracts.ts";
import { useApp } from "../../context/app-context.ts";
import { useAccount, useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Section } from "../../ui/section.tsx";
import { WithContract } from "../with-contract.tsx";
import { Activity } from "./activity.tsx";
import { Backers, HubPledge, MakePledge } from "./backing.tsx";
import { CampaignPage } from "./campaign-page.tsx";
import { Claim, Manage } from "./creator.tsx";
import { Report, Timeline } from "./milestones.tsx";
import { hubOverview } from "./overview.ts";
import { PostUpdate, Updates } from "./updates.tsx";
import { feeFacts, termFacts } from "./wording.ts";

const RULES =
  "The creator pays the fees, which cannot change. Withdrawals and refunds have none. While the campaign is live its creator can move the deadline, close it once the target is met, or cancel it if nothing was claimed.";

export function HubCampaign({ slug }: { readonly slug: string }): ReactNode {
  return (
    <WithContract kind="hub" type={CampaignHub}>
      {(hub) => <Opened hub={hub} slug={slug} />}
    </WithContract>
  );
}

function Opened({ hub, slug }: { readonly hub: CampaignHub; readonly slug: string }): ReactNode {
  const { chain } = useApp();
  const account = useAccount();
  const campaign = useRead(["campaign", slug], () => hub.campaign(slug));
  const token = useToken(campaign.token);
  const opened = { hub, campaign, token };
  const live = campaign.status === "Live";
  const own = account === campaign.creator;
  return (
    <CampaignPage
      campaign={hubOverview(campaign)}
      contract={hub}
      terms={{ ...termFacts(campaign, token), ...feeFacts(campaign, chain.nativeToken) }}
      rules={RULES}
      news={
        <>
          <Timeline progress={campaign.progress} />
          <Updates {...opened} />
        </>
      }
      activity={<Activity {...opened} />}
      backers={<Backers {...opened} />}
      actions={
        <>
          {own && <Claim {...opened} />}
          {live && token.exists && <MakePledge key={account} {...opened} />}
          <Section>{account && <HubPledge key={account} {...opened} account={account} />}</Section>
          {own && <Report {...opened} />}
          {own && campaign.progress && <PostUpdate {...opened} />}
          {own && live && <Manage {...opened} />}
        </>
      }
    />
  );
}
