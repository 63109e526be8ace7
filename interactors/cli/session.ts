import type { Chain } from "../chains/chain.ts";
import { RefusedError } from "../chains/errors.ts";
import { findNetwork } from "../chains/networks.ts";
import { ACCOUNT_NAMES } from "../chains/sandbox/accounts.ts";
import type { SandboxChain } from "../chains/sandbox/sandbox-chain.ts";
import { InputError } from "../values/errors.ts";
import { listOf, quote } from "../values/words.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Context, Report } from "./context.ts";
import { AddressBook } from "./storage/address-book.ts";
import { withNetworkFolder } from "./storage/lock.ts";
import { SandboxStore } from "./storage/sandbox-store.ts";

/** One command's hold on a network. */
export interface Session<On extends Chain = Chain> extends Context {
  readonly chain: On;
  readonly book: AddressBook;
  /** Whom `--wallet` names. */
  signer(): Promise<Signer>;
}

type Work<On extends Chain> = (session: Session<On>) => Promise<Report>;

/** Work on the network that the options choose. */
export function onChain(work: Work<Chain>): (context: Context) => Promise<Report> {
  return onSandbox(work);
}

/** Work on a saved sandbox. It is saved when the work is done or the chain refuses, and never on bad input. */
export function onSandbox(work: Work<SandboxChain>): (context: Context) => Promise<Report> {
  return async (context) => {
    const { name, kind } = findNetwork(context.options.network, context.options.chain);
    return await withNetworkFolder(context.host.cwd, name, async (folder) => {
      const store = new SandboxStore(folder);
      const chain = await store.open(kind);
      const book = new AddressBook(folder, name, kind);
      const signer = async (): Promise<Signer> => sandboxSigner(chain, context.options.wallet ?? "owner");
      const save = (): void => {
        store.save(chain);
        book.save();
      };
      const report = await work({ ...context, chain, book, signer }).catch((error: unknown) => {
        if (error instanceof RefusedError) save();
        throw error;
      });
      save();
      return report;
    });
  };
}

function sandboxSigner(chain: SandboxChain, wallet: string): Signer {
  const name = ACCOUNT_NAMES.find((candidate) => candidate === wallet);
  if (name) return chain.accounts[name];
  throw new InputError(
    `--wallet ${quote(wallet)} is not a funded account: use ${listOf(ACCOUNT_NAMES, "or")}`,
  );
}
