// The entry point `commonwheel/project`: what the CLI knows of a folder, for programs. It needs Node.

import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Chain, connect, findNetwork, type Network, type Signer } from "../interactors/chains.ts";
import type { Location } from "../interactors/contracts.ts";
import type { SandboxChain } from "../interactors/sandbox.ts";
import { type ChainKind, checkFields } from "../interactors/values.ts";
import type { Context } from "./context.ts";
import { configure } from "./input/config.ts";
import { readCode as readCodeFile } from "./input/contract-files.ts";
import { processHost } from "./process-host.ts";
import { chosenApi } from "./session/api.ts";
import { SendHooks } from "./session/sending/send-hooks.ts";
import { openSigner } from "./session/signers.ts";
import { AddressBook, FROM_FILE } from "./storage/address-book.ts";
import { openFolderSandbox } from "./storage/folder-sandbox.ts";
import { withLock } from "./storage/lock.ts";
import { networkFolder } from "./storage/network-folder.ts";

/** Each overrides `commonwheel.json` and the environment, as the CLI's flag of the same name does. */
export interface ProjectOptions {
  /** The folder to work in. The default is the current one. */
  readonly cwd?: string;
  readonly network?: string;
  readonly chain?: ChainKind;
  readonly wallet?: string;
  readonly passwordFile?: string;
  /** Spends on a mainnet without asking. */
  readonly yes?: boolean;
}

/** A folder's network, wallet and saved contracts. */
export interface Project {
  readonly chain: Chain;
  /** The same chain, if it is the folder's sandbox. */
  readonly sandbox: SandboxChain | undefined;
  /** Opens the project's wallet, or the one that is named as with `--wallet`. */
  signer(wallet?: string): Promise<Signer>;
  /** Finds a saved contract by its name. Throws `InputError` if there is none. */
  contract(name: string): Location;
  /**
   * Saves a contract for the CLI's `call` and `query`. `abi` is the path of its ABI. Returns the name that it got, which
   * has a number added if `name` is taken.
   */
  saveContract(name: string, location: Location, abi: string | URL): string;
}

/**
 * Runs `work` on the network that the CLI would use in this folder. By default that is the folder's own sandbox, which
 * is locked meanwhile and saved afterwards, even if `work` throws. Unlike a command, `work` is not resumed: running it
 * again sends its transactions again.
 *
 * @example
 * import { withProject } from "commonwheel/project";
 *
 * await withProject(async ({ chain, contract }) => console.log(await chain.holdings(contract("crowdfunding").address)));
 */
export async function withProject<Result>(
  work: (project: Project) => Promise<Result>,
  options: ProjectOptions = {},
): Promise<Result> {
  checkFields("the options", options, ["cwd", "network", "chain", "wallet", "passwordFile", "yes"]);
  const { cwd = ".", ...typed } = options;
  const host = Object.assign(processHost(), { cwd: resolve(cwd) });
  const context = {
    host,
    typed,
    ...(await configure(host, typed, true)),
    invocation: { words: [], intent: "" },
  };
  const network = findNetwork(context.options.network, context.options.chain);
  const folder = networkFolder(context.root, network);

  if (network.url === undefined) {
    return await withLock(host, folder, async () => {
      const book = new AddressBook(folder, network.name, network.kind);
      const { chain, store } = await openFolderSandbox(folder, network, book);
      try {
        return await work({ ...projectOn(context, network, chain, book), sandbox: chain });
      } finally {
        store.save(chain);
        book.save();
      }
    });
  }
  const book = new AddressBook(folder, network.name, network.kind);
  const supervisor = new SendHooks(context, book, () => chain);
  const api = chosenApi(context.options, network);
  const chain: Chain = await connect(network.url, { chain: network.kind, api, supervisor });
  try {
    return await work(projectOn(context, network, chain, book));
  } finally {
    await withLock(host, folder, async () => book.save());
  }
}

function projectOn(context: Context, network: Network, chain: Chain, book: AddressBook): Project {
  return {
    chain,
    sandbox: undefined,
    signer: (wallet = context.options.wallet) =>
      openSigner({ ...context, options: { ...context.options, wallet } }, network, chain),
    contract(name): Location {
      const { address, view, deployTx } = book.find(undefined, name);
      return { address, view, deployTx };
    },
    saveContract(name, { address, view, deployTx }, abi): string {
      const path = relative(context.root, resolve(context.host.cwd, pathOf(abi)));
      book.add({ name, kind: FROM_FILE, address, view, deployTx, abi: path });
      return book.find(undefined, address).name ?? name;
    },
  };
}

/** Reads a contract's code from a `.wasm`, `.mxsc.json` or `.kleversc.json` file. Throws `InputError` if it holds none. */
export function readCode(file: string | URL): Uint8Array {
  return readCodeFile({ cwd: process.cwd() }, pathOf(file));
}

function pathOf(file: string | URL): string {
  return file instanceof URL ? fileURLToPath(file) : file;
}
