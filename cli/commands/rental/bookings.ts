// A booking that exists: showing it, its trip, and the ways in which it ends.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import {
  BOOKING_LABELS,
  type Booking,
  type Car,
  type ClosedBooking,
  cancellationCharge,
  closableFrom,
  isOpen,
} from "../../../interactors/contracts.ts";
import {
  type Denomination,
  formatAmount,
  formatTime,
  InputError,
  parseDuration,
} from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { optional } from "../../input/options.ts";
import { readTime } from "../../input/values.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { columns, deadlineText, indented } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { warningLine } from "../../output/warnings.ts";
import { suggest } from "../../session/sending/command-line.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand } from "../shared/command.ts";
import { BOOKING_ARGUMENT, type OpenedBooking, openBooking, rentalTrust, requireRole } from "./lookup.ts";
import {
  billLines,
  bookingHeading,
  carText,
  policyRows,
  priceRows,
  reviewLines,
  spanText,
  timeRows,
} from "./wording.ts";

/** A booking's times, and what it locks or what it came to. */
export function bookingLines(
  booking: Booking,
  car: Car,
  token: Denomination,
  more: string[][] = [],
): string[] {
  const rows = [...timeRows(booking), ...more];
  const body = isOpen(booking)
    ? columns([...rows, ["Locked", formatAmount(booking.locked, token)]])
    : [...columns(rows), ...indented(billLines(booking, car.period, token))];
  const review = booking.review ? reviewLines(booking.review, token) : [];
  return [bookingHeading(booking), ...indented([...body, ...review])];
}

export const show = contractCommand({
  name: "booking",
  summary: "show a booking and its charge",
  parameters: [BOOKING_ARGUMENT],
  examples: ["rental booking 1"],
  async run(session, input) {
    const opened = await openBooking(session, input);
    const { contract: rental, booking, car, token } = opened;
    const contract = contractFields(rental, await rentalTrust(session, opened));
    const open = isOpen(booking);
    const terms = open ? [...priceRows(car, booking.prices, token), ...policyRows(car, booking.policy)] : [];
    const due = open && (await session.chain.now()) >= closableFrom(booking, car);
    return {
      text: [
        ...bookingLines(booking, car, token, [["Client", booking.client], ...terms]),
        ...(due
          ? [`Its time is up. Anyone can close it with ${suggest(session, `rental close ${booking.id}`)}.`]
          : []),
      ],
      json: { ...booking, ...tokenFields(token), issuerPowers: token.issuerPowers, contract },
    };
  },
});

export const cancel = contractCommand({
  name: "cancel",
  summary: "cancel a booking, for its fee; the manager cancels for none",
  parameters: [BOOKING_ARGUMENT],
  examples: ["rental cancel 1 --wallet alice"],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openBooking(session, input);
    const { contract: rental, booking, token } = opened;
    const check = async (): Promise<void> => {
      requireStatus("cancel", booking, "Booked");
      const [{ manager }, now] = await Promise.all([rental.settings(), session.chain.now()]);
      const { id, locked } = booking;
      const shown = (units: bigint): string => formatAmount(units, token);
      if (signer.address === manager)
        return announce(session, [
          `The manager cancels for no fee, so the client gets all ${shown(locked)} back.`,
        ]);
      requireRole("cancel", "the manager or the booking's client", booking.client, signer.address);
      const fee = cancellationCharge(booking, now);
      announce(session, [
        now < booking.start
          ? `Cancelling booking ${id} costs ${shown(fee)}, and ${shown(locked - fee)} returns to your balance.`
          : `Booking ${id} began at ${formatTime(booking.start)}. It can be cancelled, for no fee, only if the car was not there.`,
        ...(now < booking.start && fee > 0n && !opened.car.inService
          ? [
              warningLine(
                "The car is out of service. If it still is at the start, cancelling then costs nothing.",
              ),
            ]
          : []),
      ]);
    };
    return await afterClosing(opened, await rental.cancel(withCheck(signer, check), booking.id));
  },
});

