import { QueryErrorResetBoundary } from "@tanstack/react-query";
import { type ReactNode, Suspense } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { RecoverableError } from "../context/recoverable.ts";
import { Notice, sentence } from "./notice.tsx";

interface Props {
  readonly children: ReactNode;
  /** Shows nothing while it waits or if it fails, for a part whose trouble the page shows anyway. */
  readonly quiet?: boolean;
  /** Shown as well, for as long as the children cannot be. */
  readonly instead?: ReactNode;
  /** A line to show in place of an error. */
  readonly failure?: string;
}

/** The loading and error states of all that is read inside it. */
export function Section({ children, quiet, instead, failure }: Props): ReactNode {
  const shown = (state: ReactNode): ReactNode =>
    !quiet && (
      <>
        {state}
        {instead}
      </>
    );
  return (
    <QueryErrorResetBoundary>
      {({ reset }) => (
        <ErrorBoundary
          onReset={reset}
          fallbackRender={({ error, resetErrorBoundary }) =>
            shown(
              failure ? (
                <p className="muted">{failure}</p>
              ) : (
                <Failure error={error} retry={resetErrorBoundary} />
              ),
            )
          }
        >
          <Suspense fallback={shown(<Waiting>Loading…</Waiting>)}>{children}</Suspense>
        </ErrorBoundary>
      )}
    </QueryErrorResetBoundary>
  );
}

export function Waiting({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="waiting" role="status">
      {children}
    </p>
  );
}

export function Failure({ error, retry }: { readonly error: unknown; retry(): void }): ReactNode {
  const remedy = error instanceof RecoverableError ? error : { label: "Try again", recover: retry };
  return (
    <Notice tone="bad">
      <p>{sentence(error)}</p>
      <button type="button" className="small" onClick={() => remedy.recover()}>
        {remedy.label}
      </button>
    </Notice>
  );
}
