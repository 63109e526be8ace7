import { formatExactDuration, type Period, RENTAL_LIMITS } from "../../../../interactors/contracts.ts";
import { FieldError } from "../../actions/entries.ts";
import { localTime } from "../../actions/fields.tsx";
import { useSessionState } from "../../context/session-state.ts";
import { timeText } from "../../ui/values.tsx";

/** The booking form's two fields, as they stand. */
export interface Draft {
  readonly from: string;
  readonly until: string;
}

export interface Drafting {
  readonly draft: Draft;
  onChange(draft: Draft): void;
}

export const NO_TIMES: Draft = { from: "", until: "" };

/** The search and every car's form share one draft. */
export function useDraft(): Drafting {
  const [draft, onChange] = useSessionState("rental times", NO_TIMES);
  return { draft, onChange };
}

export function toDraft({ start, end }: Period): Draft {
  return { from: localTime(start), until: localTime(end) };
}

/** `undefined` until both fields hold a time. */
export function toPeriod({ from, until }: Draft): Period | undefined {
  const [start, end] = [new Date(from).getTime(), new Date(until).getTime()];
  return Number.isNaN(start + end) ? undefined : { start: BigInt(start), end: BigInt(end) };
}

/** The library checks the same limits, but names no field and speaks in UTC. */
export function problemWith({ start, end }: Period, now: bigint): FieldError | undefined {
  const { leadTime, shortest, longest } = RENTAL_LIMITS;
  if (start < now) return new FieldError("from", `the start has passed: it is now ${timeText(now)}`);
  if (start > now + leadTime)
    return new FieldError("from", `a booking starts within ${formatExactDuration(leadTime)}`);
  if (end <= start) return new FieldError("until", "the end must be after the start");
  if (end - start < shortest || end - start > longest)
    return new FieldError(
      "until",
      `a booking lasts from ${formatExactDuration(shortest)} to ${formatExactDuration(longest)}`,
    );
  return undefined;
}
