import { isBuiltIn } from "../builtins/index.ts";
import { abs, EMPTY } from "../bytes.ts";
import { fail } from "../errors.ts";
import { joinCallData } from "../vm/async.ts";
import type { AsyncCall } from "../vm/call.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { HALT } from "../vm/instance.ts";
import { isCallableName, isReservedName } from "../wasm/reserved-names.ts";
import { gasLeft, loadAmount, managedTarget } from "./call-arguments.ts";
import { unsigned } from "./integers.ts";

type Message = Pick<AsyncCall, "to" | "value" | "data">;
type CallbackPointers = [onSuccess: number, successLength: number, onError: number, errorLength: number];

function register({ call, asyncCalls, execution }: Frame, pending: AsyncCall): void {
  if (call.install) fail("async call is not allowed at this location");
  if (call.withinAsync) fail("multi-level async calls are not allowed yet");
  execution.fuel.spend(COST.contractCall + pending.data.length * COST.byte);
  asyncCalls.push(pending);
}

/** A legacy async call. It ends the running function, and its callback is always `callBack`. */
export function legacyAsyncCall(frame: Frame, message: Message): never {
  if (frame.asyncCalls.length > 0 || frame.call.callback) fail("legacy async call invalid");
  const callback = frame.hasFunction("callBack") ? "callBack" : "";
  register(frame, {
    ...message,
    gas: gasLeft(frame),
    onSuccess: callback,
    onError: callback,
    closure: EMPTY,
  });
  throw HALT;
}

function callbackName(frame: Frame, offset: number, length: number): string {
  const name = frame.memory.name(offset, length);
  if (name === "") return name;
  const { chain } = frame.world;
  if (!isCallableName(name) || isReservedName(name, chain) || isBuiltIn(chain, name) || name === "init") {
    fail("invalid function (invalid name)");
  }
  return frame.hasFunction(name) ? name : fail("invalid function (not found)");
}

function promise(
  frame: Frame,
  message: Message,
  names: CallbackPointers,
  gas: bigint,
  closure: Uint8Array,
): number {
  const onSuccess = callbackName(frame, names[0], names[1]);
  const onError = callbackName(frame, names[2], names[3]);
  register(frame, { ...message, gas: unsigned(gas), onSuccess, onError, closure });
  return 0;
}

function managedMessage(frame: Frame, address: number, value: number, name: number, list: number): Message {
  const { to, func, args } = managedTarget(frame, address, name, list);
  return { to, value: abs(frame.bigInts.get(value)), data: joinCallData(func, args) };
}

function loadMessage(frame: Frame, to: number, value: number, data: number, length: number): Message {
  return {
    to: frame.memory.address(to),
    value: loadAmount(frame, value),
    data: frame.memory.name(data, length),
  };
}

export const asyncCallHooks: Hooks = {
  managedAsyncCall: (frame, to: number, value: number, func: number, args: number): never =>
    legacyAsyncCall(frame, managedMessage(frame, to, value, func, args)),
  asyncCall: (frame, to: number, value: number, data: number, length: number): never =>
    legacyAsyncCall(frame, loadMessage(frame, to, value, data, length)),

  managedCreateAsyncCall(
    frame,
    to: number,
    value: number,
    func: number,
    args: number,
    ...[a, b, c, d, gas, , closure]: [...CallbackPointers, gas: bigint, callbackGas: bigint, closure: number]
  ): number {
    return promise(
      frame,
      managedMessage(frame, to, value, func, args),
      [a, b, c, d],
      gas,
      frame.buffers.get(closure),
    );
  },
  createAsyncCall(
    frame,
    to: number,
    value: number,
    data: number,
    length: number,
    ...[a, b, c, d, gas]: [...CallbackPointers, gas: bigint]
  ): number {
    return promise(frame, loadMessage(frame, to, value, data, length), [a, b, c, d], gas, EMPTY);
  },

  managedGetCallbackClosure: ({ call, buffers }, out: number): void =>
    buffers.set(
      out,
      call.callback?.closure ?? fail("no callback for closure, cannot call callback directly"),
    ),
  setAsyncContextCallback: (): never => fail("context callback disabled"),
};
