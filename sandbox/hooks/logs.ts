import { fail } from "../errors.ts";
import { reportedFunctionName } from "../vm/execution.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { loadList } from "./call-arguments.ts";

function write({ execution, call }: Frame, topics: Uint8Array[], data: Uint8Array): void {
  execution.log({ address: call.to, identifier: reportedFunctionName(call), topics, data: [data] });
}

export const logHooks: Hooks = {
  managedWriteLog: (frame, topics: number, data: number): void =>
    write(frame, frame.buffers.getList(topics), frame.buffers.get(data)),

  writeEventLog(frame, count: number, lengths: number, topics: number, data: number, length: number): void {
    const loaded = loadList(frame, count, lengths, topics);
    if (length < 0) fail("negative length");
    write(frame, loaded, frame.memory.load(data, length));
  },

  writeLog(frame, data: number, length: number, topics: number, count: number): void {
    if (count < 0 || length < 0) fail("negative length");
    frame.execution.fuel.spend(count * COST.hostCall);
    const loaded = Array.from({ length: count }, (_, index) => frame.memory.load(topics + index * 32, 32));
    write(frame, loaded, frame.memory.load(data, length));
  },
};
