import { bitLength } from "../bytes.ts";
import { VmFailure } from "../errors.ts";
import type { Prices } from "./schedules.ts";

export const NOT_ENOUGH_GAS = "not enough gas";

/** Big integers below this size have no price per byte. */
const LARGE_INTEGER = 2n ** 263n;
/** Several host functions charge for an input only from this length on. */
const LONG_INPUT = 100;

export function least(first: bigint, second: bigint): bigint {
  if (first < second) return first;
  return second;
}

export function outOfGas(detail?: string): VmFailure {
  return new VmFailure("outOfGas", NOT_ENOUGH_GAS, detail);
}

/**
 * The gas of one call.
 *
 * Instructions are counted inside the contract, and reading that counter is slow. So `use` compares only the host's
 * charges with the limit, and `left` adds up everything. A call can therefore run on for a while after its gas has
 * gone, but nothing can observe that: `left` is asked before the call ends, calls another or writes a log.
 */
export class Gas {
  readonly prices: Prices;
  readonly limit: bigint;
  /** The gas that the running contract's instructions have used. */
  instructions: () => bigint = none;
  hasRunOut = false;
  readonly #roughLimit: number;
  #used = 0;
  /** Given to other calls. It can be too large for a `number`. */
  #forwarded = 0n;

  constructor(prices: Prices, limit: bigint) {
    this.prices = prices;
    this.limit = limit;
    this.#roughLimit = Number(limit);
  }

  /** Below zero once the call has run out. */
  get balance(): bigint {
    return this.limit - this.#forwarded - BigInt(this.#used) - this.instructions();
  }

  /** Throws if the call has run out. */
  left(): bigint {
    const { balance } = this;
    if (balance < 0n) throw outOfGas();
    return balance;
  }

  use(amount: number): void {
    if (this.#used + amount > this.#roughLimit) this.#runOut();
    this.#used += amount;
  }

  copy(bytes: number): void {
    this.use(bytes * this.prices.copiedByte);
  }

  copyIfLong(bytes: number): void {
    if (bytes >= LONG_INPUT) this.copy(bytes);
  }

  persist(bytes: number): void {
    this.use(bytes * this.prices.persistedByte);
  }

  /** Charges for an operand's size. */
  bigInt(value: bigint): void {
    if (value >= LARGE_INTEGER || value <= -LARGE_INTEGER) this.bigIntBits(bitLength(value));
  }

  bigIntBits(bits: number): void {
    if (this.prices.bigIntByte > 0) this.use(Math.floor(bits / 8) * this.prices.bigIntByte);
  }

  /** Sets gas aside for a call that runs later. Throws if there is too little. */
  reserve(amount: bigint): void {
    if (amount > this.left()) this.#runOut();
    this.#forwarded += amount;
  }

  /** Like `reserve`, but may overdraw: the VM takes a deployment's gas without checking that it is there. */
  forward(amount: bigint): void {
    this.#forwarded += amount;
  }

  /** Gives up the gas of a call that failed. A running contract learns of that failure, and not of an overdraft. */
  forfeit(amount: bigint): void {
    this.forward(amount);
    if (this.instructions !== none) this.clearOverdraft();
  }

  clearOverdraft(): void {
    if (this.balance < 0n) this.restore(-this.balance);
  }

  restore(amount: bigint): void {
    this.#forwarded -= amount;
  }

  /** Stops counting instructions, and keeps what they have used. */
  settleInstructions(): void {
    this.#forwarded += this.instructions();
    this.instructions = none;
  }

  #runOut(): never {
    this.#forwarded = this.limit + 1n;
    this.hasRunOut = true;
    throw outOfGas();
  }
}

function none(): bigint {
  return 0n;
}
