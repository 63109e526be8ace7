// Transactions and their results, as the gateway reports them.

import { holdingName } from "../../../interactors/chains/multiversx/tokens.ts";
import { fromUtf8, toHex } from "../../../interactors/values/bytes.ts";
import { feeFor, gasForBytes } from "./fees.ts";
import { addressOf, base64, blockInfo, eventOf, hashOf, timestamps } from "./json.ts";
import type { Mined } from "./node.ts";
import { type Message, type Processed, returnCodeOf } from "./processing.ts";

export function messageHash({ hash }: Processed, index: number): string {
  return hashOf(`result ${index} of ${hash}`);
}

/** It says `success` even of a revert, as a node does. */
export function statusOf({ invalid }: Processed): string {
  return invalid === undefined ? "success" : "invalid";
}

export function verdictOf({ outcome, logs }: Processed): object {
  const errors = logs.find(({ identifier }) => identifier === "internalVMErrors")?.data[0];
  if (outcome.status === 0 && !errors) return { reason: "", status: "success" };
  return { reason: errors ? fromUtf8(errors) : outcome.message, status: "fail" };
}

export function recordOf(mined: Mined, withResults: boolean): object {
  const { transaction, hash, intent, gasCharged, invalid, logs } = mined;
  const { nonce, value, sender, receiver, gasPrice, gasLimit, data, chainID, version, options, relayer } =
    transaction;
  const results = resultsOf(mined).map(([hash, result]) => ({ hash, ...result }));
  const logAddress = intent.processing === "SCDeployment" ? sender : receiver;
  return {
    type: invalid === undefined ? "normal" : "invalid",
    processingTypeOnSource: intent.processing,
    processingTypeOnDestination: intent.transfer?.call ? "SCInvoking" : intent.processing,
    hash,
    nonce,
    value: String(value),
    receiver: receiver.toBech32(),
    sender: sender.toBech32(),
    gasPrice,
    gasLimit,
    ...(data.length > 0 && { data: base64(data) }),
    signature: toHex(transaction.signature),
    ...(!relayer.isEmpty() && {
      relayerAddress: relayer.toBech32(),
      relayerSignature: toHex(transaction.relayerSignature),
    }),
    ...placeOf(mined, invalid === undefined ? "TxBlock" : "InvalidBlock"),
    ...(withResults && {
      gasUsed: gasCharged,
      fee: String(feeFor(transaction, gasCharged)),
      ...(results.length > 0 && { smartContractResults: results }),
      ...(logs.length > 0 && { logs: { address: logAddress.toBech32(), events: logs.map(eventOf) } }),
      ...(invalid !== undefined && { receipt: receiptOf(mined) }),
    }),
    status: statusOf(mined),
    ...operationOf(mined),
    initiallyPaidFee: String(feeFor(transaction, gasLimit)),
    chainID,
    version,
    options,
  };
}

/** A result has a record of its own, under its own hash. */
export function messageRecordOf(mined: Mined, message: Message, index: number): object {
  const { transaction, hash } = mined;
  const processing = message.refund ? "MoveBalance" : "SCInvoking";
  return {
    type: "unsigned",
    processingTypeOnSource: processing,
    processingTypeOnDestination: processing,
    hash: messageHash(mined, index),
    nonce: nonceOf(mined, message),
    value: String(message.refund ?? 0n),
    receiver: addressOf(message.to),
    sender: addressOf(message.from),
    gasPrice: transaction.gasPrice,
    gasUsed: 0,
    data: base64(message.data),
    previousTransactionHash: hash,
    originalTransactionHash: hash,
    ...placeOf(mined, "SmartContractResultBlock"),
    status: "success",
    operation: "transfer",
    fee: "0",
    ...(message.refund && { isRefund: true }),
    callType: "directCall",
    options: 0,
  };
}

