import type { Address } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";
import type { Chain } from "./chain.ts";

const AT_ONCE = 8;

/** `Chain.balances` where each nonce has to be asked for by itself. */
export async function eachBalance(
  chain: Pick<Chain, "balance">,
  address: Address,
  token: TokenId,
  nonces: readonly bigint[],
): Promise<bigint[]> {
  const amounts: bigint[] = [];
  for (let start = 0; start < nonces.length; start += AT_ONCE) {
    const some = nonces.slice(start, start + AT_ONCE);
    amounts.push(...(await Promise.all(some.map((nonce) => chain.balance(address, token, nonce)))));
  }
  return amounts;
}
