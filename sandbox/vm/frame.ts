import type { ChainRules } from "../chains/rules.ts";
import type { World } from "../world/world.ts";
import type { Call, Execution } from "./execution.ts";
import { BigInts, Buffers } from "./handles.ts";
import { Memory } from "./memory.ts";

/** All that a host function can reach during one call. Nothing in it outlives the call but its results. */
export class Frame {
  readonly execution: Execution;
  readonly world: World;
  readonly rules: ChainRules;
  readonly call: Call;
  readonly memory: Memory;
  readonly buffers: Buffers;
  readonly bigInts: BigInts;
  readonly results: Uint8Array[] = [];

  constructor(execution: Execution, call: Call, memory: WebAssembly.Memory) {
    this.execution = execution;
    this.world = execution.world;
    this.rules = execution.rules;
    this.call = call;
    this.memory = new Memory(memory, execution.fuel);
    this.buffers = new Buffers(execution.fuel);
    this.bigInts = new BigInts(execution.fuel);
  }
}

/** A host function takes the frame, then a number for each i32 and a signed bigint for each i64. */
export type Hook = (frame: Frame, ...args: never[]) => unknown;

/** Host functions by their import names. Each chain takes those that its VM has. */
export type Hooks = Readonly<Record<string, Hook>>;
