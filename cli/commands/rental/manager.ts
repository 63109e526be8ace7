// What the manager does with cars, and the paying out of their charges.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import { type Beneficiary, type Car, capitalised, type Prices } from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  InputError,
  labelled,
  listOf,
  parseDuration,
  parseWholeNumber,
  quote,
  tryDuration,
} from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { optionalAccount } from "../../input/accounts.ts";
import { parseChoice } from "../../input/choices.ts";
import { optional } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { warningLine } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { type OpenedRental, openRental } from "../../session/open-contract.ts";
import { contractCommand } from "../shared/command.ts";
import { CAR_ARGUMENT, type CarInput, openCar, requireRole } from "./lookup.ts";
import { beneficiaryText, carRows, carText, priceRows } from "./wording.ts";

const PRICE_OPTION = ["--price <amount>", "for each period, in whole tokens"] as const;
const OTHER_PRICE_OPTIONS = [
  ["--late-price <amount>", "for each period past the booked end of a metered trip"],
  ["--deposit <amount>", "locked on top of the rent, to cover a late return, or damage under a policy"],
  ["--cancellation-fee <amount>", "for cancelling, or not showing up for a metered car"],
] as const;

export const addCar = contractCommand({
  name: "add-car",
  summary: "put a car in service; its name, billing and beneficiary never change",
  parameters: [
    ["<name>", "up to 64 bytes"],
    [
      "--billing <kind>",
      "metered, which charges the time used, or flat, the time booked",
      { required: true },
    ],
    [...PRICE_OPTION, { required: true }],
    ["--per <period>", "hour, day or a length of time such as 15m", { required: true }],
    ["--car-wallet <account>", "who starts and ends trips; a metered car needs one"],
    ...OTHER_PRICE_OPTIONS,
    ["--buffer <duration>", "kept free after each booking, up to 7 days (default: none)"],
    ["--return-timeout <duration>", "how late a trip may be before anyone can close it (default: 1d)"],
    ["--beneficiary <account>", "who gets its charges (default: the manager)", { conflicts: "pool" }],
    ["--pool <asset>", "the number of the asset whose shareholders get its charges"],
  ],
  examples: [
    "rental add-car Van --billing flat --price 1000 --per day",
    "rental add-car Mini --billing metered --price 10 --per hour --car-wallet bob --late-price 15 --deposit 50",
  ],
  async run(session, input) {
    const { name } = input;
    const { carWallet } = input;
    const billing = labelled("--billing", () =>
      parseChoice(input.billing, { Metered: "metered", Flat: "flat" }),
    );
    if (billing === "Metered" && carWallet === undefined)
      throw new InputError("a metered car needs --car-wallet, the account that starts and ends its trips");
    const manager = await session.signer();
    const opened = await openRental(session, input);
    const { contract: rental, token } = opened;
    const checked = asManager(opened, "add-car", manager);
    const sent = await rental.addCar(checked, {
      ...(await readPrices(session, { ...input, price: undefined }, token)),
      name,
      billing,
      price: await labelled("--price", () => readAmount(session, input.price, token)),
      period: labelled("--per", () => parsePeriod(input.per)),
      wallet: await optionalAccount(session, carWallet, "--car-wallet"),
      buffer: optional("--buffer", input.buffer, parseLength),
      returnTimeout: optional("--return-timeout", input.returnTimeout, parseLength),
      beneficiary: await readBeneficiary(session, input),
    });
    const car = await rental.car(sent.id);
    return {
      text: [`Added ${carText(car)}.`, ...details(carRows(car, token)), ...numericNameWarning(car)],
      json: { ...car, ...sent, ...tokenFields(token) },
    };
  },
});

export const setPrices = contractCommand({
  name: "set-prices",
  summary: "change a car's prices for future bookings",
  parameters: [PRICE_OPTION, ...OTHER_PRICE_OPTIONS, CAR_ARGUMENT],
  examples: ["rental set-prices Van --price 900"],
  async run(session, input) {
    const manager = await session.signer();
    const opened = await openCar(session, input);
    const { contract: rental, car, token } = opened;
    const changes = await readPrices(session, input, token);
    if (Object.values(changes).every((change) => change === undefined))
      throw new InputError("nothing to change: give --price, --late-price, --deposit or --cancellation-fee");
    const checked = asManager(opened, "set-prices", manager);
    const sent = await rental.setPrices(checked, car.id, changes);
    return {
      text: [
        `Changed the prices of ${carText(car)}. Bookings that exist keep theirs.`,
        ...details(priceRows(car, sent.prices, token)),
      ],
      json: { ...sent, id: car.id, ...tokenFields(token) },
    };
  },
});

export const outOfService = contractCommand({
  name: "out-of-service",
  summary: "stop a car's new bookings and trips",
  parameters: [CAR_ARGUMENT],
  examples: ["rental out-of-service Van"],
  run: (session, input) => setInService(session, input, false),
});

export const inService = contractCommand({
  name: "in-service",
  summary: "put a car back in service",
  parameters: [CAR_ARGUMENT],
  examples: ["rental in-service Van"],
  run: (session, input) => setInService(session, input, true),
});

