// Finds the car, booking or client that a rental command names.

import { RefusedError } from "../../../interactors/chains.ts";
import {
  type Booking,
  type Car,
  type Client,
  type Rental,
  type Trust,
  toArray,
} from "../../../interactors/contracts.ts";
import {
  type Address,
  InputError,
  labelled,
  listOf,
  parseWholeNumber,
  quote,
} from "../../../interactors/values.ts";
import type { Context } from "../../context.ts";
import type { ContractFlag } from "../../input/options.ts";
import type { Session } from "../../session/index.ts";
import { type OpenedRental, openRental, readTrust } from "../../session/open-contract.ts";
import { suggest, suggestToOther } from "../../session/sending/command-line.ts";

export const ACCOUNT = "an address or an account's name";
export const CAR_ARGUMENT = ["<car>", "its number, or its name if no other car has it"] as const;
export const BOOKING_ARGUMENT = ["<booking>", "its number"] as const;
export const CLIENT_OPTION = ["--client <account>", `${ACCOUNT} (default: the wallet)`] as const;

export type CarInput = ContractFlag & { readonly car: string };

export interface OpenedCar extends OpenedRental {
  readonly car: Car;
}

export interface OpenedBooking extends OpenedCar {
  readonly booking: Booking;
}

export async function openCar(session: Session, input: CarInput): Promise<OpenedCar> {
  const opened = await openRental(session, input);
  return { ...opened, car: await findCar(session, opened.contract, input.car) };
}

export async function openBooking(
  session: Session,
  input: ContractFlag & { readonly booking: string },
): Promise<OpenedBooking> {
  const id = labelled("the booking", () => parseWholeNumber(input.booking));
  const opened = await openRental(session, input);
  const booking = await opened.contract.booking(checkNumber("booking", id));
  return { ...opened, booking, car: await opened.contract.car(booking.car) };
}

/** Digits are a number if there is such a car, and otherwise a name. A removed car answers to its name only while no other car has it. */
export async function findCar(context: Context, rental: Rental, text: string): Promise<Car> {
  if (!/^\d+$/.test(text)) return await findNamedCar(context, rental, text);
  try {
    return await rental.car(checkNumber("car", BigInt(text)));
  } catch (error) {
    if (!(error instanceof InputError) || !(await toArray(rental.cars())).some(({ name }) => name === text))
      throw error;
    return await findNamedCar(context, rental, text);
  }
}

async function findNamedCar(context: Context, rental: Rental, text: string): Promise<Car> {
  const key = (name: string): string => name.normalize().trim().toLowerCase();
  const named = (await toArray(rental.cars())).filter(({ name }) => key(name) === key(text)).reverse();
  const present = named.filter(({ removed }) => !removed);
  const found = present.length > 0 ? present : named;
  const [car] = found;
  if (!car)
    throw new InputError(`no car is named ${quote(text)}: ${suggest(context, "rental cars")} lists them`);
  if (found.length === 1) return car;
  const numbers = found.map(({ id }) => String(id));
  throw new InputError(`cars ${listOf(numbers, "and")} are named ${quote(text)}: give the number`);
}

/** The contract's numbers have 32 bits, so a larger one cannot even be asked for. */
function checkNumber(what: string, id: bigint): bigint {
  if (id >= 2n ** 32n) throw new InputError(`there is no ${what} ${id}`);
  return id;
}

export async function requireClient(
  context: Context,
  rental: Rental,
  action: string,
  address: Address,
): Promise<Client> {
  const client = await rental.client(address);
  if (client) return client;
  throw new RefusedError(action, notRegistered(context, address));
}

export function notRegistered(context: Context, address: Address): string {
  return `${address} is not registered: that wallet does so with ${suggestToOther(context, "rental register NAME")}`;
}

/** Refuses a signer who does not hold a role, such as `the manager`, and names who does. */
export function requireRole(action: string, role: string, holder: Address, signer: Address): void {
  if (signer !== holder) throw new RefusedError(action, `only ${role}, ${holder}, can do this`);
}

/** What shareholders rely on is checked only for a car that pays into a pool. */
export function rentalTrust(session: Session, { contract, token }: OpenedRental, car?: Car): Promise<Trust> {
  return readTrust(session, contract, token, { shares: typeof car?.beneficiary === "object" });
}
