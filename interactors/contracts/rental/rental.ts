import type { Chain } from "../../chains/chain.ts";
import { RefusedError } from "../../chains/errors.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { LATEST_TIME, type Moment, toMilliseconds } from "../../values/time.ts";
import type { Payment, TokenInfo } from "../../values/token.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAhead, checkAmount, checkName } from "../checks.ts";
import {
  type CallOutcome,
  Deployment,
  type DeployOptions,
  eventOf,
  type Paid,
  type Sent,
  sentOf,
} from "../deployment.ts";
import { blueprint } from "../generated/rental.ts";
import { CarTakenError } from "./calendar.ts";
import { RentalReader } from "./reader.ts";
import { type BookingStatus, lacking, lockedFor, type Prices, type RentalEvent } from "./records.ts";
import { type BookedTime, checkLength, type NewCar, type RentalTerms, toPrices, toProfile } from "./terms.ts";

/** What goes with a booking. */
export interface BookingOptions {
  /** Added to the client's balance first. By default what that lacks, which may be nothing. */
  readonly pay?: bigint;
  /** Of the quote that the client was shown: if the prices have changed since, it is refused. By default today's. */
  readonly pricesVersion?: bigint;
}

/** How a booking ended. What was locked and not charged is back in the client's balance. */
export interface Closed extends Sent {
  readonly status: BookingStatus;
  readonly charged: bigint;
  readonly shortfall: bigint;
}

/** Rents cars out by the hour or the day. */
export class Rental extends RentalReader {
  static async deploy(
    chain: Chain,
    owner: Signer,
    terms: RentalTerms,
    options: DeployOptions = {},
  ): Promise<Rental> {
    const { id } = await findFungibleToken(chain, terms.token);
    const args = [id, terms.manager ?? owner.address, terms.verifier ?? null, terms.rewards ?? null] as const;
    return new Rental(await Deployment.deploy(blueprint, chain, owner, args, options));
  }

  static async at(chain: Chain, address: Address, view?: Address): Promise<Rental> {
    return new Rental(await Deployment.attach(blueprint, chain, { address, view }, "getPaymentToken"));
  }

  /** What is left out stays, and a verifier of `null` is none. Only the present verifier's verifications count. */
  async setRoles(
    owner: Signer,
    roles: { readonly manager?: Address; readonly verifier?: Address | null },
  ): Promise<Sent> {
    const present = await this.settings();
    const { manager = present.manager, verifier = present.verifier } = roles;
    return sentOf(await this.contract.call(owner, "setRoles", [manager, verifier]));
  }

  /** It can be set once. */
  async setRewards(owner: Signer, rewards: Address): Promise<Sent> {
    return sentOf(await this.contract.call(owner, "setRewards", [rewards]));
  }

