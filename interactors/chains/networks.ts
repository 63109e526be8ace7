import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { listOf, quote } from "../values/words.ts";

export interface Network {
  readonly name: string;
  readonly kind: ChainKind;
}

const NETWORKS: readonly Network[] = [
  { name: "sandbox", kind: "multiversx" },
  { name: "klever-sandbox", kind: "klever" },
];

/** The network with this name, or with no name the sandbox of `kind`. */
export function findNetwork(name?: string, kind?: ChainKind): Network {
  const wanted = name ?? (kind === "klever" ? "klever-sandbox" : "sandbox");
  const network = NETWORKS.find((candidate) => candidate.name === wanted);
  if (!network) {
    const names = NETWORKS.map((candidate) => candidate.name);
    throw new InputError(`${quote(wanted)} is not a network: use ${listOf(names, "or")}`);
  }
  if (kind && kind !== network.kind) {
    throw new InputError(
      `${wanted} is a ${CHAIN_TITLES[network.kind]} network, not a ${CHAIN_TITLES[kind]} one`,
    );
  }
  return network;
}
