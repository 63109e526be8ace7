// The callback of an asynchronous call.

import { fromUnsigned } from "../bytes.ts";
import { egldValue } from "../chains/multiversx.ts";
import { VmFailure } from "../errors.ts";
import { outOfGas } from "../gas/gas.ts";
import type { Payment } from "../types.ts";
import type { AsyncCall, Call, CallResult } from "./call.ts";
import { logCall, runCall, tryCall } from "./calls.ts";
import type { Execution } from "./execution.ts";

/** How an asynchronous call ended. */
export interface Answer {
  readonly from: string;
  readonly outcome: CallResult | VmFailure;
  /** What the callback receives as its call value. It has already been credited. */
  readonly payments: readonly Payment[];
  /** Replaces the usual arguments of a success: a zero byte, and then the results. */
  readonly args?: readonly Uint8Array[];
}

/** The length of `function@hex@hex…`. */
export function callDataLength({ func, args }: Pick<Call, "func" | "args">): number {
  return args.reduce((length, arg) => length + 1 + 2 * arg.length, func.length);
}

/** Runs the callback, if there is one, and returns its results. If it fails, only its own changes are undone. */
export function runCallback(
  execution: Execution,
  caller: Call,
  pending: AsyncCall,
  answer: Answer,
): Uint8Array[] {
  const { gas, rules } = execution;
  const { from, outcome, payments } = answer;
  const failed = outcome instanceof VmFailure;
  const func = failed ? pending.onError : pending.onSuccess;
  if (func === "") return [];
  const args = failed
    ? [fromUnsigned(BigInt(rules.returnCodes[outcome.kind])), new TextEncoder().encode(outcome.message)]
    : (answer.args ?? [Uint8Array.of(0), ...outcome.results]);
  const overhead = gas.prices.asyncStep + gas.prices.copiedByte * callDataLength({ func, args });
  const provided = (failed ? 0n : outcome.gasLeft) + pending.lockedGas - BigInt(overhead);
  if (provided <= 0n && !(failed && outcome.kind === "outOfGas"))
    return runCallback(execution, caller, pending, { from, outcome: outOfGas(), payments: [] });

  gas.restore(pending.lockedGas);
  const backTransfers = failed ? [] : outcome.backTransfers;
  const callback = { closure: pending.closure, firstCaller: caller.from, backTransfers };
  const call: Call = {
    from,
    to: caller.to,
    func,
    args,
    payments,
    gas: provided,
    callback,
    withinAsync: true,
  };
  const result = tryCall(execution, () =>
    runCall(execution, call, () => {
      const bringsTokens = payments.length > 0 && egldValue(payments) === 0n;
      if (!bringsTokens) logCall(execution, { ...call, payments: [] }, "AsyncCallback");
      return execution.invoke(call);
    }),
  );
  return result instanceof VmFailure ? [] : result.results;
}
