import { gather } from "../../../../interactors/contracts/paging.ts";
import type { Position } from "../../../../interactors/contracts/rewards/pool.ts";
import type { Rewards } from "../../../../interactors/contracts/rewards/rewards.ts";
import type { Sale } from "../../../../interactors/contracts/share-sale/sale.ts";
import type { ShareSale } from "../../../../interactors/contracts/share-sale/share-sale.ts";
import type { Address } from "../../../../interactors/values/address.ts";
import type { TokenId } from "../../../../interactors/values/token.ts";

/** A site may have either without the other. */
export interface ShareContracts {
  readonly shareSale?: ShareSale;
  readonly rewards?: Rewards;
}

interface Asset {
  readonly shareToken: TokenId;
  readonly asset: bigint;
  readonly sale?: Sale;
  readonly position?: Position;
}

export interface Holding extends Asset {
  readonly inWallet: bigint;
}

const BALANCES_AT_ONCE = 8;

/** The assets that `holder` has shares of, or has earned from. A chain tells the balance of one asset at a time. */
export async function* holdings(contracts: ShareContracts, holder: Address): AsyncGenerator<Holding> {
  const chain = (contracts.shareSale ?? contracts.rewards)?.chain;
  const assets = await assetsOf(contracts, holder);
  while (chain && assets.length > 0) {
    const some = await Promise.all(
      assets.splice(0, BALANCES_AT_ONCE).map(async (one) => ({
        ...one,
        inWallet: await chain.balance(holder, one.shareToken, one.asset),
      })),
    );
    yield* some.filter(
      ({ inWallet, position }) =>
        inWallet > 0n || (position && position.locked + position.claimable + position.paid > 0n),
    );
  }
}

/** Those with a pool come first. A pool is a sale's only if the share token is the same too. */
async function assetsOf({ shareSale, rewards }: ShareContracts, holder: Address): Promise<Asset[]> {
  const [positions, sales, soldToken] = await Promise.all([
    rewards ? gather(rewards.positions(holder)) : [],
    shareSale ? gather(shareSale.sales()) : [],
    shareSale?.shareToken(),
  ]);
  const assets = new Map<string, Asset>();
  for (const position of positions) {
    const { shareToken, asset } = position.pool;
    assets.set(`${shareToken}/${asset}`, { shareToken, asset, position });
  }
  for (const sale of sales) {
    if (soldToken === undefined || sale.sold === sale.refunded) continue;
    const key = `${soldToken}/${sale.asset}`;
    assets.set(key, { ...assets.get(key), shareToken: soldToken, asset: sale.asset, sale });
  }
  return [...assets.values()];
}
