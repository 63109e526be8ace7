import { connect, DAY, type NewSale, Rewards, ShareSale } from "../../../index.ts";

export const NAMES = { name: "Shares", ticker: "CAR" };

/** A share-sale with its token, which can be paid in `token`. `start` offers ten shares at 10, for a day. */
export async function shareSaleOn(network: "sandbox" | "klever-sandbox") {
  const chain = await connect(network);
  const { owner } = chain.accounts;
  const { id: token } = await chain.issue({ ticker: "USD", decimals: 0, freezable: network === "sandbox" });
  for (const { address } of Object.values(chain.accounts)) await chain.mint(address, token, 10_000n);
  const shares = await ShareSale.deploy(chain, owner);
  const { shareToken } = await shares.issue(owner, NAMES);
  const now = await chain.now();
  const terms = { name: "A van", shares: 10n, token, price: 10n, deadline: now + DAY };
  const start = (changes: Partial<NewSale> = {}) => shares.start(owner, { ...terms, ...changes });
  return { chain, shares, shareToken, token, now, terms, start, ...chain.accounts };
}

/** Rewards with no pool yet. `sell` makes an asset that can have one, of which alice holds 6 shares and bob 4. */
export async function rewardsOn(network: "sandbox" | "klever-sandbox") {
  const world = await shareSaleOn(network);
  const { chain, shares, start, owner, alice, bob } = world;
  async function sell(): Promise<bigint> {
    const [asset] = (await start()).assets as [bigint];
    await shares.invest(alice, asset, 60n);
    await shares.invest(bob, asset, 40n);
    await shares.withdraw(owner, asset);
    return asset;
  }
  return { ...world, sell, rewards: await Rewards.deploy(chain, owner, shares.address) };
}
