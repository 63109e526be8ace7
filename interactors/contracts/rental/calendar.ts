import { RefusedError } from "../../chains/errors.ts";
import { formatTime } from "../../values/time.ts";
import type { Car, Slot } from "./records.ts";

/** Another booking, or its buffer, is in the way. */
export class CarTakenError extends RefusedError {
  override name = "CarTakenError";
  /** The first later start at which a booking of the same length fits, if there is one within the lead time. */
  readonly nextFree: bigint | undefined;

  constructor(nextFree: bigint | undefined) {
    super("book", "car is not free at that time");
    this.message +=
      nextFree === undefined
        ? ", nor later in the coming year"
        : `: the next free start for that length is ${formatTime(nextFree)}`;
    this.nextFree = nextFree;
  }
}

/** The first start from `from` on at which a booking of this length fits between `slots`, which come earliest first. */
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
