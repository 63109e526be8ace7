// Conversions between buffers, big integers, small integers and memory.

import { fromName, fromSigned, fromUnsigned, toHex, toSigned, toUnsigned } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { fitsI64, toI64, toU64, unsigned } from "./integers.ts";

function bufferToBigInt(decode: (bytes: Uint8Array) => bigint): Hook {
  return ({ buffers, bigInts }: Frame, buffer: number, out: number): number => {
    const bytes = buffers.read(buffer);
    bigInts.chargeOperands(bytes.length * 8);
    bigInts.set(out, decode(bytes));
    return 0;
  };
}

function bufferFromBigInt(encode: (value: bigint) => Uint8Array): Hook {
  return ({ buffers, bigInts, gas }: Frame, out: number, handle: number): number => {
    const value = bigInts.get(handle);
    const bytes = encode(value);
    if (bytes.length > 32) gas.copyIfLong(fromUnsigned(value).length);
    buffers.set(out, bytes);
    return 0;
  };
}

export const conversionHooks: Hooks = {
  mBufferToBigIntUnsigned: bufferToBigInt(toUnsigned),
  mBufferToBigIntSigned: bufferToBigInt(toSigned),
  mBufferFromBigIntUnsigned: bufferFromBigInt(fromUnsigned),
  mBufferFromBigIntSigned: bufferFromBigInt(fromSigned),

  mBufferToSmallIntUnsigned: ({ buffers }, handle: number): bigint =>
    toU64(buffers.read(handle), "bytes cannot be parsed as uint64"),
  mBufferToSmallIntSigned: ({ buffers }, handle: number): bigint =>
    toI64(buffers.read(handle), "bytes cannot be parsed as int64"),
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
    memory.write(out, fromUnsigned(bigInts.get(handle))),
  bigIntGetSignedBytes: ({ bigInts, memory }, handle: number, out: number): number =>
    memory.write(out, fromSigned(bigInts.get(handle))),
  bigIntSetUnsignedBytes: ({ bigInts, memory }, out: number, offset: number, length: number): void =>
    bigInts.set(out, toUnsigned(memory.read(offset, length))),
  bigIntSetSignedBytes: ({ bigInts, memory }, out: number, offset: number, length: number): void =>
    bigInts.set(out, toSigned(memory.read(offset, length))),

  bigIntToString: ({ bigInts, buffers }, handle: number, out: number): void =>
    buffers.write(out, fromName(bigInts.read(handle).toString())),
  managedBufferToHex({ buffers, execution }, handle: number, out: number): void {
    const bytes = buffers.get(handle);
    execution.chargeBytes([bytes]);
    buffers.write(out, fromName(toHex(bytes)));
  },
};
