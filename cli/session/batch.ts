import { RefusedError, type Signer } from "../../interactors/chains.ts";
import { BouncedError, type Sent } from "../../interactors/contracts.ts";
import { CommonwheelError, count, InputError } from "../../interactors/values.ts";
import type { Report } from "../context.ts";
import { indented, MOST_LISTED } from "../output/layout.ts";
import { printLines } from "../output/print.ts";
import { ProgressBar } from "../output/progress-bar.ts";
import type { Session } from "./index.ts";
import { suggestToOther } from "./sending/command-line.ts";
import { asksBeforeSending } from "./sending/confirm.ts";

/** One transaction for each item of a list that the chain holds. */
export interface Batch<Item> {
  /** The command group, such as `hub`, whose `collect` gets a payment that bounced. */
  readonly group: string;
  /** What was done to an item, such as `Refunded`. */
  readonly verb: string;
  readonly empty: string;
  /** What is still to do. An item whose transaction took effect must no longer be in it. */
  read(signer: Signer): Promise<readonly Item[]>;
  /** The words that follow the verb. */
  describe(item: Item): string;
  /** The words that follow the verb when there are too many items to list. */
  summarize?(items: readonly Item[]): string;
  send(signer: Signer, item: Item): Promise<Sent>;
}

interface Failure {
  readonly reason: string;
  readonly hash: string | undefined;
  /** The transaction took effect, and the contract owes the payment to its receiver. */
  readonly bounced: boolean;
}

/**
 * Goes on past an item that the chain refuses, and then ends with status 1. Any other error stops it, since no more
 * may be signed while a transaction is in doubt. A second run first sees that one through, and reads what is left.
 */
export async function sendEach<Item extends object>(session: Session, batch: Batch<Item>): Promise<Report> {
  const signer = await session.signer();
  await session.checkpoint();
  const items = await batch.read(signer);
  const done: (Item & Sent)[] = [];
  const failed: (Item & Failure)[] = [];
  const lines = (): string[] => [
    ...(done.length > MOST_LISTED
      ? [`${batch.verb} ${batch.summarize?.(done) ?? count(done.length, "payment")}.`]
      : done.map((item) => `${batch.verb} ${batch.describe(item)}.`)),
    ...failed.slice(0, MOST_LISTED).flatMap((item) => failureLines(session, batch, item)),
    ...(failed.length > MOST_LISTED
      ? [`${failed.length - MOST_LISTED} more failed. --json lists them.`]
      : []),
  ];

  const bar = new ProgressBar(session.host.stderr, items.length);
  if (items.length > 1) session.silenceWaiting();
  for (const [index, item] of items.entries()) {
    // On a mainnet without `--yes`, each transaction asks a question, which the bar would run into.
    if (items.length > 1 && !asksBeforeSending(session, session.chain)) bar.show(index);
    try {
      done.push({ ...item, ...(await batch.send(signer, item)) });
    } catch (error) {
      if (error instanceof RefusedError) {
        failed.push({
          ...item,
          reason: error.reason,
          hash: error.hash,
          bounced: error instanceof BouncedError,
        });
      } else {
        bar.clear();
        if (!(error instanceof CommonwheelError) || index === 0) throw error;
        const stop = `Stopped after ${index} of ${items.length}. The same command does the rest.`;
        printLines(session.host.stderr, [...lines(), stop]);
        // The status for bad input promises that nothing changed.
        throw error instanceof InputError ? new CommonwheelError(error.message, { cause: error }) : error;
      }
    }
    await session.checkpoint();
  }

  if (items.length > 1) bar.clear();
  const again = failed.some(({ bounced }) => !bounced)
    ? " To retry what was refused, run the same command again."
    : "";
  const tally =
    items.length > 1 || failed.length > 0 ? [`${done.length} of ${items.length} done.${again}`] : [];
  return {
    text: items.length === 0 ? [batch.empty] : [...lines(), ...tally],
    json: { done, failed },
    exitCode: failed.length > 0 ? 1 : 0,
  };
}

function failureLines<Item>(
  session: Session,
  { group, describe }: Batch<Item>,
  item: Item & Failure,
): string[] {
  const advice = `The contract keeps it for its receiver, who gets it with ${suggestToOther(session, `${group} collect`)}.`;
  return [
    `${item.bounced ? "Bounced" : "Refused"}: ${describe(item)}.`,
    ...indented([
      `${item.reason}${item.hash ? ` (transaction ${item.hash})` : ""}`,
      ...(item.bounced ? [advice] : []),
    ]),
  ];
}
