import { readFileSync } from "node:fs";
import { blake2b } from "@noble/hashes/blake2.js";
import { describe, expect, test } from "vitest";
import { stepsOf } from "../../../engines/sandbox-node/klever/execution.ts";
import { toBase64 } from "../../../engines/sandbox-node/klever/messages.ts";
import { Crowdfunding, connect, DAY, InputError, NetworkError, RefusedError } from "../../index.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import { toKey } from "../sandbox/convert.ts";
import { requestKleverFunds } from "./faucet.ts";
import { kleverWorld } from "./testing/world.ts";

const CODE = new Uint8Array(
  readFileSync(new URL("../../../artifacts/klever/crowdfunding.wasm", import.meta.url)),
);
const NEWCOMER = keySigner(new Uint8Array(32).fill(1), "klever").address;

const payment = (to, amount = 1n) => ({ kind: "transfer", to, payments: [{ token: "KLV", amount }] });

async function campaignWorld(options, target = 100n) {
  const world = await kleverWorld(options);
  const { chain, owner, token } = world;
  const campaign = await Crowdfunding.deploy(chain, owner, {
    token,
    target,
    deadline: (await chain.now()) + DAY,
  });
  return { ...world, campaign };
}

function register({ node }, issuer, record) {
  const plain = { name: "A token", kind: "fungible", decimals: 0, issuer: toKey(issuer.address, "klever") };
  node.sandbox.world.registerToken({
    ...plain,
    canFreeze: false,
    canWipe: false,
    canPause: false,
    paused: false,
    ...record,
  });
}

describe("a campaign", () => {
  test.each(["KLV", "the test token"])(
    "in %s is deployed, funded and claimed through connect",
    async (name) => {
      const { server, owner, alice, bob } = await kleverWorld();
      const chain = await connect(server.url, { chain: "klever", pollMs: 10 });
      const token = name === "KLV" ? name : server.testToken;
      const start = await chain.now();
      const campaign = await Crowdfunding.deploy(chain, owner, {
        token,
        target: 100n,
        deadline: start + DAY,
      });
      const funded = await campaign.fund(alice, 60n);
      await campaign.fund(bob, 40n);
      await server.advance(DAY);
      const before = await chain.balance(owner.address, token);

      const claim = await campaign.claim(owner);
      expect(claim).toMatchObject({ outcome: "claimed", amount: 100n });
      expect(await chain.balance(owner.address, token)).toBe(
        before + 100n - (token === "KLV" ? claim.fee : 0n),
      );
      expect(await campaign.summary()).toMatchObject({ status: "Successful", raised: 100n, held: 0n });
      const events = [];
      for await (const event of campaign.events()) events.push(event);
      expect(events).toMatchObject([
        { event: "claimed", amount: 100n, hash: claim.hash, time: start + DAY },
        { event: "funded", amount: 40n },
        { event: "funded", amount: 60n, hash: funded.hash, time: start },
      ]);
    },
  );

  test("keeps every digit of an amount above 2^53", async () => {
    const amount = 2n ** 62n + 1n;
    const { server, chain, token, campaign, alice, bob } = await campaignWorld({}, amount + 1n);
    await server.chain.mint(alice.address, token, amount);
    const [hers, his] = [await chain.balance(alice.address, token), await chain.balance(bob.address, token)];
    expect(hers).toBe(amount + 1_000_000_000000n);

    await campaign.fund(alice, amount);
    expect(await campaign.depositOf(alice.address)).toBe(amount);
    expect(await server.chain.balance(campaign.address, token)).toBe(amount);
    await server.advance(DAY);
    expect(await campaign.claim(alice)).toMatchObject({ outcome: "refunded", amount });
    await chain.send(alice, { kind: "transfer", to: bob.address, payments: [{ token, amount }] });
    expect(await chain.balance(bob.address, token)).toBe(his + amount);
  });

  test("that closes after the simulation fails the call on chain, which costs its fee and nothing more", async () => {
    const { server, chain, token, campaign, alice } = await campaignWorld();
    const held = () => Promise.all([token, "KLV"].map((id) => chain.balance(alice.address, id)));
    const [tokens, klv] = await held();
    const request = {
      kind: "call",
      to: campaign.address,
      endpoint: "fund",
      args: [],
      payments: [{ token, amount: 5n }],
    };
    const { fee } = (await chain.prepare(alice.address, request)).expected;

    const supervisor = { approve: () => server.advance(DAY) };
    const error = await chain.send(alice, request, { supervisor }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RefusedError);
    expect(await chain.status(error.hash)).toEqual({
      state: "failed",
      origin: { sender: alice.address, to: campaign.address, endpoint: "fund" },
      reason: "cannot fund after deadline",
      fee,
    });
    expect(await held()).toEqual([tokens, klv - fee]);
    expect((await chain.prepare(alice.address, payment(NEWCOMER))).nonce).toBe(1n);
  });
});

