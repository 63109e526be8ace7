// How the managed and the older, pointer-based host functions describe a call.

import { toName, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Call } from "../vm/call.ts";
import type { Frame } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { nativePayments } from "../vm/payments.ts";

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
  { memory, execution }: Frame,
  ...[count, lengthsOffset, offset]: ListPointers
): Uint8Array[] {
  if (count < 0 || count > MAX_LIST_LENGTH) fail(`numArguments out of range (${count})`);
  execution.fuel.spend(count * COST.hostCall);
  const lengths = memory.load(lengthsOffset, count * 4);
  if (lengths.length < count * 4) fail("arguments length data truncated: bad bounds");
  const view = new DataView(lengths.buffer);
  let end = offset;
  return Array.from({ length: count }, (_, index) => {
    const length = view.getInt32(index * 4, true);
    end += length;
    return memory.load(end - length, length);
  });
}

export function loadAmount({ memory }: Frame, offset: number): bigint {
  return toUnsigned(memory.load(offset, 32));
}

export function loadTarget(frame: Frame, to: number, ...[func, length, ...list]: CallPointers): Target {
  return {
    to: frame.memory.address(to),
    func: frame.memory.name(func, length),
    args: loadList(frame, ...list),
  };
}

export function managedTarget({ buffers }: Frame, to: number, func: number, args: number): Target {
  return { to: buffers.address(to), func: toName(buffers.get(func)), args: buffers.getList(args) };
}

export function gasLeft({ call, execution, gasUsed }: Frame): bigint {
  const given = call.gas ?? execution.gasLimit;
  return given > gasUsed ? given - gasUsed : 0n;
}

/** A call from the running contract, which cannot pass on more gas than it has. */
export function outgoing(frame: Frame, target: Target, value: bigint, gas: bigint): Call {
  const { call, world } = frame;
  const left = gasLeft(frame);
  return {
    ...target,
    from: call.to,
    payments: nativePayments(world, value),
    gas: gas < 0n || gas > left ? left : gas,
    withinAsync: call.withinAsync === true,
  };
}
