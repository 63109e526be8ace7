import { plainValue } from "../chains/multiversx.ts";
import type { Transfer } from "../chains/rules.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type { Log, Payment } from "../types.ts";
import type { World } from "../world/world.ts";
import type { Execution } from "./execution.ts";

export const READ_ONLY = "operation not permitted in read only mode";

export function nativePayments({ nativeToken }: World, amount: bigint): Payment[] {
  if (amount < 0n) fail("failed transfer (negative value)");
  return amount === 0n ? [] : [{ token: nativeToken, nonce: 0n, amount }];
}

/** Moves money, by the chain's usual rules unless `move` is given, and returns its logs unwritten. */
export function pay(
  execution: Execution,
  transfer: Transfer,
  move: (world: World, transfer: Transfer) => Log[] = execution.rules.transfer,
): Log[] {
  const { world } = execution;
  const { from, to, payments } = transfer;
  if (payments.length > 0) {
    if (execution.readOnly) fail(READ_ONLY);
    // EGLD alone needs nothing of the other shard. A token can bounce there, long after the call.
    if (plainValue(payments) === 0n) refuseAcrossShards(world, from, to, "tokens sent");
  }
  const logs = move(world, transfer);
  if (execution.trace)
    for (const payment of payments) execution.note({ kind: "transfer", from, to, payment });
  return logs;
}

export function refuseAcrossShards(world: World, from: string, to: string, what: string): void {
  const [here, there] = [world.shard(from), world.shard(to)];
  if (here !== there) throw new UnsupportedError(`${what} from shard ${here} to shard ${there}`);
}

/** What a contract sent back to its caller, with no function to call, since the given count of sendings. */
export function backTransfers({ sendings }: Execution, since: number, from: string, to: string): Payment[] {
  return sendings
    .slice(since)
    .filter((sent) => sent.from === from && sent.to === to && sent.call === undefined)
    .flatMap((sent) => sent.payments);
}
