// The lists, and one car.

import {
  type Booking,
  type Car,
  capitalised,
  carState,
  formatPeriod,
  isInReview,
  isOpen,
  toArray,
} from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  formatTime,
  formatUnits,
} from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { accountOrWallet } from "../../input/accounts.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { cut, details } from "../../output/layout.ts";
import { type Cells, LIST_OPTIONS, listReport, parseLimit } from "../../output/lists.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { openRental } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { contractCommand } from "../shared/command.ts";
import { CAR_ARGUMENT, CLIENT_OPTION, findCar, openCar, rentalTrust } from "./lookup.ts";
import { beneficiaryText, carRows, carText, shortTime, verificationText } from "./wording.ts";

const NAME_WIDTH = 24;

export const cars = contractCommand({
  name: "cars",
  summary: "list the cars, newest first",
  parameters: LIST_OPTIONS,
  examples: ["rental cars"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: rental, token } = await openRental(session, input);
    const units = unitsOf(token);
    const table: Cells<Car> = {
      id: ({ id }) => String(id),
      name: ({ name }) => cut(name, NAME_WIDTH),
      billing: ({ billing }) => billing,
      price: ({ prices }) => units(prices.price),
      per: ({ period }) => formatPeriod(period),
      deposit: ({ prices }) => units(prices.deposit),
      state: carState,
      "open bookings": ({ openBookings }) => String(openBookings),
      "unpaid charges": ({ charges }) => units(charges),
    };
    const found = await toArray(rental.cars(), limit);
    return listReport(found, {
      about: tokenFields(token),
      limit,
      empty: `There are no cars yet. The manager adds one with ${suggest(session, "rental add-car --help")}.`,
      table,
      rightAligned: ["id", "price", "deposit", "open bookings", "unpaid charges"],
      csv: {
        ...table,
        name: ({ name }) => name,
        "late price": ({ prices }) => units(prices.latePrice),
        "cancellation fee": ({ prices }) => units(prices.cancellationFee),
        token: () => token.id,
        wallet: ({ wallet }) => wallet,
        beneficiary: ({ beneficiary }) => beneficiaryText(beneficiary),
      },
      notes: [`Amounts are in ${token.id}.`],
    });
  },
});

export const showCar = contractCommand({
  name: "car",
  summary: "show a car",
  parameters: [CAR_ARGUMENT],
  examples: ["rental car Van"],
  async run(session, input) {
    const opened = await openCar(session, input);
    const { contract: rental, car, token } = opened;
    const trust = await rentalTrust(session, opened, car);
    const facts = details([
      ...carRows(car, token),
      ["Open bookings", `${car.openBookings}${car.trip > 0n ? `, with booking ${car.trip} under way` : ""}`],
      car.openReviews > 0n && ["In review", count(car.openReviews, "booking")],
      ["Unpaid charges", formatAmount(car.charges, token)],
    ]);
    return {
      text: [`${capitalised(carText(car))}: ${carState(car)}`, ...facts, ...riskWarnings(trust, token)],
      json: {
        ...car,
        ...tokenFields(token),
        issuerPowers: token.issuerPowers,
        contract: contractFields(rental, trust),
      },
    };
  },
});

export const clients = contractCommand({
  name: "clients",
  summary: "list the clients, newest first",
  parameters: LIST_OPTIONS,
  examples: ["rental clients --csv"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: rental, token } = await openRental(session, input);
    const units = unitsOf(token);
    const found = await toArray(rental.clients(), limit);
    const table: Cells<(typeof found)[number]> = {
      address: ({ address }) => address,
      name: ({ name }) => cut(name, NAME_WIDTH),
      balance: ({ balance }) => units(balance),
      locked: ({ locked }) => units(locked),
      shortfall: ({ shortfall }) => units(shortfall),
      verification: verificationText,
    };
    return listReport(found, {
      about: tokenFields(token),
      limit,
      empty: "No client has registered yet.",
      table,
      rightAligned: ["balance", "locked", "shortfall"],
      csv: {
        ...table,
        name: ({ name }) => name,
        "open bookings": ({ openBookings }) => String(openBookings),
        token: () => token.id,
      },
      notes: [`Amounts are in ${token.id}.`],
    });
  },
});

export const history = contractCommand({
  name: "history",
  summary: "list a client's or a car's bookings, newest first",
  parameters: [...LIST_OPTIONS, ["--car <car>", CAR_ARGUMENT[1], { conflicts: "client" }], CLIENT_OPTION],
  examples: ["rental history --car Van --csv"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: rental, token } = await openRental(session, input);
    const units = unitsOf(token);
    const report = async (
      whose: string,
      all: AsyncIterable<Booking>,
      other: Cells<Booking>,
    ): Promise<Report> => {
      const found = await toArray(all, limit);
      return listReport(found, {
        about: tokenFields(token),
        limit,
        empty: `${whose} has no bookings yet.`,
        table: {
          id: ({ id }) => String(id),
          start: ({ start }) => shortTime(start),
          end: ({ end }) => shortTime(end),
          status: ({ status }) => status,
          locked: ({ locked }) => units(locked),
          charged: (booking) =>
            isOpen(booking) ? "" : isInReview(booking) ? "in review" : units(booking.charged),
          ...other,
        },
        rightAligned: ["id", "locked", "charged"],
        csv: historyCells(token),
        notes: [`Times are in UTC, and amounts in ${token.id}.`],
      });
    };

    if (input.car !== undefined) {
      const car = await findCar(session, rental, input.car);
      return await report(capitalised(carText(car)), rental.bookingsOfCar(car.id), {
        client: ({ client }) => client,
      });
    }
    const client = await accountOrWallet(session, input.client, "--client");
    return await report(client, rental.bookingsOfClient(client), {
      car: ({ car, carName }) => `${car} (${cut(carName, NAME_WIDTH)})`,
    });
  },
});

function historyCells(token: Denomination): Cells<Booking> {
  const units = unitsOf(token);
  const timeOrBlank = (time: bigint): string => (time === 0n ? "" : formatTime(time));
  return {
    id: ({ id }) => String(id),
    car: ({ car }) => String(car),
    "car name": ({ carName }) => carName,
    client: ({ client }) => client,
    start: ({ start }) => formatTime(start),
    end: ({ end }) => formatTime(end),
    status: ({ status }) => status,
    started: ({ startedAt }) => timeOrBlank(startedAt),
    ended: ({ endedAt }) => timeOrBlank(endedAt),
    token: () => token.id,
    locked: ({ locked }) => units(locked),
    periods: ({ bill }) => String(bill.periods),
    rent: ({ bill }) => units(bill.rent),
    "late periods": ({ bill }) => String(bill.latePeriods),
    "late charge": ({ bill }) => units(bill.lateCharge),
    "cancellation fee": ({ bill }) => units(bill.fee),
    shortfall: ({ bill }) => units(bill.shortfall),
    charged: ({ charged }) => units(charged),
    review: ({ review }) => review?.stage ?? "",
  };
}

function unitsOf({ decimals }: Denomination): (amount: bigint) => string {
  return (amount) => formatUnits(amount, decimals);
}
