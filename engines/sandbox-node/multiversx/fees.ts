// What the gateway charges. The figures are those of the real local node.

import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";

export const CHAIN_ID = "chain";
export const MIN_GAS_PRICE = 1_000_000_000n;
export const MIN_GAS_LIMIT = 50_000n;
export const GAS_PER_DATA_BYTE = 1_500n;
/** Gas for execution costs this fraction of the gas price. */
export const EXECUTION_DIVISOR = 100n;
/** A call that is given more than this many times the gas that it uses gets no refund. */
export const MOST_SURPLUS_FACTOR = 2n;

/** The gas that is charged at the full price. A relayer's signature costs as much as a transaction. */
export function gasForBytes({ data, relayer }: Transaction): bigint {
  return MIN_GAS_LIMIT * (relayer.isEmpty() ? 1n : 2n) + GAS_PER_DATA_BYTE * BigInt(data.length);
}

/** The fee for a total of `gas`, in the smallest unit of EGLD. */
export function feeFor(transaction: Transaction, gas: bigint): bigint {
  const forBytes = gasForBytes(transaction);
  return forBytes * transaction.gasPrice + (gas - forBytes) * (transaction.gasPrice / EXECUTION_DIVISOR);
}
