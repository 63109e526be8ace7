import { toHex } from "../bytes.ts";

export const NOT_ENOUGH_GAS = "not enough gas";

const CODE_PRICE = 1_000_000n;
const CODE_BYTE_PRICES = new Map([
  ["v3", 300n],
  ["v4", 100n],
  ["default", 100n],
]);
/** The lowest gas cost of reading or writing a storage key for the first time in a transaction. */
const NEW_KEY_PRICE = 50_000n;

/**
 * A lower bound on the gas used, so that a contract can notice that it is low on gas. It counts the two largest costs
 * of a typical call: loading code and accessing storage. Both are zero for an unknown gas schedule.
 */
export class GasBound {
  readonly #codeBytePrice: bigint | undefined;
  /** Keys, by address. */
  readonly #touched = new Map<string, Set<string>>();

  constructor(schedule = "") {
    this.#codeBytePrice = CODE_BYTE_PRICES.get(schedule);
  }

  codeCost({ length }: Uint8Array): bigint {
    return this.#codeBytePrice === undefined ? 0n : CODE_PRICE + this.#codeBytePrice * BigInt(length);
  }

  storageKeyCost(address: string, key: Uint8Array): bigint {
    if (this.#codeBytePrice === undefined) return 0n;
    const keys = this.#touched.get(address) ?? new Set();
    const known = keys.size;
    this.#touched.set(address, keys);
    return keys.add(toHex(key)).size > known ? NEW_KEY_PRICE : 0n;
  }
}
