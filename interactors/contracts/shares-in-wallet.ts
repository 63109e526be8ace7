import type { Chain } from "../chains/chain.ts";
import { PAGE_SIZE } from "../chains/page.ts";
import type { Address } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";

interface Asset {
  readonly shareToken: TokenId;
  readonly asset: bigint;
}

type Held<Item> = Item & { readonly inWallet: bigint };

/** Adds the holder's share balance to each item. Balances are fetched one page at a time. */
export async function* withSharesInWallet<Item>(
  chain: Chain,
  holder: Address,
  items: AsyncIterable<Item> | Iterable<Item>,
  assetOf: (item: Item) => Asset,
): AsyncGenerator<Held<Item>> {
  const page: Item[] = [];
  let token: TokenId = "";
  async function takePage(): Promise<Held<Item>[]> {
    const taken = page.splice(0);
    if (taken.length === 0) return [];
    const assets = taken.map((item) => assetOf(item).asset);
    const amounts = await chain.balances(holder, token, assets);
    return taken.map((item, index) => ({ ...item, inWallet: amounts[index] ?? 0n }));
  }

  for await (const item of items) {
    const { shareToken } = assetOf(item);
    if (shareToken !== token) yield* await takePage();
    token = shareToken;
    if (page.push(item) === PAGE_SIZE) yield* await takePage();
  }
  yield* await takePage();
}
