import { type ReactNode, useRef } from "react";
import { useLocation } from "wouter";
import { RefusedError, type Signer } from "../../../../interactors/chains.ts";
import { CampaignHub, paymentWarnings, releaseWarning } from "../../../../interactors/contracts.ts";
import { DAY } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import type { Entries } from "../../actions/entries.ts";
import { localTime } from "../../actions/fields.tsx";
import type { Action } from "../../actions/transaction-controller.ts";
import { useApp } from "../../context/app-context.ts";
import { useNow } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { useSessionState } from "../../context/session-state.ts";
import { Card, Facts, Page } from "../../ui/layout.tsx";
import { TrustBadge } from "../../ui/risks.tsx";
import { timeText } from "../../ui/values.tsx";
import { WithContract } from "../with-contract.tsx";
import { CampaignFields } from "./campaign-fields.tsx";
import { readDraft } from "./draft.ts";
import { Preview } from "./preview.tsx";
import { feeFacts, KIND_NAMES, termFacts } from "./wording.ts";

/** The contract's refusals that speak of a slug. */
const REASONS: ReadonlyMap<string, string> = new Map([
  ["slug is taken", "another campaign has this link name: give a different one"],
]);

export function Create(): ReactNode {
  return (
    <Page
      title="Start a campaign"
      lead="Only the description, the cover and the deadline can be changed later."
    >
      <WithContract kind="hub" type={CampaignHub}>
        {(hub) => <Form hub={hub} />}
      </WithContract>
    </Page>
  );
}

function Form({ hub }: { readonly hub: CampaignHub }): ReactNode {
  const { chain, sandbox } = useApp();
  const [, navigate] = useLocation();
  const [draft, setDraft] = useSessionState<string>("new campaign", {
    token: sandbox?.chain.testToken ?? chain.nativeToken.id,
    deadline: localTime(useNow() + 30n * DAY),
  });
  const shown = useRead(["hub settings"], () => hub.settings());
  const created = useRef<string>(undefined);

  async function action(signer: Signer, entries: Entries): Promise<Action> {
    const [{ draft, token }, settings] = await Promise.all([readDraft(entries, chain), hub.settings()]);
    return {
      title: "Start a campaign",
      facts: {
        ...termFacts(draft, token),
        Deadline: timeText(draft.deadline),
        ...(draft.milestones && {
          Milestones: releaseWarning({ milestones: draft.milestones, upfrontBps: draft.upfrontBps ?? 0n }),
        }),
        ...feeFacts(settings, chain.nativeToken),
        ...(token.issuerPowers.length > 0 && {
          Risk: paymentWarnings({ token })
            .map(({ message }) => message)
            .join(" "),
        }),
      },
      run: async () => {
        const { slug } = await hub
          .create(signer, { ...draft, feesVersion: settings.feesVersion })
          .catch(inPlainWords);
        created.current = slug;
        return "Your campaign is live. Share its link to find backers.";
      },
    };
  }

  return (
    <>
      <TrustBadge contract={hub} />
      <div className="split">
        <Card>
          <ActionForm
            primary
            label="Create the campaign"
            action={action}
            onChange={setDraft}
            onDone={() => {
              setDraft({});
              navigate(created.current ? `/c/${created.current}` : "/mine");
            }}
          >
            <CampaignFields draft={draft} />
          </ActionForm>
        </Card>
        <div className="stack">
          <Preview draft={draft} />
          <Card title="Fees">
            <Facts rows={feeFacts(shown, chain.nativeToken)} />
            <p className="muted small">
              Your campaign keeps these fees, whatever the platform charges later. You pay them only when you
              claim.
            </p>
          </Card>
          <Card title="The two kinds">
            <p className="small">
              <strong>{KIND_NAMES.AllOrNothing}.</strong> You claim the money only if the target is met. If it
              is missed, your backers take theirs back.
            </p>
            <p className="small">
              <strong>{KIND_NAMES.KeepWhatYouRaise}.</strong> You claim what has come in at any time. Your
              backers cannot withdraw.
            </p>
          </Card>
        </div>
      </div>
    </>
  );
}

function inPlainWords(error: unknown): never {
  const reason = error instanceof RefusedError && !error.hash && REASONS.get(error.reason);
  throw reason ? new RefusedError("createCampaign", reason) : error;
}
