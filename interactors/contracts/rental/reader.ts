import { RefusedError } from "../../chains/errors.ts";
import type { Address } from "../../values/address.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { orMissing } from "../checks.ts";
import type { Owed, Types } from "../generated/rental.ts";
import { listed } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { firstGap } from "./calendar.ts";
import {
  type Booking,
  type BookingQuote,
  type Car,
  type Client,
  type RentalSettings,
  type Slot,
  toBooking,
  toCar,
  toClient,
} from "./records.ts";
import { type BookedTime, checkLength, checkStart, RENTAL_LIMITS } from "./terms.ts";

const SLOTS_PER_QUERY = 100;

/** All that can be read of a rental contract. Lists are newest first. */
export class RentalReader extends PayingInteractor<Types> {
  settings(): Promise<RentalSettings> {
    return this.contract.query("getSettings");
  }

  /** The one token that everything is paid in. */
  token(): Promise<TokenId> {
    return this.contract.query("getPaymentToken");
  }

  async car(id: bigint): Promise<Car> {
    return toCar(await ofCar(id, this.contract.query("getCar", id)));
  }

  /** Removed cars included. */
  cars(): AsyncGenerator<Car> {
    return listed((cursor, limit) => this.contract.query("getCars", cursor, limit), toCar);
  }

  /** `undefined` for an address that has not registered. */
  async client(address: Address): Promise<Client | undefined> {
    try {
      return toClient(await this.contract.query("getClient", address));
    } catch (error) {
      if (error instanceof RefusedError && error.reason === "client is not registered") return undefined;
      throw error;
    }
  }

  clients(): AsyncGenerator<Client> {
    return listed((cursor, limit) => this.contract.query("getClients", cursor, limit), toClient);
  }

  async booking(id: bigint): Promise<Booking> {
    return toBooking(
      await orMissing(this.contract.query("getRental", id), "no such rental", `there is no booking ${id}`),
    );
  }

  bookingsOfCar(car: bigint): AsyncGenerator<Booking> {
    return listed(
      (cursor, limit) => ofCar(car, this.contract.query("getRentalsOfCar", car, cursor, limit)),
      toBooking,
    );
  }

  bookingsOfClient(client: Address): AsyncGenerator<Booking> {
    return listed(
      (cursor, limit) => this.contract.query("getRentalsOfClient", client, cursor, limit),
      toBooking,
    );
  }

  /** What booking would lock, and whether the car is free. */
  async quote(car: bigint, time: BookedTime): Promise<BookingQuote> {
    const [start, end] = [toMilliseconds(time.start), toMilliseconds(time.end)];
    checkLength(start, end);
    await checkStart(this.chain, start);
    return await ofCar(car, this.contract.query("getQuote", car, start, end));
  }

  /** The slots of open bookings that touch a period, earliest first. By default the period holds all that can be booked. */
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

  /** The first start, no earlier than `time`'s, at which a booking of its length fits. `undefined` past the lead time. */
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

  /** All that the contract owes is the sum of these. */
  owed(): Promise<Owed> {
    return this.contract.query("getOwed");
  }
}

function ofCar<Found>(car: bigint, query: Promise<Found>): Promise<Found> {
  return orMissing(query, "no such car", `there is no car ${car}`);
}
