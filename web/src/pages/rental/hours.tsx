import { type ReactNode, useState } from "react";
import type { Period } from "../../../../interactors/contracts.ts";
import { HOUR } from "../../../../interactors/values.ts";
import { localTime } from "../../actions/fields.tsx";
import { dayOf } from "./days.ts";
import { type Drafting, toDraft, toPeriod } from "./draft.ts";

interface Props extends Drafting {
  readonly day: bigint;
  readonly earliest: bigint;
  readonly taken: readonly Period[];
}

const DAY_NAME = new Intl.DateTimeFormat("en-GB", { weekday: "long", day: "numeric", month: "long" });

/** The hours of one day. The first choice takes an hour, and the second stretches the booking to another. */
export function Hours({ day, earliest, taken, draft, onChange }: Props): ReactNode {
  const [first, setFirst] = useState<bigint>();
  const chosen = toPeriod(draft);
  const hours = Array.from(
    { length: Number((dayOf(day, 1) - day) / HOUR) },
    (_, index) => day + BigInt(index) * HOUR,
  );
  const overlaps = ({ start, end }: Period, hour: bigint): boolean => start < hour + HOUR && hour < end;

  function choose(hour: bigint): void {
    const other = first ?? hour;
    onChange(toDraft(other < hour ? { start: other, end: hour + HOUR } : { start: hour, end: other + HOUR }));
    setFirst(first === undefined ? hour : undefined);
  }

  return (
    <>
      <h3>Hours on {DAY_NAME.format(Number(day))}</h3>
      <fieldset aria-label="Hours" className="hours">
        {hours.map((hour) => {
          const isFree = hour >= earliest && !taken.some((period) => overlaps(period, hour));
          return (
            <button
              key={hour}
              type="button"
              disabled={!isFree}
              aria-pressed={isFree && !!chosen && overlaps(chosen, hour)}
              onClick={() => choose(hour)}
            >
              {localTime(hour).slice(-5)}
            </button>
          );
        })}
      </fieldset>
      <p className="muted small">Choose the first hour, then the last.</p>
    </>
  );
}
