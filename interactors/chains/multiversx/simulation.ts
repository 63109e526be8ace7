import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import * as z from "zod";
import { type Address, addressToBytes } from "../../values/address.ts";
import { toHex } from "../../values/bytes.ts";
import { textField, wholeField } from "./fields.ts";
import { type Gateway, GatewayError } from "./gateway.ts";
import { ASYNC_CALL, logsField, type Message, messageSchema, Trace } from "./trace.ts";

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

/** The system contracts' addresses, in hex. */
const SYSTEM_CONTRACT = /^0{19}10+.{2,8}ffff$/;
/** An operation on a token costs 50 million. The rest covers what the caller has locked for its callback. */
const SYSTEM_CALL_GAS = 65_000_000n;
/** No call with a callback needs less. */
const FIRST_GUESS_GAS = 5_000_000n;

export interface Passed {
  /** The gas used, or where the simulation broke off, a figure to start a search from. */
  readonly gas: bigint;
  /** Whether it stopped at a step that a gateway cannot simulate, so that a callback's gas is not counted. */
  readonly brokeOff: boolean;
  /** How much of the gas that they need reaches the system contracts that a contract calls. */
  readonly systemGas: bigint;
  readonly trace: Trace;
}

export type Trial = Passed | { readonly failure: string };

/** Why the node would not take a transaction, if that is what `error` says. */
export function rejectionIn(error: unknown): string | undefined {
  return error instanceof GatewayError ? REJECTION.exec(error.words)?.[1] : undefined;
}

/** Runs a transaction and the calls that it makes into other shards. */
export async function measure(gateway: Gateway, sender: Address, transaction: Transaction): Promise<Trial> {
  const cost = await attempt(gateway, costSchema, "/transaction/cost", transaction);
  if ("failure" in cost) return cost;
  const trace = new Trace(sender, cost.logs, cost.smartContractResults);
  const calls = cost.smartContractResults.filter(({ callType }) => callType === ASYNC_CALL);
  const systemCalls = calls.filter(({ receiver }) => SYSTEM_CONTRACT.test(toHex(addressToBytes(receiver))));
  // A simulation keeps no state, so a callback finds no record of its call. And the metachain simulates with
  // code that takes the two identifiers at the end of a contract's call for arguments.
  const brokeOff =
    (calls.length > 0 && cost.returnMessage.endsWith("no async context found in storage")) ||
    (systemCalls.length > 0 && /argument/i.test(cost.returnMessage));
  const failure =
    trace.failure() ?? (cost.returnMessage && !brokeOff ? withoutCode(cost.returnMessage) : undefined);
  if (failure !== undefined) return { failure };
  const systemGas = systemCalls.reduce(
    (sum, { gasLimit }) => sum + (gasLimit < SYSTEM_CALL_GAS ? gasLimit : SYSTEM_CALL_GAS),
    0n,
  );
  return { gas: brokeOff ? systemGas + FIRST_GUESS_GAS : cost.txGasUnits, brokeOff, systemGas, trace };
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
    // The signatures must be there, though they are not checked.
    const [plain, signature] = [transaction.toPlainObject(), "00".repeat(64)];
    const others = {
      guardianSignature: plain.guardian && signature,
      relayerSignature: plain.relayer && signature,
    };
    return await gateway.ask(schema, path, { ...plain, signature, ...others });
  } catch (error) {
    const failure =
      rejectionIn(error) ?? (error instanceof GatewayError ? NO_FUNDS.exec(error.words)?.[0] : undefined);
    if (failure === undefined) throw error;
    return { failure };
  }
}

function withoutCode(message: string): string {
  return message.replace(RETURN_CODE, "").replace(/: $/, "");
}
