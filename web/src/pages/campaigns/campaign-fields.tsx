// The fields of a new campaign. `draft` holds what was typed earlier.

import type { ReactNode } from "react";
import { HUB_LIMITS } from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { Choice, Field, TextArea } from "../../actions/fields.tsx";
import type { Texts } from "../../context/session-state.ts";
import { KIND_NAMES } from "./wording.ts";

const MILESTONE_COUNTS = Object.fromEntries(
  Array.from({ length: Number(HUB_LIMITS.milestones) + 1 }, (_, number) => [
    number,
    number === 0 ? "None: it is all released at once" : count(number, "milestone"),
  ]),
);

export function CampaignFields({ draft }: { readonly draft: Texts }): ReactNode {
  const field = (name: string, label: string): { name: string; label: string; defaultValue?: string } => ({
    name,
    label,
    defaultValue: draft[name],
  });
  const mayHaveMilestones = draft.kind !== "KeepWhatYouRaise";
  const numbers = Array.from(
    { length: mayHaveMilestones ? Number(draft.milestones ?? 0) : 0 },
    (_, index) => index,
  );
  return (
    <>
      <Field {...field("title", "Title")} limit={HUB_LIMITS.titleBytes} />
      <TextArea
        {...field("description", "Description")}
        limit={HUB_LIMITS.descriptionBytes}
        hint="Optional. What is the money for? Markdown works here."
      />
      <div className="pair">
        <Field
          {...field("logoUrl", "Cover image")}
          limit={HUB_LIMITS.logoUrlBytes}
          inputMode="url"
          placeholder="https://"
          hint="Optional. An https or IPFS address."
        />
        <Field
          {...field("slug", "Link name")}
          autoCapitalize="none"
          hint="Optional. By default it is made from the title."
        />
      </div>
      <div className="pair">
        <Field {...field("token", "Token")} hint="Its full identifier." />
        <Field {...field("target", "Target")} inputMode="decimal" hint="In whole tokens, such as 2500." />
      </div>
      <div className="pair">
        <Choice {...field("kind", "Kind")} options={KIND_NAMES} />
        <Field
          {...field("deadline", "Deadline")}
          type="datetime-local"
          hint="In your time zone, within 365 days."
        />
      </div>
      <div className="pair">
        <Field
          {...field("hardCap", "Hard cap")}
          inputMode="decimal"
          hint="Optional. Reaching it ends the campaign."
        />
        <Field {...field("minPledge", "Minimum pledge")} inputMode="decimal" hint="Optional." />
      </div>
      {mayHaveMilestones && (
        <Choice
          {...field("milestones", "Milestones")}
          options={MILESTONE_COUNTS}
          hint="You get the money in steps. After each report, backers can leave with the rest."
        />
      )}
      {numbers.length > 0 && (
        <Field {...field("upfront", "Released on success")} unit="%" inputMode="decimal" hint="At most 50." />
      )}
      {numbers.map((index) => (
        <div key={index} className="stack inset">
          <Field {...field(`title${index}`, `Milestone ${index + 1}`)} limit={HUB_LIMITS.titleBytes} />
          <div className="pair">
            <Field
              {...field(`share${index}`, `Share of milestone ${index + 1}`)}
              unit="%"
              inputMode="decimal"
            />
            <Field {...field(`within${index}`, `Time for milestone ${index + 1}`)} hint="Such as 60 days." />
          </div>
        </div>
      ))}
    </>
  );
}
