import { RefusedError } from "../../chains/errors.ts";
import { formatTime } from "../../values/time.ts";
import type { Car, Slot } from "./records.ts";

/** The requested time overlaps another booking or its buffer. */
export class CarTakenError extends RefusedError {
  override name = "CarTakenError";
  /** The next start, in Unix milliseconds, at which a booking of this length fits, if there is one within a year. */
  readonly nextFree: bigint | undefined;

  constructor(nextFree: bigint | undefined) {
    super("book", "car is not free at that time");
    this.message += nextFreeText(nextFree);
    this.nextFree = nextFree;
  }
}

/** The end of a message that starts with "not free at that time". */
export function nextFreeText(nextFree: bigint | undefined): string {
  return nextFree === undefined
    ? ", nor later in the coming year"
    : `: the next free start for that length is ${formatTime(nextFree)}`;
}

/** Finds the earliest start, from `from` on, at which a booking fits. `slots` must be sorted by start. */
export async function firstGap(
  car: Car,
  slots: AsyncIterable<Slot>,
  from: bigint,
  length: bigint,
): Promise<bigint> {
  let start = from > car.freeFrom ? from : car.freeFrom;
  for await (const slot of slots) {
    if (start + length + car.buffer <= slot.start) break;
    if (slot.end > start) start = slot.end;
  }
  return start;
}

export interface Period {
  readonly start: bigint;
  readonly end: bigint;
}

export type DayState = "past" | "free" | "partly" | "full";

/** How much of the remaining part of a day is booked. `taken` must be sorted by start. */
export function dayState({ start, end }: Period, taken: readonly Period[]): DayState {
  if (start >= end) return "past";
  const touching = taken.filter((period) => period.start < end && start < period.end);
  if (touching.length === 0) return "free";
  let firstFree = start;
  for (const period of touching)
    if (period.start <= firstFree && firstFree < period.end) firstFree = period.end;
  return firstFree >= end ? "full" : "partly";
}
