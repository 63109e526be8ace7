import { describe, expect, test, vi } from "vitest";
import { Crowdfunding, connect, DAY, InputError, RefusedError, SECOND } from "../index.ts";
import { toArray } from "./paging.ts";

async function campaignOn(network, pick = (chain) => chain.testToken, options = {}) {
  const chain = await connect(network);
  const token = await pick(chain);
  const deadline = (await chain.now()) + DAY;
  const campaign = await Crowdfunding.deploy(
    chain,
    chain.accounts.owner,
    { token, target: 100n, deadline },
    options,
  );
  const balance = ({ address }) => chain.balance(address, token);
  return { chain, token, deadline, campaign, balance, ...chain.accounts };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  const world = (...choices) => campaignOn(network, ...choices);

  describe.each([
    ["the native token", (chain) => chain.nativeToken.id],
    ["an issued token", (chain) => chain.testToken],
  ])("in %s", (_, pick) => {
    test("a campaign stays successful after its owner has claimed, and refunds stay closed", async () => {
      const { chain, token, deadline, campaign, balance, owner, alice, bob } = await world(pick);
      const before = await balance(owner);
      await campaign.fund(alice, 60n);
      await campaign.fund(bob, 40n);
      await chain.advance(DAY);

      expect(await campaign.claim(owner)).toMatchObject({ outcome: "claimed", amount: 100n });
      expect(await balance(owner)).toBe(before + 100n);
      expect(await campaign.summary()).toEqual({
        token,
        target: 100n,
        deadline,
        raised: 100n,
        held: 0n,
        status: "Successful",
      });
      await expect(campaign.claim(alice)).rejects.toMatchObject({
        reason: "only owner can claim successful funding",
      });
    });

    test("a campaign that misses its target refunds each backer exactly, once", async () => {
      const { chain, campaign, balance, owner, alice, bob } = await world(pick);
      const before = await balance(alice);
      await campaign.fund(alice, 60n);
      await campaign.fund(alice, 1n);
      await campaign.fund(bob, 38n);
      await chain.advance(DAY);

      expect(await campaign.claim(alice)).toMatchObject({ outcome: "refunded", amount: 61n });
      expect(await campaign.claim(bob)).toMatchObject({ outcome: "refunded", amount: 38n });
      const sent = chain.history.length;
      expect(await campaign.claim(alice)).toEqual({ outcome: "nothing", amount: 0n });
      expect(await campaign.claim(owner)).toEqual({ outcome: "nothing", amount: 0n });
      expect(chain.history.length).toBe(sent);
      expect([await balance(alice), await balance(bob), await balance(campaign)]).toEqual([
        before,
        before,
        0n,
      ]);
    });
  });

  test("just before the deadline only funding is open, and at it only claiming", async () => {
    const { chain, campaign, alice } = await world();
    await chain.advance(DAY - SECOND);
    await campaign.fund(alice, 1n);
    await expect(campaign.claim(alice)).rejects.toMatchObject({ reason: "cannot claim before deadline" });
    await chain.advance(SECOND);
    const refusal = await campaign.fund(alice, 1n).catch((error) => error);
    expect(refusal).toBeInstanceOf(RefusedError);
    expect(refusal.reason).toBe("cannot fund after deadline");
    expect((await campaign.claim(alice)).amount).toBe(1n);
  });

  test("every view reads the same with and without the view contract", async () => {
    const { chain, campaign, alice, bob } = await world();
    await campaign.fund(bob, 7n);
    const mainOnly = await Crowdfunding.at(chain, campaign.address);
    const backers = [...Array(100).fill(alice.address), bob.address];
    expect(await mainOnly.summary()).toEqual(await campaign.summary());
    for (const each of [campaign, mainOnly])
      expect(await each.depositsOf(backers)).toEqual([...Array(100).fill(0n), 7n]);
  });

  test("events come newest first, across pages", async () => {
    const { campaign, alice } = await world();
    for (let amount = 1n; amount <= 120n; amount++) await campaign.fund(alice, amount);
    const events = [];
    for await (const event of campaign.events()) events.push(event);
    expect(events.map((event) => event.amount)).toEqual(
      Array.from({ length: 120 }, (_, index) => BigInt(120 - index)),
    );
    expect(events[0]).toMatchObject({ event: "funded", backer: alice.address });
  });

  test("a campaign is not upgradeable unless asked", async () => {
    const { campaign, owner } = await world();
    expect(await campaign.trust()).toMatchObject({
      owner: owner.address,
      upgradeable: false,
      knownCode: true,
      history: "clean",
      deficits: [],
    });
    expect((await (await world(undefined, { upgradeable: true })).campaign.trust()).upgradeable).toBe(true);
  });

  test.each([
    [{ deadline: 1_893_456_000 }, "looks like Unix seconds"],
    [{ deadline: new Date("2020-01-01") }, "is not in the future"],
    [{ target: 0n }, "the target must be more than 0"],
    [{ target: 12.5 }, "must be a bigint"],
    [{ token: "NOPE" }, "is not a token"],
  ])("terms with %o are refused before anything is sent", async (change, message) => {
    const { chain, token, deadline, owner } = await world();
    const sent = chain.history.length;
    const error = await Crowdfunding.deploy(chain, owner, { token, target: 1n, deadline, ...change }).catch(
      (e) => e,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
    expect(chain.history.length).toBe(sent);
  });

  test("an address that holds no campaign is refused", async () => {
    const { chain, campaign, alice } = await world();
    await expect(Crowdfunding.at(chain, alice.address)).rejects.toThrow("holds no contract");
    await expect(Crowdfunding.at(chain, campaign.location.view)).rejects.toThrow("not a crowdfunding one");
  });
});

test("a frozen backer's claim is not sent, and works after the unfreezing", async () => {
  const { chain, token, campaign, alice } = await campaignOn(
    "sandbox",
    async (on) => (await on.issue({ ticker: "ICE", decimals: 0, freezable: true })).id,
  );
  await chain.mint(alice.address, token, 5n);
  await campaign.fund(alice, 5n);
  await chain.advance(DAY);
  await chain.setFrozen(alice.address, token, true);
  await expect(campaign.claim(alice)).rejects.toThrow("until the issuer unfreezes it");
  await chain.setFrozen(alice.address, token, false);
  expect((await campaign.claim(alice)).amount).toBe(5n);
});

test("once all events have been read, only the newer ones are fetched", async () => {
  // A sandbox can go back to a snapshot, so its events are never kept. This one passes for a network.
  const chain = Object.assign(await connect("sandbox"), { takeSnapshot: undefined });
  const { owner, alice } = chain.accounts;
  const campaign = await Crowdfunding.deploy(chain, owner, {
    token: "EGLD",
    target: 1n,
    deadline: (await chain.now()) + DAY,
  });
  const amounts = async () => (await toArray(campaign.events())).map(({ amount }) => Number(amount));
  for (let amount = 1n; amount <= 150n; amount++) await campaign.fund(alice, amount);
  const earlier = await amounts();
  await campaign.fund(alice, 151n);
  const logs = vi.spyOn(chain, "logs");
  expect(await amounts()).toEqual([151, ...earlier]);
  expect([earlier.length, logs.mock.calls.length]).toEqual([150, 1]);
});
