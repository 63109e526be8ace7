// JavaScript cannot count or interrupt WebAssembly, so a contract is rewritten to do both itself.

import { join, list, signedLeb, sized, unsignedLeb } from "./binary.ts";
import { I32, I64, NO_RESULT, OP } from "./instructions.ts";
import { type FunctionBody, KIND, SECTION, type WasmModule } from "./parse.ts";

export interface OpcodePrices {
  readonly byOpcode: Uint8Array;
  /** For each local of a function beyond the free ones. */
  readonly local: number;
}

const FREE_LOCALS = 100;

/** The names under which a metered module exports things. The prefix keeps endpoints apart from the rest. */
export const EXPORTS = {
  memory: "memory",
  budget: "budget",
  grows: "grows",
  growPages: "growPages",
  maxGrows: "maxGrows",
  maxGrowPages: "maxGrowPages",
  endpointPrefix: "endpoint:",
  globalPrefix: "global:",
} as const;

/** Indexes of the globals that metering adds. */
type Counters = Record<"budget" | "grows" | "growPages" | "maxGrows" | "maxGrowPages", number>;

/**
 * Makes a checked module pay for its instructions from a budget, and trap once that is spent or its memory grows too
 * much. It also exports its mutable globals, so that an instance can be reset.
 */
export function meter(module: WasmModule, prices: OpcodePrices): Uint8Array<ArrayBuffer> {
  const first = module.globals.length;
  const counters = {
    budget: first,
    grows: first + 1,
    growPages: first + 2,
    maxGrows: first + 3,
    maxGrowPages: first + 4,
  };
  const counter = [I32, 1, OP.i32Const, 0, OP.end];
  const kept = module.sections.filter(({ id }) => id !== SECTION.custom && id !== SECTION.global);
  const globals = list([
    ...module.globals.map(({ bytes }) => bytes),
    [I64, 1, OP.i64Const, 0, OP.end],
    ...Object.keys(counters)
      .slice(1)
      .map(() => counter),
  ]);
  const section = (id: number, content: Uint8Array): Uint8Array => join([[id], sized(content)]);

  return join([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...kept.flatMap(({ id, content }) => {
      // Globals come right before exports, which every checked module has.
      if (id === SECTION.export)
        return [section(SECTION.global, globals), section(id, exportsOf(module, counters))];
      if (id !== SECTION.code) return section(id, content);
      return section(id, list(module.bodies.map((body) => sized(meterBody(body, prices, counters)))));
    }),
  ]);
}

function exportsOf({ exports, globals }: WasmModule, counters: Counters): Uint8Array {
  const entry = (name: string, kind: number, index: number): Uint8Array =>
    join([sized(new TextEncoder().encode(name)), [kind], unsignedLeb(index)]);
  return list([
    entry(EXPORTS.memory, KIND.memory, 0),
    ...Object.entries(counters).map(([name, index]) => entry(name, KIND.global, index)),
    ...globals.flatMap(({ mutable }, index) =>
      mutable ? entry(EXPORTS.globalPrefix + index, KIND.global, index) : [],
    ),
    ...exports
      .filter(({ kind }) => kind === KIND.function)
      .map(({ name, kind, index }) => entry(EXPORTS.endpointPrefix + name, kind, index)),
  ]);
}

/**
 * As in the VM, prices are added up and charged before each instruction that can transfer control, that one included.
 * The VM also checks the budget there. Here it is checked only where a function or a loop starts, which is enough to
 * stop the contract. Whoever ran it must look at the budget afterwards.
 */
function meterBody(body: FunctionBody, { byOpcode, local }: OpcodePrices, counters: Counters): number[] {
  const { bytes, instructions, localCount } = body;
  const [readBudget, writeBudget] = [get(counters.budget), set(counters.budget)];
  const check = [...readBudget, OP.i64Const, 0, OP.i64LeS, ...TRAP_IF_TRUE];
  const code = [...bytes.subarray(0, instructions[0]?.start), ...check];
  let price = Math.max(0, localCount - FREE_LOCALS) * local;
  for (const [index, { opcode, start, end }] of instructions.entries()) {
    price += byOpcode[opcode] ?? 0;
    const opensSeveral = opcode === OP.block && instructions[index + 1]?.opcode === OP.block;
    if (opcode <= OP.callIndirect && opcode !== OP.nop && !opensSeveral) {
      code.push(...readBudget, OP.i64Const, ...signedLeb(price), OP.i64Sub, ...writeBudget);
      price = 0;
    }
    if (opcode === OP.memoryGrow) code.push(...guardGrowth(counters));
    for (let at = start; at < end; at++) code.push(bytes[at] ?? 0);
    if (opcode === OP.loop) code.push(...check);
  }
  return code;
}

const TRAP_IF_TRUE = [OP.if, NO_RESULT, OP.unreachable, OP.end];
const get = (global: number): number[] => [OP.globalGet, ...unsignedLeb(global)];
const set = (global: number): number[] => [OP.globalSet, ...unsignedLeb(global)];
const constant = (value: number): number[] => [OP.i32Const, ...signedLeb(value)];

/** Takes the number of pages off the stack and puts it back. */
function guardGrowth({ grows, growPages, maxGrows, maxGrowPages }: Counters): number[] {
  const count = [set(growPages), get(grows), constant(1), OP.i32Add, set(grows)];
  const tooOften = [get(grows), get(maxGrows), OP.i32GtU];
  const tooMuch = [get(growPages), get(maxGrowPages), OP.i32GtU];
  return [...count, ...tooOften, ...tooMuch, OP.i32Or, TRAP_IF_TRUE, get(growPages)].flat();
}
