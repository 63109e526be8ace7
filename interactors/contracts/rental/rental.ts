import type { Chain } from "../../chains/chain.ts";
import { RefusedError } from "../../chains/errors.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import { type Address, type AddressLike, parseAddress } from "../../values/address.ts";
import { LATEST_TIME, type Moment, toMilliseconds } from "../../values/time.ts";
import type { Payment, TokenInfo } from "../../values/token.ts";
import { checkFields } from "../../values/untyped.ts";
import type { SignerLike } from "../../wallets/signer.ts";
import { checkAmount, checkInFuture, checkName, checkText } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid } from "../deployment.ts";
import { definition } from "../generated/rental.ts";
import { type Sent, sentOf } from "../typed-contract.ts";
import { CarTakenError } from "./calendar.ts";
import {
  type BookedTime,
  checkBookingLength,
  type NewCar,
  RENTAL_LIMITS,
  type RentalTerms,
  toPolicy,
  toPrices,
  toProfile,
} from "./inputs.ts";
import { lockedFor, type Policy, type Prices, topUpNeeded } from "./records.ts";
import { type ClosedBooking, closedBy, RentalReviews } from "./reviews.ts";

const PRICE_FIELDS = ["price", "latePrice", "deposit", "cancellationFee"] as const;

/** Options for `Rental.book`. */
export interface BookingOptions {
  /** The amount to add to the client's balance first. Defaults to exactly what the booking needs. */
  readonly pay?: bigint;
  /** The version of the prices that the client saw. The call reverts if it is outdated. Defaults to the current one. */
  readonly pricesVersion?: bigint;
}

/**
 * Rents out cars by the hour or the day. Amounts are in the token's smallest unit, and lists are newest first. Looking
 * up a car or booking that does not exist throws `InputError`. A call reverts if its signer lacks the role that the
 * parameter names.
 */
export class Rental extends RentalReviews {
  /**
   * Deploys a rental contract. Throws `InputError` for an unknown token or an invalid address.
   * @example
   * const rental = await Rental.deploy(chain, owner, { token: chain.testToken });
   */
  static async deploy(
    chain: Chain,
    owner: SignerLike,
    terms: RentalTerms,
    options: DeployOptions = {},
  ): Promise<Rental> {
    checkFields("the terms", terms, ["token", "manager", "verifier", "rewards"]);
    const { id } = await findFungibleToken(chain, terms.token);
    const args = [
      id,
      terms.manager ?? parseAddress(owner.address),
      terms.verifier ?? null,
      terms.rewards ?? null,
    ] as const;
    return new Rental(await Deployment.deploy(definition, chain, owner, args, options));
  }

  /** Connects to a deployed rental contract. Throws `InputError` if `address` is not one. */
  static async at(
    chain: Chain,
    address: AddressLike,
    view?: AddressLike,
    deployTx?: string,
  ): Promise<Rental> {
    return new Rental(
      await Deployment.attach(definition, chain, { address, view, deployTx }, "getPaymentToken"),
    );
  }

  /** Changes the given roles; `null` removes the verifier. Only the current verifier's approvals count. */
  async setRoles(
    owner: SignerLike,
    roles: { readonly manager?: Address; readonly verifier?: Address | null },
  ): Promise<Sent> {
    checkFields("the roles", roles, ["manager", "verifier"]);
    const current = await this.settings();
    const { manager = current.manager, verifier = current.verifier } = roles;
    return sentOf(await this.contract.call(owner, "setRoles", [manager, verifier]));
  }

  /** Connects the rewards contract. Reverts if one is already set. */
  async setRewards(owner: SignerLike, rewards: AddressLike): Promise<Sent> {
    return sentOf(await this.contract.call(owner, "setRewards", [rewards]));
  }

