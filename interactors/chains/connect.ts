import type { ChainKind } from "../values/chain-kind.ts";
import type { Chain } from "./chain.ts";
import { NetworkError } from "./errors.ts";
import type { HttpOptions } from "./http.ts";
import { findNetwork } from "./networks.ts";
import type { SandboxChain } from "./sandbox/sandbox-chain.ts";
import type { SenderOptions } from "./transaction-sender.ts";

/** How to reach a network, and how long to wait for it. */
export interface ConnectOptions extends HttpOptions, SenderOptions {
  /** Needed with an address. */
  readonly chain?: ChainKind;
  /** An indexer for past events, in place of the network's own. */
  readonly api?: string;
}

/** Opens a chain by its network's name or address. Each sandbox is a fresh one, kept in memory. */
export async function connect(network: "sandbox" | "klever-sandbox"): Promise<SandboxChain>;
export async function connect(network: string, options?: ConnectOptions): Promise<Chain>;
export async function connect(name: string, options: ConnectOptions = {}): Promise<Chain> {
  const network = findNetwork(name, options.chain);
  if (network.url === undefined) {
    return await (await import("./sandbox/sandbox-chain.ts")).SandboxChain.create(network.kind, new Date(), {
      supervisor: options.supervisor,
    });
  }
  const server = { ...options, name: network.name, url: network.url, api: options.api ?? network.api };
  const chain =
    network.kind === "klever"
      ? await (await import("./klever/klever-chain.ts")).KleverChain.open(server)
      : await (await import("./multiversx/multiversx-chain.ts")).MultiversXChain.open(server);
  if (network.chainId !== undefined && chain.chainId !== network.chainId) {
    throw new NetworkError(
      `${network.name} has the chain id ${network.chainId}, but its server reports ${chain.chainId}`,
    );
  }
  return chain;
}
