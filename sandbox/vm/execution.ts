import { CHAIN_RULES } from "../chains/index.ts";
import type { ChainRules } from "../chains/rules.ts";
import type { Log, Payment } from "../types.ts";
import type { World } from "../world/world.ts";
import { COST, Fuel } from "./fuel.ts";

/** One run of one function of a contract. The caller moves its payments. */
export interface Call {
  readonly from: string;
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
  /** The code to run, when the VM itself runs `init` or `upgrade`. The account gets it only afterwards. */
  readonly install?: { readonly code: Uint8Array; readonly codeHash: string };
}

/** The function's name as the VM reports it, to the contract and in logs: the transaction's, not the export's. */
export function reportedName({ func, install }: Call): string {
  if (install === undefined) return func;
  return func === "init" ? "" : "upgradeContract";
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
  readonly #runner: Runner;

  /** The runner is handed in because it depends on the host functions, which depend on this class. */
  constructor(world: World, origin: string, runner: Runner) {
    this.world = world;
    this.rules = CHAIN_RULES[world.chain];
    this.origin = origin;
    this.#runner = runner;
  }

  /** Runs a contract in a frame of its own, and returns its results. */
  invoke(call: Call): Uint8Array[] {
    return this.#runner(this, call);
  }

  /** If the action throws, its changes and logs are gone and earlier ones stay. Its fuel stays spent. */
  atomically<T>(action: () => T): T {
    const logCount = this.logs.length;
    try {
      return this.world.atomically(action);
    } catch (error) {
      this.logs.length = logCount;
      throw error;
    }
  }

  log(log: Log): void {
    this.keep([...log.topics, ...log.data]);
    this.logs.push(log);
  }

  /** Pays for bytes that pass to or from the world, or into the outcome. */
  keep(values: readonly Uint8Array[]): void {
    for (const { length } of values) this.fuel.spend(COST.hostCall + length * COST.keptByte);
  }
}
