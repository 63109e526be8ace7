import { VmFailure } from "../errors.ts";
import { type Gas, least, outOfGas } from "../gas/gas.ts";
import type { Schedule } from "../gas/schedules.ts";
import { EXPORTS } from "../wasm/meter.ts";
import { type Fuel, outOfFuel } from "./fuel.ts";

/** Thrown by a host function to end the running function without failing it. */
export const HALT = Symbol("halt");

/** How often a call may grow its memory, and by how much at once. */
interface GrowthLimits {
  readonly times: number;
  readonly pages: number;
}

const GROWTH_LIMITS: Record<Schedule, GrowthLimits> = {
  v4: { times: 100, pages: 1 },
  v3: { times: 8, pages: 10 },
  dummy: { times: 8, pages: 10 },
  unmetered: { times: 10, pages: 1 },
};

/** An instance of a metered module. Resetting one is far cheaper than making another. */
export class Instance {
  readonly memory: WebAssembly.Memory;
  readonly #exports: WebAssembly.Exports;
  readonly #schedule: Schedule;
  readonly #budget: WebAssembly.Global;
  readonly #grows: WebAssembly.Global;
  readonly #bytes: Uint8Array;
  readonly #freshData: InitialData;
  readonly #freshGlobals: (readonly [WebAssembly.Global, unknown])[];

  constructor(module: WebAssembly.Module, imports: WebAssembly.Imports, schedule: Schedule) {
    this.#exports = new WebAssembly.Instance(module, imports).exports;
    this.memory = this.#exports[EXPORTS.memory] as WebAssembly.Memory;
    this.#schedule = schedule;
    this.#budget = this.#global(EXPORTS.budget);
    this.#grows = this.#global(EXPORTS.grows);
    this.#global(EXPORTS.maxGrows).value = GROWTH_LIMITS[schedule].times;
    this.#global(EXPORTS.maxGrowPages).value = GROWTH_LIMITS[schedule].pages;
    this.#bytes = new Uint8Array(this.memory.buffer);
    this.#freshData = initialDataOf(this.memory);
    this.#freshGlobals = Object.keys(this.#exports)
      .filter((name) => name.startsWith(EXPORTS.globalPrefix))
      .map((name) => [this.#global(name), this.#global(name).value]);
  }

  hasFunction(func: string): boolean {
    return typeof this.#exports[EXPORTS.endpointPrefix + func] === "function";
  }

  run(func: string, gas: Gas, fuel: Fuel): void {
    const endpoint = this.#exports[EXPORTS.endpointPrefix + func];
    if (typeof endpoint !== "function")
      throw new VmFailure("functionNotFound", "invalid function (not found)");
    const metered = this.#schedule !== "unmetered";
    const granted = metered ? least(gas.left(), fuel.instructions) : fuel.instructions;
    const spent = (): bigint => granted - this.#budget.value;
    this.#budget.value = granted;
    if (metered) gas.instructions = spent;
    try {
      endpoint();
      // An instruction fails if it uses the last of the gas. A host function may use it.
      if (metered && gas.balance <= 0n) throw outOfGas();
    } catch (error) {
      const ranOut = metered && gas.balance < (error instanceof WebAssembly.RuntimeError ? 1n : 0n);
      if (ranOut) throw outOfGas();
      if (error !== HALT) throw this.#explain(error);
    } finally {
      fuel.instructions -= spent();
      gas.settleInstructions();
    }
  }

  /** Resets the instance, or returns false if its memory grew and so cannot be reset. Tables never change. */
  reset(): boolean {
    if (this.#grows.value > 0) return false;
    this.#bytes.fill(0).set(this.#freshData.bytes, this.#freshData.offset);
    for (const [global, value] of this.#freshGlobals) global.value = value;
    return true;
  }

  #explain(error: unknown): unknown {
    const { times, pages } = GROWTH_LIMITS[this.#schedule];
    if (error instanceof VmFailure) {
      error.messageToCaller =
        error.kind === "userError" ? "error signalled by smartcontract" : "execution failed";
    }
    if (isStackOverflow(error)) {
      return new VmFailure("executionFailed", "stack limit reached", "the contract's calls nest too deeply");
    }
    if (!(error instanceof WebAssembly.RuntimeError)) return error;
    if (this.#budget.value <= 0n) return outOfFuel("ran more instructions");
    const overgrown = this.#grows.value > times || this.#global(EXPORTS.growPages).value >>> 0 > pages;
    const detail = overgrown
      ? `a call may grow its memory ${times} times, by ${pages} ${pages === 1 ? "page" : "pages"} at a time`
      : `the contract trapped: ${error.message}`;
    return new VmFailure("executionFailed", "execution failed", detail);
  }

  #global(name: string): WebAssembly.Global {
    return this.#exports[name] as WebAssembly.Global;
  }
}

interface InitialData {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** The part of a new memory that is not all zeros. Most of the rest is stack, and clearing is faster than copying. */
function initialDataOf({ buffer }: WebAssembly.Memory): InitialData {
  const words = new Int32Array(buffer);
  let [start, end] = [0, words.length];
  while (start < end && words[start] === 0) start++;
  while (end > start && words[end - 1] === 0) end--;
  return { offset: start * 4, bytes: new Uint8Array(buffer.slice(start * 4, end * 4)) };
}

/** JavaScript engines throw different error classes for a stack overflow. */
function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === "InternalError" || (error instanceof RangeError && /call stack/i.test(error.message));
}
