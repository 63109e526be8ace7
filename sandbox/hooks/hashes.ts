import { ripemd160 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";

type Hash = (data: Uint8Array) => Uint8Array;

function digest({ execution }: Frame, hash: Hash, data: Uint8Array): Uint8Array {
  execution.fuel.spend(COST.hash + data.length * COST.byte);
  return hash(data);
}

function managed(hash: Hash): Hook {
  return (frame: Frame, data: number, out: number): number => {
    frame.buffers.set(out, digest(frame, hash, frame.buffers.read(data)));
    return 0;
  };
}

function pointerBased(hash: Hash): Hook {
  return (frame: Frame, data: number, length: number, out: number): number => {
    frame.memory.store(out, digest(frame, hash, frame.memory.read(data, length)));
    return 0;
  };
}

export const hashHooks: Hooks = {
  managedSha256: managed(sha256),
  managedKeccak256: managed(keccak_256),
  managedRipemd160: managed(ripemd160),
  sha256: pointerBased(sha256),
  keccak256: pointerBased(keccak_256),
  ripemd160: pointerBased(ripemd160),
};
