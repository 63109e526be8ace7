import { VmFailure } from "../errors.ts";
import type { ChainKind } from "../types.ts";
import { EXPORTS } from "../wasm/meter.ts";
import { type Fuel, outOfFuel } from "./fuel.ts";

/** Thrown by a host function to end the running function without failing it. */
export const HALT = Symbol("halt");

/** How often a call may grow its memory, and by how much at once. */
export interface GrowthLimits {
  readonly times: number;
  readonly pages: number;
}

/** On MultiversX the limits come from the gas schedule, which is v4 unless an older one is named. */
export function growthLimitsOf(chain: ChainKind, schedule: string | undefined): GrowthLimits {
  if (chain === "klever") return { times: 10, pages: 1 };
  return schedule === "v3" || schedule === "dummy" ? { times: 8, pages: 10 } : { times: 100, pages: 1 };
}

/** An instance of a metered module. Resetting one is far cheaper than making another. */
export class Instance {
  readonly memory: WebAssembly.Memory;
  readonly #exports: WebAssembly.Exports;
  readonly #fuel: WebAssembly.Global;
  readonly #grows: WebAssembly.Global;
  readonly #maxGrows: WebAssembly.Global;
  readonly #maxGrowPages: WebAssembly.Global;
  readonly #bytes: Uint8Array;
  readonly #freshData: InitialData;
  readonly #freshGlobals: (readonly [WebAssembly.Global, unknown])[];

  constructor(module: WebAssembly.Module, imports: WebAssembly.Imports) {
    this.#exports = new WebAssembly.Instance(module, imports).exports;
    this.memory = this.#exports[EXPORTS.memory] as WebAssembly.Memory;
    this.#fuel = this.#global(EXPORTS.fuel);
    this.#grows = this.#global(EXPORTS.grows);
    this.#maxGrows = this.#global(EXPORTS.maxGrows);
    this.#maxGrowPages = this.#global(EXPORTS.maxGrowPages);
    this.#bytes = new Uint8Array(this.memory.buffer);
    this.#freshData = initialDataOf(this.memory);
    this.#freshGlobals = Object.keys(this.#exports)
      .filter((name) => name.startsWith(EXPORTS.globalPrefix))
      .map((name) => [this.#global(name), this.#global(name).value]);
  }

  hasFunction(func: string): boolean {
    return typeof this.#exports[EXPORTS.endpointPrefix + func] === "function";
  }

  run(func: string, fuel: Fuel, growth: GrowthLimits): void {
    const endpoint = this.#exports[EXPORTS.endpointPrefix + func];
    if (typeof endpoint !== "function")
      throw new VmFailure("functionNotFound", "invalid function (not found)");
    const granted = fuel.instructions;
    this.#fuel.value = granted;
    this.#maxGrows.value = growth.times;
    this.#maxGrowPages.value = growth.pages;
    try {
      endpoint();
    } catch (error) {
      if (error !== HALT) throw this.#explain(error, growth);
    } finally {
      fuel.instructions = Math.max(0, fuel.instructions - (granted - this.#fuel.value));
    }
  }

  /** Resets the instance, or returns false if its memory grew and so cannot be reset. Tables never change. */
  reset(): boolean {
    if (this.#grows.value > 0) return false;
    this.#bytes.fill(0).set(this.#freshData.bytes, this.#freshData.offset);
    for (const [global, value] of this.#freshGlobals) global.value = value;
    return true;
  }

  #explain(error: unknown, { times, pages }: GrowthLimits): unknown {
    if (error instanceof VmFailure) {
      error.messageToCaller =
        error.kind === "userError" ? "error signalled by smartcontract" : "execution failed";
    }
    if (isStackOverflow(error)) {
      return new VmFailure("executionFailed", "stack limit reached", "the contract's calls nest too deeply");
    }
    if (!(error instanceof WebAssembly.RuntimeError)) return error;
    if (this.#fuel.value < 0) return outOfFuel("ran more instructions");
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
