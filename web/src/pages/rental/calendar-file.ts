import type { Period } from "../../../../interactors/contracts.ts";

export interface CalendarEvent extends Period {
  /** The same at each export, so that a calendar replaces the earlier copy. */
  readonly uid: string;
  readonly summary: string;
  readonly location?: string;
  readonly description: string;
}

const LINE_BYTES = 75;

/** An iCalendar file (RFC 5545) with one event. `now` is when it is made. */
export function calendarFile(
  { uid, start, end, summary, location, description }: CalendarEvent,
  now: bigint,
): string {
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Commonwheel//Rental//EN",
    "BEGIN:VEVENT",
    `UID:${escaped(uid)}`,
    `DTSTAMP:${stamp(now)}`,
    `DTSTART:${stamp(start)}`,
    `DTEND:${stamp(end)}`,
    `SUMMARY:${escaped(summary)}`,
    ...(location ? [`LOCATION:${escaped(location)}`] : []),
    `DESCRIPTION:${escaped(description)}`,
    "END:VEVENT",
    "END:VCALENDAR",
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join("");
}

function stamp(time: bigint): string {
  return new Date(Number(time)).toISOString().replace(/[-:]|\.\d+/g, "");
}

/** A stranger's text cannot start a line of its own. */
function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
}

function folded(line: string): string {
  let [text, bytes] = ["", 0];
  for (const character of line) {
    const size = new TextEncoder().encode(character).length;
    if (bytes + size > LINE_BYTES) [text, bytes] = [`${text}\r\n `, 1];
    [text, bytes] = [text + character, bytes + size];
  }
  return text;
}
