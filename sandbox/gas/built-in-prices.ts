// What MultiversX's built-in functions cost.

import { encodeHolding } from "../builtins/multiversx/token-data.ts";
import { equal, toName, toUnsigned } from "../bytes.ts";
import { builtInFor } from "../chains/multiversx-transfers.ts";
import type { Transfer } from "../chains/rules.ts";
import { revert } from "../errors.ts";
import type { Call } from "../vm/call.ts";
import type { World } from "../world/world.ts";
import { type Price, type Prices, priceIn, SCHEDULES, type Schedule } from "./schedules.ts";

/** Those that only the system contract calls are free. */
const BASE_PRICES: Readonly<Record<string, Price>> = {
  ChangeOwnerAddress: [5_000_000],
  ClaimDeveloperRewards: [5_000_000],
  SetUserName: [1_000_000],
  DeleteUserName: [1_000_000],
  SaveKeyValue: [100_000, 250_000],
  ESDTLocalMint: [50_000, 250_000],
  ESDTLocalBurn: [50_000, 250_000],
  ESDTNFTCreate: [150_000, 500_000],
  ESDTNFTAddQuantity: [50_000, 500_000],
  ESDTNFTBurn: [50_000, 500_000],
  ESDTNFTAddURI: [50_000, 500_000],
  ESDTNFTUpdateAttributes: [50_000, 500_000],
  ESDTTransfer: [200_000, 250_000],
  ESDTNFTTransfer: [200_000, 500_000],
  /** For each token. */
  MultiESDTNFTTransfer: [200_000, 1_000_000],
};

/** The size of a Go slice's header, which the VM counts for each item of a list that it copies. */
export const LIST_ITEM_BYTES = 24;
const FREE_CROSS_SHARD_BYTES = 512;

type SizePrice = (prices: Prices, call: Call, world: World) => number;

const SIZE_PRICES: Readonly<Record<string, SizePrice>> = {
  ESDTNFTCreate: ({ storedByte }, { args }) => storedByte * sum(args.map(({ length }) => length)),
  ESDTNFTUpdateAttributes: ({ storedByte }, { args }) => storedByte * (args[2]?.length ?? 0),
  ESDTNFTAddURI({ storedByte, copiedByte }, { args: [token, nonce, ...uris] }, world) {
    const known = (token && nonce && world.instance(toName(token), toUnsigned(nonce))?.uris.length) ?? 0;
    return (
      storedByte * sum(uris.map(({ length }) => Math.max(length, 2))) + copiedByte * LIST_ITEM_BYTES * known
    );
  },
  SaveKeyValue({ storedByte, persistedByte }, { to, args }, world) {
    const growth = args.map((value, index) => {
      const key = index % 2 === 1 && args[index - 1];
      const before = key && world.storage(to, key);
      return before && !equal(before, value) ? Math.max(0, value.length - before.length) : 0;
    });
    return persistedByte * sum(args.map(({ length }) => length)) + storedByte * sum(growth);
  },
};

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function basePrice(func: string, schedule: Schedule): number {
  return priceIn(schedule, BASE_PRICES[func] ?? [0, 0, 0]);
}

/** The price of a built-in function that does not transfer tokens. */
export function builtInPrice(world: World, call: Call, schedule: Schedule): number {
  return basePrice(call.func, schedule) + (SIZE_PRICES[call.func]?.(SCHEDULES[schedule], call, world) ?? 0);
}

/**
 * The record of a nonce is encoded, and paid for by the byte, if it goes to another shard or its amount is 1. Within a
 * shard the record is the receiver's, so ESDTNFTTransfer looks at the receiver's new balance.
 */
export function transferPrice(world: World, transfer: Omit<Transfer, "type">, schedule: Schedule): number {
  if (schedule === "unmetered" || transfer.payments.length === 0) return 0;
  const { from, to, payments } = transfer;
  const { copiedByte, persistedByte } = SCHEDULES[schedule];
  const crossShard = world.shard(from) !== world.shard(to);
  const func = builtInFor(transfer);
  // It rejects an amount of zero before it looks at the gas.
  if (func === "ESDTTransfer" && payments[0]?.amount === 0n) return 0;
  const sizes = payments.map((payment) => {
    const { token, nonce } = payment;
    const amount = payment.amount + (crossShard ? 0n : world.balance(to, token, nonce));
    const single = (func === "ESDTNFTTransfer" ? amount : payment.amount) === 1n;
    return nonce > 0n && (crossShard || single) ? encodeHolding(world, { token, nonce, amount }).length : 0;
  });
  const bytes = sum(sizes);
  const surplus = crossShard ? Math.max(0, bytes - FREE_CROSS_SHARD_BYTES) : 0;
  return basePrice(func, schedule) * payments.length + bytes * copiedByte + surplus * 2 * persistedByte;
}

/** A built-in function that lacks gas has an error of its own, which the VM does not treat as running out. */
export function requireBuiltInGas(price: number, provided: bigint): void {
  if (price > provided) revert("not enough gas was sent in the transaction");
}
