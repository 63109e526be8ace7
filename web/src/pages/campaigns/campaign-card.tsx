import type { ReactNode } from "react";
import { Link } from "wouter";
import type { CampaignStatus } from "../../../../interactors/contracts.ts";
import { formatPercent } from "../../../../interactors/values.ts";
import { useNow } from "../../context/hooks.ts";
import { Badge } from "../../ui/layout.tsx";
import type { Tone } from "../../ui/notice.tsx";
import { Section } from "../../ui/section.tsx";
import { Amount, Distance, Logo, Progress } from "../../ui/values.tsx";
import type { Overview } from "./overview.ts";

const TONES: Readonly<Record<CampaignStatus, Tone>> = {
  Live: "info",
  Successful: "good",
  Failed: "bad",
  Cancelled: "warn",
};

/** A link to a campaign's page. What goes wrong inside it spoils no other card. */
export function LinkCard({
  to: { path, title, logoUrl },
  children,
}: {
  readonly to: Pick<Overview, "path" | "title" | "logoUrl">;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <article className="card stack linked campaign-card">
      <div className="with-logo">
        <Logo url={logoUrl} name={title} />
        <h2>
          <Link href={path}>
            <bdi>{title}</bdi>
          </Link>
        </h2>
      </div>
      <Section>{children}</Section>
    </article>
  );
}

/** `children` take the place of the description. */
export function CampaignCard({
  campaign,
  children,
}: {
  readonly campaign: Overview;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <LinkCard to={campaign}>
      {children ??
        (campaign.description && <p className="prose muted small excerpt">{campaign.description}</p>)}
      <StatusSummary campaign={campaign} />
    </LinkCard>
  );
}

/** Progress, status and time left. */
export function StatusSummary({ campaign }: { readonly campaign: Overview }): ReactNode {
  const { raised, target, token, status, deadline } = campaign;
  const now = useNow();
  return (
    <div className="stack standing">
      <div>
        <p className="figure">
          <Amount value={raised} token={token} />
        </p>
        <p className="muted small">
          {formatPercent(raised, target)} of <Amount value={target} token={token} full />
        </p>
      </div>
      <Progress part={raised} whole={target} label="Raised" />
      <div className="row between small">
        <Badge tone={TONES[status]}>{status}</Badge>
        <span className="muted">
          {status === "Live" && deadline > now ? <Distance to={deadline} /> : "Ended"}
        </span>
      </div>
    </div>
  );
}
