import { copy, EMPTY, equal } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";

const MAX_LOAD_BYTES = 10 * 1024 * 1024;

// A slice out of range is the one mistake that returns 1 and does not fail the call.
const OK = 0;
const OUT_OF_RANGE = 1;

function load({ memory }: Frame, offset: number, length: number): Uint8Array {
  return length < 0 || length > MAX_LOAD_BYTES ? fail("argument out of range") : memory.read(offset, length);
}

function holds(bytes: Uint8Array, start: number, length: number): boolean {
  return start >= 0 && length >= 0 && start + length <= bytes.length;
}

/** Slicing costs gas for the whole buffer. */
function source({ buffers, gas }: Frame, handle: number): Uint8Array {
  const bytes = buffers.peek(handle);
  gas.copy(bytes.length);
  return bytes;
}

export const bufferHooks: Hooks = {
  mBufferNew: ({ buffers }): number => buffers.add(EMPTY),
  mBufferNewFromBytes: (frame, offset: number, length: number): number =>
    frame.buffers.add(load(frame, offset, length)),
  mBufferGetLength: ({ buffers }, handle: number): number => buffers.peek(handle).length,
  mBufferEq: ({ buffers }, a: number, b: number): number => Number(equal(buffers.read(a), buffers.read(b))),

  mBufferGetBytes({ buffers, memory }, handle: number, out: number): number {
    memory.write(out, buffers.peek(handle));
    return OK;
  },
  mBufferGetByteSlice(frame, handle: number, start: number, length: number, out: number): number {
    const bytes = source(frame, handle);
    if (!holds(bytes, start, length)) return OUT_OF_RANGE;
    frame.memory.store(out, bytes.slice(start, start + length));
    return OK;
  },
  mBufferCopyByteSlice(frame, handle: number, start: number, length: number, out: number): number {
    const bytes = source(frame, handle);
    if (!holds(bytes, start, length)) return OUT_OF_RANGE;
    frame.buffers.write(out, bytes.slice(start, start + length));
    return OK;
  },

  mBufferSetBytes(frame, handle: number, offset: number, length: number): number {
    frame.buffers.set(handle, load(frame, offset, length));
    return OK;
  },
  mBufferSetByteSlice(frame, handle: number, start: number, length: number, offset: number): number {
    const patch = frame.memory.read(offset, length);
    const bytes = source(frame, handle);
    if (!holds(bytes, start, length)) return OUT_OF_RANGE;
    const patched = copy(bytes);
    patched.set(patch, start);
    frame.buffers.set(handle, patched);
    return OK;
  },
  mBufferAppend({ buffers }, handle: number, other: number): number {
    buffers.append(handle, buffers.read(other));
    return OK;
  },
  mBufferAppendBytes(frame, handle: number, offset: number, length: number): number {
    frame.buffers.append(handle, load(frame, offset, length));
    return OK;
  },
};
