import { toHex } from "../bytes.ts";

export const NOT_ENOUGH_GAS = "not enough gas";

const CODE_PRICE = 1_000_000n;
const CODE_BYTE_PRICES = new Map([
  ["v3", 300n],
  ["v4", 100n],
  ["default", 100n],
]);
/** The cheapest host function that reads or writes a key which the transaction has not touched yet. */
const NEW_KEY_PRICE = 50_000n;

/**
 * The two largest prices of a typical call, which let a contract notice that it is short of gas.
 * Their sum is a lower bound, not a measure. Without a known schedule, both are zero.
 */
export class GasBound {
  readonly #codeBytePrice: bigint | undefined;
  /** Keys, by address. */
  readonly #touched = new Map<string, Set<string>>();

  constructor(schedule = "") {
    this.#codeBytePrice = CODE_BYTE_PRICES.get(schedule);
  }

  ofCode({ length }: Uint8Array): bigint {
    return this.#codeBytePrice === undefined ? 0n : CODE_PRICE + this.#codeBytePrice * BigInt(length);
  }

  ofTouching(address: string, key: Uint8Array): bigint {
    if (this.#codeBytePrice === undefined) return 0n;
    const keys = this.#touched.get(address) ?? new Set();
    const known = keys.size;
    this.#touched.set(address, keys);
    return keys.add(toHex(key)).size > known ? NEW_KEY_PRICE : 0n;
  }
}
