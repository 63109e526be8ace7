// Within a shard, asynchronous calls and their callbacks run inside the transaction that made them.

import { isBuiltIn } from "../builtins/index.ts";
import { EMPTY, fromHex, fromName, fromUnsigned, toHex } from "../bytes.ts";
import { isContractAddress } from "../chains/addresses.ts";
import { egldValue } from "../chains/multiversx.ts";
import { fail, VmFailure } from "../errors.ts";
import { isSystemContract, runSystemContract } from "../system/index.ts";
import type { Payment } from "../types.ts";
import type { AsyncCall, Call, CallResult, Output } from "./call.ts";
import { callAccount, logCall, runCall, tryCall } from "./calls.ts";
import type { Execution } from "./execution.ts";
import { nativePayments, pay, requireSameShard } from "./payments.ts";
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

/** Runs the async calls that a function registered. Their results and their callbacks' are appended to its own. */
export function runAsyncCalls(execution: Execution, caller: Call, { asyncCalls, results }: Output): void {
  const { world } = execution;
  const withoutCallback: [Call, AsyncCall][] = [];
  for (const pending of asyncCalls) {
    const { to, value, data, gas } = pending;
    const payments = nativePayments(world, value);
    const call = { from: caller.to, to, ...splitCallData(data), payments, gas, withinAsync: true };
    const system = isSystemContract(world, to);
    if (!system) requireSameShard(world, call.from, to, "an asynchronous call");
    if (system || isBuiltIn(world.chain, call.func) || world.account(to)?.code !== undefined) {
      for (const result of runCallAndCallback(execution, caller, call, pending, system)) results.push(result);
    } else withoutCallback.push([call, pending]);
  }
  for (const [call, pending] of withoutCallback) sendWithoutCallback(execution, call, pending);
}

function runCallAndCallback(
  execution: Execution,
  caller: Call,
  call: Call,
  { onSuccess, onError, closure }: AsyncCall,
  system: boolean,
): Uint8Array[] {
  const since = execution.sentTransfers.length;
  const outcome = tryCall(execution, (): CallResult => {
    if (system) return runCall(execution, call, () => runSystemContract(execution, call));
    return callAccount(execution, call, call.func === "upgradeContract" ? "UpgradeFromSource" : "AsyncCall");
  });
  const failed = outcome instanceof VmFailure;
  const { results, backTransfers } = failed ? { results: [], backTransfers: [] } : outcome;
  const func = failed ? onError : onSuccess;
  // The system contracts are in another shard, so their answer reaches the contract and not the sender.
  const passedOn = system ? [] : results;
  if (func === "") return passedOn;

  // A system contract's failure always has the same return code, and refunds the call's value.
  const args = failed
    ? [
        fromUnsigned(BigInt(execution.rules.returnCodes[system ? "userError" : outcome.kind])),
        new TextEncoder().encode(outcome.message),
      ]
    : [Uint8Array.of(0), ...results];
  const from = receiverOf(execution, call);
  const sent = results.length > 0 && !system ? [] : lastPayment(execution, since, from, call.from);
  const payments = system && failed ? call.payments : sent;
  const callback = { closure, firstCaller: caller.from, backTransfers };
  const back: Call = { from, to: call.from, func, args, payments, callback, withinAsync: true };
  // A callback that fails is undone, and the transaction still succeeds.
  const more = tryCall(execution, () =>
    execution.enter(back, () => {
      const bringsTokens = payments.length > 0 && egldValue(payments) === 0n;
      if (!bringsTokens) logCall(execution, { ...back, payments: [] }, "AsyncCallback");
      return execution.invoke(back);
    }),
  );
  return more instanceof VmFailure ? passedOn : [...passedOn, ...more];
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

/** An async call to an account without code only transfers the value. No callback runs. */
function sendWithoutCallback(execution: Execution, call: Call, { data }: AsyncCall): void {
  const { from, to, func, args, payments } = call;
  const transfer = { from, to, payments, call: { func, args }, type: "AsyncCall" } as const;
  pay(execution, transfer);
  execution.world.createAccount(to);
  execution.sentTransfers.push(transfer);
  if (isContractAddress(to)) logCall(execution, call, "AsyncCall");
  else {
    const topics = [payments[0] ? fromUnsigned(payments[0].amount) : EMPTY, fromHex(to)];
    const identifier = "transferValueOnly";
    execution.log({ address: from, identifier, topics, data: [fromName("DirectCall"), fromName(data)] });
  }
}
