import { RefusedError } from "../../chains/errors.ts";
import type { Address } from "../../values/address.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { orNotFound } from "../checks.ts";
import type { Types } from "../generated/rental.ts";
import { paginate } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { firstGap } from "./calendar.ts";
import { type BookedTime, checkBookingLength, checkBookingStart, RENTAL_LIMITS } from "./inputs.ts";
import {
  type Booking,
  type BookingQuote,
  type Car,
  type Client,
  type RentalOwed,
  type RentalSettings,
  type Slot,
  toBooking,
  toCar,
  toClient,
} from "./records.ts";

const SLOTS_PER_QUERY = 100;

/** The read-only methods of `Rental`. */
export class RentalReader extends PayingInteractor<Types> {
  /** Returns the payment token, the roles and the rewards contract. */
  settings(): Promise<RentalSettings> {
    return this.contract.query("getSettings");
  }

  /** Returns the token that all payments use. */
  token(): Promise<TokenId> {
    return this.contract.query("getPaymentToken");
  }

  /** Returns a car by its id. */
  async car(id: bigint): Promise<Car> {
    return toCar(await ofCar(id, this.contract.query("getCar", id)));
  }

  /** Lists all cars, including removed ones. */
  cars(): AsyncGenerator<Car> {
    return paginate((cursor, limit) => this.contract.query("getCars", cursor, limit), toCar);
  }

  /** Returns a client's account, or `undefined` if the address has not registered. */
  async client(address: Address): Promise<Client | undefined> {
    try {
      return toClient(await this.contract.query("getClient", address));
    } catch (error) {
      if (error instanceof RefusedError && error.reason === "client is not registered") return undefined;
      throw error;
    }
  }

  /** Lists the registered clients. */
  clients(): AsyncGenerator<Client> {
    return paginate((cursor, limit) => this.contract.query("getClients", cursor, limit), toClient);
  }

  /** Returns a booking by its id. */
  async booking(id: bigint): Promise<Booking> {
    return toBooking(
      await orNotFound(this.contract.query("getRental", id), "no such rental", `there is no booking ${id}`),
    );
  }

  /** Lists a car's bookings. */
  bookingsOfCar(car: bigint): AsyncGenerator<Booking> {
    return paginate(
      (cursor, limit) => ofCar(car, this.contract.query("getRentalsOfCar", car, cursor, limit)),
      toBooking,
    );
  }

  /** Lists a client's bookings. */
  bookingsOfClient(client: Address): AsyncGenerator<Booking> {
    return paginate(
      (cursor, limit) => this.contract.query("getRentalsOfClient", client, cursor, limit),
      toBooking,
    );
  }

  /** Returns what a booking would lock, and whether the car is free. Throws `InputError` for invalid times. */
  async quote(car: bigint, time: BookedTime): Promise<BookingQuote> {
    const [start, end] = [toMilliseconds(time.start), toMilliseconds(time.end)];
    checkBookingLength(start, end);
    await checkBookingStart(this.chain, start);
    return await ofCar(car, this.contract.query("getQuote", car, start, end));
  }

  /** Lists the booked slots that overlap a period, earliest first. Without `until`, it covers 470 days. */
  async *calendar(car: bigint, from: Moment, until?: Moment): AsyncGenerator<Slot> {
    let start = toMilliseconds(from);
    const end = until === undefined ? start + RENTAL_LIMITS.calendarRange : toMilliseconds(until);
    while (start < end) {
      const slots = await ofCar(car, this.contract.query("getCalendar", car, start, end));
      yield* slots.map(({ rental, ...period }) => ({ booking: rental, ...period }));
      const next = slots[SLOTS_PER_QUERY - 1]?.end;
      start = next !== undefined && next > start ? next : end;
    }
  }

  /**
   * Finds the earliest free start, in Unix milliseconds, for `time` or a later booking of the same length. Returns
   * `undefined` if there is none in the next 365 days.
   */
  async nextFree(car: bigint, time: BookedTime): Promise<bigint | undefined> {
    const from = toMilliseconds(time.start);
    const start = await firstGap(
      await this.car(car),
      this.calendar(car, from),
      from,
      toMilliseconds(time.end) - from,
    );
    return start <= (await this.chain.now()) + RENTAL_LIMITS.leadTime ? start : undefined;
  }

  /** Returns what the contract owes. */
  owed(): Promise<RentalOwed> {
    return this.contract.query("getOwed");
  }
}

function ofCar<Found>(car: bigint, query: Promise<Found>): Promise<Found> {
  return orNotFound(query, "no such car", `there is no car ${car}`);
}
