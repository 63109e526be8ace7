import type { Address } from "../values/address.ts";
import { formatAmount } from "../values/amount.ts";
import { KLEVER_MAX_AMOUNT } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { type Denomination, normalizeTokenId, type Payment } from "../values/token.ts";
import type { Chain } from "./chain.ts";
import { FeeLimitError, RefusedError } from "./errors.ts";
import { actionOf, type PreparedTransaction, type TransactionRequest } from "./transaction.ts";

/** Comes before the simulation, whose refusal would not name the amounts. */
export async function checkPayments(
  chain: Chain,
  sender: Address,
  request: TransactionRequest,
): Promise<void> {
  for (const { token, amount } of request.payments) {
    if (amount > 0n && (chain.kind !== "klever" || amount <= KLEVER_MAX_AMOUNT)) continue;
    const info = await denominationOf(chain, token);
    const shown = formatAmount(amount, info);
    throw new InputError(
      amount <= 0n
        ? `a payment must be above zero, not ${shown}`
        : `${shown} is more than Klever can hold, which is ${formatAmount(KLEVER_MAX_AMOUNT, info)}`,
    );
  }
  await checkBalances(chain, sender, request, request.payments, "");
}

export function checkFee(native: Denomination, request: TransactionRequest, fee: bigint, limit = fee): void {
  if (fee <= limit) return;
  throw new FeeLimitError(
    actionOf(request),
    `its fee of ${formatAmount(fee, native)} is above the limit of ${formatAmount(limit, native)}: raise the limit (--max-fee) if that fee is right`,
    fee,
  );
}

/** The sender must hold the fee and the royalties on top of the payments. */
export async function checkCosts(chain: Chain, prepared: PreparedTransaction): Promise<void> {
  const { sender, request, expected, royalties = [], relayer } = prepared;
  const extras = [{ token: chain.nativeToken.id, amount: relayer ? 0n : expected.fee }, ...royalties];
  if (extras.every(({ amount }) => amount === 0n)) return;
  await checkBalances(chain, sender, request, [...request.payments, ...extras], " with fees");
}

/** An unregistered token is shown in its smallest unit. */
export async function denominationOf(chain: Chain, token: string): Promise<Denomination> {
  const id = normalizeTokenId(token, chain.kind);
  return (await chain.token(id)) ?? { id, decimals: 0 };
}

async function checkBalances(
  chain: Chain,
  sender: Address,
  request: TransactionRequest,
  costs: readonly Payment[],
  note: string,
): Promise<void> {
  const totals = new Map<string, Required<Payment>>();
  for (const { token: spelling, nonce = 0n, amount } of costs) {
    const token = normalizeTokenId(spelling, chain.kind);
    const key = `${token}/${nonce}`;
    totals.set(key, { token, nonce, amount: amount + (totals.get(key)?.amount ?? 0n) });
  }
  for (const { token, nonce, amount } of totals.values()) {
    const balance = await chain.balance(sender, token, nonce);
    if (amount <= balance) continue;
    const info = await denominationOf(chain, token);
    throw new RefusedError(
      actionOf(request),
      `insufficient funds: it needs ${formatAmount(amount, info)}${note}, and ${sender} has ${formatAmount(balance, info)}`,
    );
  }
}
