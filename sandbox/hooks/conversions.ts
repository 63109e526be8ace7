// Conversions between buffers, big integers, small integers and memory.

import { fromName, fromSigned, fromUnsigned, toHex, toSigned, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { fitsI64, toI64, toU64, unsigned } from "./integers.ts";

function bufferToBigInt(decode: (bytes: Uint8Array) => bigint): Hook {
  return ({ buffers, bigInts }: Frame, buffer: number, out: number): number => {
    const bytes = buffers.get(buffer);
    bigInts.chargeOperands(bytes.length * 8);
    bigInts.set(out, decode(bytes));
    return 0;
  };
}

function bufferFromBigInt(encode: (value: bigint) => Uint8Array): Hook {
  return ({ buffers, bigInts }: Frame, out: number, handle: number): number => {
    buffers.set(out, encode(bigInts.get(handle)));
    return 0;
  };
}

export const conversionHooks: Hooks = {
  mBufferToBigIntUnsigned: bufferToBigInt(toUnsigned),
  mBufferToBigIntSigned: bufferToBigInt(toSigned),
  mBufferFromBigIntUnsigned: bufferFromBigInt(fromUnsigned),
  mBufferFromBigIntSigned: bufferFromBigInt(fromSigned),

  mBufferToSmallIntUnsigned: ({ buffers }, handle: number): bigint =>
    toU64(buffers.get(handle), "bytes cannot be parsed as uint64"),
  mBufferToSmallIntSigned: ({ buffers }, handle: number): bigint =>
    toI64(buffers.get(handle), "bytes cannot be parsed as int64"),
  mBufferFromSmallIntUnsigned: ({ buffers }, out: number, value: bigint): void =>
    buffers.set(out, fromUnsigned(unsigned(value))),
  mBufferFromSmallIntSigned: ({ buffers }, out: number, value: bigint): void =>
    buffers.set(out, fromSigned(value)),

  bigIntNew: ({ bigInts }, value: bigint): number => bigInts.add(value),
  bigIntSetInt64: ({ bigInts }, out: number, value: bigint): void => bigInts.set(out, value),
  bigIntIsInt64: ({ bigInts }, handle: number): number => Number(fitsI64(bigInts.get(handle))),
  bigIntGetInt64({ bigInts }, handle: number): bigint {
    const value = bigInts.getOrCreate(handle);
    return fitsI64(value) ? value : fail("big int cannot be represented as int64");
  },

  bigIntUnsignedByteLength: ({ bigInts }, handle: number): number => fromUnsigned(bigInts.get(handle)).length,
  bigIntSignedByteLength: ({ bigInts }, handle: number): number => fromSigned(bigInts.get(handle)).length,
  bigIntGetUnsignedBytes: ({ bigInts, memory }, handle: number, out: number): number =>
    memory.store(out, fromUnsigned(bigInts.get(handle))),
  bigIntGetSignedBytes: ({ bigInts, memory }, handle: number, out: number): number =>
    memory.store(out, fromSigned(bigInts.get(handle))),
  bigIntSetUnsignedBytes: ({ bigInts, memory }, out: number, offset: number, length: number): void =>
    bigInts.set(out, toUnsigned(memory.load(offset, length))),
  bigIntSetSignedBytes: ({ bigInts, memory }, out: number, offset: number, length: number): void =>
    bigInts.set(out, toSigned(memory.load(offset, length))),

  bigIntToString: ({ bigInts, buffers }, handle: number, out: number): void =>
    buffers.set(out, fromName(bigInts.get(handle).toString())),
  managedBufferToHex({ buffers, execution }, handle: number, out: number): void {
    const bytes = buffers.get(handle);
    execution.chargeBytes([bytes]);
    buffers.set(out, fromName(toHex(bytes)));
  },
};
