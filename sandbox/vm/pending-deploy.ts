// On MultiversX a contract gets its account only when the transaction that deploys it has ended.
// Until then it runs and keeps storage, but whatever reads its owner, flags or nonce finds nothing.

import { fail, UnsupportedError } from "../errors.ts";
import type { Account } from "../world/records.ts";
import type { Execution } from "./execution.ts";

export function isPendingDeploy({ world, deployed }: Execution, address: string): boolean {
  return world.chain === "multiversx" && deployed.includes(address);
}

/** Returns the account as the VM reads it from committed state, without this transaction's pending changes. */
export function committedAccount(execution: Execution, address: string): Account {
  const { world } = execution;
  const missing = `account not found: ${address}`;
  if (!isPendingDeploy(execution, address)) return world.account(address) ?? fail(missing);
  // Receiving a token creates a blank account immediately.
  if (world.holdings(address).some(({ token }) => !world.isNative(token))) {
    throw new UnsupportedError("reading the account of a contract that got tokens as it was being deployed");
  }
  return fail(missing, "a contract has no account until the transaction that deploys it has ended");
}
