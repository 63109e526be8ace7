import { createContext, type ReactNode, type SubmitEvent, useState } from "react";
import type { Signer } from "../../../interactors/chains.ts";
import { CommonwheelError } from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import type { Texts } from "../context/session-state.ts";
import { Notice, sentence } from "../ui/notice.tsx";
import { Entries, FieldError } from "./entries.ts";
import type { Action } from "./transaction-controller.ts";

interface Props {
  /** The button's text. */
  readonly label: string;
  /** Reads the fields, and says what to do. It sends nothing itself. */
  action(signer: Signer, entries: Entries): Action | Promise<Action>;
  readonly primary?: boolean;
  /** Runs after a success, such as to go to another page. */
  onDone?(): void;
  /** Gets every field's text, whenever one changes. */
  onChange?(texts: Texts): void;
  /** The fields. With none, it is a button alone. */
  readonly children?: ReactNode;
}

export const FieldProblem = createContext<FieldError | undefined>(undefined);

/** Every transaction starts here. */
export function ActionForm({ label, action, primary, onDone, onChange, children }: Props): ReactNode {
  const app = useApp();
  const [problem, setProblem] = useState<unknown>();
  const [busy, setBusy] = useState(false);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    setBusy(true);
    setProblem(undefined);
    try {
      const signer = app.signer.get();
      if (!signer) throw new CommonwheelError("connect a wallet first, at the top of the page");
      if (!(await app.controller.perform(await action(signer, new Entries(new FormData(form), app))))) return;
      form.reset();
      onDone?.();
    } catch (error) {
      setProblem(error);
      const field = error instanceof FieldError && form.elements.namedItem(error.field);
      if (field instanceof HTMLElement) field.focus();
    } finally {
      setBusy(false);
    }
  }

  const ofField = problem instanceof FieldError ? problem : undefined;
  return (
    <form
      className={children ? "stack" : "inline"}
      noValidate
      onSubmit={submit}
      onChange={({ currentTarget }) => {
        setProblem(undefined);
        onChange?.(textsOf(currentTarget));
      }}
    >
      <FieldProblem value={ofField}>{children}</FieldProblem>
      {problem !== undefined && !ofField && <Notice tone="bad">{sentence(problem)}</Notice>}
      <button type="submit" className={primary ? "primary" : undefined} aria-disabled={busy}>
        {label}
      </button>
    </form>
  );
}

export function textsOf(form: HTMLFormElement): Texts {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}
