import { CHAIN_RULES } from "../chains/index.ts";
import type { ChainRules, Transfer } from "../chains/rules.ts";
import { VmFailure } from "../errors.ts";
import type { Log, RunOptions, TraceEvent, TraceStep, TransactionContext } from "../types.ts";
import type { World } from "../world/world.ts";
import type { Call } from "./call.ts";
import { COST, Fuel } from "./fuel.ts";
import { GasBound } from "./gas-bound.ts";
import { type GrowthLimits, growthLimitsOf } from "./instance.ts";
import type { RandomBytes } from "./random.ts";

/** MultiversX's maximum gas limit for a transaction. */
const DEFAULT_GAS_LIMIT = 600_000_000n;

/** The function name that the VM reports to the contract and in logs. It can differ from the wasm export's name. */
export function reportedFunctionName({ func, install, gas }: Call): string {
  if (install === undefined) return func;
  if (func === "upgrade") return "upgradeContract";
  // Only a contract's call has gas of its own, and a transaction that deploys names no function.
  return gas === undefined ? "" : func;
}

export type SentTransfer = Pick<Transfer, "from" | "to" | "payments" | "call">;

export type Runner = (execution: Execution, call: Call) => Uint8Array[];

/** What all the calls of one transaction share. */
export class Execution {
  readonly world: World;
  readonly rules: ChainRules;
  /** Who sent the transaction. */
  readonly origin: string;
  readonly fuel = new Fuel();
  readonly logs: Log[] = [];
  /** Transfers made by contracts. Back transfers and a callback's payment are derived from these. */
  readonly sentTransfers: SentTransfer[] = [];
  /** Contracts that this transaction has deployed, or is deploying. */
  readonly deployed: string[] = [];
  /** EGLD transferred as call value. The VM commits these transfers only when the transaction ends. */
  readonly uncommitted: { from: string; to: string; amount: bigint }[] = [];
  /** Accounts to remove when the transaction ends. */
  readonly deleted: string[] = [];
  readonly hash: string;
  readonly gasLimit: bigint;
  readonly gasBound: GasBound;
  readonly growthLimits: GrowthLimits;
  /** True when emulating the VM without a node around it, as MultiversX's scenario runner does. */
  readonly standaloneVm: boolean;
  /** Failures of inner calls that did not revert their callers. */
  readonly caughtFailures: VmFailure[] = [];
  readonly trace: TraceEvent[] | undefined;
  readGas = false;
  freedStorage = false;
  random: RandomBytes | undefined;
  #depth = 0;
  #readOnly = false;
  readonly #runner: Runner;

  /** The runner is handed in because it depends on the host functions, which depend on this class. */
  constructor(
    world: World,
    origin: string,
    runner: Runner,
    context: TransactionContext = {},
    options: RunOptions = {},
  ) {
    this.world = world;
    this.rules = CHAIN_RULES[world.chain];
    this.origin = origin;
    this.hash = context.hash ?? "00".repeat(32);
    this.gasLimit = context.gasLimit ?? DEFAULT_GAS_LIMIT;
    this.standaloneVm = world.chain === "multiversx" && !world.systemContracts;
    const schedule = world.chain === "multiversx" ? context.gasSchedule : undefined;
    this.gasBound = new GasBound(schedule);
    this.growthLimits = growthLimitsOf(world.chain, schedule);
    this.trace = options.trace ? [] : undefined;
    this.#runner = runner;
  }

  /** How many calls are in progress. */
  get depth(): number {
    return this.#depth;
  }

  get readOnly(): boolean {
    return this.#readOnly;
  }

  /** Runs a call to a contract, a built-in function or the VM, charging fuel and tracking depth and trace. */
  enter(call: Call, run: () => Uint8Array[]): Uint8Array[] {
    const { from, to, func, args, payments } = call;
    this.fuel.spend(COST.contractCall);
    this.trace?.push({ kind: "call", from, to, func, args, payments, depth: this.#depth });
    const depth = this.#depth++;
    try {
      const results = run();
      this.trace?.push({ kind: "return", status: 0, message: "", results: [...results], depth });
      return results;
    } catch (error) {
      if (error instanceof VmFailure) {
        const status = this.rules.returnCodes[error.kind];
        this.trace?.push({ kind: "return", status, message: error.message, results: [], depth });
      }
      throw error;
    } finally {
      this.#depth = depth;
    }
  }

  /** Runs an action in read-only mode, in which writes fail and logs are dropped. */
  runReadOnly<T>(action: () => T): T {
    const before = this.#readOnly;
    this.#readOnly = true;
    try {
      return action();
    } finally {
      this.#readOnly = before;
    }
  }

  addTrace(step: TraceStep): void {
    this.trace?.push({ ...step, depth: this.#depth });
  }

  /** Runs a contract in a frame of its own, and returns its results. */
  invoke(call: Call): Uint8Array[] {
    return this.#runner(this, call);
  }

  /** If the action throws, its state changes and logs are rolled back. The fuel that it spent is not refunded. */
  atomically<T>(action: () => T): T {
    const lists = [this.logs, this.sentTransfers, this.deployed, this.uncommitted, this.deleted];
    const marks = lists.map((list) => [list, list.length] as const);
    try {
      return this.world.atomically(action);
    } catch (error) {
      for (const [list, length] of marks) list.length = length;
      throw error;
    }
  }

  log(log: Log): void {
    this.chargeBytes([...log.topics, ...log.data]);
    if (this.#readOnly) return;
    this.logs.push(log);
    if (this.trace) this.addTrace({ kind: "log", log });
  }

  /** Charges fuel for bytes that are read from or written to the world state, or added to the outcome. */
  chargeBytes(values: readonly Uint8Array[]): void {
    for (const { length } of values) this.fuel.spend(COST.hostCall + length * COST.storedByte);
  }
}
