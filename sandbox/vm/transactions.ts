import { isBuiltIn, runBuiltIn } from "../builtins/index.ts";
import { fromHex, fromName } from "../bytes.ts";
import { egldValue } from "../chains/multiversx.ts";
import type { Transfer } from "../chains/rules.ts";
import { UnsupportedError, type VmFailure } from "../errors.ts";
import { requireBuiltInGas, transferPrice } from "../gas/built-in-prices.ts";
import { isSystemContract, runSystemContract } from "../system/index.ts";
import type { DeployTransaction, Log, Outcome, Transaction, UpgradeTransaction } from "../types.ts";
import type { Call } from "./call.ts";
import { deliverMessages } from "./cross-shard.ts";
import type { Execution } from "./execution.ts";
import {
  deleteContract,
  deploy,
  newAddress,
  transferCallValue,
  upgrade,
  upgradeByName,
} from "./lifecycle.ts";
import { pay } from "./payments.ts";
import { parseTransfer } from "./transfer-functions.ts";

export type Effect = Pick<Outcome, "results" | "newAddress">;

/** Carries out a transaction, or throws. The caller rolls back. */
export function applyTransaction(execution: Execution, tx: Transaction): Effect {
  const { world } = execution;
  const { nonce } = world.createAccount(tx.from);
  world.setNonce(tx.from, nonce + 1n);
  const effect = runTransaction(execution, tx, nonce);
  // The standalone VM has no other shards, so what it sends there is gone.
  if (!execution.standaloneVm) deliverMessages(execution);
  if (execution.caughtFailures.length > 0) execution.log(errorLog(tx, execution.caughtFailures));
  for (const address of execution.deleted) world.deleteAccount(address);
  return effect;
}

/** The log of a transaction's failed calls. The real VM's includes its stack trace, but this one has only the messages. */
export function errorLog(tx: Transaction, failures: readonly VmFailure[]): Log {
  const func = tx.kind === "call" ? tx.func : tx.kind === "deploy" ? "_init" : "upgradeContract";
  return {
    address: tx.from,
    identifier: "internalVMErrors",
    topics: [fromHex(tx.kind === "deploy" ? tx.from : tx.to), fromName(func)],
    data: [new TextEncoder().encode(failures.map(({ message }) => message).join("\n"))],
  };
}

/** Charges for a transaction's own token payment. The scenario runner only checks that a call could pay for it. */
function chargeTokens(execution: Execution, transfer: Omit<Transfer, "type">, withCall: boolean): void {
  if (egldValue(transfer.payments) > 0n) return;
  const price = transferPrice(execution.world, transfer, execution.schedule);
  requireBuiltInGas(price, execution.gas.left());
  if (!(withCall && execution.standaloneVm)) execution.gas.use(price);
}

function runTransaction(execution: Execution, tx: Transaction, nonce: bigint): Effect {
  const { from } = tx;
  const payments = execution.rules.callValue(tx.payments);
  switch (tx.kind) {
    case "deploy": {
      const call = installingCall(execution, tx, newAddress(execution, from, nonce), "init");
      return { results: execution.enter(call, () => deploy(execution, call, tx)), newAddress: call.to };
    }
    case "upgrade": {
      const call = installingCall(execution, tx, tx.to, "upgrade");
      return { results: execution.enter(call, () => upgrade(execution, paid(execution, call), tx)) };
    }
    case "call":
      return callEndpoint(execution, { from, to: tx.to, func: tx.func, args: tx.args, payments });
    case "transfer":
      chargeTokens(execution, { from, to: tx.to, payments }, false);
      for (const log of pay(execution, { from, to: tx.to, payments, type: "DirectCall" })) execution.log(log);
      return { results: [] };
  }
}

export function callEndpoint(execution: Execution, call: Call): Effect {
  return { results: execution.enter(call, () => dispatch(execution, call)) };
}

function dispatch(execution: Execution, call: Call): Uint8Array[] {
  const { world, standaloneVm } = execution;
  if (call.func === "upgradeContract") return upgradeByName(execution, paid(execution, call));
  if (call.func === "deleteContract") return deleteContract(execution, paid(execution, call));
  // The node routes a transaction to a built-in function, so the standalone VM does not.
  if (!standaloneVm && isBuiltIn(world.chain, call.func)) return callBuiltIn(execution, call);
  if (isSystemContract(world, call.to)) return runSystemContract(execution, call);
  chargeTokens(execution, call, true);
  return execution.invoke(paid(execution, call));
}

/** The protocol moves a transaction's own payments outside the VM, which logs none of them. */
function paid(execution: Execution, call: Call): Call {
  transferCallValue(execution, call);
  return call;
}

function callBuiltIn(execution: Execution, call: Call): Uint8Array[] {
  const { world, rules } = execution;
  const transfer = parseTransfer(world.chain, call);
  if (transfer === undefined) return runBuiltIn(execution, call);
  const { from, to, payments } = transfer;
  chargeTokens(execution, transfer, false);
  const logs = pay(execution, { ...transfer, type: "DirectCall" }, rules.transferTokens);
  if (transfer.call && rules.isContract(world, to))
    return execution.invoke({ from, to, payments, ...transfer.call });
  for (const log of logs) execution.log(log);
  return [];
}

function installingCall(
  { world, rules }: Execution,
  tx: DeployTransaction | UpgradeTransaction,
  to: string,
  func: string,
): Call {
  const payments = rules.callValue(tx.payments);
  if (world.chain === "multiversx" && payments.length > 0 && egldValue(payments) === 0n) {
    throw new UnsupportedError("tokens sent with a deploy or an upgrade on MultiversX");
  }
  return { from: tx.from, to, func, args: tx.args, payments };
}
