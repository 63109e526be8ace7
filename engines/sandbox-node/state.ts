// The sandbox behind a node, on either chain.

import { STARTING_TOKENS } from "../../interactors/chains/sandbox/accounts.ts";
import { History } from "../../interactors/chains/sandbox/history.ts";
import { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../interactors/values/address.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { SECOND } from "../../interactors/values/duration.ts";
import {
  loadCryptography,
  type Outcome,
  Sandbox,
  SandboxInputError,
  type Transaction,
  UnsupportedError,
} from "../../sandbox/index.ts";

export interface NodeState {
  readonly sandbox: Sandbox;
  /** Reads the same state, and can mint into it. Its history holds no transaction. */
  readonly chain: SandboxChain;
}

/** A sandbox at the present time, in which each address holds the native token and the test token. */
export async function fundedSandbox(kind: ChainKind, addresses: readonly Address[]): Promise<NodeState> {
  await loadCryptography();
  const sandbox = new Sandbox(kind);
  const timestampMs = (BigInt(Date.now()) / SECOND) * SECOND;
  sandbox.world.setBlock({ timestampMs, nonce: 1n, round: 1n });
  sandbox.world.setEpochStart(sandbox.world.block);
  const chain = new SandboxChain(sandbox, new History());
  for (const { id, decimals } of [chain.nativeToken, await chain.issue({ ticker: "TEST", decimals: 6 })]) {
    for (const address of addresses) await chain.mint(address, id, STARTING_TOKENS * 10n ** BigInt(decimals));
  }
  return { sandbox, chain };
}

/** A node must end every transaction that it accepted, so one that the sandbox cannot run fails with `status`. */
export function execute(sandbox: Sandbox, transaction: Transaction, status: number): Outcome {
  try {
    return sandbox.execute(transaction);
  } catch (error) {
    if (!(error instanceof UnsupportedError || error instanceof SandboxInputError)) throw error;
    return { status, message: error.message, results: [], logs: [] };
  }
}
