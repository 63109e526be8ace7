import { findNetwork, type Network } from "../../interactors/chains.ts";
import { labelled } from "../../interactors/values.ts";
import type { GlobalOptions } from "../context.ts";

/** The indexer that `--api` names, or else the network's own. */
export function chosenApi({ api }: GlobalOptions, network: Network): string | undefined {
  return (api && labelled("--api:", () => findNetwork(api, network.kind).url)) ?? network.api;
}
