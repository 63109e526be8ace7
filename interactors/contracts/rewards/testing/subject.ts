import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../../values/address.ts";
import { Deployment } from "../../deployment.ts";
import { definition, type Listing, type Position } from "../../generated/rewards.ts";
import { ShareSale } from "../../share-sale/share-sale.ts";
import { type Action, clockAction } from "../../testing/actions.ts";
import { Bank } from "../../testing/bank.ts";
import { agree, readList, sum } from "../../testing/compare.ts";
import type { Subject } from "../../testing/explore.ts";
import { fundUsers, sharesOf, unfreezeAll } from "../../testing/market.ts";
import { toPool } from "../pool.ts";
import { nextAction } from "./generate.ts";
import { claim, unlock, type World, YEAR } from "./model.ts";
import { type PoolModel, TOLERANCE } from "./pool.ts";

/** What alice and bob buy. The third is sold out and the fourth is not; neither may have a pool. */
const ASSETS = [
  { asset: 1n, minted: 10n, bought: [7n, 3n], withdrawn: true },
  { asset: 2n, minted: 10n ** 9n, bought: [999_999_937n, 63n], withdrawn: true },
  { asset: 3n, minted: 2n, bought: [2n], withdrawn: false },
  { asset: 4n, minted: 5n, bought: [], withdrawn: false },
];

export async function openRewards(chain: SandboxChain): Promise<Subject> {
  const [world, shareSale] = await openWorld(chain);
  const { contract, bank, pools, tokens } = world;
  let turn = 0;
  return {
    bank,
    next: (dice) => nextAction(world, dice),
    async check(): Promise<string[]> {
      for (const pool of pools) pool.passTo(world.now);
      const reached = await checkPools(world, turn++);
      await checkOwed(world);
      await checkShares(world, shareSale);
      return reached;
    },
    windUp: () => windUp(world),
    async checkEmpty(): Promise<void> {
      for (const token of tokens) {
        const carried = sum(pools.filter((pool) => pool.token === token).map((pool) => pool.carried));
        agree(
          `the ${token} left, against the carried`,
          await chain.balance(contract.address, token),
          carried,
        );
      }
      for (const { asset } of pools)
        agree(
          `the shares left of ${asset}`,
          await chain.balance(contract.address, world.shareToken, asset),
          0n,
        );
    },
  };
}

async function openWorld(chain: SandboxChain): Promise<[World, shareSale: Address]> {
  const { owner, alice, bob } = chain.accounts;
  const [{ users, tokens }, now] = [await fundUsers(chain), await chain.now()];
  const sale = await ShareSale.deploy(chain, owner);
  const { shareToken } = await sale.issue(owner, { name: "Shares", ticker: "CAR" });
  const contract = await Deployment.deploy(definition, chain, owner, [sale.address], {});
  const holders = [sale.address, contract.address, ...users.map(({ address }) => address)];
  const bank = await Bank.open(chain, holders, tokens);
  const world: World = { chain, contract, bank, users, tokens, shareToken, now, assets: ASSETS, pools: [] };

  const terms = { name: "A van", token: chain.testToken, price: 1n, deadline: now + YEAR };
  await sale.start(owner, ...ASSETS.map(({ minted }) => ({ ...terms, shares: minted })));
  for (const { asset, minted, bought, withdrawn } of ASSETS) {
    bank.mint(sale.address, sharesOf(world, asset, minted));
    for (const [place, shares] of bought.entries()) {
      const investor = place === 0 ? alice : bob;
      await sale.invest(investor, asset, shares);
      bank.move(sale.address, investor.address, sharesOf(world, asset, shares));
    }
    if (withdrawn) await sale.withdraw(owner, asset);
  }
  return [world, sale.address];
}

/** Every holder's position is read each time. The other views of a pool take turns. */
async function checkPools(world: World, turn: number): Promise<string[]> {
  const { contract, pools, users } = world;
  const limit = BigInt(turn % 7 === 0);
  const reached: string[] = [];
  const listings = await readList((...page) => contract.query("getPools", ...page), limit, limit || 100n);
  agree("the number of pools", listings.length, pools.length);
  for (const [place, pool] of pools.entries())
    reached.push(...checkPool(world, pool, listings[place] as Listing));

  for (const { address } of users) {
    const [, newestFirst] = await contract.query("getPositions", address, 0n, 0n);
    const positions = newestFirst.toReversed();
    agree(
      "the pools of getPositions",
      positions.map(({ listing }) => listing),
      listings,
    );
    for (const [place, pool] of pools.entries()) checkHolder(pool, address, positions[place] as Position);
    const position = positions.at(-1 - ((turn >> 3) % pools.length));
    if (!position || address !== users[turn % 8]?.address) continue;
    const { asset, pool } = position.listing;
    agree("getPosition", await contract.query("getPosition", asset, address), position);
    agree("getPool", await contract.query("getPool", asset), position.listing);
    agree("getRevenueToken", await contract.query("getRevenueToken", asset), pool.token);
  }
  for (const pool of pools) {
    const claimable = sum([...pool.holders.values()].map((holder) => holder.claimable));
    if (pool.owed.lt(claimable)) throw new Error(`${claimable} can be claimed, but ${pool.owed} is owed`);
  }
  return reached;
}

