import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { z } from "zod";
import type { Address } from "../../values/address.ts";
import { textField, wholeField } from "./fields.ts";
import { Complaint, type Gateway } from "./gateway.ts";
import { logsField, type Message, messageSchema, Trace } from "./trace.ts";

/** How the node words every fault that it finds in a transaction without running it. */
const REJECTION = /transaction generation failed: (.*?)( while trying to simulate.*)?$/s;
const NO_FUNDS = /insufficient (funds|balance).*/s;

/** A run's message comes after its return code. */
const RETURN_CODE =
  /^(function not found|wrong signature for function|contract not found|user error|out of gas|account collision|out of funds|call stack overflow|contract invalid|execution failed|upgrade failed|simulate failed|failed transaction): (?=.)/s;

const messagesField = z
  .record(z.string(), messageSchema)
  .nullish()
  .transform((byHash): Message[] =>
    Object.entries(byHash ?? {}).map(([hash, message]) => ({ ...message, hash })),
  );

const costSchema = z.object({
  txGasUnits: wholeField,
  returnMessage: textField,
  smartContractResults: messagesField,
  logs: logsField,
});

const shardSchema = z.object({
  status: z.string(),
  failReason: textField,
  scResults: messagesField,
  logs: logsField,
});

const simulationSchema = z.object({
  result: z.union([
    shardSchema.transform((shard) => [shard]),
    z
      .object({ senderShard: shardSchema, receiverShard: shardSchema })
      .transform(({ senderShard, receiverShard }) => [senderShard, receiverShard]),
  ]),
});

export type Trial = { readonly failure: string } | { readonly gas: bigint; readonly trace: Trace };

/** Why the node would not take a transaction, if that is what `error` says. */
export function rejectionIn(error: unknown): string | undefined {
  return error instanceof Complaint ? REJECTION.exec(error.words)?.[1] : undefined;
}

/** Runs a transaction and the calls that it makes into other shards. With no gas limit it gets all that the sender can buy. */
export async function measure(gateway: Gateway, sender: Address, transaction: Transaction): Promise<Trial> {
  const cost = await attempt(gateway, costSchema, "/transaction/cost", transaction);
  if ("failure" in cost) return cost;
  const trace = new Trace(sender, cost.logs, cost.smartContractResults);
  const failure = trace.failure() ?? (cost.returnMessage ? withoutCode(cost.returnMessage) : undefined);
  return failure === undefined ? { gas: cost.txGasUnits, trace } : { failure };
}

/** Finds what `measure` passes over: the checks on a new transaction, and a receiver that cannot take a transfer. */
export async function findObjection(
  gateway: Gateway,
  sender: Address,
  transaction: Transaction,
): Promise<string | undefined> {
  const path = "/transaction/simulate?checkSignature=false";
  const simulation = await attempt(gateway, simulationSchema, path, transaction);
  if ("failure" in simulation) return simulation.failure;
  // A gateway takes a deploy's receiver, which is all zeros, for an account in shard 0, where it then fails.
  const isDeploy = transaction.receiver.getPublicKey().every((byte) => byte === 0);
  for (const { status, failReason, scResults, logs } of simulation.result.slice(0, isDeploy ? 1 : 2)) {
    const failure = new Trace(sender, logs, scResults).failure();
    if (failure !== undefined) return failure;
    if (failReason || status !== "success") return withoutCode(failReason || status);
  }
  return undefined;
}

async function attempt<Schema extends z.ZodType>(
  gateway: Gateway,
  schema: Schema,
  path: string,
  transaction: Transaction,
): Promise<z.output<Schema> | { failure: string }> {
  try {
    // A signature must be there, though it is not checked.
    return await gateway.ask(schema, path, { ...transaction.toPlainObject(), signature: "00".repeat(64) });
  } catch (error) {
    const failure =
      rejectionIn(error) ?? (error instanceof Complaint ? NO_FUNDS.exec(error.words)?.[0] : undefined);
    if (failure === undefined) throw error;
    return { failure };
  }
}

function withoutCode(message: string): string {
  return message.replace(RETURN_CODE, "").replace(/: $/, "");
}
