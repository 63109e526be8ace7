import { type ReactNode, useEffect, useRef } from "react";
import { publicNetworkOf, RefusedError } from "../../../interactors/chains.ts";
import { BouncedError } from "../../../interactors/contracts.ts";
import { useApp } from "../context/app-context.ts";
import { useStore } from "../context/store.ts";
import { Notice, sentence } from "../ui/notice.tsx";
import { Section, Waiting } from "../ui/section.tsx";
import { Review } from "./review.tsx";
import type { Progress, TransactionController } from "./transaction-controller.ts";

/** Shows the action under way: its cost, then that it is pending, then how it ended. */
export function ActionDialog(): ReactNode {
  const { controller } = useApp();
  const progress = useStore(controller.progress);
  const dialog = useRef<HTMLDialogElement>(null);
  const step = progress?.step;
  useEffect(() => {
    if (!step) return dialog.current?.close();
    if (!dialog.current?.open) dialog.current?.showModal();
    // The dialog itself, so that a key that is still held down confirms nothing.
    dialog.current?.focus();
  }, [step]);
  useEffect(() => {
    const abandon = (): void => controller.abandon();
    addEventListener("popstate", abandon);
    return () => removeEventListener("popstate", abandon);
  }, [controller]);

  return (
    <dialog
      ref={dialog}
      tabIndex={-1}
      aria-labelledby="action-title"
      onCancel={(event) => {
        event.preventDefault();
        if (progress) closeHandler(controller, progress)?.();
      }}
      // A browser closes a dialog at the second Escape, whatever the page says.
      onClose={() => controller.progress.get() && dialog.current?.showModal()}
    >
      <h2 id="action-title">{progress?.title}</h2>
      <div className="stack" aria-live="polite">
        {progress && <Stage key={progress.step} controller={controller} progress={progress} />}
      </div>
    </dialog>
  );
}

function closeHandler(controller: TransactionController, progress: Progress): (() => void) | undefined {
  if (progress.step === "review") return () => progress.answer(false);
  if (progress.step === "signing") return () => controller.stopSigning();
  if (progress.step === "unknown") return () => controller.postpone();
  return progress.step === "done" || progress.step === "failed" ? () => controller.dismiss() : undefined;
}

function Stage({
  controller,
  progress,
}: {
  readonly controller: TransactionController;
  readonly progress: Progress;
}): ReactNode {
  const close = (
    <button type="button" onClick={closeHandler(controller, progress)}>
      {progress.step === "review" ? "Cancel" : "Close"}
    </button>
  );
  switch (progress.step) {
    case "checking":
      return <Waiting>Checking that it will go through…</Waiting>;
    case "review":
      // Nothing can be confirmed until the warnings have been read from the chain.
      return (
        <Section instead={close}>
          <Review prepared={progress.prepared} facts={progress.facts} effect={progress.effect} />
          <div className="row end">
            {close}
            <button
              type="button"
              className="primary"
              onClick={(event) => event.detail < 2 && progress.answer(true)}
            >
              Confirm
            </button>
          </div>
        </Section>
      );
    case "signing":
      // The button is where Confirm was, so the second half of a double click must not count.
      return (
        <>
          <Waiting>Waiting for the wallet's signature…</Waiting>
          <div className="row end">
            <button type="button" onClick={(event) => event.detail < 2 && controller.stopSigning()}>
              Stop waiting
            </button>
          </div>
        </>
      );
    case "pending":
      return (
        <>
          <Waiting>Pending. You may leave or reload: it will not be sent twice.</Waiting>
          <Transaction hash={progress.hash} />
        </>
      );
    case "done":
      return (
        <>
          <Notice tone="good">{progress.message}</Notice>
          <Transaction hash={progress.hash} />
          <div className="row end">{close}</div>
        </>
      );
    case "failed":
      return (
        <>
          <Notice tone="bad">{reasonOf(progress.error)}</Notice>
          <Transaction hash={progress.hash} />
          <div className="row end">{close}</div>
        </>
      );
    case "unknown":
      return (
        <>
          <Notice tone="warn">
            {sentence(progress.error)} Nothing else is signed until its end is known.
          </Notice>
          <Transaction hash={progress.hash} />
          <div className="row end">
            {progress.error.turnedAway && (
              <button type="button" onClick={() => controller.dismiss()}>
                I have checked: give it up
              </button>
            )}
            {close}
            <button type="button" className="primary" onClick={() => controller.resume()}>
              Look again
            </button>
          </div>
        </>
      );
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof BouncedError) {
    return `It took effect, but the payment bounced: ${error.reason}. The contract keeps it, and its receiver can collect it here.`;
  }
  if (!(error instanceof RefusedError)) return sentence(error);
  return `${sentence(error.reason)} ${error.hash ? "Only the network's fee was spent." : "Nothing was sent."}`;
}

function Transaction({ hash }: { readonly hash: string | undefined }): ReactNode {
  const explorer = publicNetworkOf(useApp().chain)?.explorer;
  if (hash === undefined) return null;
  const code = <code>{hash}</code>;
  return (
    <p className="muted small">
      Transaction{" "}
      {explorer ? (
        <a href={explorer + hash} target="_blank" rel="noreferrer">
          {code}
        </a>
      ) : (
        code
      )}
    </p>
  );
}
