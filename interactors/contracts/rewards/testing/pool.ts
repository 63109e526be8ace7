// What a pool owes to whom, in exact fractions. It keeps no index: each release is divided among the holders directly.
//
// Revenue leaves a release in whole units, each once all of it is due. A holder's due is their exact part of every
// unit released while they were locked, and of what leavers left behind.

import Fraction from "fraction.js";
import type { Address } from "../../../values/address.ts";
import { DAY } from "../../../values/duration.ts";
import type { TokenId } from "../../../values/token.ts";
import { sum } from "../../testing/compare.ts";

/** All that rounding may keep from a holder, beyond the fraction that cannot be paid: a millionth of the smallest unit. */
export const TOLERANCE = new Fraction(1n, 1_000_000n);

const ABANDONED_AFTER = 30n * DAY;

export interface Holder {
  locked: bigint;
  paid: bigint;
  /** Not yet claimed. */
  due: Fraction;
  /** What the contract offers, once that has been held against `due`. */
  claimable: bigint;
}

export class PoolModel {
  readonly asset: bigint;
  readonly token: TokenId;
  readonly releasePeriod: bigint;
  readonly holders = new Map<Address, Holder>();
  deposited = 0n;
  unreleased = 0n;
  carried = 0n;
  swept = 0n;
  emptySince: bigint;
  releaseEnd: bigint;
  /** Fractions that leavers left behind. They join the next release, or are carried once they make a unit. */
  loose = new Fraction(0n);
  #perMillisecond = new Fraction(0n);

  constructor(asset: bigint, token: TokenId, releasePeriod: bigint, now: bigint) {
    this.asset = asset;
    this.token = token;
    this.releasePeriod = releasePeriod;
    this.emptySince = now;
    this.releaseEnd = now;
  }

  get locked(): bigint {
    return sum([...this.holders.values()].map(({ locked }) => locked));
  }

  get paid(): bigint {
    return sum([...this.holders.values()].map(({ paid }) => paid));
  }

  get owed(): Fraction {
    return [...this.holders.values()].reduce((total, { due }) => total.add(due), this.loose);
  }

  /** Provided that nothing is locked. */
  get sweepFrom(): bigint {
    if (this.emptySince > this.releaseEnd) return this.emptySince + ABANDONED_AFTER;
    return this.releaseEnd + ABANDONED_AFTER;
  }

  holder(address: Address): Holder {
    const holder = this.holders.get(address) ?? {
      locked: 0n,
      paid: 0n,
      due: new Fraction(0n),
      claimable: 0n,
    };
    this.holders.set(address, holder);
    return holder;
  }

  passTo(now: bigint): void {
    const left = now < this.releaseEnd ? this.#perMillisecond.mul(this.releaseEnd - now).ceil().n : 0n;
    const [released, locked] = [this.unreleased - left, this.locked];
    this.unreleased = left;
    if (locked === 0n) this.carried += released;
    else if (released > 0n) {
      const perShare = this.loose.add(released).div(locked);
      for (const holder of this.holders.values()) holder.due = holder.due.add(perShare.mul(holder.locked));
      this.loose = new Fraction(0n);
    }
  }

  deposit(amount: bigint, now: bigint): void {
    this.deposited += amount;
    this.#release(amount, now);
  }

  lock(address: Address, shares: bigint, now: bigint): void {
    this.holder(address).locked += shares;
    this.#release(0n, now);
  }

  unlock(address: Address, shares: bigint, now: bigint): void {
    const holder = this.holder(address);
    holder.locked -= shares;
    if (this.locked === 0n) this.emptySince = now;
    if (holder.locked > 0n) return;
    this.loose = this.loose.add(holder.due.sub(holder.claimable));
    holder.due = new Fraction(holder.claimable);
  }

  /** Starts to release `deposit` and all that is carried. The end is the average of the ends, weighted by amount. */
  #release(deposit: bigint, now: bigint): void {
    const added = deposit + this.carried;
    if (added === 0n) return;
    const total = this.unreleased + added;
    this.releaseEnd = (this.unreleased * this.releaseEnd + added * (now + this.releasePeriod)) / total;
    if (this.releaseEnd > now) this.#perMillisecond = new Fraction(total, this.releaseEnd - now);
    this.unreleased = total;
    this.carried = 0n;
    this.passTo(now);
  }
}
