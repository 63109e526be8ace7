import type { ChainRules } from "../chains/rules.ts";
import type { CurveName } from "../crypto/loader.ts";
import type { Gas } from "../gas/gas.ts";
import type { BigFloat } from "../math/big-float.ts";
import type { Payment } from "../types.ts";
import type { World } from "../world/world.ts";
import type { AsyncCall, Call, CallResult } from "./call.ts";
import type { Execution } from "./execution.ts";
import { BigInts, Buffers, Handles } from "./handles.ts";
import type { Instance } from "./instance.ts";
import { Memory } from "./memory.ts";

/**
 * The state that host functions can access during one call. Only its output outlives the call.
 * On its memory, buffers and big integers, `read` and `write` charge gas for the size. The other methods charge none.
 */
export class Frame {
  readonly execution: Execution;
  readonly world: World;
  readonly rules: ChainRules;
  readonly call: Call;
  readonly gas: Gas;
  readonly codeSize: number;
  readonly memory: Memory;
  readonly buffers: Buffers;
  readonly bigInts: BigInts;
  readonly maps: Map<string, Uint8Array>[] = [];
  readonly results: Uint8Array[];
  readonly asyncCalls: AsyncCall[];
  /** What called contracts have sent back since the contract last asked. */
  readonly backTransfers: Payment[];
  readonly #instance: Instance;
  #floats: Handles<BigFloat> | undefined;
  #curves: Handles<CurveName> | undefined;

  constructor(execution: Execution, call: Call, instance: Instance, codeSize: number) {
    this.execution = execution;
    this.world = execution.world;
    this.rules = execution.rules;
    this.call = call;
    this.gas = execution.gas;
    this.codeSize = codeSize;
    this.memory = new Memory(instance.memory, this.gas, execution.fuel);
    this.buffers = new Buffers(this.gas, execution.fuel);
    this.bigInts = new BigInts(this.gas, execution.fuel);
    this.results = execution.results;
    this.asyncCalls = call.library?.output.asyncCalls ?? [];
    this.backTransfers = [...(call.callback?.backTransfers ?? [])];
    this.#instance = instance;
  }

  get floats(): Handles<BigFloat> {
    this.#floats ??= new Handles("no bigFloat under the given handle");
    return this.#floats;
  }

  get curves(): Handles<CurveName> {
    this.#curves ??= new Handles("no elliptic curve under the given handle");
    return this.#curves;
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
