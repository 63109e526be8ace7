import { fromName, toSigned, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";
import { reportedFunctionName } from "../vm/execution.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { toI64, toU64 } from "./integers.ts";

const OUT_OF_RANGE = "argument out of range";

/** Each family of host functions has its own error message for a missing argument. */
function argument({ call, execution, gas }: Frame, index: number, missing: string): Uint8Array {
  const bytes = call.args[index] ?? fail(missing);
  gas.copy(bytes.length);
  execution.fuel.spend(bytes.length * COST.byte);
  return bytes;
}

function signedArgument(frame: Frame, index: number): bigint {
  return toI64(argument(frame, index, "argument index out of range"), OUT_OF_RANGE);
}

export const argumentHooks: Hooks = {
  getFunction: ({ memory, call }, out: number): number =>
    memory.write(out, fromName(reportedFunctionName(call))),
  getNumArguments: ({ call }): number => call.args.length,
  getArgumentLength: ({ call }, index: number): number =>
    (call.args[index] ?? fail("invalid argument")).length,
  getArgument: (frame, index: number, out: number): number =>
    frame.memory.store(out, argument(frame, index, "invalid argument")),
  mBufferGetArgument(frame, index: number, out: number): number {
    frame.buffers.set(out, argument(frame, index, OUT_OF_RANGE));
    return 0;
  },
  bigIntGetUnsignedArgument: (frame, index: number, out: number): void =>
    frame.bigInts.set(out, toUnsigned(argument(frame, index, OUT_OF_RANGE))),
  bigIntGetSignedArgument: (frame, index: number, out: number): void =>
    frame.bigInts.set(out, toSigned(argument(frame, index, OUT_OF_RANGE))),
  smallIntGetUnsignedArgument: (frame, index: number): bigint =>
    toU64(argument(frame, index, "argument index out of range"), OUT_OF_RANGE),
  smallIntGetSignedArgument: signedArgument,
  int64getArgument: signedArgument,
};
