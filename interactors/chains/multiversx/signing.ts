import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import * as z from "zod";
import { InputError } from "../../values/errors.ts";
import { parseJson } from "../../values/json.ts";
import { conform } from "../../values/schema.ts";
import type { Signer } from "../../wallets/signer.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import type { SignedTransaction } from "../transaction.ts";
import { hashField } from "./fields.ts";
import { type Gateway, SEND_PATH } from "./gateway.ts";
import { rejectionIn } from "./simulation.ts";

const SIGNATURE_BYTES = 64;

/** A wallet may sign with another key or change what it signs, and the hash would then name nothing. */
export async function signTransaction(unsigned: Transaction, signer: Signer): Promise<SignedTransaction> {
  const computer = new TransactionComputer();
  const signature = await signer.sign({
    chain: "multiversx",
    bytes: computer.computeBytesForSigning(unsigned),
    transaction: { ...unsigned.toPlainObject() },
  });
  const { sender } = unsigned;
  const valid =
    signature.length === SIGNATURE_BYTES &&
    ed25519.verify(signature, computer.computeBytesForSigning(unsigned), sender.getPublicKey());
  if (!valid) {
    throw new InputError(`the wallet's signature is not that of ${sender.toBech32()} for this transaction`);
  }
  const signed = new Transaction({ ...unsigned, signature });
  return { hash: computer.computeTransactionHash(signed), payload: JSON.stringify(signed.toPlainObject()) };
}

const payloadSchema = z.looseObject({ chainID: z.string(), signature: z.string() });
const sentSchema = z.object({ txHash: hashField });

export async function broadcast(gateway: Gateway, { hash, payload }: SignedTransaction): Promise<void> {
  const name = `transaction ${hash}`;
  const body = conform(payloadSchema, parseJson(payload, name), `${name} is not one of MultiversX`);
  const { txHash } = await gateway.ask(sentSchema, SEND_PATH, body).catch((error: unknown) => {
    const reason = rejectionIn(error);
    throw reason === undefined ? error : new RefusedError("the transaction", reason);
  });
  if (txHash !== hash) throw new NetworkError(`${gateway.name} took ${name} for another, ${txHash}`);
}