describe("a transaction", () => {
  test("deploys and upgrades with the flags that were asked for", async () => {
    const { chain, owner } = await kleverWorld();
    const flags = { upgradeable: true, readable: false, payable: true, payableByContracts: false };
    const args = [toUtf8("KLV"), Uint8Array.of(1), new Uint8Array(6).fill(9)];
    const { hash, deployed } = await chain.send(owner, {
      kind: "deploy",
      code: CODE,
      flags,
      args,
      payments: [],
    });
    const codeHash = toHex(blake2b(CODE, { dkLen: 32 }));
    expect(await chain.contract(deployed)).toEqual({ owner: owner.address, codeHash, flags });
    expect((await chain.status(hash)).origin).toEqual({ sender: owner.address, endpoint: "init" });

    const opposite = { upgradeable: false, readable: true, payable: false, payableByContracts: true };
    const upgrade = { kind: "upgrade", to: deployed, code: CODE, flags: opposite, args: [], payments: [] };
    const upgraded = await chain.send(owner, upgrade);
    expect((await chain.contract(deployed)).flags).toEqual(opposite);
    expect((await chain.status(upgraded.hash)).origin).toEqual({
      sender: owner.address,
      to: deployed,
      endpoint: "upgrade",
    });
    await expect(chain.send(owner, upgrade)).rejects.toMatchObject({ reason: "upgrade not allowed" });
  });

  test("gives a call's results, and none of the node's own logs", async () => {
    const { chain, campaign, alice } = await campaignWorld();
    const request = { kind: "call", to: campaign.address, endpoint: "getTarget", args: [], payments: [] };
    expect(await chain.send(alice, request)).toMatchObject({ results: [Uint8Array.of(100)], logs: [] });
  });

  test("carries several payments, shares among them, in a transfer and in a call", async () => {
    const { server, chain, token, campaign, owner, alice } = await campaignWorld();
    register(server, owner, { id: "CAR-AAAA", kind: "semiFungible" });
    server.node.sandbox.world.setBalance(toKey(alice.address, "klever"), "CAR-AAAA", 12n, 10n);
    const payments = [
      { token, nonce: 0n, amount: 5n },
      { token: "CAR-AAAA", nonce: 12n, amount: 3n },
      { token: "KLV", nonce: 0n, amount: 4n },
    ];
    await chain.send(alice, { kind: "transfer", to: NEWCOMER, payments });
    expect(
      await Promise.all(payments.map((paid) => chain.balance(NEWCOMER, paid.token, paid.nonce))),
    ).toEqual([5n, 3n, 4n]);

    const call = { kind: "call", to: campaign.address, endpoint: "fund", args: [], payments };
    const { reason } = await server.chain.prepare(alice.address, call).catch((error) => error);
    await expect(chain.send(alice, call)).rejects.toMatchObject({ reason });
    // The contract takes one payment, so the node is made to pass the call, to see what it would be sent.
    server.node.estimate = () => ({
      kAppFee: 2_000000n,
      bandwidthFee: 9_000000n,
      gasEstimated: 0n,
      gasMultiplier: 1n,
      safetyMargin: 0n,
    });
    await expect(chain.send(alice, call)).rejects.toMatchObject({ reason, hash: expect.any(String) });
    const [{ transaction }] = stepsOf(server.node.mined.at(-1).RawData);
    expect(transaction.payments).toEqual([payments[1], payments[2], payments[0]]);
  });

  test("is unknown, then pending, then done, and runs once however often it is offered", async () => {
    const { server, chain, alice } = await kleverWorld({ pendingMs: Infinity });
    const signed = await (await chain.prepare(alice.address, payment(NEWCOMER, 9n))).sign(alice);
    expect(await chain.status(signed.hash)).toEqual({ state: "unknown" });
    await chain.broadcast(signed);
    await chain.broadcast(signed);
    expect(await chain.status(signed.hash)).toEqual({ state: "pending" });
    expect((await chain.prepare(alice.address, payment(NEWCOMER))).nonce).toBe(1n);

    server.node.mine();
    expect(await chain.status(signed.hash)).toEqual({
      state: "succeeded",
      origin: { sender: alice.address, to: NEWCOMER },
      receipt: { hash: signed.hash, fee: 1_500000n, results: [], logs: [] },
    });
    await expect(chain.broadcast(signed)).rejects.toThrow(RefusedError);
    expect(await chain.balance(NEWCOMER, "KLV")).toBe(9n);
  });

  test("that waits behind a gap does not move the next nonce", async () => {
    const { chain, alice } = await kleverWorld();
    await chain.broadcast(await (await chain.prepare(alice.address, payment(NEWCOMER), 5n)).sign(alice));
    expect((await chain.prepare(alice.address, payment(NEWCOMER))).nonce).toBe(0n);
  });

  test.each([
    [{ BandwidthFee: 1_000001 }, "invalid signature"],
    [{ ChainID: toBase64("108") }, "invalid chain ID"],
  ])("that was altered after signing is turned away: %j", async (change, reason) => {
    const { chain, alice } = await kleverWorld();
    const { hash, payload } = await (await chain.prepare(alice.address, payment(NEWCOMER))).sign(alice);
    const altered = JSON.parse(payload);
    Object.assign(altered.RawData, change);
    await expect(chain.broadcast({ hash, payload: JSON.stringify(altered) })).rejects.toMatchObject({
      reason,
    });
  });
});

