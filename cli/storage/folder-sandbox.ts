import type { Network, SenderOptions } from "../../interactors/chains.ts";
import type { SandboxChain } from "../../interactors/sandbox.ts";
import type { AddressBook } from "./address-book.ts";
import { SandboxStore } from "./sandbox-store.ts";
import { UnreportedResults } from "./unreported.ts";

export interface FolderSandbox {
  readonly chain: SandboxChain;
  readonly store: SandboxStore;
}

/** Opens a folder's sandbox, and adds to `book` the contracts of any command that was cut off. The caller holds the lock. */
export async function openFolderSandbox(
  folder: string,
  network: Network,
  book: AddressBook,
  options?: SenderOptions,
): Promise<FolderSandbox> {
  const store = new SandboxStore(folder);
  const chain = await store.open(network.kind, options);
  for (const { contracts } of new UnreportedResults(folder).recover(chain.history.length))
    for (const contract of contracts) book.add(contract);
  book.save();
  return { chain, store };
}
