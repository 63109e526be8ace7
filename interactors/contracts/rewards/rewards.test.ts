import { describe, expect, test } from "vitest";
import { DAY, RefusedError, Rewards } from "../../index.ts";
import { toArray } from "../paging.ts";
import { rewardsOn } from "../share-sale/testing/fixture.ts";

const badInput = (attempt, message) => expect(attempt).rejects.toMatchObject({ name: "InputError", message });

async function poolOn(network, releasePeriod = 0n) {
  const world = await rewardsOn(network);
  const { rewards, sell, token, owner } = world;
  await rewards.openPool(owner, await sell(), { token, releasePeriod });
  return world;
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("holders of 6 and 4 shares claim 3,000 and 2,000 of 5,000, as it is released", async () => {
    const { chain, rewards, token, alice, bob, carol } = await poolOn(network, 10n * DAY);
    for (const holder of [alice, bob]) await rewards.lock(holder, 1n);
    await rewards.deposit(carol, 1n, 5000n);
    await chain.advance(DAY);
    expect(await rewards.positionOf(1n, alice.address)).toMatchObject({
      locked: 6n,
      claimable: 300n,
      pool: { deposited: 5000n, owed: 500n, unreleased: 4500n },
    });
    await chain.advance(9n * DAY);
    expect((await rewards.claim(alice, 1n)).amount).toBe(3000n);
    expect((await rewards.claim(bob, 1n)).amount).toBe(2000n);
    expect(await rewards.owed(token)).toEqual({ pools: 0n, bounced: 0n });
  });

  test("locking and unlocking take all shares unless told", async () => {
    const { rewards, shares, alice } = await poolOn(network);
    expect((await rewards.lock(alice, 1n, 2n)).shares).toBe(2n);
    expect((await rewards.lock(alice, 1n)).shares).toBe(4n);
    expect((await rewards.unlock(alice, 1n, 1n)).shares).toBe(1n);
    expect((await rewards.unlock(alice, 1n)).shares).toBe(5n);
    expect(await shares.sharesOf(1n, alice.address)).toBe(6n);
    await expect(rewards.unlock(alice, 1n)).rejects.toThrow("at most those locked");
  });

  test("pools and a holder's positions are listed newest first, the empty ones too", async () => {
    const { chain, rewards, shares, shareToken, sell, token, owner, bob } = await poolOn(network);
    const [second, third] = [await sell(), await sell()];
    await rewards.openPool(owner, third, { token: "usd", releasePeriod: DAY });
    await rewards.openPool(owner, second, { token, releasePeriod: 365n * DAY });
    await rewards.lock(bob, third);

    const found = await Rewards.at(chain, rewards.address);
    expect(await found.shareSale()).toBe(shares.address);
    expect(await toArray(found.pools())).toMatchObject(
      [2n, 3n, 1n].map((asset) => ({ asset, token, shareToken })),
    );
    const positions = await toArray(found.positionsOf(bob.address));
    expect(positions.map(({ locked }) => locked)).toEqual([0n, 4n, 0n]);
  });

  test("revenue that nobody locked for is swept after 30 days", async () => {
    const { chain, rewards, owner, carol } = await poolOn(network);
    await rewards.deposit(carol, 1n, 100n);
    await expect(rewards.sweep(owner, 1n)).rejects.toThrow("needs 30 days");
    await chain.advance(30n * DAY);
    expect((await rewards.sweep(owner, 1n)).amount).toBe(100n);
  });

  test("bad input is named before anything is sent", async () => {
    const { chain, rewards, shares, shareToken, sell, token, owner, alice, carol } = await poolOn(network);
    const asset = await sell();
    for (const [terms, message] of [
      [{ token, releasePeriod: 366n * DAY }, "the release period must be at most 365 days, not 366 days"],
      [{ token, releasePeriod: -1n }, "the release period must be at least 0 ms, not -1 ms"],
      [{ token: shareToken, releasePeriod: 0n }, `${shareToken} is not a fungible token`],
    ]) {
      await badInput(rewards.openPool(owner, asset, terms), message);
    }
    await badInput(rewards.pool(asset), "asset 2 has no pool");
    await badInput(rewards.positionOf(asset, alice.address), "asset 2 has no pool");
    await badInput(rewards.lock(alice, asset), "asset 2 has no pool");
    await badInput(rewards.unlock(alice, asset), "asset 2 has no pool");
    await badInput(rewards.deposit(alice, asset, 1n), "asset 2 has no pool");
    await badInput(rewards.deposit(alice, 1n, 0n), `the deposit must be more than 0, not 0 ${token}`);
    await badInput(rewards.lock(alice, 1n, 0n), "the number of shares must be at least 1, not 0");
    await badInput(rewards.lock(alice, 1n, 7n), `${alice.address} has 6 shares of asset 1 in its wallet`);
    await badInput(rewards.lock(carol, 1n), `${carol.address} has 0 shares of asset 1 in its wallet`);
    await badInput(
      Rewards.at(chain, shares.address),
      `${shares.address} holds a contract, but not a rewards one`,
    );
  });
});

describe("with the revenue token frozen", () => {
  async function earned() {
    const world = await poolOn("sandbox");
    const { rewards, alice, bob, carol } = world;
    for (const holder of [alice, bob]) await rewards.lock(holder, 1n);
    await rewards.deposit(carol, 1n, 1000n);
    return world;
  }

  test("a frozen holder unlocks, blocks nobody, and claims once unfrozen", async () => {
    const { chain, rewards, shares, token, alice, bob, carol } = await earned();
    await chain.setFrozen(bob.address, token, true);
    await expect(rewards.claim(bob, 1n)).rejects.toBeInstanceOf(RefusedError);
    await rewards.unlock(bob, 1n);
    expect(await shares.sharesOf(1n, bob.address)).toBe(4n);

    await rewards.deposit(carol, 1n, 60n);
    expect((await rewards.claim(alice, 1n)).amount).toBe(660n);
    await chain.setFrozen(bob.address, token, false);
    expect((await rewards.claim(bob, 1n)).amount).toBe(400n);
  });

  test("shares come out of a contract that is itself frozen, and what they earned waits", async () => {
    const { chain, rewards, token, alice } = await earned();
    await chain.setFrozen(rewards.address, token, true);
    await expect(rewards.claim(alice, 1n)).rejects.toBeInstanceOf(RefusedError);
    expect((await rewards.unlock(alice, 1n)).shares).toBe(6n);
    expect((await rewards.positionOf(1n, alice.address)).claimable).toBe(600n);
  });
});