export const start = contractCommand({
  name: "start",
  summary: "start a trip, within its booked time",
  parameters: [BOOKING_ARGUMENT],
  examples: ["rental start 1 --wallet bob"],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openBooking(session, input);
    const { contract: rental, booking, car } = opened;
    const check = async (): Promise<void> => {
      requireCar("start", opened, signer);
      requireStatus("start", booking, "Booked");
      const now = await session.chain.now();
      if (now >= booking.start && now < booking.end) return;
      throw new RefusedError(
        "start",
        `booking ${booking.id} is for ${spanText(booking.start, booking.end)}, and it is now ${formatTime(now)}`,
      );
    };
    const sent = await rental.startTrip(withCheck(signer, check), booking.id);
    const { id, startedAt, end } = await rental.booking(booking.id);
    return {
      text: [
        `Started the trip of booking ${id} at ${formatTime(startedAt)}.`,
        `The client has ${carText(car)} until ${formatTime(end)}.`,
      ],
      json: { ...sent, id, car: car.id, startedAt, end },
    };
  },
});

export const end = contractCommand({
  name: "end",
  summary: "end a trip, and charge it",
  parameters: [
    BOOKING_ARGUMENT,
    ["--at <when>", 'when the car came back: a date and time, or a distance such as "2h ago"'],
  ],
  examples: ["rental end 1 --wallet bob", 'rental end 1 --at "2h ago" --wallet bob'],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openBooking(session, input);
    const { contract: rental, booking } = opened;
    const now = await session.chain.now();
    const at = await optional("--at", input.at, (text) => readPastTime(session, text, now));
    const check = async (): Promise<void> => {
      requireCar("end", opened, signer);
      requireStatus("end", booking, "Started");
      if (at === undefined || (at >= booking.startedAt && at <= now)) return;
      throw new InputError(
        `--at ${formatTime(at)} is not between the trip's start, ${formatTime(booking.startedAt)}, and now, ${formatTime(now)}: write a time, or a distance such as "2h ago"`,
      );
    };
    return await afterClosing(opened, await rental.endTrip(withCheck(signer, check), booking.id, at));
  },
});

export const close = contractCommand({
  name: "close",
  summary: "close a flat booking, a no-show or an unreturned car once its time is up",
  parameters: [BOOKING_ARGUMENT],
  examples: ["rental close 1"],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openBooking(session, input);
    const { contract: rental, booking, car } = opened;
    const check = async (): Promise<void> => {
      if (!isOpen(booking)) throw new RefusedError("close", standing(booking));
      const [from, now] = [closableFrom(booking, car), await session.chain.now()];
      if (now >= from) return;
      const which = booking.status === "Started" ? "is under way, and unless its car ends it, it " : "";
      throw new RefusedError(
        "close",
        `booking ${booking.id} ${which}can be closed from ${deadlineText(from, now)}`,
      );
    };
    return await afterClosing(opened, await rental.close(withCheck(signer, check), booking.id));
  },
});

/** A closed booking's bill never changes, so its record is what the transaction did. */
async function afterClosing(
  { contract, booking: { id }, car, token }: OpenedBooking,
  sent: ClosedBooking,
): Promise<Report> {
  const booking = await contract.booking(id);
  const missing =
    sent.status === "Unreturned" ? ["The car is out of service until the manager puts it back."] : [];
  return {
    text: [...bookingLines(booking, car, token), ...missing],
    json: { ...booking, ...sent, ...tokenFields(token) },
  };
}

function requireCar(action: string, { car }: OpenedBooking, signer: Signer): void {
  if (car.billing === "Flat")
    throw new RefusedError(
      action,
      `${carText(car)} is billed flat and has no trips: close the booking after its end`,
    );
  requireRole(action, "the car's wallet", car.wallet, signer.address);
}

function requireStatus(action: string, booking: Booking, wanted: Booking["status"]): void {
  if (booking.status !== wanted) throw new RefusedError(action, standing(booking));
}

function standing({ id, status }: Booking): string {
  if (status === "Booked") return `the trip of booking ${id} has not started`;
  if (status === "Started") return `the trip of booking ${id} is under way`;
  return `booking ${id} is already closed (${BOOKING_LABELS[status]})`;
}

async function readPastTime(session: Session, text: string, now: bigint): Promise<bigint> {
  const [, distance] = /^(.+) ago$/i.exec(text.trim()) ?? [];
  if (distance === undefined) return await readTime(session, text, now);
  const length = parseDuration(distance);
  if (length > now) throw new InputError(`${distance} ago is before 1970`);
  return now - length;
}
