import { isBuiltIn } from "../builtins/index.ts";
import { fail, VmFailure } from "../errors.ts";
import { isSystemContract } from "../system/index.ts";
import type { Call } from "../vm/call.ts";
import { callAccount, logCall, propagateFailure, tryCall } from "../vm/calls.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { transferCallValue } from "../vm/lifecycle.ts";
import { type CallPointers, loadAmount, loadTarget, managedTarget, outgoing } from "./call-arguments.ts";
import { writePayments } from "./payment-lists.ts";

/** Returns 0 on success, or 1 if the call failed and the caller continues. */
type Caller = (frame: Frame, call: Call) => number;

function checkSameShard({ world }: Frame, { from, to }: Call): void {
  // System contracts live on the metachain.
  if (world.shard(from) !== world.shard(to) || isSystemContract(world, to)) {
    fail("sync execution request is not in the same shard");
  }
}

function rejectBuiltIn({ world }: Frame, { func }: Call): void {
  if (isBuiltIn(world.chain, func)) fail("invalid built in function call");
}

const onDestination: Caller = (frame, call) => {
  checkSameShard(frame, call);
  frame.receive(propagateFailure(() => callAccount(frame.execution, call, "ExecuteOnDestContext")));
  return 0;
};

const tryOnDestination: Caller = (frame, call) => {
  checkSameShard(frame, call);
  const outcome = tryCall(frame.execution, () => callAccount(frame.execution, call, "ExecuteOnDestContext"));
  if (outcome instanceof VmFailure) return 1;
  frame.receive(outcome);
  return 0;
};

const readOnly: Caller = (frame, call) => {
  rejectBuiltIn(frame, call);
  return frame.execution.runReadOnly(() => onDestination(frame, call));
};

/** Runs another contract's code on the caller's own storage and balance. */
const onSameContext: Caller = (frame, call) => {
  const { execution, world } = frame;
  checkSameShard(frame, call);
  rejectBuiltIn(frame, call);
  const own = { ...call, to: call.from, library: { address: call.to, output: frame } };
  const before = frame.results.length;
  execution.chargeOutputCopy();
  propagateFailure(() =>
    execution.enter(own, () => {
      transferCallValue(execution, own);
      logCall(execution, own, "ExecuteOnSameContext");
      if (world.account(call.to) === undefined) fail(`account not found: ${call.to}`);
      return execution.invoke(own).slice(before);
    }),
  );
  return 0;
};

/** A callee's results are appended to the caller's. The managed host functions also return them to the caller. */
export function withResults<T>({ results, buffers }: Frame, out: number, action: () => T): T {
  const before = results.length;
  const value = action();
  buffers.writeList(out, results.slice(before));
  return value;
}

function managed(caller: Caller): Hook {
  return (
    frame: Frame,
    gas: bigint,
    to: number,
    value: number,
    func: number,
    args: number,
    out: number,
  ): number => {
    const call = outgoing(frame, managedTarget(frame, to, func, args), frame.bigInts.get(value), gas);
    return withResults(frame, out, () => caller(frame, call));
  };
}

function pointerBased(caller: Caller): Hook {
  return (frame: Frame, gas: bigint, to: number, value: number, ...rest: CallPointers): number =>
    caller(frame, outgoing(frame, loadTarget(frame, to, ...rest), loadAmount(frame, value), gas));
}

export const syncCallHooks: Hooks = {
  managedExecuteOnDestContext: managed(onDestination),
  managedExecuteOnDestContextWithErrorReturn: managed(tryOnDestination),
  managedExecuteOnSameContext: managed(onSameContext),
  managedExecuteReadOnly: (frame, gas: bigint, to: number, func: number, args: number, out: number): number =>
    withResults(frame, out, () =>
      readOnly(frame, outgoing(frame, managedTarget(frame, to, func, args), 0n, gas)),
    ),

  executeOnDestContext: pointerBased(onDestination),
  executeOnSameContext: pointerBased(onSameContext),
  executeReadOnly: (frame, gas: bigint, to: number, ...rest: CallPointers): number =>
    readOnly(frame, outgoing(frame, loadTarget(frame, to, ...rest), 0n, gas)),

  /** Reading the back transfers clears them. */
  managedGetBackTransfers(frame, tokensOut: number, valueOut: number): void {
    const received = frame.backTransfers.splice(0);
    const isValue = (token: string): boolean => token === frame.world.nativeToken || token === "";
    writePayments(
      frame,
      tokensOut,
      received.filter(({ token }) => !isValue(token)),
    );
    frame.bigInts.set(
      valueOut,
      received.reduce((sum, { token, amount }) => (isValue(token) ? sum + amount : sum), 0n),
    );
  },
};
