import { DAY, HOUR, SECOND } from "../../../values/duration.ts";
import { type Action, clockAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import {
  mostlyOwner,
  sharesHeld,
  sharesOf,
  someFreeze,
  someOf,
  somePayments,
  someTransfer,
} from "../../testing/market.ts";
import { claim, deposit, lock, openPool, sweep, unlock, type World, YEAR } from "./model.ts";
import type { PoolModel } from "./pool.ts";

const DEPOSITS = [1n, 2n, 100n, 1001n, 5_000_000_000n, 2n ** 53n + 1n];
const PERIODS = [0n, 0n, 1500n, HOUR, 7n * DAY, 7n * DAY, YEAR, YEAR + 1n];

export function nextAction(world: World, dice: Dice): Action {
  const { pools, users, assets } = world;
  if (pools.length === 0) return someOpening(world, dice);
  // Most of a run goes to one pool, so that its history gets long.
  const pool = dice.mostly(pools.slice(0, 1), pools, 40);
  const having = (field: "locked" | "claimable"): typeof users =>
    users.filter(({ address }) => pool.holder(address)[field] > 0n);
  const idle = pool.locked === 0n && pool.carried > 0n;
  const numbers = assets.map(({ asset }) => asset);
  const make = dice.weighted<() => Action | undefined>([
    [3, () => someOpening(world, dice)],
    [8, () => someDeposit(world, dice, pool)],
    [idle ? 4 : 8, () => someLock(world, dice, dice.mostly([pool.asset], numbers))],
    [
      pool.locked > 0n ? 9 : 1,
      () => {
        const by = dice.mostly(having("locked"), users);
        const { locked } = pool.holder(by.address);
        return unlock(world, by, pool, dice.mostly([locked, someOf(dice, locked)], [0n, locked + 1n]));
      },
    ],
    [
      having("claimable").length > 0 ? 6 : 1,
      () => claim(world, dice.mostly(having("claimable"), users), pool),
    ],
    [idle ? 14 : 1, () => sweep(world, mostlyOwner(world, dice), pool)],
    [2, () => someTransfer(world, dice, numbers)],
    [3, () => someFreeze(world, dice)],
    [10, () => undefined],
  ]);
  return make() ?? someWait(world, dice, pool);
}

function someOpening(world: World, dice: Dice): Action {
  const { assets, tokens } = world;
  const sold = assets.filter(({ withdrawn }) => withdrawn);
  const { asset } = dice.mostly<{ asset: bigint }>(sold, [...assets, { asset: 99n }], 30);
  return openPool(world, mostlyOwner(world, dice), asset, dice.pick(tokens), dice.pick(PERIODS));
}

function someDeposit(world: World, dice: Dice, pool: PoolModel): Action {
  const paid = somePayments(world, dice, { token: pool.token, amount: dice.pick(DEPOSITS) });
  return deposit(world, dice.pick(world.users), pool, paid);
}

function someLock(world: World, dice: Dice, asset: bigint): Action | undefined {
  const holders = world.users.filter(({ address }) => sharesHeld(world, address, asset) > 0n);
  if (holders.length === 0) return undefined;
  const by = dice.pick(holders);
  const shares = sharesOf(world, asset, someOf(dice, sharesHeld(world, by.address, asset)));
  return lock(world, by, somePayments(world, dice, shares));
}

/** Into a release, to its end, or to about the moment from which an empty pool may be swept. */
function someWait(world: World, dice: Dice, pool: PoolModel): Action {
  const { chain, now } = world;
  const { releaseEnd, sweepFrom, locked } = pool;
  const partWay = now + ((releaseEnd - now) * BigInt(dice.below(100))) / 100n;
  const moments = [
    ...[partWay, partWay, partWay, releaseEnd],
    ...(locked === 0n ? [sweepFrom, sweepFrom, sweepFrom - SECOND] : []),
  ].filter((moment) => moment > now);
  return clockAction(chain, world, dice.mostly(moments, [now + SECOND, now + 31n * DAY]));
}
