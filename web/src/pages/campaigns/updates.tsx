import type { ReactNode } from "react";
import { Card } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { Time } from "../../ui/values.tsx";
import type { OpenedCampaign } from "./overview.ts";
import { PostForm } from "./post-form.tsx";

export function Updates({ hub, campaign: { id, progress } }: OpenedCampaign): ReactNode {
  if (!progress?.updateCount) return null;
  return (
    <Card title="Updates">
      <List of={["updates", id]} items={() => hub.updates(id)} empty="There are no updates.">
        {(updates) =>
          updates
            .map((update, place) => ({ ...update, place }))
            .map(({ place, postedAt, milestone, text }) => (
              <article key={place} className="stack update">
                <p className="muted small">
                  {milestone > 0n && <strong>Report on milestone {`${milestone}`} · </strong>}
                  <Time value={postedAt} />
                </p>
                <Markdown text={text} />
              </article>
            ))
        }
      </List>
    </Card>
  );
}

export function PostUpdate({ hub, campaign: { id, slug } }: OpenedCampaign): ReactNode {
  return (
    <details className="card">
      <summary>Post an update</summary>
      <PostForm
        kind="update"
        campaignId={id}
        label="Post it"
        action={(signer, update) => ({
          title: "Post an update",
          facts: { Campaign: slug, Afterwards: "It is public, and can never be edited." },
          run: () => hub.post(signer, id, update),
          done: "Your update is public.",
        })}
      />
    </details>
  );
}