function checkPool({ shareToken, tokens }: World, pool: PoolModel, listing: Listing): string[] {
  const found = toPool(listing);
  const parts = [found.paid, found.owed, found.unreleased, found.carried, found.swept];
  agree("paid + owed + unreleased + carried + swept, against deposited", sum(parts), found.deposited);

  // Where leavers' fractions make a unit to within the tolerance, the contract may carry it or not.
  const whole = found.carried - pool.carried;
  const loose = pool.loose.sub(whole);
  if (whole < 0n || loose.lt(TOLERANCE.neg()) || loose.gt(TOLERANCE.add(1n))) {
    throw new Error(`${found.carried} is carried, not ${pool.carried} and the units in ${pool.loose}`);
  }
  pool.carried += whole;
  pool.loose = loose;

  const { asset, token, releasePeriod, locked, emptySince, releaseEnd } = pool;
  const { deposited, paid, unreleased, carried, swept } = pool;
  agree(
    `pool ${asset}`,
    { ...found, owed: String(found.owed) },
    {
      ...{ asset, shareToken, token, releasePeriod, locked, emptySince, releaseEnd },
      ...{ deposited, paid, owed: pool.owed.toFraction(), unreleased, carried, swept },
    },
  );
  const earning = [...pool.holders.values()].filter((holder) => holder.locked > 0n && holder.due.gt(0n));
  return [
    ...(earning.length > 1 ? [`shared in ${token === tokens[0] ? "native" : "issued"}`] : []),
    ...(earning.length > 1 && locked > 10n ** 8n ? ["shared among very many shares"] : []),
    ...(whole > 0n ? ["fractions carried"] : []),
  ];
}

/** A holder can claim no more than their due, and no less than the whole units in their due less the tolerance. */
function checkHolder(pool: PoolModel, address: Address, { locked, paid, claimable }: Position): void {
  const holder = pool.holder(address);
  const name = `${address} in pool ${pool.asset}`;
  agree(`what ${name} has locked and been paid`, [locked, paid], [holder.locked, holder.paid]);
  const least = holder.locked > 0n ? holder.due.sub(TOLERANCE).floor() : holder.due;
  if (holder.due.lt(claimable) || least.gt(claimable)) {
    throw new Error(`${name} can claim ${claimable}, but is due ${holder.due.toFraction(true)}`);
  }
  holder.claimable = claimable;
}

async function checkOwed({ chain, contract, pools, tokens }: World): Promise<void> {
  for (const token of tokens) {
    const owed = await contract.query("getOwed", token);
    const held = await chain.balance(contract.address, token);
    agree(`the contract's ${token} against getOwed`, held, sum(Object.values(owed)));
    const kept = pools
      .filter((pool) => pool.token === token)
      .map((one) => one.deposited - one.paid - one.swept);
    agree(`getOwed of ${token}`, owed, { pools: sum(kept), bounced: 0n });
  }
}

async function checkShares({ chain, assets, pools, users, shareToken }: World, sale: Address): Promise<void> {
  for (const { asset, minted } of assets) {
    const held = sum(
      await Promise.all(users.map(({ address }) => chain.balance(address, shareToken, asset))),
    );
    const locked = pools.find((pool) => pool.asset === asset)?.locked ?? 0n;
    const unsold = await chain.balance(sale, shareToken, asset);
    agree(`shares of ${asset} held, locked and unsold`, held + locked + unsold, minted);
  }
}

/** Shares come out even for the frozen, and the owner acts only as a holder. */
function* windUp(world: World): Generator<Action> {
  const { chain, pools, users } = world;
  const places = pools.flatMap((pool) => users.map((by) => ({ pool, by, holder: pool.holder(by.address) })));
  yield clockAction(chain, world, world.now + YEAR);
  for (const { pool, by, holder } of places)
    if (holder.locked > 0n) yield unlock(world, by, pool, holder.locked);
  yield* unfreezeAll(world);
  for (const { pool, by, holder } of places) if (holder.claimable > 0n) yield claim(world, by, pool);
}
