import { type ComponentProps, type ReactNode, use, useId } from "react";
import { sentence } from "../ui/notice.tsx";
import { FieldProblem } from "./action-form.tsx";

interface Labelled {
  readonly name: string;
  readonly label: string;
  readonly hint?: ReactNode;
}

interface Wiring {
  readonly id: string;
  readonly name: string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
}

/** `unit` stands at the field's end, such as a token's identifier. */
export function Field({
  name,
  label,
  hint,
  unit,
  ...input
}: Labelled & { readonly unit?: string } & ComponentProps<"input">): ReactNode {
  return (
    <Frame name={name} label={label} hint={hint}>
      {(wiring) => (
        <div className="with-unit">
          <input autoComplete="off" {...input} {...wiring} />
          {unit && <span>{unit}</span>}
        </div>
      )}
    </Frame>
  );
}

export function TextArea({ name, label, hint, ...input }: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Frame name={name} label={label} hint={hint}>
      {(wiring) => <textarea rows={5} {...input} {...wiring} />}
    </Frame>
  );
}

/** `options` has each value's label. */
export function Choice({
  name,
  label,
  hint,
  options,
  ...select
}: Labelled & { readonly options: Readonly<Record<string, string>> } & ComponentProps<"select">): ReactNode {
  return (
    <Frame name={name} label={label} hint={hint}>
      {(wiring) => (
        <select {...select} {...wiring}>
          {Object.entries(options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Frame>
  );
}

/** A time as the value of a `datetime-local` field. */
export function localTime(time: bigint): string {
  const date = new Date(Number(time));
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function Frame({
  name,
  label,
  hint,
  children,
}: Labelled & { children(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  const problem = use(FieldProblem);
  const wrong = problem?.field === name;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, name, "aria-describedby": `${id}-note`, "aria-invalid": wrong })}
      <div id={`${id}-note`} className={wrong ? "problem" : "hint"} aria-live="polite">
        {wrong ? sentence(problem) : hint}
      </div>
    </div>
  );
}
