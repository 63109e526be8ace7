import type { OpcodePrices } from "../wasm/meter.ts";
import { type Price, priceIn, type Schedule } from "./schedules.ts";

/** Opcodes in hex, singly or as ranges. Floating-point instructions never run, so they have no price. */
const OPCODES: readonly (readonly [Price, opcodes: string])[] = [
  // unreachable, nop, block, loop and if; constants; comparisons; add and sub; and, or and xor
  [[5, 1], "00-04 41-42 45-5a 6a-6b 7c-7d 71-73 83-85"],
  // else, end, br and br_table
  [[5, 2], "05 0b-0c 0e"],
  // br_if; return and calls; drop and select; variables; loads and stores; mul; shifts
  [[5, 3], "0d 0f-11 1a-1b 20-24 28-3e 6c 7e 74-76 86-88"],
  // memory.size and memory.grow; rotations
  [[5], "3f-40 77-78 89-8a"],
  // wrapping and extension
  [[9], "a7 ac-ad c0-c4"],
  // div and rem
  [[18], "6d-70 7f-82"],
  // clz, ctz and popcnt
  [[100], "67-69 79-7b"],
];
const LOCAL: Price = [5, 2];

/** Without gas, these prices only bound the time that a call takes. Branches and calls are the slow instructions. */
function workPrices(): OpcodePrices {
  return { byOpcode: new Uint8Array(256).fill(1).fill(10, 0x0c, 0x12), local: 1 };
}

export function opcodePrices(schedule: Schedule): OpcodePrices {
  if (schedule === "unmetered") return workPrices();
  const byOpcode = new Uint8Array(256);
  for (const [price, opcodes] of OPCODES) {
    for (const range of opcodes.split(" ")) {
      const [first = 0, last = first] = range.split("-").map((hex) => Number.parseInt(hex, 16));
      byOpcode.fill(priceIn(schedule, price), first, last + 1);
    }
  }
  return { byOpcode, local: priceIn(schedule, LOCAL) };
}
