import type { ReactNode } from "react";
import type { Signer } from "../../../../interactors/chains.ts";
import { capitalised, HUB_LIMITS } from "../../../../interactors/contracts.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { TextArea } from "../../actions/fields.tsx";
import type { Action } from "../../actions/transaction-controller.ts";
import { useSessionState } from "../../context/session-state.ts";

interface Props {
  readonly kind: "report" | "update";
  readonly campaignId: bigint;
  readonly label: string;
  readonly primary?: boolean;
  action(signer: Signer, text: string): Action;
}

/** The form for a creator's report or update. The tab keeps its draft until it is posted. */
export function PostForm({ kind, campaignId, action, ...button }: Props): ReactNode {
  const [draft, setDraft] = useSessionState<string>(`${kind}:${campaignId}`, {});
  return (
    <ActionForm
      {...button}
      onChange={setDraft}
      onDone={() => setDraft({})}
      action={(signer, entries) =>
        action(signer, entries.limited(kind, `the ${kind}`, HUB_LIMITS.updateBytes))
      }
    >
      <TextArea
        name={kind}
        label={capitalised(kind)}
        limit={HUB_LIMITS.updateBytes}
        defaultValue={draft[kind] ?? ""}
        hint="Markdown works here."
      />
    </ActionForm>
  );
}
