import type { ChainRules } from "../chains/rules.ts";
import type { Payment } from "../types.ts";
import type { World } from "../world/world.ts";
import type { AsyncCall, Call, CallResult } from "./call.ts";
import type { Execution } from "./execution.ts";
import { BigInts, Buffers } from "./handles.ts";
import type { Instance } from "./instance.ts";
import { Memory } from "./memory.ts";

/** The state that host functions can access during one call. Only its output outlives the call. */
export class Frame {
  readonly execution: Execution;
  readonly world: World;
  readonly rules: ChainRules;
  readonly call: Call;
  readonly memory: Memory;
  readonly buffers: Buffers;
  readonly bigInts: BigInts;
  readonly maps: Map<string, Uint8Array>[] = [];
  readonly results: Uint8Array[];
  readonly asyncCalls: AsyncCall[];
  /** What called contracts have sent back since the contract last asked. */
  readonly backTransfers: Payment[];
  /** A lower bound on the gas that this call has used so far. */
  gasUsed: bigint;
  readonly #instance: Instance;

  constructor(execution: Execution, call: Call, instance: Instance) {
    this.execution = execution;
    this.world = execution.world;
    this.rules = execution.rules;
    this.call = call;
    this.memory = new Memory(instance.memory, execution.fuel);
    this.buffers = new Buffers(execution.fuel);
    this.bigInts = new BigInts(execution.fuel);
    this.results = call.library?.output.results ?? [];
    this.asyncCalls = call.library?.output.asyncCalls ?? [];
    this.backTransfers = [...(call.callback?.backTransfers ?? [])];
    const code = call.install ? undefined : this.world.account(call.library?.address ?? call.to)?.code;
    this.gasUsed = code ? execution.gasBound.codeCost(code) : 0n;
    this.#instance = instance;
  }

  hasFunction(func: string): boolean {
    return this.#instance.hasFunction(func);
  }

  receive({ results, backTransfers }: CallResult): void {
    for (const result of results) this.results.push(result);
    for (const payment of backTransfers) this.backTransfers.push(payment);
  }
}

/** A host function takes the frame, then a number for each i32 and a signed bigint for each i64. */
export type Hook = (frame: Frame, ...args: never[]) => unknown;

/** Host functions by their import names. Each chain takes those that its VM has. */
export type Hooks = Readonly<Record<string, Hook>>;
