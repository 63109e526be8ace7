import type { ReactNode } from "react";
import { HUB_LIMITS } from "../../../../interactors/contracts.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { TextArea } from "../../actions/fields.tsx";
import { useSessionState } from "../../context/session-state.ts";
import { Card } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { Time } from "../../ui/values.tsx";
import type { OpenedCampaign } from "./overview.ts";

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
  const [draft, setDraft] = useSessionState(`update:${id}`, { update: "" });
  return (
    <details className="card">
      <summary>Post an update</summary>
      <ActionForm
        label="Post it"
        onChange={({ update = "" }) => setDraft({ update })}
        onDone={() => setDraft({ update: "" })}
        action={(signer, entries) => {
          const update = entries.limited("update", "the update", HUB_LIMITS.updateBytes);
          return {
            title: "Post an update",
            facts: { Campaign: slug, Afterwards: "It is public, and can never be edited." },
            run: () => hub.post(signer, id, update),
            done: "Your update is public.",
          };
        }}
      >
        <TextArea
          name="update"
          label="Update"
          limit={HUB_LIMITS.updateBytes}
          defaultValue={draft.update}
          hint="Markdown works here."
        />
      </ActionForm>
    </details>
  );
}
