import type { ReactNode } from "react";
import type { Contract } from "../../context/hooks.ts";
import { useToken } from "../../context/hooks.ts";
import { Picture } from "../../listings/picture.tsx";
import { Card, Facts, Page } from "../../ui/layout.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TokenRisks, TrustBadge } from "../../ui/risks.tsx";
import { Account, Amount, Time } from "../../ui/values.tsx";
import { Byline, StatusSummary } from "./campaign-card.tsx";
import type { Overview } from "./overview.ts";
import { statusText } from "./wording.ts";

interface Props {
  readonly campaign: Overview;
  readonly contract: Contract;
  /** Beyond the risks of contract and token. */
  readonly warning?: ReactNode;
  /** Cards with what the visitor can do. */
  readonly actions: ReactNode;
  readonly terms: Readonly<Record<string, string>>;
  /** The small print under the terms. */
  readonly rules: string;
  /** Cards with its milestones and updates. */
  readonly news?: ReactNode;
  readonly backers: ReactNode;
  readonly activity?: ReactNode;
}

/** The page of a campaign, on the hub or not. */
export function CampaignPage({
  campaign,
  contract,
  warning,
  actions,
  terms,
  rules,
  news,
  backers,
  activity,
}: Props): ReactNode {
  const { title, description, creator, token, claimed, refunded } = campaign;
  const { descriptionChangedAt, deadlineMovedAt } = campaign.progress ?? {};
  return (
    <Page title={title} lead={<Byline campaign={campaign} />}>
      {warning}
      <div className="showcase">
        <Picture url={campaign.logoUrl} name={title} optional />
        <div className="stack aside">
          <Card>
            <StatusSummary campaign={campaign} />
            <p>{statusText(campaign, useToken(token))}</p>
            <Facts
              rows={{
                Deadline: <Time value={campaign.deadline} />,
                "Deadline last moved": deadlineMovedAt ? <Time value={deadlineMovedAt} /> : undefined,
                Backers: campaign.backerCount?.toString(),
                "Claimed, before fees": claimed > 0n && <Amount value={claimed} token={token} />,
                Refunded: refunded > 0n && <Amount value={refunded} token={token} />,
              }}
            />
            <TrustBadge contract={contract} token={token} />
            <TokenRisks token={token} />
          </Card>
          {actions}
        </div>
        <div className="stack">
          {(description || descriptionChangedAt) && (
            <Card title="In the creator's words">
              {descriptionChangedAt ? (
                <Notice tone="info">
                  The creator last changed this on <Time value={descriptionChangedAt} />.
                </Notice>
              ) : null}
              <Markdown text={description} />
            </Card>
          )}
          {news}
          <Card title="Terms and fees">
            <Facts
              rows={{
                ...terms,
                Token: <code>{token}</code>,
                Creator: <Account address={creator} full />,
              }}
            />
            <p className="muted small">{rules}</p>
          </Card>
          <Card title="Backers">{backers}</Card>
          {activity && <Card title="Activity">{activity}</Card>}
        </div>
      </div>
    </Page>
  );
}
