import type { ReactNode } from "react";
import type { CampaignStatus } from "../../../../interactors/contracts.ts";
import { formatPercent } from "../../../../interactors/values.ts";
import { useNow } from "../../context/hooks.ts";
import { Picture } from "../../listings/picture.tsx";
import { Badge, LinkCard } from "../../ui/layout.tsx";
import { plainText } from "../../ui/markdown.tsx";
import type { Tone } from "../../ui/notice.tsx";
import { Account, Amount, Distance, Progress } from "../../ui/values.tsx";
import type { Overview } from "./overview.ts";
import { KIND_NAMES } from "./wording.ts";

const TONES: Readonly<Record<CampaignStatus, Tone>> = {
  Live: "info",
  Successful: "good",
  Failed: "bad",
  Cancelled: "warn",
};

/** `children` take the place of the description. */
export function CampaignCard({
  campaign,
  children,
}: {
  readonly campaign: Overview;
  readonly children?: ReactNode;
}): ReactNode {
  const { path, title, logoUrl, description } = campaign;
  return (
    <LinkCard href={path} title={title} picture={<Picture url={logoUrl} name={title} />}>
      <p className="muted small">
        <Byline campaign={campaign} />
      </p>
      {children ?? (description && <p className="prose small excerpt">{plainText(description)}</p>)}
      <StatusSummary campaign={campaign} />
    </LinkCard>
  );
}

/** The creator and the kind. */
export function Byline({
  campaign: { creator, kind, progress },
}: {
  readonly campaign: Overview;
}): ReactNode {
  return (
    <>
      By <Account address={creator} /> · {KIND_NAMES[kind]}
      {progress?.milestones.length ? ", with milestones" : ""}
    </>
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