  /**
   * Adds a car. `latePrice` defaults to `price`, and the deposit and cancellation fee to zero. Throws `InputError` for
   * an invalid field.
   * @example
   * const van = await rental.addCar(owner, { name: "Van", billing: "Flat", period: DAY, price: 40_000000n });
   */
  async addCar(manager: SignerLike, car: NewCar): Promise<Sent & { readonly id: bigint }> {
    checkFields("the car", car, [
      ...PRICE_FIELDS,
      "name",
      "billing",
      "period",
      "wallet",
      "beneficiary",
      "buffer",
      "returnTimeout",
    ]);
    const defaults = { price: car.price, latePrice: car.price, deposit: 0n, cancellationFee: 0n };
    const prices = toPrices(this.chain, await this.#tokenInfo(), car, defaults);
    const outcome = await this.contract.call(manager, "registerCar", [
      toProfile(car, parseAddress(manager.address)),
      prices,
    ]);
    return { ...sentOf(outcome), id: eventOf(outcome, "carRegistered").car };
  }

  /** Changes the given prices for future bookings. Throws `InputError` for an invalid amount. */
  async setPrices(
    manager: SignerLike,
    car: bigint,
    changes: Partial<Prices>,
  ): Promise<Sent & { readonly prices: Prices }> {
    checkFields("the prices", changes, PRICE_FIELDS);
    const prices = toPrices(this.chain, await this.#tokenInfo(), changes, (await this.car(car)).prices);
    const outcome = await this.contract.call(manager, "setPrices", [car, prices]);
    return { ...sentOf(outcome), prices: eventOf(outcome, "pricesChanged").prices };
  }

  /** Changes the given terms of a car's policy, for future bookings. `arbitration: null` removes the arbiter. */
  async setPolicy(
    manager: SignerLike,
    car: bigint,
    changes: Partial<Policy>,
  ): Promise<Sent & { readonly policy: Policy }> {
    checkFields("the policy", changes, ["longest", "minimumBps", "cutoff", "pickup", "arbitration"]);
    const outcome = await this.contract.call(manager, "setPolicy", [
      car,
      toPolicy(changes, (await this.car(car)).policy),
    ]);
    return { ...sentOf(outcome), policy: eventOf(outcome, "policySet").policy };
  }

  /** Changes the link to a car's description. Throws `InputError` if it is over 256 bytes. */
  async setUri(manager: SignerLike, car: bigint, uri: string): Promise<Sent> {
    return sentOf(
      await this.contract.call(manager, "setCarUri", [
        car,
        checkText("the URI", uri, RENTAL_LIMITS.uriBytes),
      ]),
    );
  }

  /** Stops or resumes a car's new bookings, without taking it out of service. Reverts if nothing would change. */
  async setBookingsPaused(manager: SignerLike, car: bigint, paused: boolean): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "setBookingsPaused", [car, paused]));
  }

  /** Replaces the wallet that starts and ends a car's trips. Reverts if the car has open bookings. */
  async setWallet(manager: SignerLike, car: bigint, wallet: AddressLike): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "setCarWallet", [car, wallet]));
  }

  /** Takes a car out of service or puts it back, keeping its bookings. Reverts if nothing would change. */
  async setInService(manager: SignerLike, car: bigint, inService: boolean): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "setInService", [car, inService]));
  }

  /** Removes a car permanently. Reverts if it has open bookings, a charge in review, unpaid charges or a pool. */
  async removeCar(manager: SignerLike, car: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "removeCar", [car]));
  }

  /** Pays a car's income to its beneficiary, who must sign unless it is a pool. Reverts if there is none to pay. */
  async payCharges(signer: SignerLike, car: bigint): Promise<Paid> {
    const outcome = await this.contract.call(signer, "payCharges", [car]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "chargesPaid").amount };
  }

  /** Lets a client book until the given time, or indefinitely. Throws `InputError` if that time has passed. */
  async verify(
    verifier: SignerLike,
    client: AddressLike,
    until: Moment = LATEST_TIME,
  ): Promise<Sent & { readonly until: bigint }> {
    const time = toMilliseconds(until);
    const guard = (): Promise<void> => checkInFuture(this.chain, "the verification's end", time);
    const outcome = await this.contract.call(verifier, "verify", [client, time], { guard });
    return { ...sentOf(outcome), until: eventOf(outcome, "verified").until };
  }

  /** Revokes a client's verification. The client keeps their bookings and balance. */
  async revoke(verifier: SignerLike, client: AddressLike): Promise<Sent> {
    return sentOf(await this.contract.call(verifier, "verify", [client, 0n]));
  }

  /**
   * Opens a client's account with an optional first deposit. Reverts if the client is already registered.
   * @example
   * await rental.register(alice, "Alice");
   */
  async register(client: SignerLike, name: string, funds = 0n): Promise<Sent> {
    const payments = funds === 0n ? [] : await this.#payments(funds);
    return sentOf(await this.contract.call(client, "register", [checkName(name)], { payments }));
  }

  /** Adds to a client's balance. Reverts if the client is not registered. */
  async topUp(client: SignerLike, amount: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(client, "topUp", [], { payments: await this.#payments(amount) }));
  }

  /** Withdraws `amount`, or the whole unlocked balance. Reverts if the unlocked balance is too low. */
  async withdraw(client: SignerLike, amount?: bigint): Promise<Paid> {
    const wanted = amount ?? (await this.client(client.address))?.balance ?? 0n;
    const outcome = await this.contract.call(client, "withdraw", [wanted]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /**
   * Books car `id` under its policy, if it has one, and locks the deposit and the rent. Throws `CarTakenError` if the car is not free, and `InputError`
   * unless the booking lasts 30 minutes to 90 days and starts within 365 days.
   * @example
   * const start = (await chain.now()) + DAY;
   * const booking = await rental.book(alice, van.id, { start, end: start + 2n * DAY });
   * console.log(booking.locked); // 80000000n
   */
  async book(
    client: SignerLike,
    id: bigint,
    time: BookedTime,
    options: BookingOptions = {},
  ): Promise<Sent & { readonly id: bigint; readonly locked: bigint; readonly paid: bigint }> {
    checkFields("the booked time", time, ["start", "end"]);
    checkFields("the options", options, ["pay", "pricesVersion"]);
    const [start, end] = [toMilliseconds(time.start), toMilliseconds(time.end)];
    const [car, account] = await Promise.all([this.car(id), this.client(client.address)]);
    const { pay = topUpNeeded(lockedFor(car, end - start), account), pricesVersion = car.pricesVersion } =
      options;
    // These checks are in the guard so that a resumed booking skips them. It would otherwise overlap itself.
    const guard = async (): Promise<void> => {
      checkBookingLength(start, end);
      if (!car.inService) throw new RefusedError("book", "car is out of service");
      if (car.bookingsPaused) throw new RefusedError("book", "car takes no new bookings");
      if (!(await this.quote(id, time)).free) throw new CarTakenError(await this.nextFree(id, time));
    };
    const payments = pay === 0n ? [] : await this.#payments(pay);
    const outcome = await this.contract.call(
      client,
      car.policy ? "bookUnderPolicy" : "book",
      [id, start, end, pricesVersion],
      {
        payments,
        guard,
      },
    );
    const { rental, locked } = eventOf(outcome, "booked");
    const paid = outcome.events.find((event) => event.event === "toppedUp")?.amount ?? 0n;
    return { ...sentOf(outcome), id: rental, locked, paid };
  }

  /**
   * Cancels a booking. A client pays the cancellation fee unless the car is missing; the manager cancels for free.
   * After a policy's cut-off the client pays at least its minimum charge. Reverts if it is too late to cancel.
   */
  async cancel(signer: SignerLike, booking: bigint): Promise<ClosedBooking> {
    return closedBy(await this.contract.call(signer, "cancel", [booking]));
  }

  /** Asks the contract whether `account` could cancel the booking now. It sends nothing. */
  async canCancel(account: AddressLike, booking: bigint): Promise<boolean> {
    return await this.contract.wouldSucceed(account, "cancel", [booking]);
  }

  /** Starts a metered trip. Reverts outside the booked time, or while the car is on another trip. */
  async startTrip(carWallet: SignerLike, booking: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(carWallet, "startTrip", [booking]));
  }

  /** Ends a trip now, or at an earlier time if the car was offline. Reverts if the trip is not under way. */
  async endTrip(carWallet: SignerLike, booking: bigint, at?: Moment): Promise<ClosedBooking> {
    return closedBy(
      await this.contract.call(carWallet, "endTrip", [booking, at === undefined ? null : toMilliseconds(at)]),
    );
  }

  /** Closes a flat booking, a no-show or an unreturned trip. Anyone may sign. Reverts if it is too early. */
  async close(signer: SignerLike, booking: bigint): Promise<ClosedBooking> {
    const { car, startedAt } = await this.booking(booking);
    const isFlat = (await this.car(car)).billing === "Flat";
    const endpoint = isFlat ? "closeFlat" : startedAt > 0n ? "closeUnreturned" : "closeNoShow";
    return closedBy(await this.contract.call(signer, endpoint, [booking]));
  }

  async #tokenInfo(): Promise<TokenInfo> {
    return await findFungibleToken(this.chain, await this.token());
  }

  async #payments(amount: bigint): Promise<Payment[]> {
    const token = await this.#tokenInfo();
    checkAmount(this.chain, "the payment", amount, token);
    return [{ token: token.id, amount }];
  }
}
