import { type ReactNode, useState } from "react";
import type { Contract } from "../../context/hooks.ts";
import { useToken } from "../../context/hooks.ts";
import { Card, Facts, Page } from "../../ui/layout.tsx";
import { ContractRisks, TokenRisks } from "../../ui/risks.tsx";
import { Account, Amount, Logo, Time } from "../../ui/values.tsx";
import { StatusSummary } from "./campaign-card.tsx";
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
  readonly backers: ReactNode;
}

/** The page of a campaign, on the hub or not. */
export function CampaignPage({
  campaign,
  contract,
  warning,
  actions,
  terms,
  rules,
  backers,
}: Props): ReactNode {
  const { title, description, creator, token, claimed, refunded } = campaign;
  const byline = (
    <>
      By <Account address={creator} />
    </>
  );
  return (
    <Page title={title} lead={byline} aside={<CopyLink />}>
      {warning}
      <ContractRisks contract={contract} token={token} />
      <TokenRisks token={token} />
      <div className="split campaign">
        <Card>
          <div className="with-logo">
            <Logo url={campaign.logoUrl} name={title} />
            <StatusSummary campaign={campaign} />
          </div>
          <p>{statusText(campaign, useToken(token))}</p>
          <Facts
            rows={{
              Deadline: <Time value={campaign.deadline} />,
              Backers: campaign.backerCount?.toString(),
              "Claimed, before fees": claimed > 0n && <Amount value={claimed} token={token} />,
              Refunded: refunded > 0n && <Amount value={refunded} token={token} />,
            }}
          />
        </Card>
        <div className="stack campaign-actions">{actions}</div>
        <div className="stack">
          {description && (
            <Card title="In the creator's words">
              <p className="prose">{description}</p>
            </Card>
          )}
          <Card title="Terms and fees">
            <Facts
              rows={{
                ...terms,
                Token: <code>{token}</code>,
                Creator: <Account address={creator} full />,
                Contract: <code>{contract.address}</code>,
              }}
            />
            <p className="muted small">{rules}</p>
          </Card>
          <Card title="Backers">{backers}</Card>
        </div>
      </div>
    </Page>
  );
}

function CopyLink(): ReactNode {
  const [result, setResult] = useState<ReactNode>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(location.href);
      setResult("Copied.");
    } catch {
      setResult(
        <>
          This browser does not allow it. The link is <code>{location.href}</code>
        </>,
      );
    }
  }
  return (
    <div className="row copy-link">
      <button type="button" onClick={copy}>
        Copy link
      </button>
      <span className="muted small" role="status">
        {result}
      </span>
    </div>
  );
}
