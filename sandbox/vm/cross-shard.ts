// What other shards do with a transaction's payments and calls. On a chain that takes a few blocks. Here it happens
// before the transaction returns, in the order of sending.

import { EMPTY } from "../bytes.ts";
import { credit, receive } from "../chains/multiversx-transfers.ts";
import { VmFailure } from "../errors.ts";
import type { Payment } from "../types.ts";
import type { CallResult } from "./call.ts";
import { runCallback } from "./callbacks.ts";
import { callPaid, tryCall } from "./calls.ts";
import type { Execution, Message } from "./execution.ts";

/** Delivers every message, including those that a delivery sends. */
export function deliverMessages(execution: Execution): void {
  for (const message of execution.outbox) deliver(execution, message);
}

function deliver(execution: Execution, message: Message): void {
  const { world, gas, outbox } = execution;
  const { transfer, async } = message;
  const since = outbox.length;
  gas.restore(message.gas);
  startStep(execution);
  const outcome = tryCall(execution, () => arrive(execution, message));
  const failed = outcome instanceof VmFailure;
  // A bounced payment comes back even to an account that is frozen or not payable.
  if (failed) for (const payment of transfer.payments) credit(world, transfer.from, payment);
  // An account without code does not answer plain EGLD.
  if (!async || !(transfer.builtIn || execution.rules.isContract(world, transfer.to))) return;

  startStep(execution);
  const reply = failed ? [] : takeReply(execution, message, since);
  runCallback(execution, async.caller, async.pending, {
    from: transfer.to,
    outcome: failed ? new VmFailure("userError", outcome.message) : { ...outcome, backTransfers: [] },
    payments: failed ? transfer.payments : reply,
    // The node drops the results from an answer that carries a payment, and writes its return code as no bytes.
    ...(reply.length > 0 && { args: [EMPTY] }),
  });
}

/** Each step runs on a VM of its own, after the one before it has been committed. */
function startStep(execution: Execution): void {
  for (const list of [execution.storageCache, execution.uncommitted, execution.deployed]) list.length = 0;
  execution.logCount = 0;
}

function arrive(execution: Execution, { transfer, gas, async }: Message): CallResult {
  const { world, rules } = execution;
  const { from, to, payments, call } = transfer;
  receive(world, { ...transfer, type: "DirectCall", crossShard: false });
  if (!call || !rules.isContract(world, to)) return { results: [], backTransfers: [], gasLeft: gas };
  return callPaid(execution, { from, to, ...call, payments, gas, withinAsync: async !== undefined });
}

/** The callee's last payment to its caller travels with the callback, as its call value. */
function takeReply({ world, outbox }: Execution, { transfer }: Message, since: number): readonly Payment[] {
  const index = outbox.findLastIndex((sent, at) => at >= since && sent.transfer.to === transfer.from);
  const reply = outbox[index]?.transfer;
  if (reply?.from !== transfer.to || reply.call) return [];
  outbox.splice(index, 1);
  for (const payment of reply.payments) credit(world, reply.to, payment);
  return reply.payments;
}
