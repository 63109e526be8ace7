import { describe, expect, test, vi } from "vitest";
import { CampaignHub, Crowdfunding, DAY, quoteClaim, RefusedError } from "../../index.ts";
import { toUtf8 } from "../../values/bytes.ts";
import { toArray } from "../paging.ts";
import { deployArtifact } from "../variants.ts";
import { hubOn } from "./testing/fixture.ts";

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  const world = (settings) => hubOn(network, settings);

  describe("names", () => {
    test("a campaign answers to its number and to its slug, however they are typed", async () => {
      const { hub, create, bob } = await world();
      expect(await create()).toMatchObject({ id: 1n, slug: "a-van" });
      expect(await create()).toMatchObject({ id: 2n, slug: "a-van-2" });
      expect(await create({ title: "Фургон", slug: "furgon" })).toMatchObject({ id: 3n, slug: "furgon" });
      for (const name of [2n, "2", " #2 ", "a-van-2", " A-Van-2 "]) await hub.pledge(bob, name, 1n);
      expect(await hub.campaign("a-van-2")).toMatchObject({ id: 2n, title: "A van", raised: 5n });
      expect(await hub.campaign("furgon")).toMatchObject({ id: 3n, title: "Фургон", raised: 0n });
    });

    test("a name that no campaign has is bad input", async () => {
      const { hub, create } = await world();
      await create();
      for (const [name, shown] of [
        [2n, "2"],
        ["0", "0"],
        [-1n, "-1"],
        [2n ** 32n + 1n, "4294967297"],
        ["a-bus", '"a-bus"'],
        ["", '""'],
      ]) {
        await expect(hub.campaign(name)).rejects.toMatchObject({
          name: "InputError",
          message: `this hub has no campaign ${shown}`,
        });
      }
    });

    test("a title that could be read as a number gets a slug that cannot", async () => {
      const { create } = await world();
      expect((await create({ title: "2027" })).slug).toBe("campaign-2027");
      expect((await create({ title: "2027", slug: "year-2027" })).slug).toBe("year-2027");
    });

    test("the longest title gives a slug that can still be numbered and looked up", async () => {
      const { hub, create } = await world();
      for (const id of [1n, 2n]) {
        const { slug } = await create({ title: "x".repeat(100) });
        expect(slug.length).toBeLessThanOrEqual(64);
        expect((await hub.campaign(slug)).id).toBe(id);
      }
    });
  });

  describe("lists", () => {
    test("a page is asked for only when the one before is used up, and new items do not shift it", async () => {
      const { chain, hub, create } = await world({ pageSize: 2n });
      for (let count = 0; count < 5; count++) await create();
      const query = vi.spyOn(chain, "query");
      const pages = () => query.mock.calls.filter(([, name]) => name === "getCampaigns").length;
      const list = hub.campaigns();
      expect(query).not.toHaveBeenCalled();
      const seen = [];
      for await (const { id } of list) {
        seen.push([id, pages()]);
        await create();
      }
      expect(seen).toEqual([
        [5n, 1],
        [4n, 1],
        [3n, 2],
        [2n, 2],
        [1n, 3],
      ]);
      expect(pages()).toBe(3);
    });

    test("every list is newest first, and costs one query a page, and one more for milestones", async () => {
      const { chain, hub, create, token, native, owner, alice, bob, carol } = await world({
        pageSize: 1n,
        serviceFeeBps: 1000n,
        claimFee: 3n,
      });
      for (const creator of [alice, bob, alice]) await create({ kind: "KeepWhatYouRaise" }, creator);
      for (const backer of [owner, bob, carol]) await hub.pledge(backer, 1n, 10n);
      await hub.pledge(carol, 3n, 4n);
      await hub.claim(alice, 1n);
      const query = vi.spyOn(chain, "query");
      for (const [list, items] of [
        [hub.campaigns(), [{ id: 3n }, { id: 2n }, { id: 1n }]],
        [hub.campaignsOf(alice.address), [{ id: 3n }, { id: 1n }]],
        [hub.campaignsOf(carol.address), []],
        [
          hub.creators(),
          [
            { address: bob.address, campaignCount: 1n },
            { address: alice.address, campaignCount: 2n },
          ],
        ],
        [
          hub.backers(1n),
          [carol, bob, owner].map(({ address }) => ({ address, amount: 10n, refunded: false })),
        ],
        [
          hub.pledgesOf(carol.address),
          [
            { campaign: { id: 3n, title: "A van" }, amount: 4n },
            { campaign: { id: 1n }, amount: 10n },
          ],
        ],
        [
          hub.fees(),
          [
            { token: native, amount: 3n },
            { token, amount: 3n },
          ],
        ],
      ]) {
        query.mockClear();
        expect(await toArray(list)).toMatchObject(items);
        const pages = query.mock.calls.filter(([, endpoint]) => endpoint !== "getProgress");
        expect(pages).toHaveLength(Math.max(items.length, 1));
        expect(query.mock.calls.length).toBeLessThanOrEqual(2 * pages.length);
      }
    });
  });

  test("each action reports what it did, and its event is decoded", async () => {
    const { chain, hub, create, token, now, owner, alice, bob, carol } = await world({ serviceFeeBps: 500n });
    await create({ hardCap: 100n, minPledge: 20n });
    expect(await hub.pledge(bob, 1n, 90n)).toMatchObject({ amount: 90n, change: 0n });
    expect((await hub.withdraw(bob, 1n, 5n)).amount).toBe(5n);
    await hub.edit(alice, 1n, { description: "Blue" });
    expect((await hub.moveDeadline(alice, 1n, new Date(Number(now + 2n * DAY)))).deadline).toBe(
      now + 2n * DAY,
    );
    await chain.advance(DAY);
    expect(await hub.pledge(carol, 1n, 20n)).toMatchObject({ amount: 15n, change: 5n });
    await hub.claim(alice, 1n);
    expect(await hub.owed(token)).toEqual({ campaigns: 0n, fees: 5n, bounced: 0n });
    const paid = await hub.payFees(owner, token);
    expect(paid).toMatchObject({ receiver: owner.address, amount: 5n });

    expect(
      (await toArray(hub.events())).reverse().filter(({ event }) => event !== "settingsChanged"),
    ).toMatchObject([
      { event: "viewSet", view: hub.location.view },
      { event: "created", id: 1n, creator: alice.address, slug: toUtf8("a-van"), time: now },
      { event: "pledged", id: 1n, backer: bob.address, amount: 90n },
      { event: "withdrawn", id: 1n, backer: bob.address, amount: 5n },
      { event: "edited", id: 1n },
      { event: "deadlineMoved", id: 1n, deadline: now + 2n * DAY },
      { event: "pledged", id: 1n, backer: carol.address, amount: 15n, time: now + DAY },
      { event: "closed", id: 1n },
      { event: "claimed", id: 1n, creator: alice.address, serviceFee: 5n, claimFee: 0n, net: 95n },
      { event: "feesPaid", receiver: owner.address, token, amount: 5n, hash: paid.hash },
    ]);
  });

  test("a withdrawal with no amount takes the whole pledge, and a creator closes or cancels by slug", async () => {
    const { hub, create, alice, bob } = await world();
    await create();
    await create({ title: "A bus" });
    await hub.pledge(bob, "a-van", 60n);
    expect((await hub.withdraw(bob, "a-van")).amount).toBe(60n);
    await hub.cancel(alice, "a-van");
    await hub.pledge(bob, "a-bus", 100n);
    await hub.close(alice, "a-bus");
    expect(await toArray(hub.campaigns())).toMatchObject([
      { status: "Successful", backerCount: 1n },
      { status: "Cancelled", backerCount: 0n },
    ]);
  });

  test("texts that are not UTF-8 break no listing, and an edit keeps the bytes that it leaves out", async () => {
    const { hub, contract, token, now, alice } = await world();
    const [logoUrl, description] = [Uint8Array.of(0xff, 0x41), Uint8Array.of(0x42, 0xc3)];
    await contract.call(alice, "createCampaign", [
      (await hub.settings()).feesVersion,
      { kind: "AllOrNothing", token, target: 1n, hardCap: 0n, minPledge: 0n, deadline: now + DAY },
      { slug: toUtf8("bytes"), title: Uint8Array.of(0x80), logoUrl, description },
    ]);
    expect(await toArray(hub.campaigns())).toMatchObject([
      { title: "\ufffd", logoUrl: "\ufffdA", description: "B\ufffd" },
    ]);

    const stored = async () => (await contract.query("getCampaign", 1n)).texts;
    await hub.edit(alice, "bytes", {});
    expect(await stored()).toMatchObject({ logoUrl, description });
    await hub.edit(alice, "bytes", { description: "0x41" });
    expect(await stored()).toMatchObject({ logoUrl, description: toUtf8("0x41") });
    await hub.edit(alice, "bytes", { logoUrl: "" });
    expect(await hub.campaign(1n)).toMatchObject({ logoUrl: "", description: "0x41" });
  });

  describe("fees", () => {
    test("each claim is what was quoted, and claiming in parts costs the service fee of one", async () => {
      const { chain, hub, create, token, native, owner, alice, bob } = await world({
        serviceFeeBps: 500n,
        claimFee: 7n,
      });
      await create({ kind: "KeepWhatYouRaise" });
      await hub.setSettings(owner, { serviceFeeBps: 2000n, claimFee: 0n });
      const holdings = () => Promise.all([token, native].map((id) => chain.balance(alice.address, id)));
      for (const [gross, serviceFee] of [
        [1n, 1n],
        [19n, 0n],
        [179n, 9n],
      ]) {
        await hub.pledge(bob, 1n, gross);
        const quote = quoteClaim(await hub.campaign(1n));
        expect(quote).toEqual({ gross, serviceFee, net: gross - serviceFee, claimFee: 7n });
        const [tokens, coins] = await holdings();
        expect(await hub.claim(alice, 1n)).toMatchObject(quote);
        expect(await holdings()).toEqual([tokens + quote.net, coins - 7n]);
      }
    });

    test("a campaign made on fees that have since changed is refused", async () => {
      const { hub, create, owner, bob } = await world({ serviceFeeBps: 200n });
      const { feesVersion } = await hub.settings();
      const { settings } = await hub.setSettings(owner, { pageSize: 5n, feeReceiver: bob.address });
      expect(settings).toEqual({
        feesVersion,
        serviceFeeBps: 200n,
        claimFee: 0n,
        feeReceiver: bob.address,
        pageSize: 5n,
      });
      await create({ feesVersion });

      await hub.setSettings(owner, { serviceFeeBps: 1000n });
      const error = await create({ feesVersion }).catch((e) => e);
      expect(error).toBeInstanceOf(RefusedError);
      expect(error.reason).toBe("the fees have changed since they were read");
      await create();
      expect(await toArray(hub.campaigns())).toMatchObject([
        { serviceFeeBps: 1000n },
        { serviceFeeBps: 200n },
      ]);
    });
  });

  describe("finding a hub", () => {
    test("its address is enough", async () => {
      const { chain, hub, create, owner } = await world();
      await create();
      const found = await CampaignHub.at(chain, hub.address);
      expect(found.location).toEqual({ ...hub.location, deployTx: undefined });
      expect((await found.campaign("a-van")).id).toBe(1n);
      expect(await found.trust()).toMatchObject({
        owner: owner.address,
        upgradeable: false,
        knownCode: true,
        history: "clean",
        deficits: [],
      });
    });

    test("an address that holds no hub is refused", async () => {
      const { chain, token, now, owner } = await world();
      const other = await Crowdfunding.deploy(chain, owner, { token, target: 1n, deadline: now + DAY });
      await expect(CampaignHub.at(chain, owner.address)).rejects.toThrow("holds no contract");
      await expect(CampaignHub.at(chain, other.address)).rejects.toThrow("not a campaign-hub one");
    });

    test("a view with other code, or whose code can be replaced, is not trusted", async () => {
      const { chain, hub, contract, build, token, now, owner } = await world();
      const other = await Crowdfunding.deploy(chain, owner, { token, target: 1n, deadline: now + DAY });
      expect((await (await CampaignHub.at(chain, hub.address, other.location.view)).trust()).knownCode).toBe(
        false,
      );

      const replaceable = await deployArtifact(chain, owner, build.view, [hub.address], {
        upgradeable: true,
      });
      await contract.call(owner, "setView", [replaceable.address]);
      expect((await (await CampaignHub.at(chain, hub.address)).trust()).knownCode).toBe(false);
    });

    // A known fault: `trust` checks the view's code, but not whom it reads. Drop `.fails` once it does.
    test("the true view of another hub is not trusted", async () => {
      const { chain, hub, bob } = await world();
      const { view } = (await CampaignHub.deploy(chain, bob)).location;
      const trusted = await CampaignHub.at(chain, hub.address, view).then(
        async (found) => (await found.trust()).knownCode,
        () => false,
      );
      expect(trusted).toBe(false);
    });

    test("a hub will not name the view of another hub", async () => {
      const { chain, contract, owner } = await world();
      const { view } = (await CampaignHub.deploy(chain, owner)).location;
      await expect(contract.call(owner, "setView", [view])).rejects.toThrow(
        "not a readable view of this contract",
      );
    });

    test("with no usable view, a backer is still refunded by the campaign's number", async () => {
      const { chain, hub, create, token, bob, carol } = await world({ serviceFeeBps: 1000n });
      await create();
      const before = await chain.balance(bob.address, token);
      await hub.pledge(bob, 1n, 99n);
      await chain.advance(DAY);
      const blind = await CampaignHub.at(chain, hub.address, carol.address);
      await expect(blind.refund(bob, "a-van")).rejects.toThrow(RefusedError);
      expect((await blind.refund(carol, "1", bob.address)).amount).toBe(99n);
      expect(await chain.balance(bob.address, token)).toBe(before);
      expect(await hub.pledgeOf(1n, bob.address)).toEqual({ amount: 99n, refunded: true });
    });
  });
});
