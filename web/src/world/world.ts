import { type Chain, connect, type Signer, supervised } from "../../../interactors/chains.ts";
import type { SiteContracts } from "../../../interactors/formats.ts";
import { TransactionController } from "../actions/transaction-controller.ts";
import type { Play } from "./play.ts";
import { useOnce } from "./read.ts";
import { loadSite, playedChain } from "./site.ts";
import { Store } from "./store.ts";

/** The chain that the page is on, and who is using it. */
export interface World {
  /** Every transaction on it passes by `controller`. */
  readonly chain: Chain;
  readonly contracts: SiteContracts;
  readonly controller: TransactionController;
  readonly signer: Store<Signer | undefined>;
  /** Set when the chain is a sandbox in the page. */
  readonly play?: Play;
}

export function useWorld(): World {
  return useOnce(["world"], openWorld);
}

async function openWorld(): Promise<World> {
  const site = await loadSite();
  const played = playedChain(site);
  if (played || !site.network) {
    const play = await (await import("./play.ts")).Play.open(played ?? "multiversx");
    const controller = new TransactionController(play.chain, play);
    return {
      chain: supervised(play.chain, controller),
      contracts: play.contracts,
      controller,
      signer: play.signer,
      play,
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
