import { EMPTY, fromHex } from "../bytes.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { BLOCK_TIMES, hashOfBlock } from "../world/blocks.ts";
import { type Block, FIRST_BLOCK } from "../world/records.ts";

type Which = (frame: Frame) => Block;

function noted({ execution }: Frame, block: Block): Block {
  execution.readBlock = true;
  return block;
}

const current: Which = (frame) => noted(frame, frame.world.block);
const previous: Which = (frame) => noted(frame, frame.world.previousBlock);
/** On the standalone VM, every block starts an epoch. */
const epochStart: Which = (frame) =>
  frame.execution.standaloneVm ? current(frame) : noted(frame, frame.world.epochStart);

/** On the standalone VM, a block that was never set has no random seed. */
export function seedOf(frame: Frame, block: Block): Uint8Array {
  return frame.execution.standaloneVm && block === FIRST_BLOCK
    ? EMPTY
    : fromHex(noted(frame, block).randomSeed);
}

function field(which: Which, name: "timestampMs" | "nonce" | "round" | "epoch"): Hook {
  return (frame: Frame): bigint => which(frame)[name];
}

/** A chain gives only the hash of its last finished block. */
function blockHash(frame: Frame, nonce: bigint): Uint8Array {
  const { execution, world } = frame;
  if (execution.standaloneVm) return fromHex(world.blockHashes[Number(world.block.nonce - nonce)] ?? "");
  return nonce === previous(frame).nonce ? hashOfBlock(world.previousBlock, "header") : EMPTY;
}

function stateRootHash(frame: Frame): Uint8Array {
  return frame.execution.standaloneVm ? EMPTY : hashOfBlock(previous(frame), "state");
}

export const blockHooks: Hooks = {
  getBlockTimestamp: ({ world }): bigint => world.block.timestampMs / 1000n,
  getBlockTimestampMs: ({ world }): bigint => world.block.timestampMs,
  getBlockNonce: field(current, "nonce"),
  getBlockRound: field(current, "round"),
  getBlockEpoch: field(current, "epoch"),
  getBlockRandomSeed: (frame, out: number): number => frame.memory.store(out, seedOf(frame, current(frame))),
  managedGetBlockRandomSeed: (frame, out: number): void =>
    frame.buffers.set(out, seedOf(frame, current(frame))),

  getPrevBlockTimestamp: (frame): bigint => previous(frame).timestampMs / 1000n,
  getPrevBlockTimestampMs: field(previous, "timestampMs"),
  getPrevBlockNonce: field(previous, "nonce"),
  getPrevBlockRound: field(previous, "round"),
  getPrevBlockEpoch: field(previous, "epoch"),
  getPrevBlockRandomSeed: (frame, out: number): number =>
    frame.memory.store(out, seedOf(frame, previous(frame))),
  managedGetPrevBlockRandomSeed: (frame, out: number): void =>
    frame.buffers.set(out, seedOf(frame, previous(frame))),

  getBlockRoundTimeMs: ({ execution, world }): bigint =>
    execution.standaloneVm ? 0n : BLOCK_TIMES[world.chain].roundMs,
  epochStartBlockTimestampMs: field(epochStart, "timestampMs"),
  epochStartBlockNonce: field(epochStart, "nonce"),
  epochStartBlockRound: field(epochStart, "round"),

  getBlockHash(frame, nonce: bigint, out: number): number {
    frame.memory.store(out, blockHash(frame, nonce));
    return 0;
  },
  getStateRootHash: (frame, out: number): number => frame.memory.store(out, stateRootHash(frame)),
  managedGetStateRootHash: (frame, out: number): void => frame.buffers.set(out, stateRootHash(frame)),
};
