import type { Chain, Guard } from "../chains/chain.ts";
import { type AddressLike, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import type { Payment, TokenId } from "../values/token.ts";
import { count } from "../values/words.ts";

/** Builds a payment of `shares`, or of all the holder's shares, and a guard that checks the balance. */
export async function sharePayment(
  chain: Chain,
  given: AddressLike,
  token: TokenId,
  asset: bigint,
  shares: bigint | undefined,
): Promise<{ readonly payments: Payment[]; readonly guard: Guard }> {
  if (shares !== undefined && shares < 1n)
    throw new InputError(`the number of shares must be at least 1, not ${shares}`);
  const holder = parseAddress(given);
  const held = await chain.balance(holder, token, asset);
  const amount = shares ?? held;
  const guard = async (): Promise<void> => {
    if (held === 0n || amount > held)
      throw new InputError(`${holder} has ${count(held, "share")} of asset ${asset} in its wallet`);
  };
  return { payments: [{ token, nonce: asset, amount }], guard };
}
