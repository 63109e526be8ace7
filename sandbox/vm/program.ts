import { UnsupportedError, VmFailure } from "../errors.ts";
import { hookPrice } from "../gas/hook-prices.ts";
import { opcodePrices } from "../gas/opcode-prices.ts";
import type { Schedule } from "../gas/schedules.ts";
import { findHook } from "../hooks/index.ts";
import type { ChainKind } from "../types.ts";
import { INVALID_CODE, inspectModule, type Problem } from "../wasm/check.ts";
import { meter } from "../wasm/meter.ts";
import type { WasmModule } from "../wasm/parse.ts";
import type { Call, Output } from "./call.ts";
import type { Execution } from "./execution.ts";
import { Frame } from "./frame.ts";
import { COST } from "./fuel.ts";
import { Instance } from "./instance.ts";

/** Code that was compiled with the prices of one gas schedule. It holds no state between calls, so all sandboxes share it. */
export class Program {
  readonly #module: WebAssembly.Module;
  readonly #imports: WebAssembly.Imports;
  readonly #schedule: Schedule;
  readonly #size: number;
  readonly #deployProblems: readonly Problem[];
  readonly #idle: Instance[] = [];
  /** The stack of calls in progress. Host functions act on the top one. */
  readonly #frames: Frame[] = [];

  constructor(code: Uint8Array, chain: ChainKind, schedule: Schedule) {
    const { runnable, problems } = inspectModule(code, chain);
    if (runnable === undefined) throw invalidCode(problems, chain);
    this.#schedule = schedule;
    this.#size = code.length;
    this.#deployProblems = problems;
    this.#module = new WebAssembly.Module(meter(runnable, opcodePrices(schedule)));
    this.#imports = { env: this.#bindHooks(runnable, chain) };
  }

  run(execution: Execution, call: Call): Output {
    if (call.install && this.#deployProblems.length > 0)
      throw invalidCode(this.#deployProblems, execution.world.chain);
    const instance = this.#idle.pop() ?? this.#instantiate();
    const frame = new Frame(execution, call, instance, this.#size);
    this.#frames.push(frame);
    try {
      instance.run(call.func, frame.gas, execution.fuel);
      return frame;
    } finally {
      this.#frames.pop();
      if (instance.reset()) this.#idle.push(instance);
    }
  }

  #instantiate(): Instance {
    try {
      return new Instance(this.#module, this.#imports, this.#schedule);
    } catch (error) {
      // Data that does not fit its memory, or elements that do not fit their table.
      throw error instanceof WebAssembly.RuntimeError
        ? new VmFailure("contractInvalid", INVALID_CODE, error.message)
        : error;
    }
  }

  #bindHooks({ imports }: WasmModule, chain: ChainKind): WebAssembly.ModuleImports {
    const bind = (name: string): ((...args: never[]) => unknown) => {
      const hook = findHook(name, chain);
      const price = hookPrice(name, this.#schedule);
      return (...args) => {
        const frame = this.#frames[this.#frames.length - 1];
        if (hook === undefined || frame === undefined)
          throw new UnsupportedError(`the host function ${name}`);
        frame.gas.use(price);
        frame.execution.fuel.spend(COST.hostCall);
        return hook(frame, ...args);
      };
    };
    return Object.fromEntries(imports.map(({ name }) => [name, bind(name)]));
  }
}

function invalidCode(problems: readonly Problem[], chain: ChainKind): VmFailure {
  const details = new Set(problems.map(({ detail }) => detail));
  const failure = new VmFailure("contractInvalid", INVALID_CODE, [...details].join("; "));
  if (chain === "multiversx") failure.messageToCaller = problems[0]?.message ?? INVALID_CODE;
  return failure;
}

const MAX_CACHED = 128;
const cache: Record<Schedule, Map<string, Program>> = {
  v4: new Map(),
  v3: new Map(),
  dummy: new Map(),
  unmetered: new Map(),
};

export function programFor({ world, schedule }: Execution, code: Uint8Array, codeHash: string): Program {
  const programs = cache[schedule];
  let program = programs.get(codeHash);
  if (program === undefined) {
    program = new Program(code, world.chain, schedule);
    if (programs.size >= MAX_CACHED) programs.clear();
    programs.set(codeHash, program);
  }
  return program;
}
