import { fromHex } from "../bytes.ts";
import { UnsupportedError } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";

/** The sandbox has no rounds or epochs of its own, so it knows only what the bare VM answers. */
function onBareVm(what: string, answer: (frame: Frame) => bigint): Hook {
  return (frame: Frame): bigint => {
    if (!frame.execution.bareVm) throw new UnsupportedError(what);
    return answer(frame);
  };
}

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

  getBlockRoundTimeMs: onBareVm("the length of a round", () => 0n),
  epochStartBlockTimestampMs: onBareVm("the start of the epoch", ({ world }) => world.block.timestampMs),
  epochStartBlockNonce: onBareVm("the start of the epoch", ({ world }) => world.block.nonce),
  epochStartBlockRound: onBareVm("the start of the epoch", ({ world }) => world.block.round),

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
