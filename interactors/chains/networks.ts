import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { listOf, quote } from "../values/words.ts";

export interface Network {
  /** Fit for a message. For an address it leaves out the path, where providers put access keys. */
  readonly name: string;
  readonly kind: ChainKind;
  /** Its gateway or node. A sandbox has none. */
  readonly url?: string;
  /** Set for a public network, whose nodes must report it. */
  readonly chainId?: string;
  /** Its indexer, which knows past events. */
  readonly api?: string;
  /** A transaction's page is at this address followed by its hash. */
  readonly explorer?: string;
  readonly mainnet?: boolean;
}

/** Where `commonwheel node` listens by default. */
export const LOCAL_NODE_PORTS: Readonly<Record<ChainKind, number>> = { multiversx: 7950, klever: 7951 };

const NETWORKS: readonly Network[] = [
  { name: "sandbox", kind: "multiversx" },
  { name: "klever-sandbox", kind: "klever" },
  { name: "localnet", kind: "multiversx", url: `http://127.0.0.1:${LOCAL_NODE_PORTS.multiversx}` },
  { name: "klever-localnet", kind: "klever", url: `http://127.0.0.1:${LOCAL_NODE_PORTS.klever}` },
  multiversx("devnet", "D", "devnet-"),
  multiversx("testnet", "T", "testnet-"),
  { ...multiversx("mainnet", "1", ""), mainnet: true },
  klever("testnet", "109", "testnet."),
  { ...klever("mainnet", "108", ""), mainnet: true },
];

export const NETWORK_NAMES: readonly string[] = NETWORKS.map(({ name }) => name);

function multiversx(name: string, chainId: string, prefix: string): Network {
  return {
    name,
    kind: "multiversx",
    chainId,
    url: `https://${prefix}gateway.multiversx.com`,
    api: `https://${prefix}api.multiversx.com`,
    explorer: `https://${prefix}explorer.multiversx.com/transactions/`,
  };
}

function klever(name: string, chainId: string, prefix: string): Network {
  return {
    name: `klever-${name}`,
    kind: "klever",
    chainId,
    url: `https://node.${name}.klever.org`,
    api: `https://api.${name}.klever.org`,
    explorer: `https://${prefix}kleverscan.org/transaction/`,
  };
}

/** The network with this name or address, or with neither the sandbox of `kind`. */
export function findNetwork(name?: string, kind?: ChainKind): Network {
  const wanted = name ?? (kind === "klever" ? "klever-sandbox" : "sandbox");
  const network = wanted.includes("://") ? networkAt(wanted, kind) : namedNetwork(wanted);
  if (kind && kind !== network.kind) {
    throw new InputError(
      `${network.name} is a ${CHAIN_TITLES[network.kind]} network, not a ${CHAIN_TITLES[kind]} one`,
    );
  }
  return network;
}

/** The public network that a chain belongs to, through whichever address it was reached. */
export function publicNetworkOf(chain: { kind: ChainKind; chainId: string }): Network | undefined {
  return NETWORKS.find(({ kind, chainId }) => kind === chain.kind && chainId === chain.chainId);
}

function namedNetwork(name: string): Network {
  const network = NETWORKS.find((candidate) => candidate.name === name);
  if (network) return network;
  const choices = [...NETWORK_NAMES, "an http or https address"];
  throw new InputError(`${quote(name)} is not a network: use ${listOf(choices, "or")}`);
}

/** The address is never repeated in an error, as it may hold a password. */
function networkAt(address: string, kind: ChainKind | undefined): Network {
  const parsed = URL.canParse(address) ? new URL(address) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol)) {
    throw new InputError("the network's address must look like https://gateway.example.com");
  }
  if (parsed.username || parsed.password || parsed.search || parsed.hash) {
    throw new InputError("the network's address cannot have a user name, a password, a ? or a #");
  }
  const url = parsed.href.replace(/\/+$/, "");
  const known = NETWORKS.find((candidate) => candidate.url === url);
  // A local node of either chain can be started on any port.
  if (known && (known.chainId !== undefined || (kind ?? known.kind) === known.kind)) return known;
  if (!kind) throw new InputError(`say which chain ${parsed.origin} is: multiversx or klever (--chain)`);
  return { name: parsed.origin, kind, url };
}
