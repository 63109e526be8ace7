import type { ReactNode } from "react";
import { Field } from "../../actions/fields.tsx";
import type { Drafting } from "./draft.ts";

const LABELS = { from: "From", until: "Until" } as const;

export function TimeFields({ draft, onChange }: Drafting): ReactNode {
  return (["from", "until"] as const).map((name) => (
    <Field
      key={name}
      name={name}
      label={LABELS[name]}
      type="datetime-local"
      value={draft[name]}
      onChange={({ target }) => onChange({ ...draft, [name]: target.value })}
    />
  ));
}
