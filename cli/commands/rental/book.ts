// Quoting and booking.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import {
  type BookingQuote,
  type Car,
  cappedCancellationFee,
  formatPeriod,
  formatRentCalculation,
  lockedFor,
  nextFreeText,
  RENTAL_LIMITS,
  topUpNeeded,
} from "../../../interactors/contracts.ts";
import { formatAmount, formatDuration, InputError, labelled, MINUTE } from "../../../interactors/values.ts";
import { WHEN } from "../../input/options.ts";
import { readDuration, readTime } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details, indented } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings, warningLine } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { contractCommand, type Input } from "../shared/command.ts";
import { CAR_ARGUMENT, type OpenedCar, openCar, rentalTrust, requireClient } from "./lookup.ts";
import { carText, type Item, itemised, policyRows, spanText, timeRows, verificationText } from "./wording.ts";

const BOOKING_PARAMETERS = [
  CAR_ARGUMENT,
  ["--from <when>", `now, ${WHEN}`, { required: true }],
  ["--for <duration>", "30 minutes to 90 days, such as 5d", { conflicts: "until" }],
  ["--until <when>", "the end, in place of --for"],
] as const;

/** The contract refuses a start that has passed, and on a real network a transaction lands later than it is signed. */
const HEAD_START = 5n * MINUTE;

interface Wanted {
  readonly start: bigint;
  readonly end: bigint;
  /** Whether `now` was moved ahead. */
  readonly delayed: boolean;
}

export const quote = contractCommand({
  name: "quote",
  summary: "show what a booking would cost",
  parameters: BOOKING_PARAMETERS,
  examples: ["rental quote Van --from 2d --for 5d"],
  async run(session, input) {
    const time = await readWanted(session, input);
    const opened = await openCar(session, input);
    const { contract: rental, car, token } = opened;
    const offer = await readQuote(opened, time, "quote");
    const nextFree = offer.free ? undefined : await rental.nextFree(car.id, time);
    // A quote on a real network needs no wallet.
    const hasWallet = session.options.wallet !== undefined || session.network.url === undefined;
    const pay = topUpNeeded(
      offer.locked,
      hasWallet ? await rental.client(await session.address()) : undefined,
    );

    const [latePrice, cancellationFee] = [
      car.prices.latePrice,
      cappedCancellationFee(car.prices, offer.locked),
    ];
    return {
      text: [
        ...(await quoteLines(session, opened, time, offer, pay)),
        offer.free
          ? "The car is free at that time."
          : `The car is not free at that time${nextFreeText(nextFree)}.`,
      ],
      json: {
        ...offer,
        start: time.start,
        end: time.end,
        car: car.id,
        ...tokenFields(token),
        pay,
        latePrice,
        cancellationFee,
        nextFree,
      },
    };
  },
});

export const book = contractCommand({
  name: "book",
  summary: "book a car, paying what your balance lacks",
  parameters: BOOKING_PARAMETERS,
  examples: ["rental book Van --from 2d --for 5d --wallet alice"],
  async run(session, input) {
    const signer = await session.signer();
    const time = await readWanted(session, input);
    const opened = await openCar(session, input);
    const { contract: rental, car, token } = opened;
    // The contract's own quote cannot be asked for once an interrupted booking's start has passed.
    const pay = topUpNeeded(lockedFor(car, time.end - time.start), await rental.client(signer.address));
    const check = async (): Promise<void> => {
      const client = await requireClient(session, rental, "book", signer.address);
      if (!client.mayBook) {
        const { verifier } = await rental.settings();
        throw new RefusedError(
          "book",
          `the verifier, ${verifier}, must verify this wallet (${verificationText(client)})`,
        );
      }
      if (client.openBookings >= RENTAL_LIMITS.openBookings)
        throw new RefusedError(
          "book",
          `this wallet has ${client.openBookings} open bookings, which is the most`,
        );
      announce(session, await quoteLines(session, opened, time, await readQuote(opened, time, "book"), pay));
    };
    const sent = await rental.book(withCheck(signer, check), car.id, time, {
      pay,
      pricesVersion: car.pricesVersion,
    });
    // An earlier run may have signed it, when a distance such as `2d` meant another time.
    const booking = await rental.booking(sent.id);
    const facts = details([
      ...timeRows(booking),
      ["Locked", formatAmount(sent.locked, token)],
      ["Paid", formatAmount(sent.paid, token)],
    ]);
    return {
      text: [`Made booking ${sent.id} of ${carText({ id: booking.car, name: booking.carName })}.`, ...facts],
      json: { ...sent, car: booking.car, start: booking.start, end: booking.end, ...tokenFields(token) },
    };
  },
});

