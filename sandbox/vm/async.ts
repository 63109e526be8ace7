// Asynchronous calls start when the function that registered them has returned.

import { isBuiltIn } from "../builtins/index.ts";
import { EMPTY, fromHex, fromName, fromUnsigned, toHex } from "../bytes.ts";
import { isContractAddress } from "../chains/addresses.ts";
import { egldValue } from "../chains/multiversx.ts";
import { fail, VmFailure } from "../errors.ts";
import { outOfGas } from "../gas/gas.ts";
import { isSystemContract, runSystemContract } from "../system/index.ts";
import type { Payment } from "../types.ts";
import type { AsyncCall, Call, Output } from "./call.ts";
import { runCallback } from "./callbacks.ts";
import { callAccount, logCall, runCall, tryCall } from "./calls.ts";
import type { Execution } from "./execution.ts";
import { isCrossShard, nativePayments, pay } from "./payments.ts";
import { parseTransfer } from "./transfer-functions.ts";

export function joinCallData(func: string, args: readonly Uint8Array[]): string {
  return [func, ...args.map(toHex)].join("@");
}

function splitCallData(data: string): Pick<Call, "func" | "args"> {
  const [func = "", ...args] = data.split("@");
  if (func === "" || args.some((hex) => hex.length % 2 !== 0 || /[^0-9a-f]/i.test(hex)))
    fail("tokenize failed");
  return { func, args: args.map((hex) => fromHex(hex)) };
}

/**
 * Runs the async calls that a function registered, those within its shard first. Their results and their callbacks'
 * are appended to its own.
 */
export function runAsyncCalls(execution: Execution, caller: Call, { asyncCalls, results }: Output): void {
  const { world } = execution;
  const remote: [Call, AsyncCall][] = [];
  for (const pending of asyncCalls) {
    const { to, value, data, gas } = pending;
    const payments = nativePayments(world, value);
    const call = { from: caller.to, to, ...splitCallData(data), payments, gas, withinAsync: true };
    const runsCode = isBuiltIn(world.chain, call.func) || world.account(to)?.code !== undefined;
    if (isSystemContract(world, to)) callSystemContract(execution, caller, call, pending);
    else if (runsCode && !isCrossShard(world, { from: call.from, to: receiverOf(execution, call) }))
      callLocally(execution, caller, call, pending, results);
    else remote.push([call, pending]);
  }
  for (const [call, pending] of remote) {
    if (!isBuiltIn(world.chain, call.func)) sendCall(execution, caller, call, pending);
    else {
      releaseGas(execution, pending);
      callAccount(execution, call, "AsyncCall", { pending, caller });
    }
  }
}

/** Hands back the gas that was reserved for a call, which is about to take it. */
function releaseGas({ gas }: Execution, pending: AsyncCall): void {
  if (pending.gas <= gas.prices.asyncStep) throw outOfGas("an asynchronous call has too little gas to start");
  gas.restore(pending.gas);
}

function callLocally(
  execution: Execution,
  caller: Call,
  call: Call,
  pending: AsyncCall,
  results: Uint8Array[],
): void {
  const since = execution.sentTransfers.length;
  releaseGas(execution, pending);
  const type = call.func === "upgradeContract" ? "UpgradeFromSource" : "AsyncCall";
  const outcome = tryCall(execution, () => callAccount(execution, call, type));
  const from = receiverOf(execution, call);
  const returned = outcome instanceof VmFailure ? [] : outcome.results;
  for (const result of returned) results.push(result);
  const payments = returned.length > 0 ? [] : lastPayment(execution, since, from, call.from);
  for (const result of runCallback(execution, caller, pending, { from, outcome, payments }))
    results.push(result);
}

/** The system contracts are in another shard, so their answer reaches the contract and not the sender. */
function callSystemContract(execution: Execution, caller: Call, call: Call, pending: AsyncCall): void {
  const since = execution.sentTransfers.length;
  releaseGas(execution, pending);
  const ended = tryCall(execution, () => runCall(execution, call, () => runSystemContract(execution, call)));
  const failed = ended instanceof VmFailure;
  // A failure always has the same return code, and refunds the call's value.
  const results = runCallback(execution, caller, pending, {
    from: call.to,
    outcome: failed ? new VmFailure("userError", ended.message) : ended,
    payments: failed ? call.payments : lastPayment(execution, since, call.to, call.from),
  });
  for (const result of results) execution.results.push(result);
}

function receiverOf({ world }: Execution, call: Call): string {
  return parseTransfer(world.chain, { ...call, payments: [] })?.to ?? call.to;
}

/** A callback's payment is the last transfer that its contract received, and only if the callee sent it. */
function lastPayment(
  { sentTransfers }: Execution,
  since: number,
  from: string,
  to: string,
): readonly Payment[] {
  const last = sentTransfers
    .slice(since)
    .filter((sent) => sent.to === to)
    .at(-1);
  if (last?.from !== from) return [];
  return last.call === undefined || egldValue(last.payments) > 0n ? last.payments : [];
}

/** A call to another shard, or to an account without code. The latter only transfers the value, with no callback. */
function sendCall(execution: Execution, caller: Call, call: Call, pending: AsyncCall): void {
  const { from, to, func, args, payments } = call;
  const crossShard = isCrossShard(execution.world, call) && !execution.standaloneVm;
  const transfer = { from, to, payments, call: { func, args }, type: "AsyncCall", crossShard } as const;
  pay(execution, transfer);
  execution.world.createAccount(to);
  execution.sentTransfers.push(transfer);
  if (crossShard) execution.outbox.push({ transfer, gas: pending.gas, async: { pending, caller } });
  if (isContractAddress(to) && pending.gas > 0n) logCall(execution, call, "AsyncCall");
  else {
    const topics = [payments[0] ? fromUnsigned(payments[0].amount) : EMPTY, fromHex(to)];
    const data = [fromName("DirectCall"), fromName(pending.data)];
    execution.countedLog({ address: from, identifier: "transferValueOnly", topics, data });
  }
}
