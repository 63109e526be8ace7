import { RefusedError } from "../../chains/errors.ts";
import type { AddressLike } from "../../values/address.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { orNotFound } from "../checks.ts";
import type { CarDetails, RentalDetails, RentalListing, Types } from "../generated/rental.ts";
import { filterItems, type ListQuery, paginate, paginateWithDetails, toArray } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { Rewards } from "../rewards/rewards.ts";
import { linked, type SharesTrust, sumOwed, type Trust, type TrustOptions, unlessForeign } from "../trust.ts";
import { firstGap } from "./calendar.ts";
import { type BookedTime, checkBookingLength, checkBookingStart, RENTAL_LIMITS } from "./inputs.ts";
import { formatExactDuration } from "./periods.ts";
import {
  type Booking,
  type BookingQuote,
  type Car,
  type Client,
  isInReview,
  isOpen,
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
    const listing = await ofCar(id, this.contract.query("getCar", id));
    return toCar(listing, (await this.#carDetails([listing]))?.[0]);
  }

  /** Lists all cars, including removed ones. */
  cars(): AsyncGenerator<Car> {
    return paginateWithDetails(
      (cursor, limit) => this.contract.query("getCars", cursor, limit),
      (page) => this.#carDetails(page),
      toCar,
    );
  }

  /** Returns a client's account, or `undefined` if the address has not registered. */
  async client(address: AddressLike): Promise<Client | undefined> {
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
    const listing = await orNotFound(
      this.contract.query("getRental", id),
      "no such rental",
      `there is no booking ${id}`,
    );
    return toBooking(listing, (await this.#bookingDetails([listing]))?.[0]);
  }

  /** Lists a car's bookings. */
  bookingsOfCar(car: bigint): AsyncGenerator<Booking> {
    return this.#bookings((cursor, limit) =>
      ofCar(car, this.contract.query("getRentalsOfCar", car, cursor, limit)),
    );
  }

  /** Lists a client's bookings. */
  bookingsOfClient(client: AddressLike): AsyncGenerator<Booking> {
    return this.#bookings((cursor, limit) =>
      this.contract.query("getRentalsOfClient", client, cursor, limit),
    );
  }

  /** Returns what a booking would lock, and whether the car is free. Throws `InputError` for invalid times. */
  async quote(car: bigint, time: BookedTime): Promise<BookingQuote> {
    const [start, end] = [toMilliseconds(time.start), toMilliseconds(time.end)];
    checkBookingLength(start, end);
    await checkBookingStart(this.chain, start);
    const policy = (await ofCar(car, this.#carDetails([{ id: car }])))?.[0]?.policy;
    if (policy && end - start > policy.longest)
      throw new RefusedError(
        "book",
        `car ${car} can be booked for ${formatExactDuration(policy.longest)} at most`,
      );
    if (!policy)
      return {
        ...(await ofCar(car, this.contract.query("getQuote", car, start, end))),
        policy: null,
        minimumCharge: 0n,
      };
    const { quote, ...terms } = await this.contract.query("getPolicyQuote", car, start, end);
    return { ...quote, ...terms };
  }

  /** Returns a car's open bookings, earliest first. It reads the calendar, so a long history does not slow it down. */
  async openBookings(car: { readonly id: bigint; readonly openBookings: bigint }): Promise<Booking[]> {
    if (car.openBookings === 0n) return [];
    const now = await this.chain.now();
    const range = RENTAL_LIMITS.calendarRange;
    const slots = [
      ...(await toArray(this.calendar(car.id, now > range ? now - range : 0n, now))),
      ...(await toArray(this.calendar(car.id, now))),
    ];
    const ids = new Set(slots.map(({ booking }) => booking));
    // A booking that was left open for longer than the calendar reaches back is found in the history.
    const open =
      ids.size < car.openBookings
        ? await toArray(filterItems(this.bookingsOfCar(car.id), isOpen), Number(car.openBookings))
        : await Promise.all([...ids].map((id) => this.booking(id)));
    return open.filter(isOpen).sort((one, other) => Number(one.start - other.start));
  }

  /** Returns the bookings whose charge is in review, oldest first. */
  async bookingsInReview(): Promise<Booking[]> {
    const all = this.#bookings(
      async (cursor, limit) =>
        (await this.contract.queryIfPresent("getOpenReviews", cursor, limit)) ?? [0n, []],
    );
    const byId = new Map(
      (await toArray(filterItems(all, isInReview))).map((booking) => [booking.id, booking]),
    );
    return [...byId.values()].sort((one, other) => Number(one.id - other.id));
  }

  /** If a rewards contract is set, it also reports on that one, on the share-sale contract, and on their links. */
  override async trust(options: TrustOptions = {}): Promise<Trust> {
    const trust = await super.trust(options);
    if (options.shares === false) return trust;
    const shares = await unlessForeign(trust, async (): Promise<SharesTrust | undefined> => {
      const address = this.contract.view && (await this.settings()).rewards;
      if (!address) return undefined;
      const contract = await linked(() =>
        Rewards.at(this.chain, address, undefined, options.deployTxs?.[address]),
      );
      if (!contract) return { brokenLinks: ["rental-names-no-rewards"] };
      const { shares, ...rewards } = await contract.trust({ deployTxs: options.deployTxs, tokens: [] });
      return { brokenLinks: [], ...shares, rewards };
    });
    return { ...trust, shares };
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

  protected async totalOwed(token: TokenId): Promise<bigint> {
    return token === (await this.token()) ? sumOwed(await this.owed()) : 0n;
  }

  protected async tokensInUse(): Promise<TokenId[]> {
    return [await this.token()];
  }

  #bookings(query: ListQuery<RentalListing>): AsyncGenerator<Booking> {
    return paginateWithDetails(query, (page) => this.#bookingDetails(page), toBooking);
  }

  #carDetails(cars: readonly { readonly id: bigint }[]): Promise<readonly CarDetails[] | undefined> {
    return this.contract.queryIfPresent(
      "getCarDetails",
      cars.map(({ id }) => id),
    );
  }

  #bookingDetails(listings: readonly RentalListing[]): Promise<readonly RentalDetails[] | undefined> {
    return this.contract.queryIfPresent(
      "getRentalDetails",
      listings.map(({ id }) => id),
    );
  }
}

function ofCar<Found>(car: bigint, query: Promise<Found>): Promise<Found> {
  return orNotFound(query, "no such car", `there is no car ${car}`);
}
