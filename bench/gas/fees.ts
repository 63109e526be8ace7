// From cmd/node/config in mx-chain-go v1.11.1: economics.toml, and for a token's transfer the gas schedules.

import { formatCall } from "../../interactors/abi/text.ts";
import { toUtf8 } from "../../interactors/values/bytes.ts";
import { fromUnsigned } from "../../sandbox/bytes.ts";
import type { Cost } from "./run.ts";

const MIN_GAS_LIMIT = 50_000n;
const GAS_PER_DATA_BYTE = 1_500n;
const MIN_GAS_PRICE = 1_000_000_000n;
/** `GasPriceModifier` is 0.01: execution is charged at a hundredth of the price. */
const EXECUTION_DIVISOR = 100n;
/** The scenario runner does not count this in a call's gas. */
const ESDT_TRANSFER_GAS = 200_000n;

/** In the smallest unit of EGLD, the fee of a whole transaction that pays a fungible token to an endpoint. */
export function feeOf({
  endpoint,
  args,
  payment,
  used,
}: Pick<Cost, "endpoint" | "args" | "payment" | "used">): bigint {
  if (!payment) throw new TypeError(`${endpoint} was paid no token`);
  const amount = fromUnsigned(payment.amount);
  const data = formatCall("ESDTTransfer", [toUtf8(payment.token), amount, toUtf8(endpoint), ...args]);
  const dataGas = MIN_GAS_LIMIT + GAS_PER_DATA_BYTE * BigInt(data.length);
  return dataGas * MIN_GAS_PRICE + ((used + ESDT_TRANSFER_GAS) * MIN_GAS_PRICE) / EXECUTION_DIVISOR;
}
