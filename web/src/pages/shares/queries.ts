import {
  type Car,
  carsOfPool,
  type Pool,
  Rental,
  type Rewards,
  type Sale,
  type ShareSale,
} from "../../../../interactors/contracts.ts";
import { useApp } from "../../context/app-context.ts";
import { useIfAny } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";

export interface OfSale {
  readonly sale: Sale;
  readonly shareSale: ShareSale;
}

export interface OfPool {
  readonly pool: Pool;
  readonly rewards: Rewards;
}

export function useShareToken(shareSale: ShareSale): string | undefined {
  return useRead(["share token of", shareSale.address], () => shareSale.shareToken());
}

/** A pool is a sale's only if the share token is the same too. */
export function usePoolOf({ sale, shareSale }: OfSale, rewards: Rewards | undefined): Pool | undefined {
  const pool = useIfAny(
    ["pool, if any", rewards?.address, sale.asset],
    async () => await rewards?.pool(sale.asset),
  );
  return pool?.shareToken === useShareToken(shareSale) ? pool : undefined;
}

/** The site's rental contract and its cars that pay into the pool. It is absent on a site without one. */
export function useCarsOfPool({ pool, rewards }: OfPool): {
  readonly rental?: Rental;
  readonly cars: readonly Car[];
} {
  const { chain, contracts } = useApp();
  return useRead(["cars of pool", rewards.address, pool.asset], async () => {
    if (!contracts.rental) return { cars: [] };
    const rental = await Rental.at(chain, contracts.rental.address, contracts.rental.view);
    return { rental, cars: await carsOfPool(rental, rewards.address, pool.asset) };
  });
}
