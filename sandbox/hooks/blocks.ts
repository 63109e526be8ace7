import { fromHex } from "../bytes.ts";
import type { Hooks } from "../vm/frame.ts";

export const blockHooks: Hooks = {
  getBlockTimestamp: ({ world }): bigint => world.block.timestampMs / 1000n,
  getBlockTimestampMs: ({ world }): bigint => world.block.timestampMs,
  getBlockNonce: ({ world }): bigint => world.block.nonce,
  getBlockRound: ({ world }): bigint => world.block.round,
  getBlockEpoch: ({ world }): bigint => world.block.epoch,
  getBlockRandomSeed: ({ world, memory }, out: number): number =>
    memory.store(out, fromHex(world.block.randomSeed)),
  managedGetBlockRandomSeed: ({ world, buffers }, out: number): void =>
    buffers.set(out, fromHex(world.block.randomSeed)),

  getPrevBlockTimestamp: ({ world }): bigint => world.previousBlock.timestampMs / 1000n,
  getPrevBlockTimestampMs: ({ world }): bigint => world.previousBlock.timestampMs,
  getPrevBlockNonce: ({ world }): bigint => world.previousBlock.nonce,
  getPrevBlockRound: ({ world }): bigint => world.previousBlock.round,
  getPrevBlockEpoch: ({ world }): bigint => world.previousBlock.epoch,
  getPrevBlockRandomSeed: ({ world, memory }, out: number): number =>
    memory.store(out, fromHex(world.previousBlock.randomSeed)),
  managedGetPrevBlockRandomSeed: ({ world, buffers }, out: number): void =>
    buffers.set(out, fromHex(world.previousBlock.randomSeed)),
};
