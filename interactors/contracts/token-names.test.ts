import { describe, expect, test } from "vitest";
import { CampaignHub, DAY } from "../index.ts";
import { rewardsOn } from "./share-sale/testing/fixture.ts";

/** Three contracts that each owe something in USD. */
async function owing(network) {
  const world = await rewardsOn(network);
  const { chain, rewards, shares, sell, start, now, owner, alice } = world;
  await rewards.openPool(owner, await sell(), { token: "usd", releasePeriod: 0n });
  await rewards.deposit(alice, 1n, 50n);
  await start({ token: "usd" });
  await shares.invest(alice, 2n, 30n);
  const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 500n });
  await hub.create(alice, { title: "A van", token: "usd", target: 100n, deadline: now + DAY });
  await hub.pledge(owner, 1n, 100n);
  await chain.advance(DAY);
  await hub.claim(alice, 1n);
  return { ...world, hub };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("every method takes a token by its ticker or in any letter case, until two share the ticker", async () => {
    const { chain, hub, shares, rewards, token, owner } = await owing(network);
    for (const name of ["usd", ` ${token.toLowerCase()} `]) {
      expect([await hub.owed(name), await shares.owed(name), await rewards.owed(name)]).toMatchObject([
        { fees: 5n },
        { sales: 30n },
        { pools: 50n },
      ]);
    }
    expect((await hub.payFees(owner, "Usd")).amount).toBe(5n);
    await expect(hub.owed("EUR")).rejects.toThrow('"EUR" is not a token');

    const twin = await chain.issue({ ticker: "USD", decimals: 0 });
    const readings = `USD could mean ${[token, twin.id].sort().join(" or ")}: give the full identifier`;
    for (const attempt of [
      () => hub.owed("usd"),
      () => hub.payFees(owner, "usd"),
      () => shares.owed("usd"),
      () => rewards.owed("usd"),
      () => rewards.collectBounced(owner, "usd"),
    ]) {
      await expect(attempt()).rejects.toMatchObject({ name: "InputError", message: readings });
    }
  });
});
