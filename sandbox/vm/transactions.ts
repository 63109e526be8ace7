import { deriveContractAddress } from "../chains/addresses.ts";
import { plainValue } from "../chains/multiversx.ts";
import { refuseSystemAccount } from "../chains/multiversx-transfers.ts";
import { fail, UnsupportedError, VmFailure } from "../errors.ts";
import type {
  CallTransaction,
  DeployTransaction,
  Outcome,
  Transaction,
  TransferTransaction,
  UpgradeTransaction,
} from "../types.ts";
import { BUILT_IN_FUNCTIONS, VM_FUNCTIONS } from "../wasm/reserved-names.ts";
import type { Call, Execution } from "./execution.ts";

export type Effect = Pick<Outcome, "results" | "newAddress">;

/** Carries out a transaction, or throws. The caller rolls back. */
export function applyTransaction(execution: Execution, tx: Transaction): Effect {
  const { nonce } = execution.world.createAccount(tx.from);
  execution.world.setNonce(tx.from, nonce + 1n);
  switch (tx.kind) {
    case "deploy":
      return deploy(execution, tx, nonce);
    case "upgrade":
      return upgrade(execution, tx);
    case "call":
      return call(execution, tx);
    case "transfer":
      return transfer(execution, tx);
  }
}

function deploy(execution: Execution, tx: DeployTransaction, nonce: bigint): Effect {
  const { world, rules } = execution;
  const to =
    world.plannedAddress(tx.from, nonce) ?? deriveContractAddress(tx.from, nonce, rules.addressSalt(world));
  if (world.account(to)?.code) throw new VmFailure("accountCollision", "cannot deploy over existing account");
  world.setCode(to, tx.code, tx.flags);
  world.setOwner(to, tx.from);
  return { ...payAndInvoke(execution, { ...tx, to, func: "init", lifecycle: "deploy" }), newAddress: to };
}

function upgrade(execution: Execution, tx: UpgradeTransaction): Effect {
  const contract = execution.world.account(tx.to) ?? fail(`account not found: ${tx.to}`);
  if (!contract.flags.upgradeable) fail("upgrade not allowed", "the contract is not upgradeable");
  if (contract.owner !== tx.from) fail("upgrade not allowed", "only the contract's owner may upgrade it");
  execution.world.setCode(tx.to, tx.code, tx.flags);
  return payAndInvoke(execution, { ...tx, func: "upgrade", lifecycle: "upgrade" });
}

export function call(execution: Execution, tx: Omit<CallTransaction, "kind">): Effect {
  const { chain } = execution.world;
  if (BUILT_IN_FUNCTIONS[chain].has(tx.func) || VM_FUNCTIONS.has(tx.func)) {
    throw new UnsupportedError(`a call to the built-in function ${tx.func}`);
  }
  if (chain === "multiversx") refuseSystemAccount(tx.to);
  return payAndInvoke(execution, tx);
}

function transfer(execution: Execution, { from, to, payments }: TransferTransaction): Effect {
  const { world, rules } = execution;
  const logs = rules.transfer(world, { from, to, payments: rules.callValue(payments), type: "DirectCall" });
  for (const log of logs) execution.log(log);
  return { results: [] };
}

function payAndInvoke(execution: Execution, request: Call): Effect {
  const { world, rules } = execution;
  const { from, to, func, args, lifecycle } = request;
  const payments = rules.callValue(request.payments);
  if (lifecycle && world.chain === "multiversx" && payments.length > 0 && plainValue(payments) === 0n) {
    throw new UnsupportedError(`tokens sent with a ${lifecycle} transaction on MultiversX`);
  }
  // The protocol moves a transaction's own payments before the VM starts, so the VM logs none of them.
  rules.transfer(world, { from, to, payments, type: "TransferAndExecute" });
  return { results: execution.invoke({ from, to, func, args, payments, lifecycle }) };
}