  /** The late price is the price by default, and deposit and cancellation fee are none. */
  async addCar(manager: Signer, car: NewCar): Promise<Sent & { readonly id: bigint }> {
    const defaults = { price: car.price, latePrice: car.price, deposit: 0n, cancellationFee: 0n };
    const prices = toPrices(this.chain, await this.#tokenInfo(), car, defaults);
    const outcome = await this.contract.call(manager, "registerCar", [
      toProfile(car, manager.address),
      prices,
    ]);
    return { ...sentOf(outcome), id: eventOf(outcome, "carRegistered").car };
  }

  /** For future bookings. What is left out stays. */
  async setPrices(
    manager: Signer,
    car: bigint,
    changes: Partial<Prices>,
  ): Promise<Sent & { readonly prices: Prices }> {
    const prices = toPrices(this.chain, await this.#tokenInfo(), changes, (await this.car(car)).prices);
    const outcome = await this.contract.call(manager, "setPrices", [car, prices]);
    return { ...sentOf(outcome), prices: eventOf(outcome, "pricesChanged").prices };
  }

  async setInService(manager: Signer, car: bigint, inService: boolean): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "setInService", [car, inService]));
  }

  async removeCar(manager: Signer, car: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(manager, "removeCar", [car]));
  }

  /** Pays a car's charges to its beneficiary. An address signs for itself; to a pool, anyone forwards them. */
  async payCharges(signer: Signer, car: bigint): Promise<Paid> {
    const outcome = await this.contract.call(signer, "payCharges", [car]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "chargesPaid").amount };
  }

  /** By default for good, which is stored as the end of the year 9999. */
  async verify(
    verifier: Signer,
    client: Address,
    until: Moment = LATEST_TIME,
  ): Promise<Sent & { readonly until: bigint }> {
    const time = toMilliseconds(until);
    const guard = (): Promise<void> => checkAhead(this.chain, "the verification's end", time);
    const outcome = await this.contract.call(verifier, "verify", [client, time], { guard });
    return { ...sentOf(outcome), until: eventOf(outcome, "verified").until };
  }

  /** The client's bookings and money stay theirs. */
  async revoke(verifier: Signer, client: Address): Promise<Sent> {
    return sentOf(await this.contract.call(verifier, "verify", [client, 0n]));
  }

  async register(client: Signer, name: string, funds = 0n): Promise<Sent> {
    const payments = funds === 0n ? [] : await this.#payments(funds);
    return sentOf(await this.contract.call(client, "register", [checkName(name)], { payments }));
  }

  async topUp(client: Signer, amount: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(client, "topUp", [], { payments: await this.#payments(amount) }));
  }

  /** By default all that is not locked. Given an amount, it does not need the view. */
  async withdraw(client: Signer, amount?: bigint): Promise<Paid> {
    const wanted = amount ?? (await this.client(client.address))?.balance ?? 0n;
    const outcome = await this.contract.call(client, "withdraw", [wanted]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Locks deposit and rent. A clash is a `CarTakenError`, which has the next free time. */
  async book(
    client: Signer,
    id: bigint,
    time: BookedTime,
    options: BookingOptions = {},
  ): Promise<Sent & { readonly id: bigint; readonly locked: bigint; readonly paid: bigint }> {
    const [start, end] = [toMilliseconds(time.start), toMilliseconds(time.end)];
    const [car, account] = await Promise.all([this.car(id), this.client(client.address)]);
    const { pay = lacking(lockedFor(car, end - start), account), pricesVersion = car.pricesVersion } =
      options;
    // A booking that is being resumed skips the guard: it is in its own way, and its times may read differently by now.
    const guard = async (): Promise<void> => {
      checkLength(start, end);
      if (!car.inService) throw new RefusedError("book", "car is out of service");
      if (!(await this.quote(id, time)).free) throw new CarTakenError(await this.nextFree(id, time));
    };
    const payments = pay === 0n ? [] : await this.#payments(pay);
    const outcome = await this.contract.call(client, "book", [id, start, end, pricesVersion], {
      payments,
      guard,
    });
    const { rental, locked } = eventOf(outcome, "booked");
    const paid = outcome.events.find((event) => event.event === "toppedUp")?.amount ?? 0n;
    return { ...sentOf(outcome), id: rental, locked, paid };
  }

  /** By the client, for the cancellation fee unless the car is missing, or by the manager, for nothing. */
  async cancel(signer: Signer, booking: bigint): Promise<Closed> {
    return closedBy(await this.contract.call(signer, "cancel", [booking]));
  }

  async startTrip(carWallet: Signer, booking: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(carWallet, "startTrip", [booking]));
  }

  /** A car that was offline gives the earlier time at which it came back. */
  async endTrip(carWallet: Signer, booking: bigint, at?: Moment): Promise<Closed> {
    return closedBy(
      await this.contract.call(carWallet, "endTrip", [booking, at === undefined ? null : toMilliseconds(at)]),
    );
  }

  /** Closes a booking whose time is up, as a flat rental, a no-show or an unreturned car. Anyone may sign. */
  async close(signer: Signer, booking: bigint): Promise<Closed> {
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

function closedBy(outcome: CallOutcome<RentalEvent, unknown>): Closed {
  const { status, charged, shortfall } = eventOf(outcome, "closed");
  return { ...sentOf(outcome), status, charged, shortfall };
}