describe("it is a NetworkError, and neither a refusal nor a success, when", () => {
  const failing = (status, error) => (reply) => Object.assign(reply, { status, body: { data: null, error } });

  test.each([
    ["fails inside the node", failing(500, "nil app context")],
    ["is stopped by a proxy", failing(400, "bad gateway request")],
    ["names another hash", ({ body }) => Object.assign(body.data, { txHash: "0".repeat(64) })],
  ])("a broadcast %s", async (_, change) => {
    const { server, chain, alice } = await kleverWorld();
    const signed = await (await chain.prepare(alice.address, payment(NEWCOMER))).sign(alice);
    server.tamper((_route, reply) => change(reply));
    await expect(chain.broadcast(signed)).rejects.toThrow(NetworkError);
  });

  test.each([
    ["fails inside the node", failing(500, "getting transaction failed: wrong type assertion")],
    ["has lost its logs", ({ body }) => Object.assign(body.data.transaction, { logs: undefined })],
    [
      "is another transaction's",
      ({ body }) => Object.assign(body.data.transaction, { hash: "0".repeat(64) }),
    ],
    ["is a new word", ({ body }) => Object.assign(body.data.transaction, { status: "dropped" })],
  ])("a status %s", async (_, change) => {
    const { server, chain, campaign, alice } = await campaignWorld();
    const { hash } = await campaign.fund(alice, 1n);
    server.tamper((_route, reply) => change(reply));
    await expect(chain.status(hash)).rejects.toThrow(NetworkError);
  });

  test.each([[{}], [{ balance: 1.5 }], [{ balance: "1" }], [{ balance: -1n }], [null]])(
    "a balance is %o",
    async (data) => {
      const { server, chain, alice } = await kleverWorld();
      server.tamper((_route, { body }) => Object.assign(body, { data }));
      await expect(chain.balance(alice.address, "KLV")).rejects.toThrow(NetworkError);
    },
  );
});

