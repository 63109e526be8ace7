import { beforeAll, expect, test } from "vitest";
import type { TestNetwork } from "../../../tests/helpers/network.ts";
import { loadBuild } from "../../contracts/definition.ts";
import { definition } from "../../contracts/generated/crowdfunding.ts";
import { Crowdfunding, connect, DAY, InputError, RefusedError } from "../../index.ts";
import { addressFromBytes, addressToBytes } from "../../values/address.ts";
import { keySigner } from "../../wallets/key-signer.ts";

export async function sandboxWorld(name) {
  const chain = await connect(name);
  return { chain, ...chain.accounts, token: chain.testToken, advance: (time) => chain.advance(time) };
}

export async function networkWorld({ url, kind, seeds, testToken, advance }: TestNetwork) {
  const signers = Object.entries(seeds).map(([name, seed]) => [name, keySigner(seed, kind)]);
  const chain = await connect(url, { chain: kind, pollMs: 100 });
  return { chain, ...Object.fromEntries(signers), token: testToken, advance };
}

/** What every `Chain` must do. On the real node, bob and carol are in other shards than owner. */
export function behavesAsAChain(open) {
  let world: Awaited<ReturnType<typeof sandboxWorld>>;
  beforeAll(async () => {
    world = await open();
  });

  const transfer = (to, token, amount) => ({
    kind: "transfer",
    to: to.address,
    payments: [{ token, amount }],
  });
  const balance = ({ address }, token = world.token) => world.chain.balance(address, token);
  const campaignIn = async (token, options = {}) => {
    const deadline = (await world.chain.now()) + DAY;
    return await Crowdfunding.deploy(world.chain, world.owner, { token, target: 100n, deadline }, options);
  };

  test("it describes its tokens, and knows no others", async () => {
    const { chain, token, alice } = world;
    expect(await chain.token(chain.nativeToken.id)).toEqual(chain.nativeToken);
    expect(await chain.token(token)).toMatchObject({ id: token, decimals: 6, fungible: true, paused: false });
    expect(await chain.tokensWithTicker("TEST")).toEqual([token]);
    const missing = chain.kind === "klever" ? "NONE-1234" : "NONE-123456";
    expect([await chain.token(missing), await balance(alice, missing)]).toEqual([undefined, 0n]);
    expect(await chain.isFrozen(alice.address, token)).toBe(false);
  });

  test("an unused address holds nothing, and an unused hash is unknown", async () => {
    const { chain } = world;
    const nobody = { address: addressFromBytes(new Uint8Array(32).fill(7), chain.kind) };
    expect([await balance(nobody), await balance(nobody, chain.nativeToken.id)]).toEqual([0n, 0n]);
    expect(await chain.contract(nobody.address)).toBeUndefined();
    expect(await chain.status("ab".repeat(32))).toEqual({ state: "unknown" });
  });

  test("a transfer costs its amount and the fee on its receipt, and has arrived when it returns", async () => {
    const { chain, alice, bob } = world;
    const native = chain.nativeToken.id;
    const before = [await balance(alice, native), await balance(bob, native)];
    const { hash, fee } = await chain.send(alice, transfer(bob, native, 5n));
    expect([await balance(alice, native), await balance(bob, native)]).toEqual([
      before[0] - 5n - fee,
      before[1] + 5n,
    ]);
    expect(await chain.status(hash)).toMatchObject({
      state: "succeeded",
      origin: { sender: alice.address, to: bob.address },
      receipt: { hash, fee },
    });
  });

  test("three like payments at once are three, and a refused one among them leaves no gap", async () => {
    const { chain, token, alice, bob } = world;
    const before = await balance(bob);
    const sends = [1n, 1n, 2n ** 62n, 1n].map((amount) => chain.send(alice, transfer(bob, token, amount)));
    const outcomes = await Promise.allSettled(sends);
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "fulfilled", "rejected", "fulfilled"]);
    expect(outcomes[2].reason.message).toContain("insufficient funds");
    expect(await balance(bob)).toBe(before + 3n);
  });

  test("a signed transaction does nothing until it is broadcast, and runs once however often it is", async () => {
    const { chain, token, alice, bob } = world;
    const before = await balance(bob);
    const request = transfer(bob, token, 7n);
    const signed = await (await chain.prepare(alice.address, request)).sign(alice);
    expect([await balance(bob), await chain.status(signed.hash)]).toEqual([before, { state: "unknown" }]);
    const supervisor = { recall: async () => signed };
    await chain.send(alice, request, { supervisor });
    await chain.broadcast(signed).catch((error) => expect(error).toBeInstanceOf(RefusedError));
    expect((await chain.send(alice, request, { supervisor })).hash).toBe(signed.hash);
    expect(await balance(bob)).toBe(before + 7n);
  });

  test("a signer who declines, or an address of the other chain, costs nothing", async () => {
    const { chain, token, alice, bob } = world;
    const before = await balance(alice, chain.nativeToken.id);
    const wary = { address: alice.address, sign: () => Promise.reject(new Error("declined")) };
    await expect(chain.send(wary, transfer(bob, token, 1n))).rejects.toThrow("declined");
    const abroad = addressFromBytes(
      addressToBytes(bob.address),
      chain.kind === "klever" ? "multiversx" : "klever",
    );
    await expect(chain.send(alice, transfer({ address: abroad }, token, 1n))).rejects.toBeInstanceOf(
      InputError,
    );
    expect(await balance(alice, chain.nativeToken.id)).toBe(before);
  });

  test("a call's receipt, and the contract's past, have its events", async () => {
    const { chain, token, alice, bob } = world;
    const campaign = await campaignIn(token);
    const first = await campaign.fund(alice, 60n);
    const before = await balance(bob, chain.nativeToken.id);
    const second = await campaign.fund(bob, 41n);
    expect(await balance(bob, chain.nativeToken.id)).toBe(before - second.fee);
    expect(await campaign.summary()).toMatchObject({ raised: 101n, status: "FundingPeriod" });
    const events = [];
    for await (const event of campaign.events()) events.push(event);
    expect(events).toMatchObject([
      { event: "funded", backer: bob.address, amount: 41n, hash: second.hash },
      { event: "funded", backer: alice.address, amount: 60n, hash: first.hash },
    ]);
    expect((await chain.status(second.hash)).origin).toEqual({
      sender: bob.address,
      to: campaign.address,
      endpoint: "fund",
    });

    const now = await chain.now();
    await world.advance(DAY);
    expect(await chain.now()).toBeGreaterThanOrEqual(now + DAY);
    expect(await campaign.claim(world.owner)).toMatchObject({ outcome: "claimed", amount: 101n });
  });

  test("a call that would fail is refused in the contract's words, and costs nothing", async () => {
    const { chain, token, carol } = world;
    const campaign = await campaignIn(chain.nativeToken.id);
    const before = await balance(carol, chain.nativeToken.id);
    const fund = {
      kind: "call",
      to: campaign.address,
      endpoint: "fund",
      args: [],
      payments: [{ token, amount: 1n }],
    };
    await expect(chain.send(carol, fund)).rejects.toMatchObject({ reason: "wrong token", hash: undefined });
    await expect(chain.query(campaign.address, "missing", [])).rejects.toBeInstanceOf(RefusedError);
    expect(await balance(carol, chain.nativeToken.id)).toBe(before);
  });

  test("a call that fails only once it is sent is a failure, and its payment comes back", async () => {
    const { chain, token, bob } = world;
    const campaign = await campaignIn(token);
    const before = await balance(bob);
    const native = await balance(bob, chain.nativeToken.id);
    const late = {
      address: bob.address,
      sign: (request) => world.advance(DAY).then(() => bob.sign(request)),
    };
    const error = await campaign.fund(late, 9n).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "RefusedError", reason: "cannot fund after deadline" });
    expect(await chain.status(error.hash)).toMatchObject({ state: "failed", reason: error.reason });
    expect(await balance(bob)).toBe(before);
    expect(await balance(bob, chain.nativeToken.id)).toBe(native - error.fee);
  });

  test("a contract has its owner, code and flags, which only its owner's upgrade changes", async () => {
    const { chain, token, owner, alice } = world;
    const { main } = await loadBuild(definition, chain.kind);
    const campaign = await campaignIn(token, { upgradeable: true });
    const flags = { upgradeable: true, readable: true, payable: false, payableByContracts: false };
    expect(await chain.contract(campaign.address)).toEqual({
      owner: owner.address,
      codeHash: main.codeHash,
      flags,
    });

    const final = { ...flags, upgradeable: false };
    const upgrade = {
      kind: "upgrade",
      to: campaign.address,
      code: main.code,
      flags: final,
      args: [],
      payments: [],
    };
    await expect(chain.send(alice, upgrade)).rejects.toBeInstanceOf(RefusedError);
    await chain.send(owner, upgrade);
    expect([(await chain.contract(campaign.address)).flags, await campaign.target()]).toEqual([final, 100n]);
    await expect(chain.send(owner, upgrade)).rejects.toBeInstanceOf(RefusedError);
  });
}
