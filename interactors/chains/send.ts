import type { Address } from "../values/address.ts";
import { formatAmount } from "../values/amount.ts";
import { KLEVER_MAX_AMOUNT } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Chain, Guard } from "./chain.ts";
import { NetworkError, RefusedError } from "./errors.ts";
import type { Receipt, TransactionRequest } from "./transaction.ts";

const POLL_MS = 1000;
const PATIENCE_MS = 180_000;

/** `Chain.send`, the same for every chain. */
export async function sendTransaction(
  chain: Chain,
  signer: Signer,
  request: TransactionRequest,
  guard?: Guard,
): Promise<Receipt> {
  await guard?.();
  await checkPayments(chain, signer.address, request);
  const prepared = await chain.prepare(signer.address, request);
  const signed = await prepared.sign(signer);
  await chain.broadcast(signed);
  return await waitFor(chain, signed.hash, actionOf(request));
}

/** What a request does, in a word, for messages. */
export function actionOf(request: TransactionRequest): string {
  return request.kind === "call" ? request.endpoint : request.kind;
}

async function checkPayments(chain: Chain, sender: Address, request: TransactionRequest): Promise<void> {
  for (const { token, nonce, amount } of request.payments) {
    const tooLarge = chain.kind === "klever" && amount > KLEVER_MAX_AMOUNT;
    const balance = await chain.balance(sender, token, nonce);
    if (amount > 0n && !tooLarge && amount <= balance) continue;
    const info = (await chain.token(token)) ?? { id: token, decimals: 0 };
    const shown = formatAmount(amount, info);
    if (amount <= 0n) throw new InputError(`a payment must be above zero, not ${shown}`);
    if (tooLarge) {
      throw new InputError(
        `${shown} is more than Klever can hold, which is ${formatAmount(KLEVER_MAX_AMOUNT, info)}`,
      );
    }
    throw new RefusedError(
      actionOf(request),
      `insufficient funds: it needs ${shown}, and ${sender} has ${formatAmount(balance, info)}`,
    );
  }
}

async function waitFor(chain: Chain, hash: string, action: string): Promise<Receipt> {
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    const status = await chain.status(hash);
    if (status.state === "succeeded") return status.receipt;
    if (status.state === "failed") throw new RefusedError(action, status.reason, hash);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  throw new NetworkError(
    `transaction ${hash} has not finished after ${PATIENCE_MS / 1000} seconds, and still may`,
  );
}
