// What a sandbox's transaction would cost on MultiversX's mainnet.

import { egldValue } from "../../../sandbox/chains/multiversx.ts";
import { builtInArguments, builtInFor } from "../../../sandbox/chains/multiversx-transfers.ts";
import { MAX_GAS_LIMIT, type Transaction } from "../../../sandbox/index.ts";
import { callDataLength } from "../../../sandbox/vm/callbacks.ts";
import type { GasEstimate } from "../transaction.ts";

const BASE_GAS = 50_000n;
const GAS_PER_DATA_BYTE = 1_500n;
const GAS_PRICE = 1_000_000_000n;
/** Execution pays this fraction of the gas price. */
const EXECUTION_DIVISOR = 100n;
/** The VM's type, and the code's flags. */
const TWO_BYTES = new Uint8Array(2);

function dataLength(tx: Transaction): number {
  if (tx.kind === "deploy")
    return callDataLength({ func: "", args: [tx.code, TWO_BYTES, TWO_BYTES, ...tx.args] }) - 1;
  if (tx.kind === "upgrade")
    return callDataLength({ func: "upgradeContract", args: [tx.code, TWO_BYTES, ...tx.args] });
  const call = tx.kind === "call" ? tx : { func: "", args: [] };
  if (tx.payments.length === 0 || egldValue(tx.payments) > 0n) return callDataLength(call);
  const transfer = { ...tx, ...(tx.kind === "call" && { call }) };
  return callDataLength({ func: builtInFor(transfer), args: builtInArguments(transfer) });
}

export function estimateGas(tx: Transaction, used: bigint): GasEstimate {
  const forData = BASE_GAS + GAS_PER_DATA_BYTE * BigInt(dataLength(tx));
  const estimatedFee = forData * GAS_PRICE + (used * GAS_PRICE) / EXECUTION_DIVISOR;
  const total = used + forData;
  if (total <= MAX_GAS_LIMIT) return { used, estimatedFee };
  const [needed, most] = [total, MAX_GAS_LIMIT].map((gas) => gas.toLocaleString("en-US"));
  const warning = `No network would run this transaction: it needs about ${needed} gas, and the most allowed is ${most}.`;
  return { used, estimatedFee, warning };
}
