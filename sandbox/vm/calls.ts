// Calls from a contract to another account, both synchronous and asynchronous.

import { isBuiltIn, runBuiltIn } from "../builtins/index.ts";
import { fromHex, fromName, fromUnsigned } from "../bytes.ts";
import { isContractAddress, isWasmAddress } from "../chains/addresses.ts";
import { egldValue } from "../chains/multiversx.ts";
import { beforeStart, fail, UnsupportedError, VmFailure } from "../errors.ts";
import { requireBuiltInGas, transferPrice } from "../gas/built-in-prices.ts";
import { NOT_ENOUGH_GAS } from "../gas/gas.ts";
import type { CallType } from "../types.ts";
import type { Call, CallResult } from "./call.ts";
import type { Execution, Message } from "./execution.ts";
import { deleteContract, transferCallValue, upgradeByName } from "./lifecycle.ts";
import { backTransfers, isCrossShard, pay, READ_ONLY, requireSameShard } from "./payments.ts";
import { parseTransfer } from "./transfer-functions.ts";

/** Calls a contract or a built-in function, paying in the native token. The caller rolls back. */
export function callAccount(
  execution: Execution,
  call: Call,
  type: CallType,
  async?: Message["async"],
): CallResult {
  if (isBuiltIn(execution.world.chain, call.func)) return callBuiltIn(execution, call, type, async);
  return runCall(execution, call, () => {
    const existed = execution.world.account(call.to) !== undefined;
    try {
      transferCallValue(execution, call);
    } catch (error) {
      throw beforeStart(error);
    }
    logCall(execution, call, type);
    if (call.func === "upgradeContract" || call.func === "upgrade") return upgradeByName(execution, call);
    if (call.func === "deleteContract") return deleteContract(execution, call);
    return existed ? execution.invoke(call) : fail(`account not found: ${call.to}`);
  });
}

/** Calls a contract whose tokens have already arrived. */
export function callPaid(execution: Execution, call: Call, copies?: number): CallResult {
  const payments =
    execution.world.chain === "klever" ? execution.rules.callValue(call.payments) : call.payments;
  const paid = { ...call, payments };
  return runCall(execution, paid, () => execution.invoke(paid), copies);
}

/** The VM copies the caller's output twice, for the call as a whole and for running the code, unless told otherwise. */
export function runCall(execution: Execution, call: Call, run: () => Uint8Array[], copies = 2): CallResult {
  const since = execution.sentTransfers.length;
  execution.chargeOutputCopy(copies);
  let gasLeft = 0n;
  const results = execution.enter(call, () => {
    if (isOnOtherVm(execution, call.to) && !isBuiltIn(execution.world.chain, call.func))
      return useAllGas(execution);
    const returned = run();
    gasLeft = execution.gas.balance;
    return returned;
  });
  return { results, backTransfers: backTransfers(execution, since, call.to, call.from), gasLeft };
}

/** An address names its VM. The scenario runner has only one, and a call to any other succeeds without any effect. */
function isOnOtherVm({ standaloneVm, world }: Execution, address: string): boolean {
  return standaloneVm && !isWasmAddress(address) && world.account(address)?.code !== undefined;
}

function useAllGas({ gas }: Execution): Uint8Array[] {
  gas.reserve(gas.left());
  return [];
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
  execution.countedLog({
    address: from,
    identifier: "transferValueOnly",
    topics: [fromUnsigned(value), fromHex(to)],
    data: [fromName(label), fromName(func), ...args],
  });
}

function callBuiltIn(execution: Execution, call: Call, type: CallType, async: Message["async"]): CallResult {
  const { world, rules, gas } = execution;
  if (execution.readOnly) fail(READ_ONLY);
  const provided = call.gas ?? 0n;
  const parsed = forfeitOnFailure(execution, provided, () => parseTransfer(world.chain, call));
  if (parsed === undefined) {
    requireSameShard(world, call.from, call.to, call.func);
    const run = (): Uint8Array[] => {
      const results = asVmError(() => runBuiltIn(execution, call));
      // It answers an asynchronous call with a transfer that takes the rest of the gas, and that the VM then drops.
      return type === "AsyncCall" && call.func === "ClaimDeveloperRewards" ? useAllGas(execution) : results;
    };
    return forfeitOnFailure(execution, 0n, () => runCall(execution, call, run, 1));
  }
  const transfer = { ...parsed, type, crossShard: isCrossShard(world, parsed) };
  const { to, payments, crossShard } = transfer;
  const price = transferPrice(world, transfer, execution.schedule);
  const runsHere = transfer.call && !crossShard && rules.isContract(world, to);
  execution.chargeOutputCopy();
  forfeitOnFailure(execution, provided, () => {
    requireBuiltInGas(price, provided);
    for (const log of pay(execution, transfer, rules.transferTokens)) execution.log(log);
  });
  gas.use(price);
  execution.sentTransfers.push(transfer);
  const rest = provided - BigInt(price);
  if (runsHere) return callPaid(execution, { ...call, ...transfer.call, to, payments, gas: rest }, 1);
  // The rest of the gas goes along with a call, even if there is no code to run, and with any ESDTTransfer that leaves.
  const sendsGas = (transfer.call && isContractAddress(to)) || (crossShard && call.func === "ESDTTransfer");
  if (sendsGas && execution.isMetered) gas.forward(rest);
  if (crossShard) execution.outbox.push({ transfer, gas: sendsGas ? rest : 0n, ...(async && { async }) });
  return { results: [], backTransfers: [], gasLeft: sendsGas ? 0n : rest };
}

/** A built-in function that fails uses the gas that it was given, but never more than its caller has. */
function forfeitOnFailure<T>(execution: Execution, gas: bigint, action: () => T): T {
  try {
    return asVmError(action);
  } catch (error) {
    execution.gas.forward(gas);
    execution.gas.clearOverdraft();
    throw error;
  }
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
    // It can also be the caller that has run out, while it prepared the call.
    if (!(error instanceof VmFailure) || execution.gas.hasRunOut) throw error;
    // Fuel is budgeted for the whole transaction, so the caller has none left to continue with.
    if (error.kind === "outOfGas" && error.message !== NOT_ENOUGH_GAS)
      throw new UnsupportedError("going on after a call that it had to stop");
    execution.caughtFailures.push(error);
    return error;
  }
}
