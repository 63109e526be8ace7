import { EMPTY, fromHex } from "../bytes.ts";
import { UnsupportedError } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { type Block, FIRST_BLOCK } from "../world/records.ts";

/** On the standalone VM, a block that was never set has no random seed. */
export function seedOf({ execution }: Frame, block: Block): Uint8Array {
  return execution.standaloneVm && block === FIRST_BLOCK ? EMPTY : fromHex(block.randomSeed);
}

/** The sandbox does not model rounds or epochs, so these values are only available on the standalone VM. */
function onStandaloneVm(what: string, answer: (frame: Frame) => bigint): Hook {
  return (frame: Frame): bigint => {
    if (!frame.execution.standaloneVm) throw new UnsupportedError(what);
    return answer(frame);
  };
}

export const blockHooks: Hooks = {
  getBlockTimestamp: ({ world }): bigint => world.block.timestampMs / 1000n,
  getBlockTimestampMs: ({ world }): bigint => world.block.timestampMs,
  getBlockNonce: ({ world }): bigint => world.block.nonce,
  getBlockRound: ({ world }): bigint => world.block.round,
  getBlockEpoch: ({ world }): bigint => world.block.epoch,
  getBlockRandomSeed: (frame, out: number): number =>
    frame.memory.store(out, seedOf(frame, frame.world.block)),
  managedGetBlockRandomSeed: (frame, out: number): void =>
    frame.buffers.set(out, seedOf(frame, frame.world.block)),

  getBlockRoundTimeMs: onStandaloneVm("the length of a round", () => 0n),
  epochStartBlockTimestampMs: onStandaloneVm(
    "the start of the epoch",
    ({ world }) => world.block.timestampMs,
  ),
  epochStartBlockNonce: onStandaloneVm("the start of the epoch", ({ world }) => world.block.nonce),
  epochStartBlockRound: onStandaloneVm("the start of the epoch", ({ world }) => world.block.round),

  getPrevBlockTimestamp: ({ world }): bigint => world.previousBlock.timestampMs / 1000n,
  getPrevBlockTimestampMs: ({ world }): bigint => world.previousBlock.timestampMs,
  getPrevBlockNonce: ({ world }): bigint => world.previousBlock.nonce,
  getPrevBlockRound: ({ world }): bigint => world.previousBlock.round,
  getPrevBlockEpoch: ({ world }): bigint => world.previousBlock.epoch,
  getPrevBlockRandomSeed: (frame, out: number): number =>
    frame.memory.store(out, seedOf(frame, frame.world.previousBlock)),
  managedGetPrevBlockRandomSeed: (frame, out: number): void =>
    frame.buffers.set(out, seedOf(frame, frame.world.previousBlock)),
};
