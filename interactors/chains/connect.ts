import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import type { Moment } from "../values/time.ts";
import { checkFields, requireAwait } from "../values/untyped.ts";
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
  /** The time at which a sandbox's clock starts. The default is the present. */
  readonly now?: Moment;
}

/** What a program or an interactor reads first from a chain. */
const CHAIN_MEMBERS: readonly (keyof SandboxChain)[] = [
  "kind",
  "network",
  "nativeToken",
  "testToken",
  "accounts",
  "account",
  "now",
  "balance",
  "token",
  "contract",
  "query",
  "send",
  "advance",
];

/** Opens a chain by its network's name or address. Each sandbox is a fresh one, kept in memory. */
export function connect(
  network: "sandbox" | "klever-sandbox",
  options?: ConnectOptions,
): Promise<SandboxChain>;
export function connect(network: string, options?: ConnectOptions): Promise<Chain>;
export function connect(name: string, options: ConnectOptions = {}): Promise<Chain> {
  return requireAwait("connect", open(name, options), CHAIN_MEMBERS);
}

async function open(name: string, options: ConnectOptions): Promise<Chain> {
  checkFields("the options", options, [
    "chain",
    "api",
    "now",
    "maxFee",
    "supervisor",
    "timeoutMs",
    "pollMs",
    "requestTimeoutMs",
    "retryDelayMs",
  ]);
  const network = findNetwork(name, options.chain);
  if (network.url === undefined) {
    return await (await import("./sandbox/sandbox-chain.ts")).SandboxChain.create(network.kind, options.now, {
      supervisor: options.supervisor,
    });
  }
  if (options.now !== undefined)
    throw new InputError(`only a sandbox takes "now": ${network.name} has its own clock`);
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
