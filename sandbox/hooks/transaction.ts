// What a contract can learn of the transaction that it runs in.

import { concatBytes } from "@noble/hashes/utils.js";
import { EMPTY, fromHex } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { RandomBytes } from "../vm/random.ts";
import { seedOf } from "./blocks.ts";

const storeHash: Hook = ({ memory, execution }, out: number): number =>
  memory.store(out, fromHex(execution.hash));

export const transactionHooks: Hooks = {
  getOriginalTxHash: storeHash,
  getCurrentTxHash: storeHash,
  managedGetOriginalTxHash: ({ buffers, execution }, out: number): void =>
    buffers.set(out, fromHex(execution.hash)),
  // Only a call from another shard has a previous transaction.
  getPrevTxHash: (): void => undefined,
  // No transaction here is relayed.
  managedGetRelayerAddr: ({ buffers }, out: number): void => buffers.set(out, EMPTY),

  getGasLeft({ execution, gas }): bigint {
    if (!execution.isMetered) execution.readGas = true;
    return gas.left();
  },

  mBufferSetRandom(frame, out: number, length: number): number {
    if (length < 1) fail("length of buffer is not correct");
    frame.gas.copy(length);
    frame.buffers.set(out, randomBytes(frame, length));
    return 0;
  },
};

/** The generator is shared by all the calls of a transaction, and a failed call does not rewind it. */
export function randomBytes(frame: Frame, length: number): Uint8Array {
  const { execution, world, gas } = frame;
  gas.left();
  execution.fuel.spend(length * COST.storedByte);
  execution.random ??= new RandomBytes(
    concatBytes(seedOf(frame, world.previousBlock), seedOf(frame, world.block), fromHex(execution.hash)),
  );
  return execution.random.read(length);
}
