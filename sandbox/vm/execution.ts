import { CHAIN_RULES } from "../chains/index.ts";
import type { ChainRules, Transfer } from "../chains/rules.ts";
import { fail, VmFailure } from "../errors.ts";
import { LIST_ITEM_BYTES } from "../gas/built-in-prices.ts";
import { Gas } from "../gas/gas.ts";
import { SCHEDULES, type Schedule, scheduleOf } from "../gas/schedules.ts";
import type {
  Log,
  Outcome,
  RunOptions,
  SentTransfer,
  TraceEvent,
  TraceStep,
  TransactionContext,
} from "../types.ts";
import type { World } from "../world/world.ts";
import type { AsyncCall, Call } from "./call.ts";
import { COST, Fuel } from "./fuel.ts";
import type { RandomBytes } from "./random.ts";
import { StorageCache } from "./storage-cache.ts";

/** The VM copies a call's results and logs before each inner call, and charges for those beyond this many. */
const FREE_OUTPUT_ITEMS = 64;
const POINTER_BYTES = 8;

/** The function name that the VM reports to the contract and in logs. It can differ from the wasm export's name. */
export function reportedFunctionName({ func, install, gas }: Call): string {
  if (install === undefined) return func;
  if (func === "upgrade") return "upgradeContract";
  // Only a contract's call has gas of its own, and a transaction that deploys names no function.
  return gas === undefined ? "" : func;
}

/** A payment or a call on its way to another shard. The sender has already paid. */
export interface Message {
  readonly transfer: Transfer;
  /** For the receiver's shard. */
  readonly gas: bigint;
  /** Set for an asynchronous call: what was registered, and the call that registered it. */
  readonly async?: { readonly pending: AsyncCall; readonly caller: Call };
}

/** What belongs to the innermost call in progress. */
interface Scope {
  readonly gas: Gas;
  readonly results: Uint8Array[];
  /** The index of its first log. */
  readonly firstLog: number;
}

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
  /** What other shards have yet to run. */
  readonly outbox: Message[] = [];
  readonly storageCache = new StorageCache();
  readonly hash: string;
  readonly schedule: Schedule;
  /** True when emulating the VM without a node around it, as MultiversX's scenario runner does. */
  readonly standaloneVm: boolean;
  /** Failures of inner calls that did not revert their callers. */
  readonly caughtFailures: VmFailure[] = [];
  readonly trace: TraceEvent[] | undefined;
  /** The gas refund for freed storage. */
  refund = 0;
  /** The logs that the VM itself has written, including those of failed calls. Each makes the next one dearer. */
  logCount = 0;
  readGas = false;
  readBlock = false;
  random: RandomBytes | undefined;
  #scope: Scope;
  #depth = 0;
  #readOnly = false;
  readonly #runner: Runner;

  /** The runner is handed in because it depends on the host functions, which depend on this class. */
  constructor(
    world: World,
    origin: string,
    runner: Runner,
    context: TransactionContext & { readonly gasLimit: bigint },
    options: RunOptions,
  ) {
    this.world = world;
    this.rules = CHAIN_RULES[world.chain];
    this.origin = origin;
    this.hash = context.hash ?? "00".repeat(32);
    this.standaloneVm = world.chain === "multiversx" && !world.systemContracts;
    this.schedule = scheduleOf(world.chain, context.gasSchedule);
    this.#scope = { gas: new Gas(SCHEDULES[this.schedule], context.gasLimit), results: [], firstLog: 0 };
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

  /** The gas of the innermost call in progress or, outside any call, the transaction's. */
  get gas(): Gas {
    return this.#scope.gas;
  }

  get results(): Uint8Array[] {
    return this.#scope.results;
  }

  get isMetered(): boolean {
    return this.schedule !== "unmetered";
  }

  /** Runs a call to a contract, a built-in function or the VM. The caller gets unused gas back only if it succeeds. */
  enter(call: Call, run: () => Uint8Array[]): Uint8Array[] {
    const { from, to, func, args, payments } = call;
    const caller = this.#scope;
    const gas = new Gas(caller.gas.prices, call.gas ?? caller.gas.limit);
    this.fuel.spend(COST.contractCall);
    this.trace?.push({ kind: "call", from, to, func, args, payments, depth: this.#depth });
    const depth = this.#depth++;
    this.#scope = call.library ? { ...caller, gas } : { gas, results: [], firstLog: this.logs.length };
    try {
      const results = run();
      // Asynchronous calls that failed have taken more than there was.
      if (gas.balance < 0n) fail("input and output gas does not match");
      const used = gas.limit - gas.balance;
      caller.gas.forward(used);
      this.#traceReturn({ status: 0, message: "", results }, used, depth);
      return results;
    } catch (error) {
      if (error instanceof VmFailure) {
        const used = error.beforeStart ? 0n : gas.limit;
        error.beforeStart = false;
        caller.gas.forfeit(used);
        const status = this.rules.returnCodes[error.kind];
        this.#traceReturn({ status, message: error.message, results: [] }, used, depth);
      }
      throw error;
    } finally {
      this.#depth = depth;
      this.#scope = caller;
    }
  }

  #traceReturn(end: Pick<Outcome, "status" | "message" | "results">, gasUsed: bigint, depth: number): void {
    this.trace?.push({
      kind: "return",
      ...end,
      results: [...end.results],
      ...(this.isMetered && { gasUsed }),
      depth,
    });
  }

  /** Charges for copies of the running call's results and logs. */
  chargeOutputCopy(copies = 1): void {
    const { gas, results, firstLog } = this.#scope;
    const surplus = (count: number): number => Math.max(0, count - FREE_OUTPUT_ITEMS);
    const bytes =
      surplus(results.length) * LIST_ITEM_BYTES + surplus(this.logs.length - firstLog) * POINTER_BYTES;
    if (bytes > 0) gas.reserve(BigInt(copies * bytes * gas.prices.copiedByte));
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

  /** If the action throws, its state changes and logs are rolled back. The gas and fuel that it spent are not. */
  atomically<T>(action: () => T): T {
    const { logs, sentTransfers, deployed, uncommitted, deleted, outbox, storageCache, refund } = this;
    const lists: { length: number }[] = [
      logs,
      sentTransfers,
      deployed,
      uncommitted,
      deleted,
      outbox,
      storageCache,
    ];
    const marks = lists.map((list) => [list, list.length] as const);
    try {
      return this.world.atomically(action);
    } catch (error) {
      for (const [list, length] of marks) list.length = length;
      this.refund = refund;
      throw error;
    }
  }

  /** Writes a log of the VM or of a contract. Those of built-in functions go to `log`. */
  countedLog(log: Log): void {
    this.gas.left();
    if (!this.#readOnly) this.logCount++;
    this.log(log);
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
