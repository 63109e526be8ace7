import type { Transaction } from "../../../sandbox/index.ts";
import { type Address, addressFromBytes, addressToBytes } from "../../values/address.ts";
import { fromHex, toHex } from "../../values/bytes.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { normalizeTokenId } from "../../values/token.ts";
import type { Effects, Log, Origin, TransactionRequest } from "../transaction.ts";
import { estimateGas } from "./gas-estimate.ts";
import type { TransactionEntry } from "./history.ts";

type Outcome = TransactionEntry["outcome"];

/** The sandbox holds addresses as hex. */
export function toKey(address: Address, chain: ChainKind): string {
  return toHex(addressToBytes(address, chain));
}

export function fromKey(key: string, chain: ChainKind): Address {
  return addressFromBytes(fromHex(key), chain);
}

export function toTransaction(sender: Address, request: TransactionRequest, chain: ChainKind): Transaction {
  const from = toKey(sender, chain);
  const payments = request.payments.map(({ token, nonce = 0n, amount }) => ({
    token: normalizeTokenId(token, chain),
    nonce,
    amount,
  }));
  if (request.kind === "deploy") return { ...request, from, payments };
  const to = toKey(request.to, chain);
  if (request.kind === "call")
    return { kind: "call", from, to, func: request.endpoint, args: request.args, payments };
  return { ...request, from, to, payments };
}

export function toOrigin(transaction: Transaction, chain: ChainKind): Origin {
  const sender = fromKey(transaction.from, chain);
  if (transaction.kind === "deploy") return { sender, endpoint: "init" };
  const to = fromKey(transaction.to, chain);
  if (transaction.kind === "transfer") return { sender, to };
  return { sender, to, endpoint: transaction.kind === "call" ? transaction.func : "upgrade" };
}

export function toLogs({ logs }: Outcome, chain: ChainKind): Log[] {
  return logs.map((log) => ({ ...log, address: fromKey(log.address, chain) }));
}

export function toEffects(transaction: Transaction, outcome: Outcome, chain: ChainKind): Effects {
  const { results, gasUsed } = outcome;
  const gas = gasUsed === undefined ? undefined : estimateGas(transaction, gasUsed);
  return { results, logs: toLogs(outcome, chain), fee: 0n, ...(gas && { gas }) };
}

export function reasonOf({ message, detail }: Outcome): string {
  return detail ? `${message} (${detail})` : message;
}
