import type { ReactNode } from "react";
import { Picture } from "../../listings/picture.tsx";
import { LinkCard } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { CampaignCard } from "./campaign-card.tsx";
import type { Overview } from "./overview.ts";
import type { Unreadable } from "./singles.ts";

/** `note` says something of a campaign in place of its description. */
export function CampaignGrid<Entry extends Overview>({
  entries,
  note,
}: {
  readonly entries: readonly (Entry | Unreadable)[];
  note?(entry: Entry): ReactNode;
}): ReactNode {
  return (
    <div className="grid">
      {entries.map((entry) =>
        "problem" in entry ? (
          <LinkCard
            key={entry.path}
            href={entry.path}
            title={entry.title}
            picture={<Picture name={entry.title} />}
          >
            <Notice tone="warn">This campaign cannot be read. {entry.problem}</Notice>
          </LinkCard>
        ) : (
          <CampaignCard key={entry.path} campaign={entry}>
            {note?.(entry)}
          </CampaignCard>
        ),
      )}
    </div>
  );
}
