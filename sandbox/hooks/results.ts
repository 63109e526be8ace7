import { fromSigned, fromUnsigned } from "../bytes.ts";
import { fail, VmFailure } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { unsigned } from "./integers.ts";

function finish({ execution, results }: Frame, bytes: Uint8Array): number {
  execution.chargeBytes([bytes]);
  results.push(bytes);
  return 0;
}

function signal(message: Uint8Array): never {
  throw new VmFailure("userError", new TextDecoder().decode(message));
}

export const resultHooks: Hooks = {
  finish: (frame, offset: number, length: number): number => finish(frame, frame.memory.load(offset, length)),
  mBufferFinish: (frame, handle: number): number => finish(frame, frame.buffers.get(handle)),
  bigIntFinishUnsigned: (frame, handle: number): number =>
    finish(frame, fromUnsigned(frame.bigInts.get(handle))),
  bigIntFinishSigned: (frame, handle: number): number => finish(frame, fromSigned(frame.bigInts.get(handle))),
  smallIntFinishUnsigned: (frame, value: bigint): number => finish(frame, fromUnsigned(unsigned(value))),
  smallIntFinishSigned: (frame, value: bigint): number => finish(frame, fromSigned(value)),
  int64finish: (frame, value: bigint): number => finish(frame, fromSigned(value)),

  getNumReturnData: ({ results }): number => results.length,
  getReturnDataSize: ({ results }, index: number): number =>
    (results[index] ?? fail("invalid argument")).length,
  getReturnData: ({ results, memory }, index: number, out: number): number =>
    memory.store(out, results[index] ?? fail("invalid argument")),
  managedGetReturnData: ({ results, buffers }, index: number, out: number): void =>
    buffers.set(out, results[index] ?? fail("argument out of range")),
  cleanReturnData({ results }): void {
    results.length = 0;
  },
  deleteFromReturnData({ results, execution }, index: number): void {
    execution.fuel.spend(results.length);
    if (index >= 0) results.splice(index, 1);
  },

  signalError: ({ memory }, offset: number, length: number): never => signal(memory.load(offset, length)),
  managedSignalError: ({ buffers }, handle: number): never => signal(buffers.get(handle)),
};
