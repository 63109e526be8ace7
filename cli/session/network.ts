import {
  type Chain,
  connect,
  FeeLimitError,
  type Network,
  RefusedError,
  UnfinishedError,
} from "../../interactors/chains.ts";
import {
  type Address,
  CommonwheelError,
  formatUnits,
  listOf,
  messageOf,
  NATIVE_TOKENS,
  unambiguous,
} from "../../interactors/values.ts";
import type { Context, Report } from "../context.ts";
import type { Host } from "../host.ts";
import { optional, waitOptions } from "../input/options.ts";
import { readAmount } from "../input/values.ts";
import { printLines } from "../output/print.ts";
import { AddressBook } from "../storage/address-book.ts";
import { withLock } from "../storage/lock.ts";
import { networkFolder } from "../storage/network-folder.ts";
import { Outbox } from "../storage/outbox.ts";
import { chosenApi } from "./api.ts";
import { runWork } from "./run-work.ts";
import { commandLine, suggest } from "./sending/command-line.ts";
import { Journal } from "./sending/journal.ts";
import { explorerLink, SendHooks } from "./sending/send-hooks.ts";
import type { Work } from "./session.ts";
import { openSigner } from "./signers.ts";

/** Signed transactions stay saved until the report is printed, so that a crash can never hide a payment. */
export async function workOnNetwork(
  context: Context,
  network: Network,
  url: string,
  work: Work,
): Promise<Report> {
  const { host, root, options, invocation } = context;
  const folder = networkFolder(root, network);
  const book = new AddressBook(folder, network.name, network.kind);
  const wait = waitOptions(options.timeout);
  const api = chosenApi(options, network);
  const maxFee = await optional("--max-fee", options.maxFee, (text) =>
    readAmount(context, text, NATIVE_TOKENS[network.kind]),
  );
  const hooks = new SendHooks(context, book, () => chain);
  const chain: Chain = await connect(url, { ...wait, chain: network.kind, api, maxFee, supervisor: hooks });

  let outbox: Outbox | undefined;
  const wallet = once(() => openSigner(context, network, chain));
  const address = async (): Promise<Address> => (await wallet()).address;
  const signer = once(async () => {
    outbox = await Outbox.open(host, folder, await address());
    hooks.journal = new Journal(context, chain, outbox, invocation, wait);
    return await wallet();
  });
  const conclude = async (): Promise<(() => void) | undefined> =>
    options.dryRun || hooks.awaitsSignature ? undefined : await hooks.journal?.conclude();
  const checkpoint = async (): Promise<void> => (await conclude())?.();

  const untrap = host.onInterrupt(() => printLines(host.stderr, ["", ...resumeHint(context, hooks.journal)]));
  const release = async (): Promise<void> => {
    untrap();
    await outbox?.close();
  };
  try {
    const report = await runWork(
      hooks,
      { ...context, chain, network, book, signer, address, checkpoint },
      work,
    );
    const forget = await conclude();
    const renamed =
      book.changed && !hooks.awaitsSignature ? await withLock(host, folder, async () => book.save()) : [];
    printLines(host.stderr, [
      ...renamed.map(
        ({ name, address }) => `${address} is saved as ${name}, as another command was quicker.`,
      ),
      ...reminders(host, hooks.journal),
    ]);
    const afterPrinting = async (delivered: boolean): Promise<void> => {
      if (delivered) forget?.();
      await release();
    };
    return { ...report, afterPrinting };
  } catch (error) {
    await release();
    const limit =
      error instanceof FeeLimitError
        ? unambiguous(formatUnits((error.needed * 11n) / 10n, chain.nativeToken.decimals))
        : undefined;
    throw explained(context, error, chain, resumeHint(context, hooks.journal, limit));
  }
}

/** Tells the user what an interrupted command has already signed, and how to resume it. */
function resumeHint({ host, invocation }: Context, journal: Journal | undefined, maxFee?: string): string[] {
  if (!journal?.steps.length) return [];
  const steps = journal.steps.map(
    ({ action, hash, succeeded }) => `${action} ${hash} ${succeeded ? "succeeded" : "is saved"}`,
  );
  // Of two values for one option, the last counts.
  const raised = maxFee === undefined ? [] : ["--max-fee", maxFee];
  const command = commandLine(host, [...invocation.words.filter((word) => word !== "--dry-run"), ...raised]);
  return [`So far ${listOf(steps, "and")}. To carry on without paying twice, run: ${command}`];
}

function reminders(host: Host, journal: Journal | undefined): string[] {
  const { failures = [], otherJobs = [] } = journal ?? {};
  return [
    ...failures.map(
      ({ hash, reason }) => `Transaction ${hash}, which an earlier run signed, failed: ${reason}`,
    ),
    ...otherJobs.map(
      ({ words }) =>
        `An earlier command was cut off after it had signed. To see its end, run: ${commandLine(host, words)}`,
    ),
  ];
}

/** After anything was signed, the error must not be an `InputError`: its exit status promises that nothing changed. */
function explained(context: Context, error: unknown, chain: Chain, advice: readonly string[]): unknown {
  const stuck = error instanceof UnfinishedError && error.turnedAway;
  if (stuck)
    return new CommonwheelError(
      `${error.message}. Check in an explorer, then give it up with ${suggest(context, `tx ${error.hash} --forget`)}`,
    );
  const link = error instanceof RefusedError && error.hash !== undefined && explorerLink(chain, error.hash);
  if (!link && advice.length === 0) return error;
  const message = link ? `${messageOf(error)}, see ${link}` : messageOf(error);
  return new CommonwheelError([message, ...advice].join(". "), { cause: error });
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
