// What a campaign's creator does on the hub.

import type { ReactNode } from "react";
import {
  type Campaign,
  claimsOpen,
  HUB_LIMITS,
  quoteClaim,
  releasedOf,
} from "../../../../interactors/contracts.ts";
import { type Denomination, formatBasisPoints, InputError } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field, localTime, TextArea } from "../../actions/fields.tsx";
import { useApp } from "../../context/app-context.ts";
import { Card, Facts } from "../../ui/layout.tsx";
import { amountText, timeText } from "../../ui/values.tsx";
import { readDeadline, readDescription, readLogoUrl } from "./draft.ts";
import type { OpenedCampaign } from "./overview.ts";

export function Claim({ hub, campaign, token }: OpenedCampaign): ReactNode {
  const native = useApp().chain.nativeToken;
  if (!claimsOpen(campaign) || releasedOf(campaign) === campaign.claimed) return null;
  return (
    <Card title="Claim the money">
      <Facts rows={claimFacts(campaign, token, native)} />
      <ActionForm
        primary
        label="Claim"
        action={async (signer) => ({
          title: "Claim the money",
          facts: {
            Campaign: campaign.slug,
            ...claimFacts(await hub.campaign(campaign.id), token, native),
            ...(campaign.status === "Live" && {
              Afterwards: "The campaign goes on, and cannot be cancelled.",
            }),
          },
          run: async () => `You claimed ${amountText((await hub.claim(signer, campaign.id)).net, token)}.`,
        })}
      />
    </Card>
  );
}

function claimFacts(campaign: Campaign, token: Denomination, native: Denomination): Record<string, string> {
  const { gross, serviceFee, net, claimFee } = quoteClaim(campaign);
  return {
    "Before fees": amountText(gross, token),
    [`Service fee (${formatBasisPoints(campaign.serviceFeeBps)})`]: amountText(serviceFee, token),
    "You receive": amountText(net, token),
    "Claim fee": claimFee > 0n ? `${amountText(claimFee, native)}, from your wallet` : "None",
  };
}

/** For a live campaign. */
export function Manage(opened: OpenedCampaign): ReactNode {
  const { logoUrl, description, deadline } = opened.campaign;
  return (
    <Card title="Manage your campaign">
      <details>
        <summary>Edit description and cover</summary>
        <Edit key={`${logoUrl} ${description}`} {...opened} />
      </details>
      <details>
        <summary>Change the deadline</summary>
        <MoveDeadline key={deadline} {...opened} />
      </details>
      <details>
        <summary>End it early</summary>
        <End {...opened} />
      </details>
    </Card>
  );
}

function Edit({ hub, campaign }: OpenedCampaign): ReactNode {
  return (
    <ActionForm
      label="Save changes"
      action={(signer, entries) => {
        const changed = (name: "description" | "logoUrl"): boolean =>
          entries.text(name) !== campaign[name].trim();
        if (!changed("description") && !changed("logoUrl")) throw new InputError("you have changed nothing");
        const changes = {
          description: changed("description") ? readDescription(entries) : undefined,
          logoUrl: changed("logoUrl") ? readLogoUrl(entries) : undefined,
        };
        return {
          title: "Edit your campaign",
          facts: { Campaign: campaign.slug },
          run: () => hub.edit(signer, campaign.id, changes),
          done: "Your changes are saved.",
        };
      }}
    >
      <TextArea
        name="description"
        label="Description"
        limit={HUB_LIMITS.descriptionBytes}
        defaultValue={campaign.description}
      />
      <Field
        name="logoUrl"
        label="Cover image"
        limit={HUB_LIMITS.logoUrlBytes}
        inputMode="url"
        placeholder="https://"
        defaultValue={campaign.logoUrl}
      />
    </ActionForm>
  );
}

function MoveDeadline({ hub, campaign }: OpenedCampaign): ReactNode {
  const { id, slug, createdAt, deadline } = campaign;
  return (
    <ActionForm
      label="Move the deadline"
      action={async (signer, entries) => {
        const to = readDeadline(entries, await hub.chain.now(), createdAt);
        return {
          title: "Move the deadline",
          facts: { Campaign: slug, "Old deadline": timeText(deadline), "New deadline": timeText(to) },
          run: async () =>
            `The deadline is now ${timeText((await hub.moveDeadline(signer, id, to)).deadline)}.`,
        };
      }}
    >
      <Field
        name="deadline"
        label="New deadline"
        type="datetime-local"
        defaultValue={localTime(deadline)}
        hint={`No later than ${timeText(createdAt + HUB_LIMITS.duration)}.`}
      />
    </ActionForm>
  );
}

function End({ hub, campaign: { id, slug, raised, target, claimed } }: OpenedCampaign): ReactNode {
  return (
    <div className="stack">
      {raised >= target ? (
        <ActionForm
          label="Close as a success"
          action={(signer) => ({
            title: "Close your campaign",
            facts: { Campaign: slug, Afterwards: "Pledging ends for good, and you can claim the money." },
            run: () => hub.close(signer, id),
            done: "Your campaign has ended as a success.",
          })}
        />
      ) : (
        <p className="muted small">You can close it as a success once its target is met.</p>
      )}
      {claimed === 0n ? (
        <ActionForm
          label="Cancel the campaign"
          action={(signer) => ({
            title: "Cancel your campaign",
            facts: {
              Campaign: slug,
              Afterwards:
                "You can claim nothing, and every backer can take their pledge back. This cannot be undone.",
            },
            run: () => hub.cancel(signer, id),
            done: "Your campaign is cancelled, and its refunds are open.",
          })}
        />
      ) : (
        <p className="muted small">It cannot be cancelled, because you have claimed from it.</p>
      )}
    </div>
  );
}
