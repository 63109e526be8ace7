// How the managed and the older, pointer-based host functions describe a call.

import { toName, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";
import { least } from "../gas/gas.ts";
import type { Call } from "../vm/call.ts";
import type { Frame } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { nativePayments } from "../vm/payments.ts";
import { unsigned } from "./integers.ts";

const MAX_LIST_LENGTH = 1024;

export interface Target {
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
}

/** A list in memory: the item count, a pointer to the little-endian lengths, and one to the concatenated items. */
export type ListPointers = [count: number, lengths: number, items: number];
export type CallPointers = [func: number, funcLength: number, ...ListPointers];

export function loadList(
  { memory, execution, gas }: Frame,
  ...[count, lengthsOffset, offset]: ListPointers
): Uint8Array[] {
  if (count < 0 || count > MAX_LIST_LENGTH) fail(`numArguments out of range (${count})`);
  execution.fuel.spend(count * COST.hostCall);
  const lengths = memory.load(lengthsOffset, count * 4);
  if (lengths.length < count * 4) fail("arguments length data truncated: bad bounds");
  const view = new DataView(lengths.buffer);
  let end = offset;
  const items = Array.from({ length: count }, (_, index) => {
    const length = view.getInt32(index * 4, true);
    end += length;
    return memory.load(end - length, length);
  });
  gas.copy(Math.max(count, end - offset));
  return items;
}

export function loadAmount({ memory }: Frame, offset: number): bigint {
  return toUnsigned(memory.load(offset, 32));
}

export function loadTarget(frame: Frame, to: number, ...[func, length, ...list]: CallPointers): Target {
  return {
    to: frame.memory.address(to),
    func: toName(frame.memory.read(func, length)),
    args: loadList(frame, ...list),
  };
}

export function totalLength(items: readonly Uint8Array[]): number {
  return items.reduce((total, { length }) => total + length, 0);
}

/** The VM charges for these bytes twice: once as a list, and once as arguments. */
export function managedArguments({ buffers, gas }: Frame, handle: number): Uint8Array[] {
  const args = buffers.readList(handle);
  gas.copy(totalLength(args));
  return args;
}

export function managedTarget(frame: Frame, to: number, func: number, args: number): Target {
  const { buffers } = frame;
  return { to: buffers.address(to), args: managedArguments(frame, args), func: toName(buffers.read(func)) };
}

/** A call from the running contract, which cannot pass on more gas than it has. */
export function outgoing(frame: Frame, target: Target, value: bigint, gas: bigint): Call {
  const { call, world } = frame;
  const left = frame.gas.left();
  return {
    ...target,
    from: call.to,
    payments: nativePayments(world, value),
    gas: least(unsigned(gas), left),
    withinAsync: call.withinAsync === true,
  };
}
