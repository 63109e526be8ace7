import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { base64 } from "@scure/base";
import * as z from "zod";
import { parseAddress } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import { isRecord, parseJson } from "../../values/json.ts";
import { parseWithSchema } from "../../values/schema.ts";
import type { Signer, SigningRequest } from "../../wallets/signer.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import { base64Field, hashField } from "../fields.ts";
import { checkSignature } from "../signature.ts";
import type { ImportedTransaction, SignedTransaction } from "../transaction.ts";
import { originOf } from "./encoding.ts";
import { addressField, wholeField } from "./fields.ts";
import { type Gateway, SEND_PATH } from "./gateway.ts";
import { rejectionIn } from "./simulation.ts";
import { signableField } from "./terms.ts";

/** Gets the sender's signature, and then those of any guardian and relayer. */
export async function signTransaction(prepared: Transaction, signer: Signer): Promise<SignedTransaction> {
  const [computer, unsigned] = [new TransactionComputer(), new Transaction(prepared)];
  if (signer.signsHash) computer.applyOptionsForHashSigning(unsigned);
  const { sender, guardian, relayer, ...plain } = unsigned.toPlainObject();
  if (guardian && !signer.guardian)
    throw new InputError(`${sender} is guarded, so its guardian ${guardian} must sign too (--guardian)`);
  const request: SigningRequest = {
    chain: "multiversx",
    bytes: computer.computeBytesForVerifying(unsigned),
    transaction: { sender, guardian, relayer, ...plain },
  };
  const signed = new Transaction({ ...unsigned, signature: await signer.sign(request) });
  if (guardian && signer.guardian) signed.guardianSignature = await signer.guardian.sign(request);
  if (relayer && signer.relayer) signed.relayerSignature = await signer.relayer.sign(request);
  return checked(signed);
}

function checked(signed: Transaction): SignedTransaction {
  const computer = new TransactionComputer();
  const bytes = computer.computeBytesForVerifying(signed);
  checkSignature(parseAddress(signed.sender), bytes, signed.signature);
  if (!signed.guardian.isEmpty())
    checkSignature(parseAddress(signed.guardian), bytes, signed.guardianSignature, "guardian");
  if (!signed.relayer.isEmpty())
    checkSignature(parseAddress(signed.relayer), bytes, signed.relayerSignature, "relayer");
  return { hash: computer.computeTransactionHash(signed), payload: JSON.stringify(signed.toPlainObject()) };
}

const numberField = signableField.transform(Number);
const signatureField = z
  .string()
  .regex(/^([0-9a-f]{128})?$/i, "expected 64 bytes in hex")
  .nullish()
  .transform((text) => text ?? "");
const optionalAddress = z
  .union([z.literal(""), addressField])
  .nullish()
  .transform((text) => text || undefined);
const base64Text = base64Field.transform((bytes) => base64.encode(bytes));

/** A transaction as sdk-core and mxpy write it, and as a gateway takes it. */
export const plainSchema = z.object({
  nonce: numberField,
  value: wholeField.transform(String),
  sender: addressField,
  receiver: addressField,
  senderUsername: base64Text,
  receiverUsername: base64Text,
  gasPrice: numberField,
  gasLimit: numberField,
  data: base64Text,
  chainID: z.string().min(1),
  version: numberField,
  options: numberField.optional(),
  guardian: optionalAddress,
  relayer: optionalAddress,
  signature: signatureField,
  guardianSignature: signatureField,
  relayerSignature: signatureField,
});

export function readSigned(text: string, name: string): ImportedTransaction {
  const json = parseJson(text, name);
  // mxpy wraps the transaction in one of these.
  const inner = isRecord(json) ? (json.emittedTransaction ?? json.tx ?? json) : json;
  const plain = parseWithSchema(plainSchema, inner, `${name} is not a MultiversX transaction`);
  const { sender, receiver, nonce, value, data, chainID: chainId } = plain;
  const transaction = Transaction.newFromPlainObject(plain);
  if (transaction.version < 2 && transaction.options !== 0)
    throw new InputError(`${name} has options, which need version 2`);
  return {
    ...checked(transaction),
    chainId,
    origin: originOf(sender, receiver, transaction.data),
    nonce: BigInt(nonce),
    fields: { receiver, value, data },
  };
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
