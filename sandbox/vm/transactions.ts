import { deriveContractAddress } from "../chains/addresses.ts";
import { plainValue } from "../chains/multiversx.ts";
import { refuseSystemAccount } from "../chains/multiversx-transfers.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type {
  CallTransaction,
  DeployTransaction,
  Outcome,
  Transaction,
  TransferTransaction,
  UpgradeTransaction,
} from "../types.ts";
import { BUILT_IN_FUNCTIONS, VM_FUNCTIONS } from "../wasm/reserved-names.ts";
import { hashCode } from "../world/records.ts";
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
      return callEndpoint(execution, tx);
    case "transfer":
      return transfer(execution, tx);
  }
}

function deploy(execution: Execution, tx: DeployTransaction, nonce: bigint): Effect {
  const { world, rules } = execution;
  const to =
    world.plannedAddress(tx.from, nonce) ?? deriveContractAddress(tx.from, nonce, rules.addressSalt(world));
  const call = installingCall(execution, { ...tx, to }, "init");
  // On MultiversX the new account, and so its balance, exists only once `init` has returned.
  const paidAfterwards = world.chain === "multiversx";
  if (paidAfterwards) world.tentatively(() => pay(execution, call));
  else pay(execution, call);
  const results = execution.invoke(call);
  if (paidAfterwards) pay(execution, call);
  world.setCode(to, tx.code, tx.flags);
  world.setOwner(to, tx.from);
  return { results, newAddress: to };
}

function upgrade(execution: Execution, tx: UpgradeTransaction): Effect {
  const contract = execution.world.account(tx.to) ?? fail(`account not found: ${tx.to}`);
  if (!contract.flags.upgradeable) fail("upgrade not allowed", "the contract is not upgradeable");
  if (contract.owner !== tx.from) fail("upgrade not allowed", "only the contract's owner may upgrade it");
  const effect = payAndInvoke(execution, installingCall(execution, tx, "upgrade"));
  execution.world.setCode(tx.to, tx.code, tx.flags);
  return effect;
}

export function callEndpoint(execution: Execution, tx: Omit<CallTransaction, "kind">): Effect {
  const { chain } = execution.world;
  if (BUILT_IN_FUNCTIONS[chain].has(tx.func) || VM_FUNCTIONS.has(tx.func)) {
    throw new UnsupportedError(`a call to the built-in function ${tx.func}`);
  }
  if (chain === "multiversx") refuseSystemAccount(tx.to);
  const { from, to, func, args } = tx;
  return payAndInvoke(execution, { from, to, func, args, payments: execution.rules.callValue(tx.payments) });
}

function transfer(execution: Execution, { from, to, payments }: TransferTransaction): Effect {
  const { world, rules } = execution;
  const logs = rules.transfer(world, { from, to, payments: rules.callValue(payments), type: "DirectCall" });
  for (const log of logs) execution.log(log);
  return { results: [] };
}

function installingCall(
  { world, rules }: Execution,
  tx: Omit<UpgradeTransaction, "kind">,
  func: string,
): Call {
  const { from, to, args, code } = tx;
  const payments = rules.callValue(tx.payments);
  if (world.chain === "multiversx" && payments.length > 0 && plainValue(payments) === 0n) {
    throw new UnsupportedError("tokens sent with a deploy or an upgrade on MultiversX");
  }
  return { from, to, func, args, payments, install: { code, codeHash: hashCode(code) } };
}

function payAndInvoke(execution: Execution, call: Call): Effect {
  pay(execution, call);
  return { results: execution.invoke(call) };
}

/** The protocol moves a transaction's own payments outside the VM, which logs none of them. */
function pay({ world, rules }: Execution, { from, to, payments }: Call): void {
  rules.transfer(world, { from, to, payments, type: "TransferAndExecute" });
}
