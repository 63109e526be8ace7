import * as z from "zod";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import type { Address } from "../../values/address.ts";
import { fromHex, fromUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { quote } from "../../values/words.ts";
import type { DeploymentInfo } from "../chain.ts";
import { codeHashOf } from "../code-hash.ts";
import { base64Field, hashField, listField } from "../fields.ts";
import type { TransactionStatus } from "../transaction.ts";
import { contractAddress, originOf } from "./encoding.ts";
import { addressField, textField, wholeField } from "./fields.ts";
import { type Gateway, GatewayError, readReply } from "./gateway.ts";
import { signableField } from "./terms.ts";
import { logsField, type Message, messageSchema, Trace } from "./trace.ts";

const verdictSchema = z.object({ status: z.string(), reason: textField });

const recordSchema = z.object({
  transaction: z.object({
    type: textField,
    status: z.string(),
    nonce: signableField,
    sender: addressField,
    receiver: addressField,
    relayerAddress: textField,
    data: base64Field,
    processingTypeOnDestination: textField,
    initiallyPaidFee: wholeField.optional(),
    fee: wholeField.optional(),
    receipt: z.object({ data: textField }).nullish(),
    logs: logsField,
    smartContractResults: listField(messageSchema.extend({ hash: hashField })),
  }),
});

const messageRecordSchema = z.object({ transaction: z.object({ status: z.string(), logs: logsField }) });

type TransactionRecord = z.output<typeof recordSchema>["transaction"];

const ENDED = ["success", "fail", "invalid"];
/** Every other status, such as `not-executable-in-block`, means that the transaction has not run and is not waiting. */
const WAITING = ["pending", "received", "partially-executed"];
const UNKNOWN: TransactionStatus = { state: "unknown" };
const PENDING: TransactionStatus = { state: "pending" };

/**
 * A transaction's own `status` covers its first step only, and says `success` even of a revert. So it has ended when
 * the gateway's verdict on the whole says so and the records bear that out: they may come from a node that is behind.
 * A gateway asks different observers for the two. If it has no verdict, the records alone decide.
 */
export async function readStatus(gateway: Gateway, text: string): Promise<TransactionStatus> {
  const hash = text.toLowerCase();
  if (!hashField.safeParse(hash).success) {
    throw new InputError(`${quote(text)} is not a transaction's hash, which has 64 hex digits`);
  }
  const answer = await ifFound(gateway.ask(verdictSchema, `/transaction/${hash}/process-status`));
  if (answer && WAITING.includes(answer.status)) return PENDING;
  const verdict = answer && ENDED.includes(answer.status) ? answer : undefined;
  const record = (await ifFound(gateway.ask(recordSchema, `/transaction/${hash}?withResults=true`)))
    ?.transaction;
  if (!record || !ENDED.includes(record.status))
    return verdict || WAITING.includes(record?.status ?? "") ? PENDING : UNKNOWN;
  const messages = await arrived(gateway, record.smartContractResults);
  if (!messages) return PENDING;

  const origin = originOf(record.sender, record.receiver, record.data);
  const trace = new Trace(record.sender, record.logs, messages);
  const reason = trace.failure() ?? unexplainedFailure(record, trace, verdict);
  if (reason !== undefined) {
    // A record with no fee must not hide the failure.
    const fee = paidFor(record) === undefined ? undefined : feeOf(gateway, record, trace);
    const called = record.status === "success" && origin.endpoint !== undefined ? origin.to : undefined;
    return {
      state: "failed",
      origin,
      reason,
      logs: trace.logs(),
      fee,
      laterStep: called && trace.laterStep(called),
    };
  }
  if (!trace.hasEnd() && !isPlainTransfer(record) && record.type !== "unsigned") return PENDING;

  const logs = trace.logs();
  const deployed = origin.to === undefined ? contractAddress(record.sender, record.nonce) : undefined;
  const receipt = { hash, results: trace.results(), logs, fee: feeOf(gateway, record, trace), deployed };
  return { state: "succeeded", origin, receipt };
}

/** The record alone is enough, since a deployment runs in one shard. The address follows from the sender and nonce. */
export async function readDeployment(
  gateway: Gateway,
  contract: Address,
  hash: string,
): Promise<DeploymentInfo | undefined> {
  if (!hashField.safeParse(hash).success) return undefined;
  const record = (await ifFound(gateway.ask(recordSchema, `/transaction/${hash}?withResults=true`)))
    ?.transaction;
  if (record?.status !== "success" || record.type === "unsigned") return undefined;
  const isDeploy = originOf(record.sender, record.receiver, record.data).to === undefined;
  if (!isDeploy || contractAddress(record.sender, record.nonce) !== contract) return undefined;
  const [code = "", , flags = ""] = fromUtf8(record.data).split("@");
  return { hash, codeHash: codeHashOf(fromHex(code)), flags: decodeFlags(fromHex(flags)) };
}

async function ifFound<Value>(asking: Promise<Value>): Promise<Value | undefined> {
  try {
    return await asking;
  } catch (error) {
    if (error instanceof GatewayError && error.words.includes("transaction not found")) return undefined;
    throw error;
  }
}

/** The messages, each with the logs of the shard that ran it, or `undefined` while one is on its way. */
async function arrived(gateway: Gateway, listed: readonly Message[]): Promise<Message[] | undefined> {
  const messages: Message[] = [];
  for (const message of listed) {
    const path = `/transaction/${message.hash}?withResults=true`;
    const record = (await ifFound(gateway.ask(messageRecordSchema, path)))?.transaction;
    // A node can report a refund that it has already paid as not executable.
    if (!record || !(ENDED.includes(record.status) || (message.isRefund && !WAITING.includes(record.status))))
      return undefined;
    messages.push(record.logs.length > 0 ? { ...message, logs: record.logs } : message);
  }
  return messages;
}

function unexplainedFailure(
  record: TransactionRecord,
  trace: Trace,
  verdict: z.output<typeof verdictSchema> = { status: "success", reason: "" },
): string | undefined {
  const misread = verdict.reason === "" && trace.hasRemark();
  if (record.status === "success" && (verdict.status === "success" || misread)) return undefined;
  return record.receipt?.data || verdict.reason.trim() || "the network gave no reason";
}

function isPlainTransfer(record: TransactionRecord): boolean {
  return record.processingTypeOnDestination === "MoveBalance";
}

function paidFor(record: TransactionRecord): bigint | undefined {
  return isPlainTransfer(record) ? record.fee : record.initiallyPaidFee;
}

/** The record's `fee` is worked out by one shard, which does not know what the others gave back. */
function feeOf(gateway: Gateway, record: TransactionRecord, trace: Trace): bigint {
  if (record.type === "unsigned") return 0n;
  const paid = readReply(gateway.name, wholeField, paidFor(record));
  const payer = record.relayerAddress
    ? readReply(gateway.name, addressField, record.relayerAddress)
    : record.sender;
  const refunds = readReply(gateway.name, z.array(wholeField), trace.refunds(payer));
  return readReply(
    gateway.name,
    wholeField,
    refunds.reduce((fee, refund) => fee - refund, paid),
  );
}
