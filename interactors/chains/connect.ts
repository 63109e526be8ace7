import type { Chain } from "./chain.ts";
import { findNetwork } from "./networks.ts";
import type { SandboxChain } from "./sandbox/sandbox-chain.ts";

/** Opens a chain by its network's name. Each sandbox is a fresh one, kept in memory. */
export async function connect(network: "sandbox" | "klever-sandbox"): Promise<SandboxChain>;
export async function connect(network: string): Promise<Chain>;
export async function connect(network: string): Promise<Chain> {
  const { kind } = findNetwork(network);
  const sandbox = await import("./sandbox/sandbox-chain.ts");
  return await sandbox.SandboxChain.create(kind);
}
