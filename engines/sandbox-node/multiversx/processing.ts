// Runs one transaction on the sandbox, and adds the fee, the logs and the results that a node adds.

import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { codeHashOf } from "../../../interactors/chains/code-hash.ts";
import { fromHex, toHex, toUtf8 } from "../../../interactors/values/bytes.ts";
import { fromUnsigned } from "../../../sandbox/bytes.ts";
import type { Log, Outcome, Sandbox, World } from "../../../sandbox/index.ts";
import { execute } from "../state.ts";
import { feeFor, gasForBytes, MOST_SURPLUS_FACTOR } from "./fees.ts";
import { type Intent, readIntent } from "./intent.ts";

/** A "smart contract result". Addresses are in hex. */
export interface Message {
  readonly from: string;
  readonly to: string;
  readonly data: string;
  /** Set for the answer to the sender, which gives the unused gas back. */
  readonly refund?: bigint;
}

export interface Processed {
  readonly transaction: Transaction;
  readonly hash: string;
  readonly intent: Intent;
  readonly outcome: Outcome;
  /** Set if the sender could not pay the value, or the receiver refused it. The fee is charged all the same. */
  readonly invalid?: string;
  /** What a successful run needs. */
  readonly gasNeeded: bigint;
  readonly gasCharged: bigint;
  readonly logs: readonly Log[];
  readonly messages: readonly Message[];
}

type Ending = Pick<Processed, "gasCharged" | "logs" | "messages">;

const USER_ERROR = 4;
const EXECUTION_FAILED = 10;
const RETURN_CODES = [
  "ok",
  "function not found",
  "wrong signature for function",
  "contract not found",
  "user error",
  "out of gas",
  "account collision",
  "out of funds",
  "call stack overflow",
  "contract invalid",
  "execution failed",
  "upgrade failed",
];

export function returnCodeOf({ status }: Outcome): string {
  return RETURN_CODES[status] ?? String(status);
}

export function payerOf({ sender, relayer }: Transaction): string {
  return (relayer.isEmpty() ? sender : relayer).toHex();
}

/** The payer must hold the fee for the whole gas limit. */
export function processTransaction(sandbox: Sandbox, transaction: Transaction, hash: string): Processed {
  const { world } = sandbox;
  const { gasLimit, value } = transaction;
  const [sender, forBytes, intent] = [
    transaction.sender.toHex(),
    gasForBytes(transaction),
    readIntent(transaction),
  ];
  const { nonce } = world.createAccount(sender);
  credit(world, payerOf(transaction), -feeFor(transaction, gasLimit));

  const isAffordable = world.balance(sender, "EGLD") >= value;
  const refusal = isAffordable
    ? "malformed" in intent
      ? intent.malformed
      : undefined
    : "insufficient funds";
  const outcome =
    refusal === undefined && intent.transaction
      ? execute(sandbox, { ...intent.transaction, hash, gasLimit: gasLimit - forBytes }, EXECUTION_FAILED)
      : { status: USER_ERROR, message: refusal ?? "", results: [], logs: [] };
  // A failed run is rolled back with its nonce, which a node spends.
  world.setNonce(sender, nonce + 1n);

  const run = { transaction, hash, intent, outcome, gasNeeded: forBytes + (outcome.gasUsed ?? 0n) };
  const isInvalid = !isAffordable || (outcome.status !== 0 && intent.processing === "MoveBalance");
  if (isInvalid) return { ...run, invalid: outcome.message, gasCharged: gasLimit, logs: [], messages: [] };
  const ending = outcome.status === 0 ? succeeded(run) : failed(run);
  credit(world, payerOf(transaction), feeFor(transaction, gasLimit) - feeFor(transaction, ending.gasCharged));
  return { ...run, ...ending };
}

function credit(world: World, address: string, amount: bigint): void {
  world.setBalance(address, "EGLD", 0n, world.balance(address, "EGLD") + amount);
}

function failed({ transaction, outcome }: Omit<Processed, keyof Ending>): Ending {
  const signal = {
    address: transaction.receiver.toHex(),
    identifier: "signalError",
    topics: [transaction.sender.getPublicKey(), toUtf8(outcome.message)],
    data: [toUtf8(`@${toHex(toUtf8(returnCodeOf(outcome)))}`)],
  };
  return { gasCharged: transaction.gasLimit, logs: [signal, ...outcome.logs], messages: [] };
}

function succeeded(run: Omit<Processed, keyof Ending>): Ending {
  const { transaction, hash, intent, outcome, gasNeeded } = run;
  if (intent.processing === "MoveBalance") return { gasCharged: gasNeeded, logs: [], messages: [] };
  const sender = transaction.sender.toHex();
  const receiver = outcome.newAddress ?? intent.transfer?.to ?? transaction.receiver.toHex();
  const logs = [...withPayment(intent, outcome.logs), ...installationLogs(run, receiver)];
  const { call } = intent.transfer ?? {};
  const messages: Message[] = call ? [{ from: sender, to: receiver, data: join(call.func, call.args) }] : [];

  const answer = join("@6f6b", outcome.results);
  const [provided, used] = [transaction.gasLimit - gasForBytes(transaction), outcome.gasUsed ?? 0n];
  const isExcessive = provided > used * MOST_SURPLUS_FACTOR;
  const gasCharged = isExcessive ? transaction.gasLimit : gasNeeded;
  const refund = feeFor(transaction, transaction.gasLimit) - feeFor(transaction, gasCharged);
  const relayed = payerOf(transaction) !== sender;
  if (refund > 0n)
    messages.unshift({ from: receiver, to: payerOf(transaction), data: relayed ? "" : answer, refund });
  if (refund === 0n || relayed) {
    const remark = `@too much gas provided for processing: gas provided = ${provided}, gas used = ${used}`;
    const topics = [fromHex(sender), ...(isExcessive ? [toUtf8(remark)] : [])];
    logs.push({ address: receiver, identifier: "writeLog", topics, data: [toUtf8(answer)] });
  }
  if (outcome.newAddress === undefined)
    logs.push({ address: receiver, identifier: "completedTxEvent", topics: [fromHex(hash)], data: [] });
  return { gasCharged, logs, messages };
}

function join(first: string, parts: readonly Uint8Array[]): string {
  return [first, ...parts.map(toHex)].join("@");
}

/** A node logs a transaction's own tokens first, in a form of its own. */
function withPayment({ transfer }: Intent, logs: readonly Log[]): readonly Log[] {
  if (!transfer?.builtIn) return logs;
  const { from, to, payments, builtIn } = transfer;
  const sent = payments.flatMap(({ token, nonce, amount }) => [
    toUtf8(token),
    fromUnsigned(nonce),
    fromUnsigned(amount),
  ]);
  const data = [new Uint8Array(), toUtf8(builtIn.func), ...builtIn.args];
  return [
    { address: from, identifier: builtIn.func, topics: [...sent, fromHex(to)], data },
    ...(transfer.call ? logs : []),
  ];
}

function installationLogs({ intent: { transaction } }: Pick<Processed, "intent">, contract: string): Log[] {
  const isUpgrade = transaction?.kind === "call" && transaction.func === "upgradeContract";
  const code =
    transaction?.kind === "deploy" ? transaction.code : isUpgrade ? transaction.args[0] : undefined;
  if (!transaction || !code) return [];
  const topics = [contract, transaction.from, codeHashOf(code)].map(fromHex);
  return [{ address: contract, identifier: isUpgrade ? "SCUpgrade" : "SCDeploy", topics, data: [] }];
}
