import { fail } from "../errors.ts";
import { reportedFunctionName } from "../vm/execution.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { loadList } from "./call-arguments.ts";

const CHEAP_BYTES = 256;
const LEAST_TOPIC_BYTES = 4;

function write({ execution, call, gas }: Frame, topics: Uint8Array[], data: Uint8Array): void {
  gas.use(gas.prices.log * (execution.logCount + 1));
  execution.countedLog({ address: call.to, identifier: reportedFunctionName(call), topics, data: [data] });
}

function writeEvent(frame: Frame, topics: Uint8Array[], data: Uint8Array): void {
  const bytes = topics.reduce(
    (total, { length }) => total + Math.max(length, LEAST_TOPIC_BYTES),
    data.length,
  );
  frame.gas.copy(Math.min(bytes, CHEAP_BYTES));
  frame.gas.persist(Math.max(0, bytes - CHEAP_BYTES));
  write(frame, topics, data);
}

export const logHooks: Hooks = {
  managedWriteLog: (frame, topics: number, data: number): void =>
    writeEvent(frame, frame.buffers.readList(topics), frame.buffers.read(data)),

  writeEventLog(frame, count: number, lengths: number, topics: number, data: number, length: number): void {
    const loaded = loadList(frame, count, lengths, topics);
    if (length < 0) fail("negative length");
    writeEvent(frame, loaded, frame.memory.load(data, length));
  },

  writeLog(frame, data: number, length: number, topics: number, count: number): void {
    if (count < 0 || length < 0) fail("negative length");
    frame.gas.persist(count * 32 + length);
    frame.execution.fuel.spend(count * COST.hostCall);
    const loaded = Array.from({ length: count }, (_, index) => frame.memory.load(topics + index * 32, 32));
    write(frame, loaded, frame.memory.load(data, length));
  },
};
