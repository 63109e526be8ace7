import { type Network, RefusedError, type Signer } from "../../interactors/chains.ts";
import type { SandboxChain } from "../../interactors/sandbox.ts";
import type { Address } from "../../interactors/values.ts";
import type { Context, Report } from "../context.ts";
import { AddressBook } from "../storage/address-book.ts";
import { eraseKeepers } from "../storage/keeper-store.ts";
import { withLock } from "../storage/lock.ts";
import { networkFolder } from "../storage/network-folder.ts";
import { SandboxStore } from "../storage/sandbox-store.ts";
import { runWork } from "./run-work.ts";
import { SendHooks } from "./sending/send-hooks.ts";
import type { Work } from "./session.ts";
import { openSigner } from "./signers.ts";

/** The sandbox is saved when the work is done or a transaction reverts, and never on bad input or in a dry run. */
export async function workOnSandbox(
  context: Context,
  network: Network,
  work: Work<SandboxChain>,
): Promise<Report> {
  const folder = networkFolder(context.host.cwd, network);
  return await withLock(folder, async () => {
    const store = new SandboxStore(folder);
    const hooks = new SendHooks(context, () => chain);
    const chain: SandboxChain = await store.open(network.kind, { supervisor: hooks });
    const book = new AddressBook(folder, network.name, network.kind);
    const signer = (): Promise<Signer> => openSigner(context, network, chain);
    const address = async (): Promise<Address> => (await signer()).address;
    const save = (): void => {
      if (context.options.dryRun) return;
      store.save(chain);
      book.save();
    };
    const session = { ...context, chain, network, book, signer, address, checkpoint: async () => {} };
    const report = await runWork(hooks, session, work).catch((error: unknown) => {
      if (error instanceof RefusedError) save();
      throw error;
    });
    save();
    return report;
  });
}

/** Erases a sandbox and its saved contracts, even if they are damaged, and saves a fresh one. */
export async function resetSandbox(cwd: string, network: Network): Promise<SandboxChain> {
  const folder = networkFolder(cwd, network);
  return await withLock(folder, async () => {
    const store = new SandboxStore(folder);
    AddressBook.erase(folder);
    eraseKeepers(folder);
    store.erase();
    const chain = await store.open(network.kind);
    store.save(chain);
    return chain;
  });
}
