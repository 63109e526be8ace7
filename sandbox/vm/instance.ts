import { UnsupportedError, VmFailure } from "../errors.ts";
import { EXPORTS, MAX_GROW_PAGES, MAX_GROWS } from "../wasm/meter.ts";
import { type Fuel, outOfFuel } from "./fuel.ts";

/** Thrown by a host function to end the running function without failing it. */
export const HALT = Symbol("halt");

/** An instance of a metered module. Resetting one is far cheaper than making another. */
export class Instance {
  readonly memory: WebAssembly.Memory;
  readonly #exports: WebAssembly.Exports;
  readonly #fuel: WebAssembly.Global;
  readonly #grows: WebAssembly.Global;
  readonly #freshMemory: Uint8Array;
  readonly #freshGlobals: (readonly [WebAssembly.Global, unknown])[];

  constructor(module: WebAssembly.Module, imports: WebAssembly.Imports) {
    this.#exports = new WebAssembly.Instance(module, imports).exports;
    this.memory = this.#exports[EXPORTS.memory] as WebAssembly.Memory;
    this.#fuel = this.#global(EXPORTS.fuel);
    this.#grows = this.#global(EXPORTS.grows);
    this.#freshMemory = new Uint8Array(this.memory.buffer).slice();
    this.#freshGlobals = Object.keys(this.#exports)
      .filter((name) => name.startsWith(EXPORTS.globalPrefix))
      .map((name) => [this.#global(name), this.#global(name).value]);
  }

  hasFunction(func: string): boolean {
    return typeof this.#exports[EXPORTS.endpointPrefix + func] === "function";
  }

  run(func: string, fuel: Fuel, bareVm: boolean): void {
    const endpoint = this.#exports[EXPORTS.endpointPrefix + func];
    if (typeof endpoint !== "function")
      throw new VmFailure("functionNotFound", "invalid function (not found)");
    const granted = fuel.instructions;
    this.#fuel.value = granted;
    try {
      endpoint();
    } catch (error) {
      if (error !== HALT) throw this.#explain(error, bareVm);
    } finally {
      fuel.instructions = Math.max(0, fuel.instructions - (granted - this.#fuel.value));
    }
  }

  /** Returns false if it cannot: memory does not shrink. No allowed instruction changes a table. */
  reset(): boolean {
    if (this.#grows.value > 0) return false;
    new Uint8Array(this.memory.buffer).set(this.#freshMemory);
    for (const [global, value] of this.#freshGlobals) global.value = value;
    return true;
  }

  #explain(error: unknown, bareVm: boolean): unknown {
    if (error instanceof VmFailure) {
      error.messageToCaller =
        error.kind === "userError" ? "error signalled by smartcontract" : "execution failed";
    }
    if (isStackOverflow(error)) {
      return new VmFailure("executionFailed", "stack limit reached", "the contract's calls nest too deeply");
    }
    if (!(error instanceof WebAssembly.RuntimeError)) return error;
    if (this.#fuel.value < 0) return outOfFuel("ran more instructions");
    const overgrown =
      this.#grows.value > MAX_GROWS || this.#global(EXPORTS.growPages).value >>> 0 > MAX_GROW_PAGES;
    // A scenario chooses its gas schedule, and with it these limits.
    if (overgrown && bareVm)
      return new UnsupportedError("memory growth beyond the limits of gas schedule v4");
    const detail = overgrown
      ? `a call may grow its memory ${MAX_GROWS} times, by ${MAX_GROW_PAGES} page at a time`
      : `the contract trapped: ${error.message}`;
    return new VmFailure("executionFailed", "execution failed", detail);
  }

  #global(name: string): WebAssembly.Global {
    return this.#exports[name] as WebAssembly.Global;
  }
}

/** Engines have no common class for it. */
function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === "InternalError" || (error instanceof RangeError && /call stack/i.test(error.message));
}
