import { type Chain, connect, type Signer, supervised } from "../../../interactors/chains.ts";
import type { SiteContracts } from "../../../interactors/formats.ts";
import { TransactionController } from "../actions/transaction-controller.ts";
import type { PageSandbox } from "./page-sandbox.ts";
import { useOnce } from "./read.ts";
import { loadSite, sandboxKind } from "./site.ts";
import { Store } from "./store.ts";

/** The chain that the page is on, and who is using it. */
export interface AppContext {
  /** Every transaction on it passes by `controller`. */
  readonly chain: Chain;
  readonly contracts: SiteContracts;
  readonly controller: TransactionController;
  readonly signer: Store<Signer | undefined>;
  /** Set when the chain is a sandbox in the page. */
  readonly sandbox?: PageSandbox;
}

export function useApp(): AppContext {
  return useOnce(["app"], openApp);
}

async function openApp(): Promise<AppContext> {
  const site = await loadSite();
  const kindToTry = sandboxKind(site);
  if (kindToTry || !site.network) {
    const sandbox = await (await import("./page-sandbox.ts")).PageSandbox.open(
      kindToTry ?? site.folderSandbox ?? "multiversx",
      !kindToTry,
    );
    sandbox.follow();
    const controller = new TransactionController(sandbox.chain, sandbox);
    return {
      chain: supervised(sandbox.chain, controller),
      contracts: sandbox.contracts,
      controller,
      signer: sandbox.signer,
      sandbox,
    };
  }
  const { name, ...options } = site.network;
  const chain = await connect(name, options);
  const controller = new TransactionController(chain);
  controller.resume();
  return {
    chain: supervised(chain, controller),
    contracts: site.contracts,
    controller,
    signer: new Store<Signer | undefined>(undefined),
  };
}
