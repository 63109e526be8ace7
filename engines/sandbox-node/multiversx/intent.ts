// Reads what a transaction's receiver, value and data ask for.

import type { Transaction as Envelope } from "@multiversx/sdk-core/out/core/transaction.js";
import { fromHex, fromUtf8 } from "../../../interactors/values/bytes.ts";
import { isBuiltIn } from "../../../sandbox/builtins/index.ts";
import { isContractAddress } from "../../../sandbox/chains/addresses.ts";
import type { Transfer } from "../../../sandbox/chains/rules.ts";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import type { Transaction } from "../../../sandbox/index.ts";
import { parseTransfer } from "../../../sandbox/vm/transfer-functions.ts";

/** The node's names for the kinds of transaction. */
export type Processing = "MoveBalance" | "SCDeployment" | "SCInvoking" | "BuiltInFunctionCall";

export type Intent =
  | {
      readonly processing: Processing;
      readonly transaction: Transaction;
      /** Set if it sends tokens. It has a `call` only if the receiver is a contract. */
      readonly transfer?: Omit<Transfer, "type">;
    }
  | {
      readonly processing: Processing;
      readonly malformed: string;
      readonly transaction?: never;
      readonly transfer?: never;
    };

const NO_ADDRESS = "00".repeat(32);
const WASM_VM = "0500";
const CALL_DATA = /^[^@]+(@([0-9a-f]{2})*)*$/i;

export function readIntent({ sender, receiver, value, data }: Envelope): Intent {
  const [from, to, text] = [sender.toHex(), receiver.toHex(), fromUtf8(data)];
  const payments = value > 0n ? [{ token: "EGLD", nonce: 0n, amount: value }] : [];
  const [func = "", ...hexArgs] = text.split("@");
  const builtIn = isBuiltIn("multiversx", func);
  // Data that is sent to a wallet is only a note.
  if (text === "" || !(builtIn || isContractAddress(to)))
    return { processing: "MoveBalance", transaction: { kind: "transfer", from, to, payments } };

  const processing = to === NO_ADDRESS ? "SCDeployment" : builtIn ? "BuiltInFunctionCall" : "SCInvoking";
  if (!CALL_DATA.test(text)) return { processing, malformed: "tokenize failed" };
  const args = hexArgs.map(fromHex);
  if (to === NO_ADDRESS) {
    const [, metadata, ...rest] = args;
    if (!/^([0-9a-f]{2})+$/i.test(func)) return { processing, malformed: "invalid smart contract code" };
    if (!metadata || hexArgs[0] !== WASM_VM) return { processing, malformed: "invalid deploy arguments" };
    const code = { code: fromHex(func), flags: decodeFlags(metadata) };
    return { processing, transaction: { kind: "deploy", from, ...code, args: rest, payments } };
  }
  const transaction = { kind: "call", from, to, func, args, payments } as const;
  return { processing, transaction, transfer: tokensSentBy(transaction) };
}

function tokensSentBy(call: Transaction & { kind: "call" }): Omit<Transfer, "type"> | undefined {
  try {
    const transfer = parseTransfer("multiversx", call);
    return transfer && !isContractAddress(transfer.to) ? { ...transfer, call: undefined } : transfer;
  } catch {
    // Running the transaction reports what is wrong with its arguments.
    return undefined;
  }
}
