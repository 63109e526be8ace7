// JavaScript cannot interrupt WebAssembly, so a contract is rewritten to stop itself.

import { join, list, signedLeb, sized, unsignedLeb } from "./binary.ts";
import { I32, type Instruction, NO_RESULT, OP, opensBlock } from "./instructions.ts";
import { type FunctionBody, KIND, SECTION, type WasmModule } from "./parse.ts";

/** The fuel charged for each function call or loop iteration, in addition to its instructions. */
const ENTRY_COST = 10;

/** The names under which a metered module exports things. The prefix keeps endpoints apart from the rest. */
export const EXPORTS = {
  memory: "memory",
  fuel: "fuel",
  grows: "grows",
  growPages: "growPages",
  maxGrows: "maxGrows",
  maxGrowPages: "maxGrowPages",
  endpointPrefix: "endpoint:",
  globalPrefix: "global:",
} as const;

/** Indexes of the globals that metering adds. */
type Counters = Record<"fuel" | "grows" | "growPages" | "maxGrows" | "maxGrowPages", number>;

/**
 * Makes a checked module trap once its fuel is below zero or its memory grows too much, and
 * exports its mutable globals, so that an instance can be reset.
 */
export function meter(module: WasmModule): Uint8Array<ArrayBuffer> {
  const first = module.globals.length;
  const counters = {
    fuel: first,
    grows: first + 1,
    growPages: first + 2,
    maxGrows: first + 3,
    maxGrowPages: first + 4,
  };
  const counter = [I32, 1, OP.i32Const, 0, OP.end];
  const kept = module.sections.filter(({ id }) => id !== SECTION.custom && id !== SECTION.global);
  const globals = list([
    ...module.globals.map(({ bytes }) => bytes),
    ...Object.keys(counters).map(() => counter),
  ]);
  const section = (id: number, content: Uint8Array): Uint8Array => join([[id], sized(content)]);

  return join([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...kept.flatMap(({ id, content }) => {
      // Globals come right before exports, which every checked module has.
      if (id === SECTION.export)
        return [section(SECTION.global, globals), section(id, exportsOf(module, counters))];
      if (id !== SECTION.code) return section(id, content);
      return section(id, list(module.bodies.map((body) => sized(meterBody(body, counters)))));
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

function meterBody({ bytes, instructions }: FunctionBody, counters: Counters): Uint8Array {
  const { entry, loops } = costsOf(instructions);
  const parts: ArrayLike<number>[] = [];
  let copied = 0;
  const insert = (position: number, code: number[]): void => {
    parts.push(bytes.subarray(copied, position), code);
    copied = position;
  };

  insert(instructions[0]?.start ?? 0, chargeFuel(entry.cost, counters));
  for (const instruction of instructions) {
    const loop = loops.get(instruction);
    if (loop) insert(instruction.end, chargeFuel(loop.cost, counters));
    if (instruction.opcode === OP.memoryGrow) insert(instruction.start, guardGrowth(counters));
  }
  return join([...parts, bytes.subarray(copied)]);
}

interface Region {
  cost: number;
}

/** Entering a function or loop charges for all instructions directly in it, including branches that are not taken. */
function costsOf(instructions: readonly Instruction[]): { entry: Region; loops: Map<Instruction, Region> } {
  const entry = { cost: ENTRY_COST };
  const loops = new Map<Instruction, Region>();
  const around: Region[] = [];
  for (const instruction of instructions) {
    const region = around.at(-1) ?? entry;
    region.cost++;
    if (instruction.opcode === OP.loop) loops.set(instruction, { cost: ENTRY_COST });
    if (opensBlock(instruction.opcode)) around.push(loops.get(instruction) ?? region);
    if (instruction.opcode === OP.end) around.pop();
  }
  return { entry, loops };
}

const TRAP_IF_TRUE = [OP.if, NO_RESULT, OP.unreachable, OP.end];
const get = (global: number): number[] => [OP.globalGet, ...unsignedLeb(global)];
const set = (global: number): number[] => [OP.globalSet, ...unsignedLeb(global)];
const constant = (value: number): number[] => [OP.i32Const, ...signedLeb(value)];

function chargeFuel(cost: number, { fuel }: Counters): number[] {
  const subtract = [get(fuel), constant(cost), OP.i32Sub, set(fuel)];
  const isEmpty = [get(fuel), constant(0), OP.i32LtS];
  return [...subtract, ...isEmpty, TRAP_IF_TRUE].flat();
}

/** Takes the number of pages off the stack and puts it back. */
function guardGrowth({ grows, growPages, maxGrows, maxGrowPages }: Counters): number[] {
  const count = [set(growPages), get(grows), constant(1), OP.i32Add, set(grows)];
  const tooOften = [get(grows), get(maxGrows), OP.i32GtU];
  const tooMuch = [get(growPages), get(maxGrowPages), OP.i32GtU];
  return [...count, ...tooOften, ...tooMuch, OP.i32Or, TRAP_IF_TRUE, get(growPages)].flat();
}
