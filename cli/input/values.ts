// Reads amounts, times and lengths of time as people type them.

import {
  type Ambiguity,
  amountAmbiguity,
  type Denomination,
  durationAmbiguity,
  InputError,
  lacksZone,
  parseAmount,
  parseDuration,
  parseNaturalTime,
} from "../../interactors/values.ts";
import type { Context } from "../context.ts";
import { announce, printLines } from "../output/print.ts";
import { ask } from "./ask.ts";

export async function readAmount(context: Context, text: string, token: Denomination): Promise<bigint> {
  // An amount that is invalid as it stands is refused before anything is asked.
  const amount = parseAmount(text, token);
  const ambiguity = amountAmbiguity(text, token);
  return ambiguity ? parseAmount(await chooseReading(context, ambiguity), token) : amount;
}

/** For a length of time that could well be months. */
export async function readDuration(context: Context, text: string): Promise<bigint> {
  const ambiguity = durationAmbiguity(text);
  return parseDuration(ambiguity ? await chooseReading(context, ambiguity) : text);
}

export async function readTime(context: Context, text: string, now: bigint): Promise<bigint> {
  const ambiguity = durationAmbiguity(text);
  const meant = ambiguity
    ? await chooseReading(context, { ...ambiguity, other: ambiguity.usual.replace("minute", "month") })
    : text;
  const time = await parseNaturalTime(meant, now);
  if (lacksZone(meant)) announce(context, localTimeNote(context, text.trim(), time));
  return time;
}

/** A person is asked. A script keeps the reading that it has always had, and gets a warning. */
async function chooseReading({ host, options }: Context, { text, usual, other }: Ambiguity): Promise<string> {
  if (!host.stdin.isTTY || !host.stderr.isTTY || options.json || options.yes) {
    printLines(host.stderr, [
      `Warning: ${text} is read as ${usual}, not as ${other}. Write the one that you mean.`,
    ]);
    return usual;
  }
  printLines(host.stderr, [`What does ${text} mean?`, `  a) ${usual}`, `  b) ${other}`]);
  const answer = (await ask(host, "Type a or b: ")).toLowerCase();
  if (answer === "a" || answer === usual) return usual;
  if (answer === "b" || answer === other) return other;
  throw new InputError(`${text} could mean ${usual} or ${other}: write the one that you mean`);
}

function localTimeNote({ host }: Context, text: string, time: bigint): string[] {
  const format = (timeZone?: string): Intl.DateTimeFormat =>
    // Swedish dates have the form 2027-03-01 09:00.
    new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  let local: Intl.DateTimeFormat;
  try {
    local = format(host.env.TZ || undefined);
  } catch {
    // The system also takes names that are not in the IANA database, and applies them to the default.
    local = format();
  }
  const [here, utc] = [local, format("UTC")].map((zone) => zone.format(Number(time)));
  if (here === utc) return [];
  const { timeZone = "your time zone" } = local.resolvedOptions();
  return [
    `${text} is read as ${utc} UTC, which is ${here} in ${timeZone}. For local time, add the zone's name after it.`,
  ];
}
