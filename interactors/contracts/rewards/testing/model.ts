// What the model says of each call.

import { DAY } from "../../../values/duration.ts";
import type { Payment, TokenId } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Deployment } from "../../deployment.ts";
import type { Types } from "../../generated/rewards.ts";
import { type Action, callAction, type Effect } from "../../testing/actions.ts";
import { type Market, paymentRules, sharesOf } from "../../testing/market.ts";
import { PoolModel } from "./pool.ts";

export interface World extends Market {
  readonly contract: Deployment<Types>;
  readonly assets: readonly {
    readonly asset: bigint;
    readonly minted: bigint;
    readonly withdrawn: boolean;
  }[];
  readonly pools: PoolModel[];
}

export const YEAR = 365n * DAY;

export function openPool(world: World, by: Signer, asset: bigint, token: TokenId, period: bigint): Action {
  const { chain, contract, assets, pools, now } = world;
  return callAction(contract, by, "openPool", [asset, token, period], {
    broken: {
      owner: by !== chain.accounts.owner,
      "already has a pool": pools.some((pool) => pool.asset === asset),
      "at most 365 days": period > YEAR,
      "sold out and withdrawn": !assets.some((one) => one.asset === asset && one.withdrawn),
    },
    apply() {
      pools.push(new PoolModel(asset, token, period, now));
      return { events: [{ event: "poolOpened", asset, token, releasePeriod: period }] };
    },
  });
}

export function deposit(world: World, by: Signer, pool: PoolModel, paid: readonly Payment[]): Action {
  const { contract, bank, now } = world;
  const { asset, token } = pool;
  const amount = paid[0]?.amount ?? 0n;
  const apply = (): Effect => {
    const reached = [
      pool.locked === 0n && "deposit with nothing locked",
      pool.unreleased > 0n && "releases merged",
      pool.unreleased > amount * 1000n && "tiny deposit in a large release",
      pool.carried > 0n && "carried revenue released by a deposit",
      pool.releasePeriod === 0n && pool.locked > 0n && "released at once",
    ];
    pool.deposit(amount, now);
    bank.move(by.address, contract.address, { token, amount });
    return { events: [{ event: "deposited", asset, payer: by.address, amount }], reached };
  };
  const broken = paymentRules(world, by.address, paid, token);
  return callAction(contract, by, "deposit", [asset], { broken, apply }, paid);
}

export function lock(world: World, by: Signer, paid: readonly Payment[]): Action {
  const { contract, bank, pools, now } = world;
  const { nonce: asset = 0n, amount: shares = 0n } = paid[0] ?? {};
  const pool = pools.find((one) => one.asset === asset);
  const broken = {
    ...paymentRules(world, by.address, paid, world.shareToken),
    "has no pool": paid.length === 1 && !pool,
  };
  if (!pool) return callAction(contract, by, "lock", [], { broken }, paid);
  const apply = (): Effect => {
    const reached = [
      pool.carried > 0n && "carried revenue released by a lock",
      pool.unreleased > 0n && pool.locked > 0n && "joined during a release",
    ];
    pool.lock(by.address, shares, now);
    bank.move(by.address, contract.address, sharesOf(world, asset, shares));
    return { events: [{ event: "locked", asset, holder: by.address, shares }], reached };
  };
  return callAction(contract, by, "lock", [], { broken, apply }, paid);
}

export function unlock(world: World, by: Signer, pool: PoolModel, shares: bigint): Action {
  const { contract, bank, now } = world;
  const [{ asset }, { locked, due }] = [pool, pool.holder(by.address)];
  return callAction(contract, by, "unlock", [asset, shares], {
    broken: { "shares to unlock": shares === 0n || shares > locked },
    apply() {
      pool.unlock(by.address, shares, now);
      bank.move(contract.address, by.address, sharesOf(world, asset, shares));
      return {
        events: [{ event: "unlocked", asset, holder: by.address, shares }],
        reached: [
          shares < locked && "unlocked in part",
          shares === locked && due.d > 1n && "left a fraction behind",
          pool.unreleased > 0n && "unlocked during a release",
          bank.isFrozen(by.address, pool.token) && "unlocked while frozen",
        ],
      };
    },
  });
}

export function claim({ contract, bank }: World, by: Signer, pool: PoolModel): Action {
  const [{ asset, token }, holder] = [pool, pool.holder(by.address)];
  const amount = holder.claimable;
  return callAction(contract, by, "claim", [asset], {
    broken: { "nothing to claim": amount === 0n, frozen: bank.blocks(by.address, { token, amount }) },
    apply() {
      holder.due = holder.due.sub(amount);
      holder.paid += amount;
      bank.move(contract.address, by.address, { token, amount });
      return {
        events: [{ event: "claimed", asset, holder: by.address, amount }],
        reached: [holder.locked === 0n && "claimed after leaving", holder.due.d > 1n && "kept a fraction"],
      };
    },
  });
}

export function sweep({ chain, contract, bank, now }: World, by: Signer, pool: PoolModel): Action {
  const { asset, token, carried: amount } = pool;
  return callAction(contract, by, "sweep", [asset], {
    broken: {
      owner: by !== chain.accounts.owner,
      "needs 30 days": pool.locked > 0n || now < pool.sweepFrom,
      "nothing to sweep": amount === 0n,
      frozen: bank.blocks(by.address, { token, amount }),
    },
    apply() {
      pool.carried = 0n;
      pool.swept += amount;
      bank.move(contract.address, by.address, { token, amount });
      return {
        events: [{ event: "swept", asset, amount }],
        reached: [pool.owed.gt(0n) && "swept beside unclaimed earnings"],
      };
    },
  });
}
