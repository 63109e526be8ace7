// What the manager does with cars, and the paying out of their charges.

import { RefusedError } from "../../../interactors/chains/errors.ts";
import { capitalised } from "../../../interactors/contracts/labels.ts";
import type { Beneficiary, Car, Prices } from "../../../interactors/contracts/rental/records.ts";
import { formatAmount, parseAmount } from "../../../interactors/values/amount.ts";
import { parseDuration, tryDuration } from "../../../interactors/values/duration.ts";
import { InputError, labelled } from "../../../interactors/values/errors.ts";
import { parseWholeNumber } from "../../../interactors/values/numbers.ts";
import type { Denomination } from "../../../interactors/values/token.ts";
import { count, listOf, quote } from "../../../interactors/values/words.ts";
import type { Signer } from "../../../interactors/wallets/signer.ts";
import type { Report } from "../../context.ts";
import { optionalAccount } from "../../input/accounts.ts";
import { parseChoice } from "../../input/choices.ts";
import { type ContractFlag, optional } from "../../input/options.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { columns, indented } from "../../output/layout.ts";
import type { Session } from "../../session/index.ts";
import { type OpenedRental, openCar, openRental, requireRole } from "./open.ts";
import { beneficiaryText, carRows, carText, priceRows } from "./wording.ts";

type PriceFlags = ContractFlag & { readonly [Name in keyof Prices]?: string };

interface CarFlags extends PriceFlags {
  readonly billing: string;
  readonly price: string;
  readonly per: string;
  readonly carWallet?: string;
  readonly buffer?: string;
  readonly returnTimeout?: string;
  readonly beneficiary?: string;
  readonly pool?: string;
}

export async function addCar(session: Session, name: string, flags: CarFlags): Promise<Report> {
  const { carWallet } = flags;
  const billing = labelled("--billing", () =>
    parseChoice(flags.billing, { Metered: "metered", Flat: "flat" }),
  );
  if (billing === "Metered" && carWallet === undefined)
    throw new InputError("a metered car needs --car-wallet, the account that starts and ends its trips");
  const manager = await session.signer();
  const opened = await openRental(session, flags);
  const { contract: rental, token } = opened;
  asManager(opened, "add-car", manager);
  const sent = await rental.addCar(manager, {
    ...readPrices(flags, token),
    name,
    billing,
    price: labelled("--price", () => parseAmount(flags.price, token)),
    period: labelled("--per", () => parsePeriod(flags.per)),
    wallet: await optionalAccount(session, carWallet, "--car-wallet"),
    buffer: optional("--buffer", flags.buffer, parseLength),
    returnTimeout: optional("--return-timeout", flags.returnTimeout, parseLength),
    beneficiary: await readBeneficiary(session, flags),
  });
  const car = await rental.car(sent.id);
  return {
    text: [`Added ${carText(car)}.`, ...indented(columns(carRows(car, token)))],
    json: { ...car, ...sent, ...tokenFields(token) },
  };
}

export async function setPrices(session: Session, name: string, flags: PriceFlags): Promise<Report> {
  const manager = await session.signer();
  const opened = await openCar(session, name, flags);
  const { contract: rental, car, token } = opened;
  const changes = readPrices(flags, token);
  if (Object.values(changes).every((change) => change === undefined))
    throw new InputError("nothing to change: give --price, --late-price, --deposit or --cancellation-fee");
  asManager(opened, "set-prices", manager);
  const sent = await rental.setPrices(manager, car.id, changes);
  return {
    text: [
      `Changed the prices of ${carText(car)}. Bookings that exist keep theirs.`,
      ...indented(columns(priceRows(car, sent.prices, token))),
    ],
    json: { ...sent, id: car.id, ...tokenFields(token) },
  };
}

export async function setInService(
  session: Session,
  name: string,
  inService: boolean,
  flags: ContractFlag,
): Promise<Report> {
  const manager = await session.signer();
  const opened = await openCar(session, name, flags);
  const { contract: rental, car } = opened;
  const [action, state] = inService ? ["in-service", "in service"] : ["out-of-service", "out of service"];
  const unchanged = !car.removed && car.inService === inService;
  asManager(opened, action, manager, unchanged ? `${carText(car)} is already ${state}` : undefined);
  const sent = await rental.setInService(manager, car.id, inService);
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

export async function removeCar(session: Session, name: string, flags: ContractFlag): Promise<Report> {
  const manager = await session.signer();
  const opened = await openCar(session, name, flags);
  const { contract: rental, car, token } = opened;
  asManager(opened, "remove-car", manager, removalObstacle(car, token));
  const sent = await rental.removeCar(manager, car.id);
  return { text: [`Removed ${carText(car)}. Its history stays.`], json: { ...sent, id: car.id } };
}

export async function payCharges(session: Session, name: string, flags: ContractFlag): Promise<Report> {
  const signer = await session.signer();
  const { contract: rental, car, token, beforeSending } = await openCar(session, name, flags);
  const { beneficiary } = car;
  beforeSending(async () => {
    if (typeof beneficiary === "string")
      requireRole("pay-charges", "the car's beneficiary", beneficiary, signer.address);
    if (car.charges > 0n) return;
    const reason = car.openBookings > 0n ? ": a booking is charged when it is closed" : "";
    throw new RefusedError("pay-charges", `${carText(car)} has no unpaid charges${reason}`);
  });
  const sent = await rental.payCharges(signer, car.id);
  return {
    text: [
      `Paid ${formatAmount(sent.amount, token)} from ${carText(car)} to ${beneficiaryText(beneficiary)}.`,
    ],
    json: { ...sent, id: car.id, beneficiary, ...tokenFields(token) },
  };
}

function asManager(opened: OpenedRental, action: string, signer: Signer, obstacle?: string): void {
  opened.beforeSending(async () => {
    requireRole(action, "the manager", (await opened.contract.settings()).manager, signer.address);
    if (obstacle) throw new RefusedError(action, obstacle);
  });
}

function removalObstacle(car: Car, token: Denomination): string | undefined {
  if (typeof car.beneficiary !== "string")
    return `${carText(car)} pays a pool, so it can be taken out of service but never removed`;
  const left = [
    ...(car.openBookings > 0n ? [count(car.openBookings, "open booking")] : []),
    ...(car.charges > 0n ? [`${formatAmount(car.charges, token)} of unpaid charges`] : []),
  ];
  return left.length > 0 ? `${carText(car)} still has ${listOf(left, "and")}` : undefined;
}

function readPrices(flags: PriceFlags, token: Denomination): Partial<Prices> {
  const amount = (text: string): bigint => parseAmount(text, token);
  return {
    price: optional("--price", flags.price, amount),
    latePrice: optional("--late-price", flags.latePrice, amount),
    deposit: optional("--deposit", flags.deposit, amount),
    cancellationFee: optional("--cancellation-fee", flags.cancellationFee, amount),
  };
}

async function readBeneficiary(
  session: Session,
  { beneficiary, pool }: CarFlags,
): Promise<Beneficiary | undefined> {
  if (pool !== undefined) return { pool: labelled("--pool", () => parseWholeNumber(pool)) };
  return await optionalAccount(session, beneficiary, "--beneficiary");
}

function parsePeriod(text: string): bigint {
  const period = tryDuration(text) ?? tryDuration(`1 ${text}`);
  if (period !== undefined) return period;
  throw new InputError(`${quote(text)} is not a period: write hour, day or a length of time such as 15m`);
}

function parseLength(text: string): bigint {
  return text === "0" ? 0n : parseDuration(text);
}