describe("reading", () => {
  test("an account that the node has never seen finds nothing", async () => {
    const { chain, token } = await kleverWorld();
    expect(await chain.balance(NEWCOMER, token)).toBe(0n);
    expect(await chain.contract(NEWCOMER)).toBeUndefined();
    await expect(chain.query(NEWCOMER, "status", [])).rejects.toThrow(RefusedError);
  });

  test("a query that reverts gives the contract's message", async () => {
    const { chain, campaign } = await campaignWorld();
    await expect(chain.query(campaign.address, "claim", [])).rejects.toMatchObject({
      reason: "cannot claim before deadline",
    });
  });

  test("a token gives its decimals, kind and powers, of which staking is none", async () => {
    const { server, chain, token, owner } = await kleverWorld();
    register(server, owner, {
      id: "CAR-AAAA",
      kind: "semiFungible",
      canFreeze: true,
      canWipe: true,
      canPause: true,
      paused: true,
    });
    expect(await chain.token(token)).toEqual({
      id: token,
      name: "TEST",
      issuer: expect.stringMatching(/^klv1/),
      decimals: 6,
      fungible: true,
      issuerPowers: [],
      paused: false,
    });
    expect(await chain.token("CAR-AAAA")).toMatchObject({
      decimals: 0,
      fungible: false,
      issuerPowers: ["pause", "wipe"],
      paused: true,
    });
    expect(await chain.token("CAR-BBBB")).toBeUndefined();
    expect(await chain.token("../node/overview")).toBeUndefined();
  });

  test("a ticker finds its tokens on every page, and no others", async () => {
    const { server, chain, owner } = await kleverWorld();
    const ids = Array.from({ length: 60 }, (_, index) => `CAR-${1000 + index}`);
    for (const id of [...ids, "CARS-1000", "SCAR-1000"]) register(server, owner, { id });
    expect((await chain.tokensWithTicker("CAR")).sort()).toEqual(ids);
  });

  test("logs page by page repeats none when a call arrives in between", async () => {
    const { chain, campaign, alice } = await campaignWorld();
    const hashes = [];
    for (const amount of [1n, 2n, 3n]) hashes.unshift((await campaign.fund(alice, amount)).hash);
    const first = await chain.logs(campaign.address, { limit: 2 });
    await campaign.fund(alice, 4n);
    const second = await chain.logs(campaign.address, { cursor: first.next });

    expect([...first.items, ...second.items].map(({ hash }) => hash)).toEqual(hashes);
    expect(second.next).toBeUndefined();
    await expect(chain.logs(campaign.address, { cursor: "7" })).rejects.toThrow(InputError);
  });

  test("what only an indexer knows says so on a bare node, where all else works", async () => {
    const { chain, campaign } = await campaignWorld({ indexer: false });
    await expect(chain.logs(campaign.address)).rejects.toThrow("listing past events needs an indexer");
    await expect(chain.tokensWithTicker("TEST")).rejects.toThrow(
      "finding a token by its ticker needs an indexer",
    );
  });
});

test("the faucet funds an address once, and then says why not", async () => {
  const { server, chain } = await kleverWorld();
  await requestKleverFunds(server.url, NEWCOMER);
  expect(await chain.balance(NEWCOMER, "KLV")).toBe(1000_000000n);
  await expect(requestKleverFunds(server.url, NEWCOMER)).rejects.toThrow(/was refused: .*24 hours/);
});

test("the test server lets a page on another origin post to it", async () => {
  const { server } = await kleverWorld();
  const { headers } = await fetch(`${server.url}/vm/query`, { method: "OPTIONS" });
  expect(headers.get("access-control-allow-origin")).toBe("*");
  expect(headers.get("access-control-allow-headers")).toBe("content-type");
});
