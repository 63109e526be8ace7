import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import {
  actionOf,
  type Chain,
  type ImportedTransaction,
  type PreparedTransaction,
  type Receipt,
  RefusedError,
  type SignedTransaction,
  type TransactionRequest,
  TransactionWatcher,
  type WaitOptions,
} from "../../../interactors/chains.ts";
import { CommonwheelError, toHex } from "../../../interactors/values.ts";
import type { Context, Invocation } from "../../context.ts";
import type { Job, Outbox, Step } from "../../storage/outbox.ts";
import { commandLine, suggest } from "./command-line.ts";

/**
 * Lets a command that was cut off be run again without paying twice.
 *
 * Each transaction is saved before it is broadcast, and stays saved until the command has reported its end. A second
 * run is handed the saved ones as it asks for their like. They are matched by receiver and endpoint, not by arguments,
 * since `--deadline 30d` means another time on each run.
 * The second run may be of a later release, so nothing that is saved rests on this one's internal names alone.
 */
export class Journal {
  /** Transactions of an earlier run that this one saw fail without having asked for them. */
  readonly failures: RefusedError[] = [];
  readonly #context: Context;
  readonly #chain: Chain;
  readonly #outbox: Outbox;
  readonly #wait: WaitOptions;
  readonly #job: Job;
  /** What an earlier run signed, and this one has not asked for yet. */
  readonly #unclaimed: Step[];

  constructor(
    context: Context,
    chain: Chain,
    outbox: Outbox,
    { intent, words }: Invocation,
    wait: WaitOptions,
  ) {
    this.#context = context;
    this.#chain = chain;
    this.#outbox = outbox;
    this.#wait = wait;
    const { jobs } = outbox.content;
    // The intent has options' defaults in it, which another release may add to.
    const earlier = jobs.find((job) => job.intent === intent || isDeepStrictEqual(job.words, words));
    this.#job = earlier ?? { intent, words: [...words], steps: [] };
    if (!earlier) jobs.push(this.#job);
    this.#unclaimed = [...this.#job.steps];
  }

  /** What this command has signed, in this run or an earlier one, and has not seen fail. */
  get steps(): readonly Step[] {
    return this.#job.steps;
  }

  /** Other commands of this sender that were cut off. */
  get otherJobs(): Job[] {
    return this.#outbox.content.jobs.filter((job) => job !== this.#job && job.steps.length > 0);
  }

  /** With nothing to recall, it first makes sure that no saved transaction is in doubt, as a new one may take its nonce. */
  async recall(request: TransactionRequest): Promise<SignedTransaction | undefined> {
    const { action, target, digest } = describe(request);
    if (this.steps.length === 0) this.#adopt(digest);
    const index = this.#unclaimed.findIndex((step) => step.action === action && step.target === target);
    if (index >= 0) return this.#unclaimed.splice(index, 1)[0];
    await this.#settle();
    if (request.kind === "deploy") this.#checkNoOtherCode();
    for (const job of this.otherJobs) await this.#checkEnded(job);
    return undefined;
  }

  /** The saved nonce counts only if the network knows its transaction: a test network may have been reset. */
  async leastNonce(): Promise<bigint> {
    const { last } = this.#outbox.content;
    return last && (await this.#chain.status(last.hash)).state !== "unknown" ? last.nonce + 1n : 0n;
  }

  keep({ hash, payload }: SignedTransaction, { request, nonce }: PreparedTransaction): void {
    this.#job.steps.push({ hash, payload, nonce, ...describe(request), succeeded: false });
    this.#outbox.save();
  }

  /**
   * Records a transaction that will be signed elsewhere. Returns whether an earlier one of this command may have been
   * sent without us, because its nonce has been used since.
   */
  awaitSignature({ request, nonce, unsigned = {} }: PreparedTransaction, words: readonly string[]): boolean {
    const earlier = this.#job.unsigned ?? [];
    this.#job.unsigned = [
      ...earlier,
      { nonce, ...describe(request), fingerprint: fingerprintOf(nonce, unsigned) },
    ];
    this.#job.words = [...words];
    this.#outbox.save();
    return earlier.some((step) => step.nonce < nonce);
  }

  ended(hash: string, outcome: Receipt | RefusedError): void {
    const failed = outcome instanceof RefusedError;
    const ran = outcome.hash !== undefined;
    const { content } = this.#outbox;
    for (const job of content.jobs) {
      const step = job.steps.find((candidate) => candidate.hash === hash);
      if (!step) continue;
      if (ran && !step.succeeded) content.last = { hash, nonce: step.nonce };
      if (failed) job.steps.splice(job.steps.indexOf(step), 1);
      else step.succeeded = true;
    }
    this.#outbox.save();
  }

  /** Sees through what an earlier run left open, even though this run has not asked for it. */
  async #settle(): Promise<void> {
    for (const step of this.#unclaimed.filter(({ succeeded }) => !succeeded)) {
      const supervisor = {
        ended: async (hash: string, outcome: Receipt | RefusedError) => this.ended(hash, outcome),
      };
      const terms = { ...this.#wait, action: step.action, supervisor };
      try {
        await (await TransactionWatcher.resume(this.#chain, step, terms)).finish();
      } catch (error) {
        if (!(error instanceof RefusedError)) throw error;
        this.failures.push(error);
        this.#unclaimed.splice(this.#unclaimed.indexOf(step), 1);
      }
    }
  }

  /** Resolves, once nothing of this command is in doubt, to the function that forgets it. */
  async conclude(): Promise<() => void> {
    await this.#settle();
    return () => {
      this.#unclaimed.length = 0;
      if (this.#job.steps.splice(0).length > 0) {
        this.#job.unsigned = undefined;
        this.#outbox.save();
      }
    };
  }

  /** `fund 10.0` after `fund 10` was cut off is the same wish in other words. */
  #adopt(digest: string): void {
    const twin = this.otherJobs.find((job) => job.steps[0]?.digest === digest);
    if (!twin) return;
    this.#job.steps.push(...twin.steps.splice(0));
    this.#unclaimed.push(...this.#job.steps);
  }

  /** Going on with rebuilt code would pay for a second contract, and lose the address of the first. */
  #checkNoOtherCode(): void {
    const earlier = this.#unclaimed.find(({ action }) => action === "deploy");
    if (!earlier) return;
    throw new CommonwheelError(
      `an earlier run of this command deployed other code in ${earlier.hash}, so nothing was signed. Finish with the release or the file that it began with, or give up each of its transactions as in ${suggest(this.#context, `tx ${earlier.hash} --forget`)}`,
    );
  }

  async #checkEnded(job: Job): Promise<void> {
    for (const { hash, action } of job.steps.filter(({ succeeded }) => !succeeded)) {
      const status = await this.#chain.status(hash);
      if (status.state === "succeeded") this.ended(hash, status.receipt);
      else if (status.state === "failed") this.ended(hash, new RefusedError(action, status.reason, hash));
      else {
        throw new CommonwheelError(
          `this wallet's transaction ${hash} is unfinished, so nothing was signed. Finish it with \`${commandLine(this.#context.host, job.words)}\`, or give it up with ${suggest(this.#context, `tx ${hash} --forget`)}`,
        );
      }
    }
  }
}

