import * as z from "zod";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import { ADDRESS_BYTES, type Address, addressFromBytes, addressToBytes } from "../../values/address.ts";
import { fromHex, fromUtf8, toHex } from "../../values/bytes.ts";
import type { DeploymentInfo } from "../chain.ts";
import { codeHashOf } from "../code-hash.ts";
import { NetworkError } from "../errors.ts";
import { base64Field, hashField, listField } from "../fields.ts";
import type { Log, Origin, Receipt, TransactionStatus } from "../transaction.ts";
import type { Api } from "./api.ts";
import { rawSchema } from "./built.ts";
import { logsSchema, withoutBookkeeping } from "./events.ts";
import { base64Address, wholeOrZero } from "./fields.ts";
import { decodeOperation, SMART_CONTRACT } from "./wire.ts";

const recordSchema = z.object({
  hash: hashField,
  status: z.enum(["pending", "onChain"]),
  RawData: rawSchema.extend({ Sender: base64Address }),
  Result: wholeOrZero,
  ResultCode: wholeOrZero,
  Receipts: listField(z.object({ Data: listField(base64Field) })),
  logs: logsSchema.nullish(),
});

type TransactionRecord = z.output<typeof recordSchema>;

/** For a failure that left no message. */
const RESULT_CODES = new Map([
  [1n, "insufficient funds"],
  [2n, "an account is missing or invalid"],
  [4n, "invalid contract or payment"],
  [5n, "contract not found"],
  [6n, "invalid fee"],
  [7n, "invalid parameter, such as royalties that have changed"],
  [30n, "the sender is also the receiver"],
  [31n, "asset is paused"],
  [55n, "function not found"],
  [57n, "the contract refused"],
  [58n, "out of gas"],
  [62n, "execution failed"],
  [63n, "upgrade failed"],
  [65n, "the token's issuer does not allow this transfer"],
]);

async function fetchRecord(node: Api, hash: string): Promise<TransactionRecord | undefined> {
  if (!hashField.safeParse(hash).success) return undefined;
  const answer = await node.read(`/transaction/${hash}?withResults=true`);
  if (answer.error.endsWith("transaction not found")) return undefined;
  const record = answer.data(z.object({ transaction: recordSchema })).transaction;
  if (record.hash !== hash) throw new NetworkError(`the node was asked for ${hash}, and gave ${record.hash}`);
  return record;
}

export async function fetchDeployment(
  node: Api,
  contract: Address,
  hash: string,
): Promise<DeploymentInfo | undefined> {
  const record = await fetchRecord(node, hash);
  if (record?.RawData.Contract.length !== 1 || record.Result !== 0n || record.ResultCode !== 0n)
    return undefined;
  const { sender, endpoint, to } = originOf(record);
  if (endpoint !== "init" || to !== undefined || deployedBy(sender, record.logs ?? []) !== contract)
    return undefined;
  const [code = "", , flags = ""] = fromUtf8(record.RawData.Data[0] ?? new Uint8Array()).split("@");
  return { hash, codeHash: codeHashOf(fromHex(code)), flags: decodeFlags(fromHex(flags)) };
}

export async function fetchStatus(node: Api, hash: string): Promise<TransactionStatus> {
  const record = await fetchRecord(node, hash);
  if (!record) return { state: "unknown" };
  if (record.status === "pending") return { state: "pending" };
  const origin = originOf(record);
  if (record.Result !== 0n || record.ResultCode !== 0n)
    return { state: "failed", origin, reason: reasonOf(record), fee: feeOf(record) };
  return { state: "succeeded", origin, receipt: receiptOf(record, origin) };
}

function originOf({ RawData: { Sender: sender, Contract, Data } }: TransactionRecord): Origin {
  const operation = Contract[0] && decodeOperation(Contract[0].Type, Contract[0].Parameter.value);
  if (operation?.callType === 1n) return { sender, endpoint: "init" };
  if (operation?.to.length !== ADDRESS_BYTES) return { sender };
  const to = addressFromBytes(operation.to, "klever");
  if (operation.type !== SMART_CONTRACT) return { sender, to };
  const name = fromUtf8(Data[0] ?? new Uint8Array()).replace(/@.*/s, "");
  return { sender, to, endpoint: name === "upgradeContract" ? "upgrade" : name };
}

function feeOf({ RawData }: TransactionRecord): bigint {
  return RawData.KAppFee + RawData.BandwidthFee;
}

function receiptOf(record: TransactionRecord, { sender, to, endpoint }: Origin): Receipt {
  const { hash, logs } = record;
  const fee = feeOf(record);
  if (endpoint === undefined) return { hash, fee, results: createdAssets(record), logs: [] };
  // Every call that succeeds logs its results, but a node that cannot find the logs leaves them out in silence.
  const returned = logs?.findLast(({ identifier }) => identifier === "ReturnData");
  if (!logs || !returned) {
    throw new NetworkError(`transaction ${hash} succeeded, but the node has no record of its results`);
  }
  const deployed = to === undefined ? deployedBy(sender, logs) : undefined;
  return { hash, fee, deployed, results: returned.data, logs: withoutBookkeeping(logs) };
}

/** A receipt starts with its type, which is 1 for a new asset. The asset's identifier follows. */
function createdAssets({ Receipts }: TransactionRecord): Uint8Array[] {
  return Receipts.flatMap(({ Data: [header, id] }) => (header?.[0] === 1 && id ? [id] : []));
}

/** A new contract may deploy others as it starts. */
function deployedBy(sender: Address, logs: readonly Log[]): Address | undefined {
  const owner = toHex(addressToBytes(sender));
  return logs.findLast(
    ({ identifier, topics: [, by] }) => identifier === "SCDeploy" && by && toHex(by) === owner,
  )?.address;
}

/** The VM logs a trace with its root cause last. Each line is `file:line [message]`, and may end in `[endpoint]`. */
function reasonOf({ logs, ResultCode }: TransactionRecord): string {
  const trace = logs?.findLast(({ identifier }) => identifier === "internalVMErrors");
  const [text, endpoint] = [trace?.data[0], trace?.topics[1]].map((bytes) => (bytes ? fromUtf8(bytes) : ""));
  const cause = text?.split(/\n\t\S+:\d+ ?/).at(-1) ?? "";
  const bare = cause.endsWith(`] [${endpoint}]`) ? cause.slice(0, -` [${endpoint}]`.length) : cause;
  const message = bare.replace(/^\[(.*)\]$/s, "$1");
  return message || `${RESULT_CODES.get(ResultCode) ?? "it failed"} (result code ${ResultCode})`;
}
