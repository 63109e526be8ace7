import { type ComponentProps, type ReactNode, use, useId, useState } from "react";
import { toUtf8 } from "../../../interactors/values.ts";
import { sentence } from "../ui/notice.tsx";
import { FieldProblem } from "./action-form.tsx";

interface Labelled {
  readonly name: string;
  readonly label: string;
  readonly hint?: ReactNode;
  /** The most bytes that it may have in UTF-8. What is left of them is counted as the visitor types. */
  readonly limit?: number;
}

interface Wiring {
  readonly id: string;
  readonly name: string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
  onInput?(event: Typed): void;
}

interface Typed {
  readonly currentTarget: { readonly value: string };
}

/** `unit` stands at the field's end, such as a token's identifier. */
export function Field({
  name,
  label,
  hint,
  unit,
  limit,
  ...input
}: Labelled & { readonly unit?: string } & ComponentProps<"input">): ReactNode {
  return (
    <Frame name={name} label={label} hint={hint} limit={limit} initial={input.defaultValue}>
      {(wiring) => (
        <div className="with-unit">
          <input autoComplete="off" {...input} {...wiring} />
          {unit && <span>{unit}</span>}
        </div>
      )}
    </Frame>
  );
}

export function TextArea({
  name,
  label,
  hint,
  limit,
  ...input
}: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Frame name={name} label={label} hint={hint} limit={limit} initial={input.defaultValue}>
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
  limit,
  initial = "",
  children,
}: Labelled & { readonly initial?: unknown; children(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  const problem = use(FieldProblem);
  const wrong = problem?.field === name;
  const [text, setText] = useState(String(initial));
  const left = limit === undefined ? undefined : limit - toUtf8(text.trim()).length;
  const onInput = ({ currentTarget }: Typed): void => setText(currentTarget.value);
  return (
    <div className="field">
      <div className="row between">
        <label htmlFor={id}>{label}</label>
        {left !== undefined && (
          <span className={left < 0 ? "problem" : "hint"}>
            {left < 0 ? `${-left} too many` : `${left} left`}
          </span>
        )}
      </div>
      {children({
        id,
        name,
        "aria-describedby": `${id}-note`,
        "aria-invalid": wrong,
        ...(left !== undefined && { onInput }),
      })}
      <div id={`${id}-note`} className={wrong ? "problem" : "hint"} aria-live="polite">
        {wrong ? sentence(problem) : hint}
      </div>
    </div>
  );
}
