import {
  type Car,
  carState,
  formatExactDuration,
  type Slot,
  toArray,
} from "../../../interactors/contracts.ts";
import { formatTime } from "../../../interactors/values.ts";
import { optional, WHEN } from "../../input/options.ts";
import { readTime } from "../../input/values.ts";
import { indented } from "../../output/layout.ts";
import { type Cells, CSV_OPTION, listReport, parseLimit } from "../../output/lists.ts";
import { contractCommand } from "../shared/command.ts";
import { CAR_ARGUMENT, openCar } from "./lookup.ts";
import { daysOf, LEGEND, monthGrid, monthOf, parseMonth } from "./month.ts";
import { carText, shortTime } from "./wording.ts";

export const calendar = contractCommand({
  name: "calendar",
  summary: "show when a car is free, this month and next",
  parameters: [
    CAR_ARGUMENT,
    ["--month <month>", "only this month, such as 2027-03 or March", { conflicts: "from" }],
    ["--from <when>", `start with the month of ${WHEN}`],
    ["--limit <count>", "list only the earliest so many bookings (default: all)"],
    CSV_OPTION,
  ],
  examples: ["rental calendar Van", "rental calendar Van --month March"],
  async run(session, input) {
    const limit = parseLimit(input);
    const now = await session.chain.now();
    const only = optional("--month", input.month, (text) => parseMonth(text, now));
    const from = (await optional("--from", input.from, (text) => readTime(session, text, now))) ?? now;
    const [first, last] = only ? [only, only] : [monthOf(from), monthOf(from, 1)];
    const { contract: rental, car } = await openCar(session, input);
    const slots = await toArray(rental.calendar(car.id, first.start, last.end));
    // The buffer after a closed booking is in no slot, and still holds.
    const taken = [{ start: 0n, end: car.freeFrom }, ...slots];
    const months = (only ? [only] : [first, last]).map((month) => ({
      month,
      days: daysOf(month, taken, now),
    }));

    const cells = (time: (moment: bigint) => string): Cells<Slot> => ({
      booking: ({ booking }) => String(booking),
      from: ({ start }) => time(start),
      until: ({ end }) => time(end - car.buffer),
      ...(car.buffer > 0n ? { "buffer until": ({ end }: Slot) => time(end) } : {}),
    });
    const days = months
      .flatMap((one) => one.days)
      .map(({ start, state }) => ({ date: formatTime(start).slice(0, 10), state }));
    const list = listReport(slots.slice(0, limit), {
      about: { car: car.id, start: first.start, end: last.end, inService: car.inService, days },
      limit,
      empty: `It has no open bookings in ${only ? "this month" : "these months"}.`,
      table: cells(shortTime),
      rightAligned: ["booking"],
      csv: { ...cells(formatTime), "buffer until": ({ end }) => formatTime(end) },
    });
    return {
      text: [
        `Calendar of ${carText(car)}, in UTC`,
        ...months.flatMap((one) => ["", ...indented(monthGrid(one.month, one.days))]),
        "",
        ...indented([LEGEND]),
        "",
        ...list.text,
        ...notes(car, now),
      ],
      json: list.json,
      csv: list.csv,
    };
  },
});

function notes(car: Car, now: bigint): string[] {
  if (!car.inService) return [`The car is ${carState(car)}, so no day can be booked.`];
  return [
    ...(car.trip > 0n ? [`The car is out now, on the trip of booking ${car.trip}.`] : []),
    ...(car.freeFrom > now ? [`After its last trip it is free from ${formatTime(car.freeFrom)}.`] : []),
    ...(car.buffer > 0n
      ? [`A new booking must end at least ${formatExactDuration(car.buffer)} before the next one starts.`]
      : []),
  ];
}
