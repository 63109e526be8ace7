// The Go runner keeps, as an account's `asyncCallData`, the data of the first transfer that a transaction sent to it.

import { encodeHolding } from "../../sandbox/builtins/multiversx/token-data.ts";
import { fromName, fromUnsigned } from "../../sandbox/bytes.ts";
import { egldValue } from "../../sandbox/chains/multiversx.ts";
import { builtInArguments, builtInFor } from "../../sandbox/chains/multiversx-transfers.ts";
import type { Outcome, World } from "../../sandbox/index.ts";
import type { SentTransfer } from "../../sandbox/types.ts";
import { joinCallData } from "../../sandbox/vm/async.ts";
import type { Replay } from "./replay.ts";

function hasTokens({ payments }: SentTransfer): boolean {
  return payments.length > 0 && egldValue(payments) === 0n;
}

export function noteMessages({ lastMessages }: Replay, { sent = [] }: Outcome): void {
  const first = new Map<string, SentTransfer>();
  for (const transfer of sent) {
    const earlier = first.get(transfer.to);
    // Tokens that go with a call inside the shard leave no transfer, and asynchronous calls count before the others.
    if (transfer.type === "TransferAndExecute" && !transfer.crossShard) continue;
    if (!earlier || (transfer.type === "AsyncCall" && earlier.type !== "AsyncCall"))
      first.set(transfer.to, transfer);
  }
  for (const [to, transfer] of first)
    if (transfer.call || hasTokens(transfer)) lastMessages.set(to, transfer);
}

export function asyncCallData({ lastMessages, world }: Replay, address: string): string {
  const message = lastMessages.get(address) ?? "";
  if (typeof message === "string") return message;
  if (!hasTokens(message)) return joinCallData(message.call?.func ?? "", message.call?.args ?? []);
  const func = builtInFor(message);
  const travels = message.crossShard && func !== "ESDTTransfer";
  return joinCallData(func, travels ? crossShardArguments(world, message) : builtInArguments(message));
}

/** For another shard, the receiver is left out and each nonce's whole record is put in. */
function crossShardArguments(world: World, transfer: SentTransfer): Uint8Array[] {
  const { payments, call } = transfer;
  const single = builtInFor(transfer) === "ESDTNFTTransfer";
  const fields = payments.flatMap((payment) => {
    const [token, amount] = [fromName(payment.token), fromUnsigned(payment.amount)];
    if (payment.nonce === 0n) return [token, Uint8Array.of(0), amount];
    return [token, fromUnsigned(payment.nonce), ...(single ? [amount] : []), encodeHolding(world, payment)];
  });
  const count = single ? [] : [fromUnsigned(BigInt(payments.length))];
  return [...count, ...fields, ...(call ? [fromName(call.func), ...call.args] : [])];
}
