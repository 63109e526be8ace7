import type { Chain, Supervisor } from "./chain.ts";
import { NetworkError, PartialFailureError, RefusedError, UnfinishedError } from "./errors.ts";
import { sleep } from "./sleep.ts";
import type { Receipt, SignedTransaction, TransactionStatus } from "./transaction.ts";

export interface WaitOptions {
  /** How long to wait for a transaction's end. */
  readonly timeoutMs?: number;
  /** The longest pause between two polls of its status. */
  readonly pollMs?: number;
}

interface Terms extends WaitOptions {
  /** What the transaction does, for messages. */
  readonly action: string;
  readonly supervisor: Supervisor;
}

const DEFAULT_TIMEOUT_MS = 180_000;

const FIRST_POLL_MS = 100;
/** A network may lose a transaction that it accepted, so one that stays unknown is broadcast again. */
const POLLS_BETWEEN_BROADCASTS = 10;
/** A server may refuse a transaction as old a little before it can find it. */
const MOST_REFUSALS = 10;

/**
 * Follows one signed transaction to its end. The network runs it at most once, however often it is broadcast. So if
 * its status is unknown, it is broadcast again, and another is never signed.
 */
export class TransactionWatcher {
  readonly #chain: Chain;
  readonly #signed: SignedTransaction;
  readonly #terms: Terms;
  readonly #started = Date.now();
  #polls = 0;
  /** Why the last broadcast or poll failed. */
  #lastError: RefusedError | NetworkError | undefined;

  private constructor(chain: Chain, signed: SignedTransaction, terms: Terms) {
    this.#chain = chain;
    this.#signed = signed;
    this.#terms = terms;
  }

  /** Resolves once the network has a transaction that was never broadcast before. */
  static async start(chain: Chain, signed: SignedTransaction, terms: Terms): Promise<TransactionWatcher> {
    const watcher = new TransactionWatcher(chain, signed, terms);
    if (await watcher.#broadcast()) return watcher;
    // Only a rejection of the first broadcast is final. A later one may mean that the transaction has already run.
    if (watcher.#lastError instanceof RefusedError) {
      throw await watcher.#end(new RefusedError(terms.action, watcher.#lastError.reason));
    }
    await watcher.#ensureBroadcast();
    return watcher;
  }

  /** Resolves once the network has a transaction that may have been broadcast before. */
  static async resume(chain: Chain, signed: SignedTransaction, terms: Terms): Promise<TransactionWatcher> {
    const watcher = new TransactionWatcher(chain, signed, terms);
    await watcher.#ensureBroadcast();
    return watcher;
  }

  async finish(): Promise<Receipt> {
    for (let unknown = 0; ; await this.#sleep()) {
      const status = await this.#poll();
      if (status?.state === "succeeded") return await this.#end(status.receipt);
      if (status?.state === "failed") throw await this.#end(this.#failure(status));
      if (status?.state === "pending") this.#lastError = undefined;
      if (status?.state === "unknown" && ++unknown % POLLS_BETWEEN_BROADCASTS === 0) await this.#broadcast();
    }
  }

  #failure({ reason, logs, fee, laterStep }: Extract<TransactionStatus, { state: "failed" }>): RefusedError {
    const [{ action }, { hash }] = [this.#terms, this.#signed];
    return laterStep === undefined
      ? new RefusedError(action, reason, hash, logs, fee)
      : new PartialFailureError(action, laterStep, reason, hash, logs, fee);
  }

  async #ensureBroadcast(): Promise<void> {
    for (let refusals = 0; ; await this.#sleep()) {
      const status = await this.#poll();
      if (status && (status.state !== "unknown" || (await this.#broadcast()))) return;
      if (this.#lastError instanceof RefusedError && ++refusals === MOST_REFUSALS) throw this.#unfinished();
    }
  }

  async #broadcast(): Promise<boolean> {
    try {
      await this.#chain.broadcast(this.#signed);
      this.#lastError = undefined;
      return true;
    } catch (error) {
      if (!(error instanceof RefusedError || error instanceof NetworkError)) throw error;
      this.#lastError = error;
      return false;
    }
  }

  async #poll(): Promise<TransactionStatus | undefined> {
    try {
      return await this.#chain.status(this.#signed.hash);
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
      this.#lastError = error;
      return undefined;
    }
  }

  async #sleep(): Promise<void> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, pollMs = 2000, supervisor } = this.#terms;
    const waitedMs = Date.now() - this.#started;
    if (waitedMs >= timeoutMs) throw this.#unfinished();
    supervisor.waiting?.(this.#signed.hash, waitedMs);
    await sleep(Math.min(FIRST_POLL_MS * 1.5 ** this.#polls++, pollMs, timeoutMs - waitedMs));
  }

  #unfinished(): UnfinishedError {
    const lastError = this.#lastError;
    const seconds = Math.round((Date.now() - this.#started) / 1000);
    return new UnfinishedError(
      this.#signed.hash,
      lastError instanceof RefusedError
        ? `is unknown to ${this.#chain.network}, which does not take it (${lastError.reason}): it never ran, or it ran and this server has no record of it`
        : `was not seen to end within ${seconds} s, and may still run${lastError ? ` (${lastError.message})` : ""}`,
      lastError instanceof RefusedError,
    );
  }

  async #end<Outcome extends Receipt | RefusedError>(outcome: Outcome): Promise<Outcome> {
    await this.#terms.supervisor.ended?.(this.#signed.hash, outcome);
    return outcome;
  }
}
