import {
  type Attachable,
  type Pool,
  type Rewards,
  type Sale,
  ShareSale,
  toArray,
} from "../../../../interactors/contracts.ts";
import type { Address } from "../../../../interactors/values.ts";
import { useApp } from "../../context/app-context.ts";
import { type Contract, useContract } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";

/** A contract that another one names, which need not be the site's own. */
export function useNamedContract<Interactor extends Contract>(
  kind: "shareSale" | "rewards",
  type: Attachable<Interactor>,
  address: Address,
): Interactor {
  const ofSite = useApp().contracts[kind];
  return useContract(kind, type, ofSite?.address === address ? ofSite : { address });
}

/** The assets that have a pool or could have one, newest first. */
export function useAssets(rewards: Rewards): readonly { readonly sale: Sale; readonly pool?: Pool }[] {
  const address = useRead(["manage", "share sale of", rewards.address], () => rewards.shareSale());
  const shareSale = useNamedContract("shareSale", ShareSale, address);
  return useRead(["manage", "assets", rewards.address], async () => {
    const [sales, pools] = await Promise.all([toArray(shareSale.sales()), toArray(rewards.pools())]);
    const poolOf = new Map(pools.map((pool) => [pool.asset, pool]));
    return sales
      .filter(({ status }) => status === "Withdrawn")
      .map((sale) => ({ sale, pool: poolOf.get(sale.asset) }));
  });
}
