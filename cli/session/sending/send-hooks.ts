import {
  type Chain,
  type GasEstimate,
  type PreparedTransaction,
  publicNetworkOf,
  type Receipt,
  RefusedError,
  type SignedTransaction,
  type Supervisor,
  type TransactionRequest,
} from "../../../interactors/chains.ts";
import { type Address, formatAmount, InputError, isRecord } from "../../../interactors/values.ts";
import type { Context, Report } from "../../context.ts";
import { gasText, MOST_LISTED } from "../../output/layout.ts";
import { printLines, showProgress } from "../../output/print.ts";
import { warningLine } from "../../output/warnings.ts";
import type { AddressBook } from "../../storage/address-book.ts";
import { confirmOnMainnet } from "./confirm.ts";
import type { Journal } from "./journal.ts";
import { DryRun, previewRows } from "./preview.ts";
import { Unsigned, writeUnsigned } from "./unsigned.ts";

const PROGRESS_EVERY_MS = 10_000;

interface EndedTransaction {
  readonly hash: string;
  readonly state: "succeeded" | "failed";
  readonly fee: bigint | undefined;
  readonly gas: GasEstimate | undefined;
  readonly explorer: string | undefined;
  /** An earlier run of the command signed it. */
  readonly resumed: boolean;
}

export function explorerLink(chain: Chain, hash: string): string | undefined {
  const explorer = publicNetworkOf(chain)?.explorer;
  return explorer && explorer + hash;
}

/** The CLI's supervisor. It stops a dry run, asks for confirmation on a mainnet, and records what was sent. */
export class SendHooks implements Supervisor {
  /** Set on a real network once the sender is known. A sandbox needs none, as a command there is saved whole or not at all. */
  journal: Journal | undefined;
  check: ((prepared: PreparedTransaction) => void) | undefined;
  /** Set once `--unsigned` has stopped the command. What it has sent so far must stay saved. */
  awaitsSignature = false;
  /** Set while a progress bar is shown, in place of a line for each transaction. */
  quiet = false;
  readonly #chain: () => Chain;
  readonly #context: Context;
  readonly #book: AddressBook;
  /** The contracts that the command's calls have paid. */
  readonly #paid = new Set<Address>();
  #payee: Address | undefined;
  readonly #transactions: EndedTransaction[] = [];
  readonly #recalled = new Set<string>();
  #progress = "";

  /** `chain` is a function because the chain is connected afterwards, with these hooks as its supervisor. */
  constructor(context: Context, book: AddressBook, chain: () => Chain) {
    this.#book = book;
    this.#chain = chain;
    this.#context = context;
  }

  async recall(_sender: Address, request: TransactionRequest): Promise<SignedTransaction | undefined> {
    this.#payee = request.kind === "call" && request.payments.length > 0 ? request.to : undefined;
    if (this.#context.options.dryRun) {
      if (!this.journal?.steps.length) return undefined;
      throw new InputError("this command was cut off after it had signed, so it has no dry run");
    }
    const signed = await this.journal?.recall(request);
    if (signed) this.#recalled.add(signed.hash);
    return signed;
  }

  async leastNonce(): Promise<bigint> {
    return (await this.journal?.leastNonce()) ?? 0n;
  }

  async approve(prepared: PreparedTransaction): Promise<void> {
    const { host, options } = this.#context;
    const warning = prepared.expected.gas?.warning;
    if (warning) printLines(host.stderr, [warningLine(warning)]);
    if (options.dryRun) throw new DryRun(prepared);
    if (options.unsigned !== undefined) {
      writeUnsigned(host, options.unsigned, prepared);
      const overtaken = this.journal?.awaitSignature(prepared, this.#context.invocation.words) ?? false;
      this.awaitsSignature = true;
      throw new Unsigned(prepared, options.unsigned, overtaken);
    }
    await confirmOnMainnet(this.#context, this.#chain(), () =>
      previewRows(this.#chain(), prepared, this.#book),
    );
    this.check?.(prepared);
  }

  async keep(signed: SignedTransaction, prepared: PreparedTransaction): Promise<void> {
    this.journal?.keep(signed, prepared);
  }

  waiting(hash: string, waitedMs: number): void {
    const seconds = (Math.floor(waitedMs / PROGRESS_EVERY_MS) * PROGRESS_EVERY_MS) / 1000;
    const where = explorerLink(this.#chain(), hash) ?? hash;
    const text = seconds === 0 ? `Waiting for ${where}` : `  still waiting after ${seconds} s`;
    if (text !== this.#progress && !this.quiet) showProgress(this.#context.host, text);
    this.#progress = text;
  }

  async ended(hash: string, outcome: Receipt | RefusedError): Promise<void> {
    this.journal?.ended(hash, outcome);
    // A transaction that the network rejected never ran, and cost nothing.
    if (outcome.hash === undefined) return;
    if (this.#payee && !(outcome instanceof RefusedError)) this.#paid.add(this.#payee);
    this.#transactions.push({
      hash,
      state: outcome instanceof RefusedError ? "failed" : "succeeded",
      fee: outcome.fee,
      gas: outcome instanceof RefusedError ? undefined : outcome.gas,
      explorer: explorerLink(this.#chain(), hash),
      resumed: this.#recalled.has(hash),
    });
  }

  /** Adds the transactions to a report. If `maySend` is set, the JSON fields are added even when nothing was sent. */
  withTransactions(report: Report, maySend: boolean): Report {
    const transactions = this.#transactions;
    if (transactions.length === 0 && !maySend) return report;
    const fee = transactions.reduce((sum, { fee = 0n }) => sum + fee, 0n);
    const feeText = (amount: bigint): string => formatAmount(amount, this.#chain().nativeToken);
    const lines =
      transactions.length > MOST_LISTED
        ? [
            `${transactions.length} transactions${fee > 0n ? `, fees ${feeText(fee)}` : ""}. --json lists them.`,
          ]
        : transactions.flatMap(({ hash, state, fee = 0n, gas, explorer, resumed }) => [
            `Transaction ${hash}${state === "failed" ? " failed" : ""}${fee > 0n ? `, fee ${feeText(fee)}` : ""}`,
            ...(gas ? [`  ${gasText(gas, this.#chain().nativeToken)}`] : []),
            ...(explorer ? [`  ${explorer}`] : []),
            ...(resumed ? ["  An earlier run of this command signed it, and it was not paid again."] : []),
          ]);
    const payees = [...this.#paid].map((address) => `Paid to ${this.#book.label(address)}.`);
    const [first] = transactions;
    const json = isRecord(report.json)
      ? { ...withoutGas(report.json), hash: first?.hash, fee, transactions }
      : report.json;
    const done = first && `the command ${this.#paid.size > 0 ? "paid" : "ran"} in transaction ${first.hash}`;
    return { ...report, text: [...report.text, ...payees, ...lines], json, done };
  }
}

/** A library's result has `gas` only in some sandboxes, so the report gives it under `transactions` alone. */
function withoutGas({ gas: _, ...fields }: Record<string, unknown>): Record<string, unknown> {
  return fields;
}
