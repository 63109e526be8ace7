import { fromSigned, fromUnsigned } from "../bytes.ts";
import { fail, VmFailure } from "../errors.ts";
import { LIST_ITEM_BYTES } from "../gas/built-in-prices.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { unsigned } from "./integers.ts";

function finish({ execution, results }: Frame, bytes: Uint8Array): number {
  execution.chargeBytes([bytes]);
  results.push(bytes);
  return 0;
}

/** Only small integers are returned free of a price per byte. */
function finishBytes(frame: Frame, bytes: Uint8Array): number {
  frame.gas.persist(bytes.length);
  return finish(frame, bytes);
}

function signal({ gas }: Frame, message: Uint8Array): never {
  gas.persist(message.length);
  throw new VmFailure("userError", new TextDecoder().decode(message));
}

export const resultHooks: Hooks = {
  finish(frame, offset: number, length: number): number {
    frame.gas.persist(length >>> 0 || 1);
    return finish(frame, frame.memory.load(offset, length));
  },
  mBufferFinish: (frame, handle: number): number => finishBytes(frame, frame.buffers.get(handle)),
  bigIntFinishUnsigned: (frame, handle: number): number =>
    finishBytes(frame, fromUnsigned(frame.bigInts.get(handle))),
  bigIntFinishSigned: (frame, handle: number): number =>
    finishBytes(frame, fromSigned(frame.bigInts.get(handle))),
  smallIntFinishUnsigned: (frame, value: bigint): number => finish(frame, fromUnsigned(unsigned(value))),
  smallIntFinishSigned: (frame, value: bigint): number => finish(frame, fromSigned(value)),
  int64finish: (frame, value: bigint): number => finish(frame, fromSigned(value)),

  getNumReturnData: ({ results }): number => results.length,
  getReturnDataSize: ({ results }, index: number): number =>
    (results[index] ?? fail("invalid argument")).length,
  getReturnData: ({ results, memory }, index: number, out: number): number =>
    memory.write(out, results[index] ?? fail("invalid argument")),
  managedGetReturnData: ({ results, buffers }, index: number, out: number): void =>
    buffers.write(out, results[index] ?? fail("argument out of range")),
  cleanReturnData({ results }): void {
    results.length = 0;
  },
  deleteFromReturnData({ results, execution, gas }, index: number): void {
    execution.fuel.spend(results.length);
    if (index < 0 || index >= results.length) return;
    results.splice(index, 1);
    gas.copy((results.length - index) * LIST_ITEM_BYTES);
  },

  signalError: (frame, offset: number, length: number): never =>
    signal(frame, frame.memory.load(offset, length)),
  managedSignalError: (frame, handle: number): never => signal(frame, frame.buffers.read(handle)),
};
