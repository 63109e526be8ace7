import type { Chain, Supervisor } from "./chain.ts";
import { NetworkError, RefusedError, UnfinishedError } from "./errors.ts";
import { sleep } from "./sleep.ts";
import type { Receipt, SignedTransaction, TransactionStatus } from "./transaction.ts";

export interface WaitOptions {
  /** How long to wait for a transaction's end. */
  readonly timeoutMs?: number;
  /** The longest pause between two looks at it. */
  readonly pollMs?: number;
}

interface Terms extends WaitOptions {
  /** What the transaction does, for messages. */
  readonly action: string;
  readonly supervisor: Supervisor;
}

const DEFAULT_TIMEOUT_MS = 180_000;

const FIRST_POLL_MS = 100;
/** A network may lose a transaction that it accepted, so one that stays unknown is offered again. */
const LOOKS_BETWEEN_OFFERS = 10;
/** A server may refuse a transaction as old a little before it can find it. */
const MOST_REFUSALS = 10;

/**
 * Sees one signed transaction to its end. The network runs it at most once however often it is offered, so every
 * doubt is settled by offering it again, and never by signing another.
 */
export class TransactionWatcher {
  readonly #chain: Chain;
  readonly #signed: SignedTransaction;
  readonly #terms: Terms;
  readonly #started = Date.now();
  #looks = 0;
  /** Why the last try to offer it or to look at it came to nothing. */
  #trouble: RefusedError | NetworkError | undefined;

  private constructor(chain: Chain, signed: SignedTransaction, terms: Terms) {
    this.#chain = chain;
    this.#signed = signed;
    this.#terms = terms;
  }

  /** Resolves once the network has a transaction that was never offered before. */
  static async start(chain: Chain, signed: SignedTransaction, terms: Terms): Promise<TransactionWatcher> {
    const delivery = new TransactionWatcher(chain, signed, terms);
    if (await delivery.#offer()) return delivery;
    // Only a first offer's refusal is final. A later one may mean that the transaction has already run.
    if (delivery.#trouble instanceof RefusedError) {
      throw await delivery.#end(new RefusedError(terms.action, delivery.#trouble.reason));
    }
    await delivery.#handOver();
    return delivery;
  }

  /** Resolves once the network has a transaction that may have been offered before. */
  static async resume(chain: Chain, signed: SignedTransaction, terms: Terms): Promise<TransactionWatcher> {
    const delivery = new TransactionWatcher(chain, signed, terms);
    await delivery.#handOver();
    return delivery;
  }

  async finish(): Promise<Receipt> {
    for (let unknown = 0; ; await this.#sleep()) {
      const status = await this.#look();
      if (status?.state === "succeeded") return await this.#end(status.receipt);
      if (status?.state === "failed") {
        throw await this.#end(
          new RefusedError(this.#terms.action, status.reason, this.#signed.hash, status.logs, status.fee),
        );
      }
      if (status?.state === "pending") this.#trouble = undefined;
      if (status?.state === "unknown" && ++unknown % LOOKS_BETWEEN_OFFERS === 0) await this.#offer();
    }
  }

  async #handOver(): Promise<void> {
    for (let refusals = 0; ; await this.#sleep()) {
      const status = await this.#look();
      if (status && (status.state !== "unknown" || (await this.#offer()))) return;
      if (this.#trouble instanceof RefusedError && ++refusals === MOST_REFUSALS) throw this.#unfinished();
    }
  }

  async #offer(): Promise<boolean> {
    try {
      await this.#chain.broadcast(this.#signed);
      this.#trouble = undefined;
      return true;
    } catch (error) {
      if (!(error instanceof RefusedError || error instanceof NetworkError)) throw error;
      this.#trouble = error;
      return false;
    }
  }

  async #look(): Promise<TransactionStatus | undefined> {
    try {
      return await this.#chain.status(this.#signed.hash);
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
      this.#trouble = error;
      return undefined;
    }
  }

  async #sleep(): Promise<void> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, pollMs = 2000, supervisor } = this.#terms;
    const waitedMs = Date.now() - this.#started;
    if (waitedMs >= timeoutMs) throw this.#unfinished();
    supervisor.waiting?.(this.#signed.hash, waitedMs);
    await sleep(Math.min(FIRST_POLL_MS * 1.5 ** this.#looks++, pollMs, timeoutMs - waitedMs));
  }

  #unfinished(): UnfinishedError {
    const trouble = this.#trouble;
    const seconds = Math.round((Date.now() - this.#started) / 1000);
    return new UnfinishedError(
      this.#signed.hash,
      trouble instanceof RefusedError
        ? `is unknown to ${this.#chain.network}, which does not take it (${trouble.reason}): it never ran, or it ran and this server has no record of it`
        : `was not seen to end within ${seconds} s, and may still run${trouble ? ` (${trouble.message})` : ""}`,
      trouble instanceof RefusedError,
    );
  }

  async #end<Outcome extends Receipt | RefusedError>(outcome: Outcome): Promise<Outcome> {
    await this.#terms.supervisor.ended?.(this.#signed.hash, outcome);
    return outcome;
  }
}
