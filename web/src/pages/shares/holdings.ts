import {
  identity,
  type Position,
  type Rewards,
  type Sale,
  type ShareSale,
  toArray,
  withSharesInWallet,
} from "../../../../interactors/contracts.ts";
import type { Address, TokenId } from "../../../../interactors/values.ts";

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

/** The assets that `holder` has shares of, or has earned from. */
export async function* holdings(contracts: ShareContracts, holder: Address): AsyncGenerator<Holding> {
  const chain = (contracts.shareSale ?? contracts.rewards)?.chain;
  if (!chain) return;
  for await (const holding of withSharesInWallet(
    chain,
    holder,
    await assetsOf(contracts, holder),
    identity,
  )) {
    const { inWallet, position } = holding;
    if (inWallet > 0n || (position && position.locked + position.claimable + position.paid > 0n))
      yield holding;
  }
}

/** Those with a pool come first. A pool is a sale's only if the share token is the same too. */
async function assetsOf({ shareSale, rewards }: ShareContracts, holder: Address): Promise<Asset[]> {
  const [positions, sales, soldToken] = await Promise.all([
    rewards ? toArray(rewards.positionsOf(holder)) : [],
    shareSale ? toArray(shareSale.sales()) : [],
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