async function readWanted(
  session: Session,
  { from, for: length, until }: Input<typeof BOOKING_PARAMETERS>,
): Promise<Wanted> {
  const { chain, network } = session;
  const now = await chain.now();
  const asked = await labelled("--from", () => readTime(session, from, now));
  const delayed = asked === now && network.url !== undefined;
  const start = delayed ? ((now + HEAD_START + MINUTE - 1n) / MINUTE) * MINUTE : asked;
  if (length !== undefined)
    return { start, end: start + (await labelled("--for", () => readDuration(session, length))), delayed };
  if (until !== undefined)
    return { start, end: await labelled("--until", () => readTime(session, until, now)), delayed };
  throw new InputError("give the length with --for, such as 5d, or the end with --until");
}

/** A quote for the very prices that `car` has, since the late price and the fee are shown from there. */
async function readQuote({ contract, car }: OpenedCar, time: Wanted, action: string): Promise<BookingQuote> {
  if (!car.inService) throw unavailable(action, car);
  if (car.bookingsPaused) throw new RefusedError(action, `${carText(car)} takes no new bookings at present`);
  const offer = await contract.quote(car.id, time);
  if (offer.pricesVersion === car.pricesVersion) return offer;
  throw new RefusedError(action, `the prices of ${carText(car)} have just changed: run the command again`);
}

function unavailable(action: string, car: Car): RefusedError {
  return new RefusedError(action, `${carText(car)} ${car.removed ? "was removed" : "is out of service"}`);
}

async function quoteLines(
  session: Session,
  opened: OpenedCar,
  time: Wanted,
  offer: BookingQuote,
  pay: bigint,
): Promise<string[]> {
  const { car, token } = opened;
  const trust = await rentalTrust(session, opened, car);
  const { price, latePrice } = car.prices;
  const { locked } = offer;
  const metered = car.billing === "Metered";
  const late: Item = ["Late price", latePrice, `per ${formatPeriod(car.period)} past the end`];
  const minimum: Item = ["Minimum charge", offer.minimumCharge];
  const items: Item[] = [
    ["Rent", offer.rent, formatRentCalculation(offer.periods, car.period, price, token)],
    ["Deposit", offer.deposit],
    ["Locked", locked, "the most that it can cost"],
    ["Paid now", pay, pay === locked ? "" : `the balance covers ${pay === 0n ? "it all" : "the rest"}`],
    ...(metered ? [late] : []),
    ...(offer.minimumCharge > 0n ? [minimum] : []),
    [
      "Cancellation fee",
      cappedCancellationFee(car.prices, locked),
      `for cancelling before the start${metered ? ", or not showing up" : ""}`,
    ],
  ];
  const billing = metered
    ? [
        "Metered: the time used is charged, and the rest returns to your balance.",
        `The car's wallet reports that time, so you trust it with up to ${formatAmount(locked, token)}. It is ${car.wallet}.`,
      ]
    : [
        `Flat: once it starts, the rent is charged in full. The deposit returns to your balance${offer.policy?.arbitration ? " after the review" : ""}.`,
      ];
  const delay = `It starts about ${formatDuration(HEAD_START)} from now, so that the transaction lands before it.`;
  return [
    `Quote for ${carText(car)}, ${spanText(time.start, time.end)}`,
    ...indented(itemised(items, token)),
    ...(time.delayed ? [delay] : []),
    ...billing,
    ...(offer.policy
      ? ["The car's policy, which the booking keeps:", ...details(policyRows(car, offer.policy))]
      : []),
    ...(offer.policy?.arbitration?.arbiter === trust.owner
      ? [warningLine("The arbiter owns the contract, and appoints the manager.")]
      : []),
    ...riskWarnings(trust, token),
  ];
}
