// What the models of the contracts that deal in shares have in common.

import type { SandboxChain } from "../../chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../values/address.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import type { Signer } from "../../wallets/signer.ts";
import { type Action, freezeAction, outsideAction, type Prediction } from "./actions.ts";
import type { Bank } from "./bank.ts";
import type { Dice } from "./dice.ts";

/** People with money and shares, on a sandbox. */
export interface Market {
  readonly chain: SandboxChain;
  readonly bank: Bank;
  /** The owner is one of them. */
  readonly users: readonly Signer[];
  /** The second is freezable on MultiversX. */
  readonly tokens: readonly [native: TokenId, issued: TokenId];
  readonly shareToken: TokenId;
  now: bigint;
}

/** Far above 2^53, and small enough for Klever to hold everyone's together. */
const FUNDS = 2n * 10n ** 18n;

export async function fundUsers(chain: SandboxChain): Promise<Pick<Market, "users" | "tokens">> {
  const users = Object.values(chain.accounts);
  const issued = await chain.issue({ ticker: "USD", decimals: 6, freezable: chain.kind === "multiversx" });
  const tokens = [chain.nativeToken.id, issued.id] as const;
  for (const { address } of users) for (const token of tokens) await chain.mint(address, token, FUNDS);
  return { users, tokens };
}

export function sharesOf({ shareToken }: Market, asset: bigint, amount: bigint): Payment {
  return { token: shareToken, nonce: asset, amount };
}

export function sharesHeld({ bank, shareToken }: Market, holder: Address, asset: bigint): bigint {
  return bank.balance(holder, { token: shareToken, nonce: asset });
}

/** For an endpoint that takes one payment, in `token`. */
export function paymentRules(
  { bank }: Market,
  payer: Address,
  paid: readonly Payment[],
  token: TokenId | undefined,
): Prediction["broken"] {
  return {
    frozen: paid.some((payment) => bank.blocks(payer, payment)),
    "insufficient funds": paid.some((payment) => payment.amount > bank.balance(payer, payment)),
    "number of transfers": paid.length !== 1,
    "wrong token": paid.length === 1 && paid[0]?.token !== token,
  };
}

/** Mostly `payment`. Otherwise nothing, another token in its place, or another beside it. */
export function somePayments({ tokens }: Market, dice: Dice, payment: Payment): Payment[] {
  const other = { token: tokens[payment.token === tokens[0] ? 1 : 0], amount: payment.amount };
  return dice.mostly([[payment]], [[], [other], [payment, other]], 15);
}

/** All of `most`, one, or a part: at least one. */
export function someOf(dice: Dice, most: bigint): bigint {
  return dice.pick([most, most, 1n, (most * BigInt(dice.below(100))) / 100n]) || 1n;
}

export function mostlyOwner({ chain, users }: Market, dice: Dice): Signer {
  return dice.mostly([chain.accounts.owner], users, 20);
}

/** Moves shares of one of `assets` between two wallets, if anyone has any. */
export function someTransfer(market: Market, dice: Dice, assets: readonly bigint[]): Action | undefined {
  const { chain, bank, users } = market;
  const holdings = assets.flatMap((asset) =>
    users.filter(({ address }) => sharesHeld(market, address, asset) > 0n).map((from) => ({ asset, from })),
  );
  if (holdings.length === 0) return undefined;
  const { asset, from } = dice.pick(holdings);
  const to = dice.pick(users.filter((user) => user !== from)).address;
  const payment = sharesOf(market, asset, someOf(dice, sharesHeld(market, from.address, asset)));
  return outsideAction(
    "transfer",
    { from: from.address, to, payment },
    () => chain.send(from, { kind: "transfer", to, payments: [payment] }),
    () => bank.move(from.address, to, payment),
  );
}

/** Freezes or unfreezes a user, on the chain that can. */
export function someFreeze(market: Market, dice: Dice): Action | undefined {
  const { chain, bank, users, tokens } = market;
  if (chain.kind !== "multiversx") return undefined;
  const { address } = dice.mostly(frozenUsers(market), users, 50);
  return freezeAction(chain, bank, address, tokens[1], !bank.isFrozen(address, tokens[1]));
}

export function unfreezeAll(market: Market): Action[] {
  const { chain, bank, tokens } = market;
  return frozenUsers(market).map(({ address }) => freezeAction(chain, bank, address, tokens[1], false));
}

function frozenUsers({ bank, users, tokens }: Market): Signer[] {
  return users.filter(({ address }) => bank.isFrozen(address, tokens[1]));
}