/** Hands a transaction that was signed elsewhere to the command that wrote it, and returns that command's job. */
export function attachSigned(
  outbox: Outbox,
  { hash, payload, nonce, fields }: ImportedTransaction,
): Job | undefined {
  const wanted = fingerprintOf(nonce, fields);
  for (const job of outbox.content.jobs) {
    if (job.steps.some((step) => step.hash === hash)) return job;
    const written = job.unsigned?.find(({ fingerprint }) => fingerprint === wanted);
    if (!written) continue;
    const { action, target, digest } = written;
    job.steps.push({ hash, payload, nonce, action, target, digest, succeeded: false });
    job.unsigned = undefined;
    outbox.save();
    return job;
  }
  return undefined;
}

/** It leaves out the gas and the options, which the signing program may change. It is part of the outbox's format. */
function fingerprintOf(
  nonce: bigint,
  { receiver, value, data = "" }: Readonly<Record<string, unknown>>,
): string {
  return sha256(JSON.stringify([String(nonce), receiver, value, data]));
}

const FLAGS = ["upgradeable", "readable", "payable", "payableByContracts"] as const;

/** These are stored, so the way that they are made is part of the outbox's format. */
function describe(request: TransactionRequest): Pick<Step, "action" | "target" | "digest"> {
  const action = actionOf(request);
  const target = request.kind === "deploy" ? sha256(request.code) : request.to;
  const payments = request.payments.map(({ token, nonce = 0n, amount }) => `${amount} ${token} ${nonce}`);
  const args = request.kind === "transfer" ? [] : request.args.map(toHex);
  const code = "code" in request ? [sha256(request.code), ...FLAGS.map((flag) => request.flags[flag])] : [];
  return { action, target, digest: sha256(JSON.stringify([action, target, payments, args, code])) };
}

function sha256(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex");
}
