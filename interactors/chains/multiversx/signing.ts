import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import * as z from "zod";
import { addressFromBytes } from "../../values/address.ts";
import { parseJson } from "../../values/json.ts";
import { parseWithSchema } from "../../values/schema.ts";
import type { Signer } from "../../wallets/signer.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import { hashField } from "../fields.ts";
import { checkSignature } from "../signature.ts";
import type { SignedTransaction } from "../transaction.ts";
import { type Gateway, SEND_PATH } from "./gateway.ts";
import { rejectionIn } from "./simulation.ts";

export async function signTransaction(unsigned: Transaction, signer: Signer): Promise<SignedTransaction> {
  const computer = new TransactionComputer();
  const signature = await signer.sign({
    chain: "multiversx",
    bytes: computer.computeBytesForSigning(unsigned),
    transaction: { ...unsigned.toPlainObject() },
  });
  const sender = addressFromBytes(unsigned.sender.getPublicKey(), "multiversx");
  checkSignature(sender, computer.computeBytesForSigning(unsigned), signature);
  const signed = new Transaction({ ...unsigned, signature });
  return { hash: computer.computeTransactionHash(signed), payload: JSON.stringify(signed.toPlainObject()) };
}

const payloadSchema = z.looseObject({ chainID: z.string(), signature: z.string() });
const sentSchema = z.object({ txHash: hashField });

export async function broadcast(gateway: Gateway, { hash, payload }: SignedTransaction): Promise<void> {
  const name = `transaction ${hash}`;
  const body = parseWithSchema(payloadSchema, parseJson(payload, name), `${name} is not one of MultiversX`);
  const { txHash } = await gateway.ask(sentSchema, SEND_PATH, body).catch((error: unknown) => {
    const reason = rejectionIn(error);
    throw reason === undefined ? error : new RefusedError("the transaction", reason);
  });
  if (txHash !== hash) throw new NetworkError(`${gateway.name} took ${name} for another, ${txHash}`);
}
