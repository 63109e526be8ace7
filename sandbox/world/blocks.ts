// How blocks follow one another. Everything is derived from the previous block, so a run can be repeated exactly.

import { blake2b } from "@noble/hashes/blake2.js";
import { fromHex, fromName, toHex } from "../bytes.ts";
import type { ChainKind } from "../types.ts";
import type { Block } from "./records.ts";
import type { World } from "./world.ts";

const HOUR_MS = 3_600_000n;

/** As on each mainnet. */
export const BLOCK_TIMES: Record<ChainKind, { readonly roundMs: bigint; readonly epochMs: bigint }> = {
  multiversx: { roundMs: 6_000n, epochMs: 24n * HOUR_MS },
  klever: { roundMs: 4_000n, epochMs: 6n * HOUR_MS },
};

/** Starts the next block, at the same time. */
export function nextBlock(world: World): void {
  skipBlocks(world, 1n, world.block.timestampMs, world.block.epoch);
}

/** Moves the clock forward, with a block for each round and an epoch for each epoch's length that passes. */
export function advanceClock(world: World, timestampMs: bigint): void {
  const { roundMs, epochMs } = BLOCK_TIMES[world.chain];
  const { block, epochStart } = world;
  const sinceEpochStart = (time: bigint): bigint => time - epochStart.timestampMs;
  const rounds = sinceEpochStart(timestampMs) / roundMs - sinceEpochStart(block.timestampMs) / roundMs;
  const epochs = sinceEpochStart(timestampMs) / epochMs;
  if (rounds > 0n) skipBlocks(world, rounds, timestampMs, block.epoch + epochs);
  else world.setBlock({ timestampMs });
  if (epochs === 0n) return;
  const intoEpoch = sinceEpochStart(timestampMs) % epochMs;
  const { nonce, round } = world.block;
  world.setEpochStart({
    ...world.block,
    timestampMs: timestampMs - intoEpoch,
    nonce: nonce - intoEpoch / roundMs,
    round: round - intoEpoch / roundMs,
  });
}

function skipBlocks(world: World, count: bigint, timestampMs: bigint, epoch: bigint): void {
  const { block } = world;
  const after = (blocks: bigint): Block => ({
    timestampMs,
    nonce: block.nonce + blocks,
    round: block.round + blocks,
    epoch,
    randomSeed: digest(`seed ${block.randomSeed} ${blocks}`, 48),
  });
  const previousTime = timestampMs - BLOCK_TIMES[world.chain].roundMs;
  world.setPreviousBlock(count === 1n ? block : { ...after(count - 1n), timestampMs: previousTime });
  world.setBlock(after(count));
}

/** The sandbox builds no headers and no tries, so a block's hashes are made up from its nonce and its seed. */
export function hashOfBlock({ nonce, randomSeed }: Block, kind: "header" | "state"): Uint8Array {
  return fromHex(digest(`${kind} ${randomSeed} ${nonce}`, 32));
}

function digest(text: string, length: number): string {
  return toHex(blake2b(fromName(text), { dkLen: length }));
}
