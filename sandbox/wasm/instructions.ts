import type { Reader } from "./binary.ts";

export const OP = {
  unreachable: 0x00,
  nop: 0x01,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  brTable: 0x0e,
  callIndirect: 0x11,
  globalGet: 0x23,
  globalSet: 0x24,
  memoryGrow: 0x40,
  i32Const: 0x41,
  i64Const: 0x42,
  i32GtU: 0x4b,
  i64LeS: 0x57,
  i32Add: 0x6a,
  i32Or: 0x72,
  i64Sub: 0x7d,
} as const;

export const I32 = 0x7f;
export const I64 = 0x7e;
export const NO_RESULT = 0x40;

export interface Instruction {
  readonly opcode: number;
  readonly start: number;
  readonly end: number;
  /** The WebAssembly feature that the instruction belongs to, if the chains forbid that feature. */
  readonly forbidden: Feature | undefined;
}

type Feature = "floating-point" | "bulk memory" | "multi-value" | "SIMD" | "post-MVP";
type Range = readonly [first: number, last: number];

const FLOATS: readonly Range[] = [
  [0x2a, 0x2b],
  [0x38, 0x39],
  [0x43, 0x44],
  [0x5b, 0x66],
  [0x8b, 0xa6],
  [0xa8, 0xab],
  [0xae, 0xbf],
];

/** Ranges of the MVP and of sign extension, with how many numbers follow the opcode. */
const OPERANDS: readonly (readonly [...Range, operands: number])[] = [
  [0x00, 0x01, 0],
  [0x05, 0x05, 0],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1],
  [0x0f, 0x0f, 0],
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x1a, 0x1b, 0],
  [0x20, 0x24, 1],
  [0x28, 0x3e, 2],
  [0x3f, 0x42, 1],
  [0x43, 0xc4, 0],
];

/** How many numbers follow each 0xfc instruction from memory.init on. */
const BULK_OPERANDS = [2, 1, 2, 1, 2, 1, 2, 1, 1, 1];

export function opensBlock(opcode: number): boolean {
  return opcode === OP.block || opcode === OP.loop || opcode === OP.if;
}

/**
 * Reads up to the `end` that closes a function or a constant. An instruction of unknown length
 * is the last one returned; it is always a forbidden one.
 */
export function readExpression(reader: Reader): Instruction[] {
  const instructions: Instruction[] = [];
  for (let depth = 1; depth > 0; ) {
    const start = reader.position;
    const opcode = reader.byte();
    const forbidden = skipOperands(reader, opcode);
    instructions.push({ opcode, start, end: reader.position, forbidden });
    if (forbidden === "SIMD" || forbidden === "post-MVP") break;
    if (opensBlock(opcode)) depth++;
    if (opcode === OP.end) depth--;
  }
  return instructions;
}

function skipOperands(reader: Reader, opcode: number): Feature | undefined {
  if (opensBlock(opcode)) return blockFeature(reader.number());
  if (opcode === OP.brTable) return skipNumbers(reader, reader.number() + 1);
  if (opcode === 0xfd) return "SIMD";
  if (opcode === 0xfc) {
    const operands = BULK_OPERANDS[reader.number() - 8];
    skipNumbers(reader, operands ?? 0);
    return operands === undefined ? "floating-point" : "bulk memory";
  }
  const holds = ([first, last]: readonly [number, number, number?]): boolean =>
    opcode >= first && opcode <= last;
  const operands = OPERANDS.find(holds)?.[2];
  if (operands === undefined) return "post-MVP";
  skipNumbers(reader, operands);
  if (opcode === 0x43) reader.take(4);
  if (opcode === 0x44) reader.take(8);
  return FLOATS.some(holds) ? "floating-point" : undefined;
}

function blockFeature(type: number): Feature | undefined {
  if (type === NO_RESULT || type === I32 || type === I64) return undefined;
  return type === 0x7c || type === 0x7d ? "floating-point" : "multi-value";
}

function skipNumbers(reader: Reader, count: number): undefined {
  for (let i = 0; i < count; i++) reader.number();
}
