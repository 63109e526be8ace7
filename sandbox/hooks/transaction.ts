// What a contract can learn of the transaction that it runs in.

import { concatBytes } from "@noble/hashes/utils.js";
import { EMPTY, fromHex } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";
import { RandomBytes } from "../vm/random.ts";
import { seedOf } from "./blocks.ts";
import { gasLeft } from "./call-arguments.ts";

const storeHash: Hook = ({ memory, execution }, out: number): number =>
  memory.store(out, fromHex(execution.hash));

export const transactionHooks: Hooks = {
  getOriginalTxHash: storeHash,
  getCurrentTxHash: storeHash,
  managedGetOriginalTxHash: ({ buffers, execution }, out: number): void =>
    buffers.set(out, fromHex(execution.hash)),
  // No transaction here is relayed.
  managedGetRelayerAddr: ({ buffers }, out: number): void => buffers.set(out, EMPTY),

  /** An upper bound on the gas left, because the sandbox does not meter gas. */
  getGasLeft(frame): bigint {
    frame.execution.readGas = true;
    return gasLeft(frame);
  },

  mBufferSetRandom(frame, out: number, length: number): number {
    const { execution, world, buffers } = frame;
    if (length < 1) fail("length of buffer is not correct");
    execution.fuel.spend(length * COST.storedByte);
    execution.random ??= new RandomBytes(
      concatBytes(seedOf(frame, world.previousBlock), seedOf(frame, world.block), fromHex(execution.hash)),
    );
    buffers.set(out, execution.random.read(length));
    return 0;
  },
};