async function setInService(session: Session, input: CarInput, inService: boolean): Promise<Report> {
  const manager = await session.signer();
  const opened = await openCar(session, input);
  const { contract: rental, car } = opened;
  const [action, state] = inService ? ["in-service", "in service"] : ["out-of-service", "out of service"];
  const unchanged = !car.removed && car.inService === inService;
  const checked = asManager(
    opened,
    action,
    manager,
    unchanged ? `${carText(car)} is already ${state}` : undefined,
  );
  const sent = await rental.setInService(checked, car.id, inService);
  const kept =
    !inService && car.openBookings > 0n
      ? [
          `It keeps its ${count(car.openBookings, "open booking")}. One that it misses costs the client nothing.`,
        ]
      : [];
  return {
    text: [`${capitalised(carText(car))} is now ${state}.`, ...kept],
    json: { ...sent, id: car.id, inService },
  };
}

export const removeCar = contractCommand({
  name: "remove-car",
  summary: "remove a car for good",
  parameters: [CAR_ARGUMENT],
  examples: ["rental remove-car Van"],
  async run(session, input) {
    const manager = await session.signer();
    const opened = await openCar(session, input);
    const { contract: rental, car, token } = opened;
    const checked = asManager(opened, "remove-car", manager, removalObstacle(car, token));
    const sent = await rental.removeCar(checked, car.id);
    return { text: [`Removed ${carText(car)}. Its history stays.`], json: { ...sent, id: car.id } };
  },
});

export const payCharges = contractCommand({
  name: "pay-charges",
  summary: "pay a car's charges to its pool, or to you as its beneficiary",
  parameters: [CAR_ARGUMENT],
  examples: ["rental pay-charges Van"],
  async run(session, input) {
    const signer = await session.signer();
    const { contract: rental, car, token } = await openCar(session, input);
    const { beneficiary } = car;
    const check = async (): Promise<void> => {
      if (typeof beneficiary === "string")
        requireRole("pay-charges", "the car's beneficiary", beneficiary, signer.address);
      if (car.charges > 0n) return;
      const reason = car.openBookings > 0n ? ": a booking is charged when it is closed" : "";
      throw new RefusedError("pay-charges", `${carText(car)} has no unpaid charges${reason}`);
    };
    const sent = await rental.payCharges(withCheck(signer, check), car.id);
    return {
      text: [
        `Paid ${formatAmount(sent.amount, token)} from ${carText(car)} to ${beneficiaryText(beneficiary)}.`,
      ],
      json: { ...sent, id: car.id, beneficiary, ...tokenFields(token) },
    };
  },
});

export function asManager(opened: OpenedRental, action: string, signer: Signer, obstacle?: string): Signer {
  return withCheck(signer, async () => {
    requireRole(action, "the manager", (await opened.contract.settings()).manager, signer.address);
    if (obstacle) throw new RefusedError(action, obstacle);
  });
}

function removalObstacle(car: Car, token: Denomination): string | undefined {
  if (typeof car.beneficiary !== "string")
    return `${carText(car)} pays a pool, so it can be taken out of service but never removed`;
  const left = [
    ...(car.openBookings > 0n ? [count(car.openBookings, "open booking")] : []),
    ...(car.openReviews > 0n ? [`${count(car.openReviews, "charge")} in review`] : []),
    ...(car.charges > 0n ? [`${formatAmount(car.charges, token)} of unpaid charges`] : []),
  ];
  return left.length > 0 ? `${carText(car)} still has ${listOf(left, "and")}` : undefined;
}

async function readPrices(
  session: Session,
  flags: { readonly [Name in keyof Prices]?: string },
  token: Denomination,
): Promise<Partial<Prices>> {
  const amount = (text: string): Promise<bigint> => readAmount(session, text, token);
  return {
    price: await optional("--price", flags.price, amount),
    latePrice: await optional("--late-price", flags.latePrice, amount),
    deposit: await optional("--deposit", flags.deposit, amount),
    cancellationFee: await optional("--cancellation-fee", flags.cancellationFee, amount),
  };
}

async function readBeneficiary(
  session: Session,
  { beneficiary, pool }: { readonly beneficiary?: string; readonly pool?: string },
): Promise<Beneficiary | undefined> {
  if (pool !== undefined) return { pool: labelled("--pool", () => parseWholeNumber(pool)) };
  return await optionalAccount(session, beneficiary, "--beneficiary");
}

function numericNameWarning({ id, name }: Car): string[] {
  if (!/^\d+$/.test(name) || name === String(id)) return [];
  return [
    warningLine(
      `The name ${name} is also how car number ${name} is written. Once there is such a car, call this one ${id}.`,
    ),
  ];
}

function parsePeriod(text: string): bigint {
  const period = tryDuration(text) ?? tryDuration(`1 ${text}`);
  if (period !== undefined) return period;
  throw new InputError(`${quote(text)} is not a period: write hour, day or a length of time such as 15m`);
}

export function parseLength(text: string): bigint {
  return text === "0" ? 0n : parseDuration(text);
}
