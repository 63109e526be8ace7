import {
  type Chain,
  type Log,
  type PreparedTransaction,
  type Receipt,
  RefusedError,
  type SignedTransaction,
  type Supervisor,
  TransactionWatcher,
  UnfinishedError,
} from "../../../interactors/chains.ts";
import type { Trust, TrustOptions } from "../../../interactors/contracts.ts";
import { type Address, messageOf } from "../../../interactors/values.ts";
import { readAgain } from "../context/read.ts";
import { Store } from "../context/store.ts";
import { Outbox } from "./outbox.ts";

/** One transaction that a visitor asks for. */
export interface Action {
  readonly title: string;
  /** What to know before confirming, beyond amount and fee. */
  readonly facts?: Readonly<Record<string, string>>;
  /** Says in one sentence what it will do, from the logs of its simulation. On Klever those are empty. */
  effect?(logs: readonly Log[]): string | undefined;
  /** Calls an interactor. Unless `done` is given, it resolves to a sentence that says what was done. */
  run(): Promise<unknown>;
  readonly done?: string;
}

export type Stage =
  | { readonly step: "checking" | "signing" }
  | { readonly step: "review"; readonly prepared: PreparedTransaction; answer(yes: boolean): void }
  | { readonly step: "pending"; readonly hash: string }
  | { readonly step: "done"; readonly message: string; readonly hash?: string }
  | { readonly step: "failed"; readonly error: unknown; readonly hash?: string }
  /** Its end was not seen, and it may still run. */
  | { readonly step: "unknown"; readonly error: UnfinishedError; readonly hash: string };

export type Progress = Pick<Action, "title" | "facts" | "effect"> & Stage;

class Declined extends Error {}

/**
 * Takes one action at a time from a click to its end. A signed transaction is stored before it is broadcast, and
 * stays stored until the visitor has seen how it ended, so neither a second click nor a reload can pay twice.
 */
export class TransactionController implements Supervisor {
  readonly progress = new Store<Progress | undefined>(undefined);
  /** The contracts that the page has opened, for the warnings that come before a payment. */
  readonly contracts = new Map<
    Address,
    { readonly address: Address; owner(): Promise<Address>; trust(options?: TrustOptions): Promise<Trust> }
  >();
  readonly #chain: Chain;
  readonly #outbox: Outbox | undefined;
  readonly #sandbox: { save(): Promise<void> } | undefined;
  #hash: string | undefined;
  #outcome: Receipt | RefusedError | undefined;
  #signing = new AbortController();
  #abandoned = false;

  /** A sandbox needs no outbox, since it is saved whole, with the transaction or without it. */
  constructor(chain: Chain, sandbox?: { save(): Promise<void> }) {
    this.#chain = chain;
    this.#sandbox = sandbox;
    this.#outbox = sandbox ? undefined : new Outbox(chain);
  }

  /** Resolves to whether it succeeded. It does nothing while another action is on show. */
  async perform(action: Action): Promise<boolean> {
    if (this.progress.get() || this.resume()) return false;
    return await this.#follow(action);
  }

  /** Takes up a transaction that a reload or another tab left open. Returns whether there was one. */
  resume(): boolean {
    try {
      const pending = this.#outbox?.read();
      if (!pending) return false;
      const run = async (): Promise<string> => {
        this.#enterPending(pending.hash);
        await (
          await TransactionWatcher.resume(this.#chain, pending, { action: pending.title, supervisor: this })
        ).finish();
        return "This was sent earlier, and it has succeeded. It was not sent again.";
      };
      void this.#follow({ title: pending.title, run });
    } catch (error) {
      this.progress.set({ title: "An earlier transaction", step: "failed", error });
    }
    return true;
  }

  /** The visitor has seen the end, or gives up on a transaction that the network does not take. */
  dismiss(): void {
    if (this.#hash !== undefined) this.#outbox?.forget(this.#hash);
    this.#hash = undefined;
    this.progress.set(undefined);
  }

  /** Closes the dialog and keeps the transaction, which the next action or visit takes up. */
  postpone(): void {
    this.#hash = undefined;
    this.progress.set(undefined);
  }

  /** The visitor has left the page, so what is not signed yet is dropped. What is signed is still followed to its end. */
  abandon(): void {
    const progress = this.progress.get();
    this.#abandoned = true;
    if (progress?.step === "review") progress.answer(false);
    else if (progress?.step === "signing") this.stopSigning();
    else if (progress?.step === "done" || progress?.step === "failed") this.dismiss();
  }

  /** Aborts when the visitor stops waiting for the signature that is being asked for. */
  get signing(): AbortSignal {
    return this.#signing.signal;
  }

  stopSigning(): void {
    this.#signing.abort();
  }

  async approve(prepared: PreparedTransaction): Promise<void> {
    const yes =
      !this.#abandoned &&
      (await new Promise<boolean>((answer) => this.#enter({ step: "review", prepared, answer })));
    if (!yes) throw new Declined();
    this.#signing = new AbortController();
    this.#enter({ step: "signing" });
  }

  async keep(signed: SignedTransaction): Promise<void> {
    this.#outbox?.keep({ title: this.progress.get()?.title ?? "", ...signed });
    this.#enterPending(signed.hash);
  }

  async ended(_hash: string, outcome: Receipt | RefusedError): Promise<void> {
    await this.#sandbox?.save();
    this.#outcome = outcome;
  }

  async #follow({ title, facts, effect, run, done }: Action): Promise<boolean> {
    this.#hash = this.#outcome = undefined;
    this.progress.set({ title, facts, effect, step: "checking" });
    this.#abandoned = false;
    const stage = await run().then(
      (result): Stage => ({ step: "done", message: done ?? String(result), hash: this.#hash }),
      (error: unknown) => this.#stageAfter(error),
    );
    if (this.#hash !== undefined) await readAgain();
    this.progress.set(stage && { title, ...stage });
    return stage?.step === "done";
  }

  #stageAfter(error: unknown): Stage | undefined {
    if (error instanceof Declined) return undefined;
    if (error instanceof UnfinishedError) return { step: "unknown", error, hash: error.hash };
    // Only looking for the end, or reading it, went wrong. To call that a failure would invite a second payment.
    const [hash, outcome] = [this.#hash, this.#outcome];
    if (this.#outbox && hash !== undefined && !outcome) {
      const state = `was not seen to end, and may still run (${messageOf(error)})`;
      return { step: "unknown", error: new UnfinishedError(hash, state), hash };
    }
    if (outcome && !(outcome instanceof RefusedError))
      return { step: "done", message: "It has succeeded.", hash };
    return { step: "failed", error, hash: error instanceof RefusedError ? error.hash : undefined };
  }

  #enterPending(hash: string): void {
    this.#hash = hash;
    this.#enter({ step: "pending", hash });
  }

  #enter(stage: Stage): void {
    const { title = "", facts, effect } = this.progress.get() ?? {};
    this.progress.set({ title, facts, effect, ...stage });
  }
}
