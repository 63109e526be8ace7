import { type Network, RefusedError, type Signer } from "../../interactors/chains.ts";
import type { SandboxChain } from "../../interactors/sandbox.ts";
import { type Address, isRecord } from "../../interactors/values.ts";
import type { Context, Report } from "../context.ts";
import { toJson } from "../output/print.ts";
import { AddressBook } from "../storage/address-book.ts";
import { type FolderSandbox, openFolderSandbox } from "../storage/folder-sandbox.ts";
import { eraseKeepers } from "../storage/keeper-store.ts";
import { takeLock, withLock } from "../storage/lock.ts";
import { networkFolder } from "../storage/network-folder.ts";
import { SandboxStore } from "../storage/sandbox-store.ts";
import { type UnreportedResult, UnreportedResults } from "../storage/unreported.ts";
import { runWork } from "./run-work.ts";
import { SendHooks } from "./sending/send-hooks.ts";
import type { Work } from "./session.ts";
import { openSigner } from "./signers.ts";

/**
 * The sandbox is saved when the work is done or a transaction reverts, and never on bad input or in a dry run. A
 * command that changed it keeps the lock until its report is printed, so that a parallel one is not taken for a retry.
 */
export async function workOnSandbox(
  context: Context,
  network: Network,
  work: Work<SandboxChain>,
): Promise<Report> {
  const { host, root, options, invocation } = context;
  const folder = networkFolder(root, network);
  const unreported = new UnreportedResults(folder);
  const command = JSON.stringify([invocation.intent, options.wallet ?? "owner", options.walletIndex]);
  const release = await takeLock(host, folder);
  let held = false;
  const holdUntilPrinted = (report: Report): Report => {
    held = true;
    const afterPrinting = async (delivered: boolean): Promise<void> => {
      if (delivered) unreported.forget(command);
      await release();
    };
    return { ...report, done: report.done ?? `the change to ${network.name} was saved`, afterPrinting };
  };

  try {
    const book = new AddressBook(folder, network.name, network.kind);
    const hooks = new SendHooks(context, book, () => chain);
    const { chain, store }: FolderSandbox = await openFolderSandbox(folder, network, book, {
      supervisor: hooks,
    });
    const entriesBefore = chain.history.length;
    const earlier = options.dryRun ? undefined : unreported.find(command);
    if (earlier) return holdUntilPrinted(resumed(earlier));

    const signer = (): Promise<Signer> => openSigner(context, network, chain);
    const address = async (): Promise<Address> => (await signer()).address;
    const save = (): void => {
      if (options.dryRun) return;
      store.save(chain);
      book.save();
    };
    const session = { ...context, chain, network, book, signer, address, checkpoint: async () => {} };
    const report = await runWork(hooks, session, work).catch((error: unknown) => {
      if (error instanceof RefusedError) save();
      throw error;
    });
    const entries = chain.history.length;
    const changed = !options.dryRun && entries > entriesBefore;
    if (changed) {
      const { text, json, exitCode = 0 } = report;
      unreported.keep(command, {
        entries,
        contracts: [...book.unsaved],
        text: [...text],
        json: JSON.parse(toJson(json)),
        exitCode,
      });
    }
    save();
    return changed ? holdUntilPrinted(report) : report;
  } finally {
    if (!held) await release();
  }
}

function resumed({ text, json, exitCode }: UnreportedResult): Report {
  const sent = isRecord(json) && Array.isArray(json.transactions) ? json.transactions : undefined;
  return {
    text: [...text, "An earlier run of this command did this, and was cut off. It was not done again."],
    json:
      isRecord(json) && sent
        ? { ...json, transactions: sent.map((each) => ({ ...each, resumed: true })) }
        : json,
    exitCode,
  };
}

/** Erases a sandbox and its saved contracts, even if they are damaged, and saves a fresh one. */
export async function resetSandbox({ host, root }: Context, network: Network): Promise<SandboxChain> {
  const folder = networkFolder(root, network);
  return await withLock(host, folder, async () => {
    const store = new SandboxStore(folder);
    new UnreportedResults(folder).erase();
    AddressBook.erase(folder);
    eraseKeepers(folder);
    store.erase();
    const chain = await store.open(network.kind);
    store.save(chain);
    return chain;
  });
}
