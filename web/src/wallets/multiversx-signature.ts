import type { IPlainTransactionObject } from "@multiversx/sdk-core/out/core/interfaces.js";
import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import type { SigningRequest } from "../../../interactors/chains.ts";
import { GUARDIAN_SIGNATURES, NOT_SIGNED, OTHER_ACCOUNT, WalletError } from "./wallet.ts";

interface Provider {
  signTransaction(transaction: Transaction): Promise<Transaction | undefined>;
}

/** No provider tells a page which network its wallet is on. Only what the wallet hands back can show it. */
export async function signatureFrom(provider: Provider, request: SigningRequest): Promise<Uint8Array> {
  const asked = Transaction.newFromPlainObject(request.transaction as unknown as IPlainTransactionObject);
  const signed = await provider.signTransaction(asked).catch((cause: unknown) => {
    throw new WalletError(NOT_SIGNED, { cause });
  });
  if (!signed) throw new WalletError(NOT_SIGNED);
  if (signed.chainID !== asked.chainID) {
    throw new WalletError(
      "the wallet is on another network than this site: switch its network, and try again",
    );
  }
  if (!signed.sender.equals(asked.sender)) throw new WalletError(OTHER_ACCOUNT);
  GUARDIAN_SIGNATURES.set(request, signed.guardianSignature);
  return signed.signature;
}
