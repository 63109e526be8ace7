import { isBuiltIn } from "../builtins/index.ts";
import { abs, EMPTY, toName } from "../bytes.ts";
import { fail } from "../errors.ts";
import { joinCallData } from "../vm/async.ts";
import type { AsyncCall } from "../vm/call.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { HALT } from "../vm/instance.ts";
import { isCallableName, isReservedName } from "../wasm/reserved-names.ts";
import { loadAmount, managedTarget } from "./call-arguments.ts";
import { unsigned } from "./integers.ts";

type Message = Pick<AsyncCall, "to" | "value" | "data">;
type CallbackPointers = [onSuccess: number, successLength: number, onError: number, errorLength: number];
type GasLimits = [call: bigint, callback: bigint];

/** Data up to this length is not charged for as stored data. */
export const FREE_DATA_BYTES = 256;

/** What the VM sets aside so that a callback can start. */
function callbackLock({ gas: { prices }, codeSize }: Frame): bigint {
  return BigInt(prices.asyncStep + prices.callbackLock + prices.loadedCodeByte * codeSize);
}

function register({ call, asyncCalls, execution, gas }: Frame, pending: AsyncCall): void {
  if (call.install) fail("async call is not allowed at this location");
  gas.reserve(pending.lockedGas + pending.gas);
  execution.fuel.spend(COST.contractCall + pending.data.length * COST.byte);
  if (call.withinAsync) fail("multi-level async calls are not allowed yet");
  asyncCalls.push(pending);
}

/** A legacy async call. It ends the running function and takes all its gas, and its callback is always `callBack`. */
export function legacyAsyncCall(frame: Frame, message: Message): never {
  const { gas } = frame;
  if (frame.asyncCalls.length > 0 || frame.call.callback) fail("legacy async call invalid");
  gas.persist(Math.max(0, message.data.length - FREE_DATA_BYTES));
  gas.use(gas.prices.asyncStep);
  const callback = frame.hasFunction("callBack") ? "callBack" : "";
  const lockedGas = callback ? callbackLock(frame) : 0n;
  const rest = gas.left() - lockedGas;
  register(frame, {
    ...message,
    gas: rest > 0n ? rest : 0n,
    lockedGas,
    onSuccess: callback,
    onError: callback,
    closure: EMPTY,
  });
  throw HALT;
}

function asyncCall(frame: Frame, message: Message): never {
  frame.gas.copy(message.data.length);
  return legacyAsyncCall(frame, message);
}

function callbackName(frame: Frame, offset: number, length: number): string {
  const name = toName(frame.memory.read(offset, length));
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
  [callGas, callbackGas]: GasLimits,
  closure: Uint8Array,
): number {
  const { gas } = frame;
  const hasCallback = names[1] > 0 || names[3] > 0;
  gas.persist(message.data.length + closure.length);
  if (hasCallback) gas.use(gas.prices.setCallback);
  const onSuccess = callbackName(frame, names[0], names[1]);
  const onError = callbackName(frame, names[2], names[3]);
  gas.use(gas.prices.asyncStep);
  const lockedGas = unsigned(callbackGas) + (hasCallback ? callbackLock(frame) : 0n);
  register(frame, { ...message, gas: unsigned(callGas), lockedGas, onSuccess, onError, closure });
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
    asyncCall(frame, managedMessage(frame, to, value, func, args)),
  asyncCall: (frame, to: number, value: number, data: number, length: number): never =>
    asyncCall(frame, loadMessage(frame, to, value, data, length)),

  managedCreateAsyncCall(
    frame,
    to: number,
    value: number,
    func: number,
    args: number,
    ...[a, b, c, d, gas, callbackGas, closure]: [...CallbackPointers, ...GasLimits, closure: number]
  ): number {
    return promise(
      frame,
      managedMessage(frame, to, value, func, args),
      [a, b, c, d],
      [gas, callbackGas],
      frame.buffers.get(closure),
    );
  },
  createAsyncCall(
    frame,
    to: number,
    value: number,
    data: number,
    length: number,
    ...[a, b, c, d, ...gas]: [...CallbackPointers, ...GasLimits]
  ): number {
    return promise(frame, loadMessage(frame, to, value, data, length), [a, b, c, d], gas, EMPTY);
  },

  managedGetCallbackClosure: ({ call, buffers }, out: number): void =>
    buffers.write(
      out,
      call.callback?.closure ?? fail("no callback for closure, cannot call callback directly"),
    ),
  setAsyncContextCallback(
    { gas },
    _name: number,
    nameLength: number,
    _data: number,
    dataLength: number,
    _gas: bigint,
  ): never {
    gas.copy(Math.max(0, nameLength));
    gas.persist(Math.max(0, dataLength));
    return fail("context callback disabled");
  },
};
