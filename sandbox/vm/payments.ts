import { egldValue } from "../chains/multiversx.ts";
import { needsPayable, type Transfer } from "../chains/rules.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type { Log, Payment } from "../types.ts";
import { EGLD_AS_TOKEN } from "../world/values.ts";
import type { World } from "../world/world.ts";
import type { Execution } from "./execution.ts";
import { COST } from "./fuel.ts";
import { isPendingDeploy } from "./pending-deploy.ts";

export const READ_ONLY = "operation not permitted in read only mode";

export function nativePayments({ nativeToken }: World, amount: bigint): Payment[] {
  if (amount < 0n) fail("failed transfer (negative value)");
  return amount === 0n ? [] : [{ token: nativeToken, nonce: 0n, amount }];
}

/** Transfers money, by the chain's usual rules unless `move` is given. The caller must write the returned logs. */
export function pay(
  execution: Execution,
  transfer: Transfer,
  move: (world: World, transfer: Transfer) => Log[] = execution.rules.transfer,
): Log[] {
  const { world } = execution;
  const { from, to, payments } = transfer;
  if (payments.length > 0) {
    if (execution.readOnly) fail(READ_ONLY);
    // The new contract's payable flags cannot be read yet, and the result depends on the program hosting the VM.
    if (needsPayable(transfer) && isPendingDeploy(execution, to))
      throw new UnsupportedError("paying a contract, without a call, in the transaction that deploys it");
  }
  const asToken = payments.some(({ token }) => token === EGLD_AS_TOKEN);
  const logs = move(
    world,
    asToken ? { ...transfer, uncommitted: uncommittedGain(execution, from) } : transfer,
  );
  const amount = egldValue(payments);
  if (amount > 0n && !transfer.crossShard) execution.uncommitted.push({ from, to, amount });
  if (execution.trace)
    for (const payment of payments) execution.addTrace({ kind: "transfer", from, to, payment });
  return logs;
}

function uncommittedGain({ uncommitted, fuel }: Execution, address: string): bigint {
  fuel.spend(uncommitted.length * COST.byte);
  let gain = 0n;
  for (const { from, to, amount } of uncommitted) {
    if (to === address) gain += amount;
    if (from === address) gain -= amount;
  }
  return gain > 0n ? gain : 0n;
}

export function isCrossShard(world: World, { from, to }: Pick<Transfer, "from" | "to">): boolean {
  return world.shard(from) !== world.shard(to);
}

export function requireSameShard(world: World, from: string, to: string, what: string): void {
  const [here, there] = [world.shard(from), world.shard(to)];
  if (here !== there) throw new UnsupportedError(`${what} from shard ${here} to shard ${there}`);
}

/** The payments that a contract sent back to its caller without a function call, from transfer index `since` on. */
export function backTransfers(
  { sentTransfers }: Execution,
  since: number,
  from: string,
  to: string,
): Payment[] {
  return sentTransfers
    .slice(since)
    .filter((sent) => sent.from === from && sent.to === to && sent.call === undefined && !sent.crossShard)
    .flatMap((sent) => sent.payments);
}