export function costOf(run: Processed): object {
  const { outcome, logs, invalid } = run;
  if (outcome.status !== 0) {
    const returnMessage = `${invalid === undefined ? returnCodeOf(outcome) : "failed transaction"}: ${outcome.message}`;
    return { txGasUnits: 0, returnMessage, smartContractResults: null };
  }
  // A node adds one unit, because the VM stops a call that has no gas left.
  const runsCode = run.intent.processing !== "MoveBalance";
  const cost = {
    txGasUnits: run.gasNeeded + (runsCode ? 1n : 0n),
    returnMessage: "",
    smartContractResults: null,
  };
  if (!runsCode) return cost;
  const events = logs.map((log) => ({
    ...eventOf(log),
    // A simulation stores no code, so it has no hash for it.
    ...(log.identifier === "SCDeploy" && { topics: [...log.topics.slice(0, 2).map(base64), null] }),
    data: log.data[0] ? base64(log.data[0]) : null,
    additionalData: null,
  }));
  return { ...cost, smartContractResults: Object.fromEntries(resultsOf(run)), logs: { address: "", events } };
}

export function simulationOf(run: Processed): object {
  const { outcome, hash, invalid, messages } = run;
  if (invalid !== undefined) {
    const receipts = { [hashOf(`receipt of ${hash}`)]: receiptOf(run) };
    return { status: "fail", failReason: "failed transaction, gas consumed", receipts, hash };
  }
  if (outcome.status !== 0) return { status: "fail", failReason: returnCodeOf(outcome), hash };
  return {
    status: "success",
    ...(messages.length > 0 && { scResults: Object.fromEntries(resultsOf(run)) }),
    hash,
  };
}

function receiptOf({ transaction, hash, invalid }: Processed): object {
  const value = feeFor(transaction, transaction.gasLimit);
  return { value, sender: transaction.sender.toBech32(), data: invalid, txHash: hash };
}

function resultsOf(run: Processed): [hash: string, result: object][] {
  const { transaction, hash, messages } = run;
  return messages.map((message, index) => [
    messageHash(run, index),
    {
      nonce: nonceOf(run, message),
      value: message.refund ?? 0n,
      receiver: addressOf(message.to),
      sender: addressOf(message.from),
      data: message.data,
      prevTxHash: hash,
      originalTxHash: hash,
      gasLimit: message.refund ? 0n : transaction.gasLimit - gasForBytes(transaction),
      gasPrice: transaction.gasPrice,
      callType: 0,
      operation: "transfer",
      ...(message.refund
        ? { isRefund: true }
        : { originalSender: transaction.sender.toBech32(), function: message.data.split("@")[0] }),
    },
  ]);
}

function nonceOf({ transaction }: Processed, { refund }: Message): bigint {
  return refund ? transaction.nonce + 1n : 0n;
}

/** The one shard's block is also the metachain's, so a transaction is final at once. */
function placeOf({ block }: Mined, miniblockType: string): object {
  const { nonce, hash } = blockInfo(block);
  return {
    round: block.round,
    epoch: block.epoch,
    sourceShard: 0,
    destinationShard: 0,
    blockNonce: nonce,
    blockHash: hash,
    notarizedAtSourceInMetaNonce: nonce,
    NotarizedAtSourceInMetaHash: hash,
    notarizedAtDestinationInMetaNonce: nonce,
    notarizedAtDestinationInMetaHash: hash,
    miniblockType,
    miniblockHash: hashOf(`${miniblockType} ${nonce}`),
    hyperblockNonce: nonce,
    hyperblockHash: hash,
    ...timestamps(block),
  };
}

function operationOf({ intent: { processing, transaction, transfer } }: Processed): object {
  if (transaction?.kind !== "call")
    return { operation: processing === "SCDeployment" ? "scDeploy" : "transfer" };
  if (processing === "SCInvoking") return { operation: "transfer", function: transaction.func };
  return {
    ...(transfer && {
      tokens: transfer.payments.map(({ token, nonce }) => holdingName(token, nonce)),
      esdtValues: transfer.payments.map(({ amount }) => String(amount)),
    }),
    operation: transaction.func,
    ...(transfer?.call && { function: transfer.call.func }),
  };
}
