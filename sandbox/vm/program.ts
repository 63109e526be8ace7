import { UnsupportedError, VmFailure } from "../errors.ts";
import { findHook } from "../hooks/index.ts";
import type { ChainKind } from "../types.ts";
import { inspectModule } from "../wasm/check.ts";
import { meter } from "../wasm/meter.ts";
import type { WasmModule } from "../wasm/parse.ts";
import type { Call, Output } from "./call.ts";
import type { Execution } from "./execution.ts";
import { Frame } from "./frame.ts";
import { COST } from "./fuel.ts";
import { Instance } from "./instance.ts";

/** Compiled code. It holds no state between calls, so all accounts and sandboxes with this code share it. */
export class Program {
  readonly #module: WebAssembly.Module;
  readonly #imports: WebAssembly.Imports;
  readonly #deployProblems: readonly string[];
  readonly #idle: Instance[] = [];
  /** The stack of calls in progress. Host functions act on the top one. */
  readonly #frames: Frame[] = [];

  constructor(code: Uint8Array, chain: ChainKind) {
    const { runnable, problems } = inspectModule(code, chain);
    if (runnable === undefined) throw invalidCode(problems);
    this.#deployProblems = problems;
    this.#module = new WebAssembly.Module(meter(runnable));
    this.#imports = { env: this.#bindHooks(runnable, chain) };
  }

  run(execution: Execution, call: Call): Output {
    if (call.install && this.#deployProblems.length > 0) throw invalidCode(this.#deployProblems);
    const instance = this.#idle.pop() ?? this.#instantiate();
    const frame = new Frame(execution, call, instance);
    this.#frames.push(frame);
    try {
      instance.run(call.func, execution.fuel, execution.growthLimits);
      return frame;
    } finally {
      this.#frames.pop();
      if (instance.reset()) this.#idle.push(instance);
    }
  }

  #instantiate(): Instance {
    try {
      return new Instance(this.#module, this.#imports);
    } catch (error) {
      // Data that does not fit its memory, or elements that do not fit their table.
      throw error instanceof WebAssembly.RuntimeError ? invalidCode([error.message]) : error;
    }
  }

  #bindHooks({ imports }: WasmModule, chain: ChainKind): WebAssembly.ModuleImports {
    const bind = (name: string): ((...args: never[]) => unknown) => {
      const hook = findHook(name, chain);
      return (...args) => {
        const frame = this.#frames[this.#frames.length - 1];
        if (hook === undefined || frame === undefined)
          throw new UnsupportedError(`the host function ${name}`);
        frame.execution.fuel.spend(COST.hostCall);
        return hook(frame, ...args);
      };
    };
    return Object.fromEntries(imports.map(({ name }) => [name, bind(name)]));
  }
}

function invalidCode(problems: readonly string[]): VmFailure {
  return new VmFailure("contractInvalid", "invalid contract code", problems.join("; "));
}

const MAX_CACHED = 128;
const cache: Record<ChainKind, Map<string, Program>> = { multiversx: new Map(), klever: new Map() };

export function programFor(code: Uint8Array, codeHash: string, chain: ChainKind): Program {
  const programs = cache[chain];
  let program = programs.get(codeHash);
  if (program === undefined) {
    program = new Program(code, chain);
    if (programs.size >= MAX_CACHED) programs.clear();
    programs.set(codeHash, program);
  }
  return program;
}
