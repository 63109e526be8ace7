// Calls from a contract to another account, both synchronous and asynchronous.

import { isBuiltIn, runBuiltIn } from "../builtins/index.ts";
import { fromHex, fromName, fromUnsigned } from "../bytes.ts";
import { egldValue } from "../chains/multiversx.ts";
import type { CallType } from "../chains/rules.ts";
import { fail, UnsupportedError, VmFailure } from "../errors.ts";
import type { Call, CallResult } from "./call.ts";
import type { Execution } from "./execution.ts";
import { NOT_ENOUGH_GAS } from "./gas-bound.ts";
import { deleteContract, transferCallValue, upgradeByName } from "./lifecycle.ts";
import { backTransfers, pay, READ_ONLY } from "./payments.ts";
import { parseTransfer } from "./transfer-functions.ts";

/** Calls a contract or a built-in function, paying in the native token. The caller rolls back. */
export function callAccount(execution: Execution, call: Call, type: CallType): CallResult {
  if (isBuiltIn(execution.world.chain, call.func)) return callBuiltIn(execution, call, type);
  return runCall(execution, call, () => {
    logCall(execution, call, type);
    if (call.func === "upgradeContract" || call.func === "upgrade") return upgradeByName(execution, call);
    if (call.func === "deleteContract") return deleteContract(execution, call);
    const existed = execution.world.account(call.to) !== undefined;
    transferCallValue(execution, call);
    return existed ? execution.invoke(call) : fail(`account not found: ${call.to}`);
  });
}

/** Calls a contract whose tokens have already arrived. */
export function callPaid(execution: Execution, call: Call): CallResult {
  const payments =
    execution.world.chain === "klever" ? execution.rules.callValue(call.payments) : call.payments;
  const paid = { ...call, payments };
  return runCall(execution, paid, () => execution.invoke(paid));
}

export function runCall(execution: Execution, call: Call, run: () => Uint8Array[]): CallResult {
  const since = execution.sentTransfers.length;
  const results = execution.enter(call, run);
  return { results, backTransfers: backTransfers(execution, since, call.to, call.from) };
}

/** MultiversX logs each call that brings no tokens, even of no value. Klever logs only one that brings KLV. */
export function logCall(
  execution: Execution,
  { from, to, func, args, payments }: Call,
  type: CallType,
): void {
  const klever = execution.world.chain === "klever";
  const value = klever ? (payments[0]?.amount ?? 0n) : egldValue(payments);
  if (klever && value === 0n) return;
  const label = klever && type !== "ExecuteOnSameContext" ? "ExecuteOnDestContext" : type;
  execution.log({
    address: from,
    identifier: "transferValueOnly",
    topics: [fromUnsigned(value), fromHex(to)],
    data: [fromName(label), fromName(func), ...args],
  });
}

function callBuiltIn(execution: Execution, call: Call, type: CallType): CallResult {
  const { world, rules } = execution;
  if (execution.readOnly) fail(READ_ONLY);
  const transfer = asVmError(() => parseTransfer(world.chain, call));
  if (transfer === undefined) {
    const results = execution.enter(call, () => asVmError(() => runBuiltIn(execution, call)));
    return { results, backTransfers: [] };
  }
  for (const log of asVmError(() => pay(execution, { ...transfer, type }, rules.transferTokens)))
    execution.log(log);
  execution.sentTransfers.push(transfer);
  const { to, payments } = transfer;
  if (transfer.call === undefined || !rules.isContract(world, to)) return { results: [], backTransfers: [] };
  return callPaid(execution, { ...call, ...transfer.call, to, payments });
}

/** Converts a built-in function's failure to "execution failed", as the VM does when a contract is the caller. */
export function asVmError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof VmFailure && error.kind !== "outOfGas" ? fail(error.message, error.detail) : error;
  }
}

/** Runs a call whose failure also reverts the caller. The chain hides the callee's message; `detail` keeps it. */
export function propagateFailure<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof VmFailure) || error.kind === "outOfGas") throw error;
    const { message, detail, messageToCaller } = error;
    const hidden = messageToCaller === message ? undefined : `a called contract failed: ${message}`;
    return fail(messageToCaller, detail ?? hidden);
  }
}

/** Runs a call whose failure does not revert the caller. A failure is rolled back and returned. */
export function tryCall<T>(execution: Execution, action: () => T): T | VmFailure {
  try {
    return execution.atomically(action);
  } catch (error) {
    if (!(error instanceof VmFailure)) throw error;
    // Fuel is budgeted for the whole transaction, so the caller has none left to continue with.
    if (error.kind === "outOfGas" && error.message !== NOT_ENOUGH_GAS)
      throw new UnsupportedError("going on after a call that it had to stop");
    execution.caughtFailures.push(error);
    return error;
  }
}
