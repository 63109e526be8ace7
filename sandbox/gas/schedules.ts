// The gas schedules of MultiversX's VM 1.5.54 that a scenario can name.

import type { ChainKind } from "../types.ts";

/** "unmetered" is for Klever, whose gas the sandbox does not count. */
export type Schedule = "v4" | "v3" | "dummy" | "unmetered";

/** A price in each schedule. In v3 it defaults to v4's, and in "dummy" to 1. */
export type Price = readonly [v4: number, v3?: number, dummy?: number];

export function scheduleOf(chain: ChainKind, name: string | undefined): Schedule {
  if (chain === "klever") return "unmetered";
  return name === "v3" || name === "dummy" ? name : "v4";
}

export function priceIn(schedule: Schedule, [v4, v3 = v4, dummy = 1]: Price): number {
  return { v4, v3, dummy, unmetered: 0 }[schedule];
}

/** The prices that are charged by size, or only under some condition. */
const PRICES = {
  copiedByte: [100, 1_000],
  persistedByte: [1_000, 10_000],
  storedByte: [10_000, 50_000],
  /** A refund. */
  releasedByte: [1_000, 10_000],
  /** Each byte of a big integer that has more than 32. */
  bigIntByte: [1_000],

  loadCode: [1_000_000],
  loadedCodeByte: [100, 300],
  deploy: [300_000],
  compiledCodeByte: [300],

  /** The price at a trie depth of 0, which is all that the scenario runner knows. It is the same in every schedule. */
  coldRead: [15_287, 15_287, 15_287],
  cachedRead: [100],
  log: [3_750],
  transfer: [100_000, 150_000],
  asyncStep: [100_000, 200_000],
  setCallback: [100_000],
  callbackLock: [4_000_000, 2_000_000, 100_000],
  systemCall: [50_000_000],

  floatMultiplication: [10_000],
  blsSigner: [2_000_000],
  ecAdd: [75_000],
  ecDouble: [65_000],
  ecIsOnCurve: [10_000],
  ecMultiply: [400_000],
  ecMarshal: [13_000],
  ecMarshalCompressed: [15_000],
  ecUnmarshal: [20_000],
  ecUnmarshalCompressed: [270_000],
  ecGenerateKey: [7_000_000],
} as const satisfies Record<string, Price>;

export type Prices = Readonly<Record<keyof typeof PRICES, number>>;

function pricesIn(schedule: Schedule): Prices {
  const entries = Object.entries(PRICES).map(([name, price]) => [name, priceIn(schedule, price)]);
  return Object.fromEntries(entries);
}

export const SCHEDULES: Readonly<Record<Schedule, Prices>> = {
  v4: pricesIn("v4"),
  v3: pricesIn("v3"),
  dummy: pricesIn("dummy"),
  unmetered: pricesIn("unmetered"),
};
