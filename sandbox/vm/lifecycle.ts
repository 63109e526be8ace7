// Deploying, upgrading and deleting, as a transaction or a contract asks for them.

import { deriveContractAddress, mockContractAddress } from "../chains/addresses.ts";
import { decodeFlags } from "../code-flags.ts";
import { fail, VmFailure } from "../errors.ts";
import type { CodeFlags } from "../types.ts";
import { hashCode } from "../world/records.ts";
import type { Call } from "./call.ts";
import type { Execution } from "./execution.ts";
import { pay, READ_ONLY } from "./payments.ts";
import { committedAccount } from "./pending-deploy.ts";

export interface Code {
  readonly code: Uint8Array;
  readonly flags: CodeFlags;
}

export function newAddress(
  { world, rules, standaloneVm }: Execution,
  creator: string,
  nonce: bigint,
): string {
  const planned = world.plannedAddress(creator, nonce);
  if (planned !== undefined) return planned;
  return standaloneVm
    ? mockContractAddress(creator, nonce)
    : deriveContractAddress(creator, nonce, rules.addressSalt(world));
}

/** Transfers the payments attached to a call. The receiver does not need to be payable. */
export function transferCallValue(execution: Execution, { from, to, payments }: Call): void {
  pay(execution, { from, to, payments, type: "TransferAndExecute" });
}

export function deploy(execution: Execution, call: Call, { code, flags }: Code): Uint8Array[] {
  const { world, rules } = execution;
  execution.deployed.push(call.to);
  // On MultiversX the new contract has its balance only once `init` has returned.
  const paidAfterwards = world.chain === "multiversx";
  if (paidAfterwards) world.dryRun(() => rules.transfer(world, { ...call, type: "TransferAndExecute" }));
  else transferCallValue(execution, call);
  // The standalone VM only has shard 0.
  if (!execution.standaloneVm && world.shard(call.from) !== 0)
    world.setShard(call.to, world.shard(call.from));
  const results = execution.invoke({ ...call, func: "init", install: { code, codeHash: hashCode(code) } });
  if (paidAfterwards) transferCallValue(execution, call);
  world.setCode(call.to, code, flags);
  world.setOwner(call.to, call.from);
  return results;
}

function checkOwner(execution: Execution, { from, to }: Call): void {
  if (execution.readOnly) fail(READ_ONLY);
  const contract = committedAccount(execution, to);
  if (!contract.flags.upgradeable) fail("upgrade not allowed", "the contract is not upgradeable");
  if (contract.owner !== from) fail("upgrade not allowed", "only the contract's owner may upgrade it");
}

/** The call value must already have been transferred, here and for a deletion. */
export function upgrade(execution: Execution, call: Call, { code, flags }: Code): Uint8Array[] {
  checkOwner(execution, call);
  const results = execution.invoke({ ...call, func: "upgrade", install: { code, codeHash: hashCode(code) } });
  execution.world.setCode(call.to, code, flags);
  return results;
}

/** `upgradeContract`, whose first two arguments are the code and its flags. */
export function upgradeByName(execution: Execution, call: Call): Uint8Array[] {
  const [code, metadata, ...args] = call.args;
  if (code === undefined || metadata === undefined) {
    checkOwner(execution, call);
    throw new VmFailure("upgradeFailed", "upgrade failed (invalid arguments)");
  }
  return upgrade(execution, { ...call, args }, { code, flags: decodeFlags(metadata) });
}

/** The account is removed when the transaction ends, together with any funds that it holds. */
export function deleteContract(execution: Execution, call: Call): Uint8Array[] {
  checkOwner(execution, call);
  execution.deleted.push(call.to);
  return [];
}
