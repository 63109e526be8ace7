import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import {
  type DayState,
  dayState,
  type Period,
  RENTAL_LIMITS,
  toArray,
} from "../../../../interactors/contracts.ts";
import { DAY, MINUTE } from "../../../../interactors/values.ts";
import { useNow } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Time } from "../../ui/values.tsx";
import { clocksBack, dayOf, daysOfMonth, monthOf, notBefore, roundedUp, weekdayOf, within } from "./days.ts";
import { type Drafting, toDraft, toPeriod } from "./draft.ts";
import { Hours } from "./hours.tsx";
import type { OfCar } from "./queries.ts";

const MONTH = new Intl.DateTimeFormat("en-GB", { month: "long", year: "numeric" });
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "full" });
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

const STATES: Readonly<Record<DayState, string>> = {
  free: "free",
  partly: "partly booked",
  full: "fully booked",
  past: "cannot be booked",
};

const MOVES: Readonly<Record<string, (day: bigint) => bigint>> = {
  ArrowLeft: (day) => dayOf(day, -1),
  ArrowRight: (day) => dayOf(day, 1),
  ArrowUp: (day) => dayOf(day, -7),
  ArrowDown: (day) => dayOf(day, 7),
  Home: (day) => dayOf(day, -weekdayOf(day)),
  End: (day) => dayOf(day, 6 - weekdayOf(day)),
  PageUp: (day) => monthOf(day, -1),
  PageDown: (day) => monthOf(day, 1),
};

/** A start must not have passed when the transaction lands, so today's leaves time to confirm. */
const HEAD_START = 10n * MINUTE;

/** One month of a car. The first choice takes a day, and the second stretches the booking to another. */
export function Calendar({ rental, car, draft, onChange }: OfCar & Drafting): ReactNode {
  const now = useNow();
  const taken = useTaken({ rental, car }, now);
  const earliest = roundedUp(now + HEAD_START, 5n * MINUTE);
  const [first, last] = [dayOf(earliest), dayOf(now + RENTAL_LIMITS.leadTime + RENTAL_LIMITS.longest)];
  const chosen = toPeriod(draft);

  // Each of these holds only until the fields change by other means. The calendar then follows them.
  const [moved, setMoved] = useState<{ readonly to: bigint; readonly from: string }>();
  const [anchor, setAnchor] = useState<{ readonly day: bigint; readonly draft: typeof draft }>();
  const wanted = moved?.from === draft.from ? moved.to : dayOf(chosen?.start ?? first);
  const cursor = within(wanted, first, last);
  const pivot = anchor?.draft === draft ? anchor.day : undefined;
  const month = { start: monthOf(cursor), end: monthOf(cursor, 1) };
  const focused = useRef<HTMLButtonElement>(null);

  const bookable = (from: bigint, to: bigint): Period => ({
    start: notBefore(earliest, from),
    end: dayOf(to, 1),
  });

  function choose(day: bigint): void {
    const other = pivot ?? day;
    const { start, end } = other < day ? bookable(other, day) : bookable(day, other);
    // The hour that is gained when the clocks go back must not cost a whole further day.
    const gained = car.period >= DAY ? clocksBack(start, end) : 0n;
    const next = toDraft({ start, end: notBefore(start + RENTAL_LIMITS.shortest, end - gained) });
    setAnchor(pivot === undefined ? { day, draft: next } : undefined);
    setMoved({ to: day, from: next.from });
    onChange(next);
  }

  function move(event: KeyboardEvent, day: bigint): void {
    const to = MOVES[event.key]?.(day);
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    flushSync(() => setMoved({ to, from: draft.from }));
    focused.current?.focus();
  }

  const turn = (label: string, sign: string, to: bigint, possible: boolean): ReactNode => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={!possible}
      onClick={() => possible && setMoved({ to, from: draft.from })}
    >
      {sign}
    </button>
  );

  return (
    <div className="calendar stack">
      <div className="row between">
        {turn("Previous month", "‹", monthOf(cursor, -1), month.start > first)}
        <h3 aria-live="polite">{MONTH.format(Number(cursor))}</h3>
        {turn("Next month", "›", month.end, month.end <= last)}
      </div>
      <fieldset aria-label="Days" aria-describedby="calendar-help">
        {WEEKDAYS.map((name) => (
          <span key={name} aria-hidden>
            {name}
          </span>
        ))}
        {daysOfMonth(cursor).map((day, index) => {
          const state = day > last ? "past" : dayState(bookable(day, day), taken);
          return (
            <button
              key={day}
              ref={day === cursor ? focused : undefined}
              type="button"
              className={state}
              style={{ gridColumn: weekdayOf(day) + 1 }}
              tabIndex={day === cursor ? 0 : -1}
              disabled={state === "past"}
              aria-label={`${DATE.format(Number(day))}: ${STATES[state]}`}
              aria-current={day === dayOf(now) ? "date" : undefined}
              aria-pressed={state !== "past" && !!chosen && chosen.start < dayOf(day, 1) && day < chosen.end}
              onClick={() => choose(day)}
              onKeyDown={(event) => move(event, day)}
            >
              {index + 1}
              <i className={`mark ${state}`} />
            </button>
          );
        })}
      </fieldset>
      <div className="row legend muted small">
        {(["free", "partly", "full"] as const).map((state) => (
          <span key={state} className="row">
            <i className={`mark ${state}`} />
            {STATES[state]}
          </span>
        ))}
      </div>
      <p id="calendar-help" className="muted small">
        Choose the first day, then the last. Arrow keys move, and Enter chooses. Days and times are in your
        time zone, {MONTH.resolvedOptions().timeZone}.
      </p>
      {car.period < DAY && (
        <Hours
          key={cursor}
          day={cursor}
          earliest={earliest}
          taken={taken}
          draft={draft}
          onChange={onChange}
        />
      )}
      <Taken periods={taken.filter(({ start, end }) => start < month.end && month.start < end)} />
    </div>
  );
}

/** All that lies ahead, earliest first, so that turning a month needs no request. */
function useTaken({ rental, car }: OfCar, now: bigint): readonly Period[] {
  const slots = useRead(["rental", "calendar", car.id], () => toArray(rental.calendar(car.id, now)));
  const resting = car.freeFrom > now ? [{ start: now, end: car.freeFrom }] : [];
  return [...resting, ...slots];
}

function Taken({ periods }: { readonly periods: readonly Period[] }): ReactNode {
  if (periods.length === 0) return null;
  return (
    <details className="small">
      <summary>The times that are taken this month</summary>
      {periods.map(({ start, end }) => (
        <p key={`${start}-${end}`}>
          <Time value={start} /> to <Time value={end} />
        </p>
      ))}
    </details>
  );
}
