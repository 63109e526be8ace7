// Days in the visitor's time zone. Each is named by the time of its first moment, and may last 23 or 25 hours.

function at(year: number, month: number, day: number): bigint {
  return BigInt(new Date(year, month, day).getTime());
}

/** The day that holds `time`, or one so many later. */
export function dayOf(time: bigint, later = 0): bigint {
  const date = new Date(Number(time));
  return at(date.getFullYear(), date.getMonth(), date.getDate() + later);
}

/** The first day of the month that holds `time`, or of one so many later. */
export function monthOf(time: bigint, later = 0): bigint {
  const date = new Date(Number(time));
  return at(date.getFullYear(), date.getMonth() + later, 1);
}

export function daysOfMonth(time: bigint): bigint[] {
  const [first, next] = [monthOf(time), monthOf(time, 1)];
  return Array.from({ length: 31 }, (_, later) => dayOf(first, later)).filter((day) => day < next);
}

/** Monday is 0. */
export function weekdayOf(time: bigint): number {
  return (new Date(Number(time)).getDay() + 6) % 7;
}

/** How far the clocks go back between two times, if they do. */
export function clocksBack(start: bigint, end: bigint): bigint {
  const offset = (time: bigint): number => new Date(Number(time)).getTimezoneOffset();
  return BigInt(Math.max(0, offset(end) - offset(start)) * 60_000);
}

export function roundedUp(time: bigint, step: bigint): bigint {
  return ((time + step - 1n) / step) * step;
}

export function notBefore(earliest: bigint, time: bigint): bigint {
  if (time < earliest) return earliest;
  return time;
}

export function within(time: bigint, first: bigint, last: bigint): bigint {
  return time > last ? last : notBefore(first, time);
}
