import { Transaction } from "@multiversx/sdk-core";
import { blake2b } from "@noble/hashes/blake2.js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type LocalNode, startLocalNode } from "../../../engines/local-node.ts";
import { Crowdfunding } from "../../contracts/crowdfunding.ts";
import { type Address, addressToBytes } from "../../values/address.ts";
import { fromUtf8, toHex } from "../../values/bytes.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import type { Signer } from "../../wallets/signer.ts";
import { allItems } from "../page.ts";
import { TransactionWatcher } from "../transaction-watcher.ts";
import { MultiversXChain } from "./multiversx-chain.ts";
import { signTransaction } from "./signing.ts";
import { PROBE } from "./testing/probe.ts";
import { ISSUE_COST, issueSemiFungible, issueToken, setFrozen, toBytes } from "./testing/tokens.ts";
import { TOKEN_SYSTEM } from "./token-system.ts";

const HOUR = 3_600_000n;
const FLAGS = { upgradeable: true, readable: true, payable: false, payableByContracts: true };
const WAIT = { pollMs: 100, timeoutMs: 60_000 };

let node: LocalNode;
let chain: MultiversXChain;
let owner: Signer, alice: Signer, bob: Signer, carol: Signer;
/** The first two are in the shard of the owner and of Alice, and the third in Bob's. */
let probe: Address, neighbour: Address, farProbe: Address;

beforeAll(async () => {
  node = await startLocalNode({ environment: process.env, port: 0 });
  chain = await MultiversXChain.open({ name: "localnet", url: node.url, ...WAIT });
  [owner, alice, bob, carol] = ["owner", "alice", "bob", "carol"].map((name) =>
    keySigner(node.seeds[name], "multiversx"),
  );
  const deploy = async (signer) =>
    (await chain.send(signer, { kind: "deploy", code: PROBE, flags: FLAGS, args: [], payments: [] }))
      .deployed;
  [probe, neighbour, farProbe] = await Promise.all([deploy(owner), deploy(alice), deploy(bob)]);
});

afterAll(() => node?.stop());

const egld = (amount) => ({ token: "EGLD", amount });
const transfer = (to, ...payments) => ({ kind: "transfer", to, payments });
const call = (to, endpoint, args = [], payments = []) => ({
  kind: "call",
  to,
  endpoint,
  args: args.map((arg) => (arg.startsWith("erd1") ? addressToBytes(arg) : toBytes(arg))),
  payments,
});

async function deliver(signer, prepared) {
  const terms = { ...WAIT, action: "it", supervisor: {} };
  return await (await TransactionWatcher.start(chain, await prepared.sign(signer), terms)).finish();
}

/** Sends a request, and holds its fee against the simulation's and against what really left the account. */
async function sendAndCount(signer, request) {
  const before = await chain.balance(signer.address, "EGLD");
  const prepared = await chain.prepare(signer.address, request);
  const receipt = await deliver(signer, prepared);
  const paid = request.payments.reduce(
    (sum, { token, amount }) => sum + (/^EGLD/.test(token) ? amount : 0n),
    0n,
  );
  expect(before - (await chain.balance(signer.address, "EGLD")) - paid).toBe(receipt.fee);
  expect(receipt.fee).toBeLessThanOrEqual(prepared.expected.fee);
  return { ...receipt, expected: prepared.expected };
}

describe.each(["EGLD", "the test token"])("a campaign in %s", (name) => {
  async function campaignOf(target) {
    const token = name === "EGLD" ? name : node.testToken;
    const deadline = (await chain.now()) + HOUR;
    return { token, campaign: await Crowdfunding.deploy(chain, owner, { token, target, deadline }) };
  }

  test("is funded from each shard, pays its owner, and has logged it all", async () => {
    const { token, campaign } = await campaignOf(600n);
    const hashes = [];
    for (const backer of [alice, bob, carol]) {
      const receipt = await sendAndCount(
        backer,
        call(campaign.address, "fund", [], [{ token, amount: 200n }]),
      );
      expect(receipt.logs.filter((log) => log.identifier === "fund")).toHaveLength(1);
      expect(receipt.logs.filter((log) => log.identifier === "ESDTTransfer")).toHaveLength(
        name === "EGLD" ? 0 : 1,
      );
      expect(receipt.expected.logs).toContainEqual(receipt.logs.find((log) => log.identifier === "fund"));
      const origin = { sender: backer.address, to: campaign.address, endpoint: "fund" };
      expect(await chain.status(receipt.hash)).toMatchObject({ origin });
      hashes.unshift(receipt.hash);
    }
    await node.advance(HOUR);
    const claim = await campaign.claim(owner);
    expect(claim).toMatchObject({ outcome: "claimed", amount: 600n });
    expect(await chain.balance(campaign.address, token)).toBe(0n);

    const logged = [];
    for await (const log of allItems((page) => chain.logs(campaign.address, { ...page, limit: 2 }))) {
      if (["fund", "claim"].includes(log.identifier)) logged.push(log);
    }
    expect(logged.map((log) => log.hash)).toEqual([claim.hash, ...hashes]);
    expect((await chain.now()) - logged[0].time).toBeLessThan(HOUR);
  });

  test("that failed has refunded a backer in each shard by the time the claim ends", async () => {
    const { token, campaign } = await campaignOf(1000n);
    await Promise.all([alice, bob, carol].map((backer) => campaign.fund(backer, 200n)));
    await node.advance(HOUR);
    for (const backer of [alice, bob, carol]) {
      const before = await chain.balance(backer.address, token);
      const { amount, fee } = await campaign.claim(backer);
      expect(amount).toBe(200n);
      expect(await chain.balance(backer.address, token)).toBe(before + 200n - (name === "EGLD" ? fee : 0n));
    }
  });

  test("refuses late money from another shard, whether or not the simulation saw it coming", async () => {
    const { token, campaign } = await campaignOf(1000n);
    const request = call(campaign.address, "fund", [], [{ token, amount: 200n }]);
    const prepared = await chain.prepare(bob.address, request);
    const before = await chain.balance(bob.address, token);
    await node.advance(HOUR);
    const reason = "cannot fund after deadline";
    await expect(chain.send(bob, request)).rejects.toMatchObject({ reason, hash: undefined });
    await expect(deliver(bob, prepared)).rejects.toMatchObject({ reason, hash: expect.any(String) });
    expect(await chain.balance(bob.address, token)).toBe(
      before - (name === "EGLD" ? prepared.expected.fee : 0n),
    );
  });
});

describe("contracts", () => {
  test("are described, queried and upgraded", async () => {
    const codeHash = toHex(blake2b(PROBE, { dkLen: 32 }));
    expect(await chain.contract(neighbour)).toEqual({ owner: alice.address, codeHash, flags: FLAGS });
    expect(await chain.contract(alice.address)).toBeUndefined();
    expect((await chain.query(probe, "answer", [])).map(toHex)).toEqual(["2a", ""]);
    await expect(chain.query(probe, "fail", [])).rejects.toMatchObject({ reason: "wrong token" });
    await expect(chain.query(alice.address, "answer", [])).rejects.toMatchObject({ name: "RefusedError" });

    const flags = { upgradeable: false, readable: false, payable: true, payableByContracts: false };
    const code = { code: PROBE, args: [], payments: [egld(5n)] };
    const { deployed } = await sendAndCount(carol, { kind: "deploy", flags: FLAGS, ...code });
    const upgrade = { kind: "upgrade", to: deployed, flags, ...code };
    await expect(chain.send(bob, upgrade)).rejects.toMatchObject({ name: "RefusedError", hash: undefined });
    const { hash } = await sendAndCount(carol, upgrade);
    expect(await chain.status(hash)).toMatchObject({ origin: { to: deployed, endpoint: "upgrade" } });
    expect(await chain.contract(deployed)).toMatchObject({ flags });
    expect(await chain.balance(deployed, "EGLD")).toBe(10n);
  });

  test.each([0, 1, 2])("give their results with %i tokens paid, from either shard", async (count) => {
    const payments = [{ token: node.testToken, amount: 1n }, egld(2n)].slice(0, count);
    for (const signer of [alice, bob]) {
      const { results, expected, hash } = await sendAndCount(signer, call(probe, "answer", [], payments));
      expect([results.map(toHex), expected.results.map(toHex)]).toEqual([
        ["2a", ""],
        ["2a", ""],
      ]);
      expect(await chain.status(hash)).toMatchObject({ origin: { to: probe, endpoint: "answer" } });
      const refusal = { reason: "wrong token", hash: undefined };
      await expect(chain.send(signer, call(probe, "fail", [], payments))).rejects.toMatchObject(refusal);
    }
  });

  test.each([
    ["sync", "its own"],
    ["promise", "its own"],
    ["promise", "another"],
  ])("get the fixed gas of a %s call into %s shard, and pass on its revert", async (endpoint, shard) => {
    const callee = shard === "another" ? farProbe : neighbour;
    for (const signer of [alice, carol]) {
      await sendAndCount(signer, call(probe, endpoint, [callee, "answer"]));
      const refusal = { reason: "wrong token", hash: undefined };
      await expect(chain.send(signer, call(probe, endpoint, [callee, "fail"]))).rejects.toMatchObject(
        refusal,
      );
    }
  });

  test("pay another shard by a promise with fixed gas, and hear of a payment that bounces", async () => {
    const token = await issueToken(chain, owner, {
      ticker: "BACK",
      decimals: 0,
      supply: 100n,
      freezable: true,
    });
    await chain.send(owner, transfer(carol.address, { token, amount: 50n }));
    const payOut = call(probe, "payOut", [bob.address], [{ token, amount: 10n }]);
    for (const signer of [owner, carol]) await sendAndCount(signer, payOut);
    expect(await chain.balance(bob.address, token)).toBe(20n);

    const early = await chain.prepare(carol.address, payOut);
    await setFrozen(chain, owner, bob.address, token, true);
    await expect(deliver(carol, early)).rejects.toMatchObject({ reason: expect.stringMatching(/frozen/) });
    expect(await chain.balance(probe, token)).toBe(10n);
    expect((await chain.query(probe, "token", [])).map(fromUtf8)).toEqual(["bounced"]);
  });

  test("issue a token by a legacy call, with gas left for the callback, from either shard", async () => {
    for (const [signer, ticker] of [
      [alice, "NEAR"],
      [bob, "FAR"],
    ]) {
      await sendAndCount(signer, call(probe, "issue", [TOKEN_SYSTEM, ticker], [egld(ISSUE_COST)]));
      const stored = (await chain.query(probe, "token", [])).map(fromUtf8);
      expect(stored).toEqual([expect.stringMatching(`^${ticker}-`)]);
      expect(await chain.tokensWithTicker(ticker)).toEqual(stored);
    }
    const refusal = { reason: expect.stringMatching(/ticker/), hash: undefined };
    const badTicker = call(probe, "issue", [TOKEN_SYSTEM, "lower"], [egld(ISSUE_COST)]);
    await expect(chain.send(bob, badTicker)).rejects.toMatchObject(refusal);
  });
});

describe("transfers", () => {
  test("arrive in either shard, at the fee that the receipt states", async () => {
    const token = node.testToken;
    for (const { address } of [alice, bob]) {
      const held = () => Promise.all([chain.balance(address, "EGLD"), chain.balance(address, token)]);
      const [egldBefore, tokenBefore] = await held();
      await sendAndCount(owner, transfer(address, { token: "EGLD-000000", amount: 1n }));
      await sendAndCount(owner, transfer(address, { token, amount: 10n }));
      await sendAndCount(owner, transfer(address, egld(100n), { token, amount: 1000n }));
      expect(await held()).toEqual([egldBefore + 101n, tokenBefore + 1010n]);
    }
  });

  test("that are sent at once all arrive", async () => {
    const before = await chain.balance(carol.address, node.testToken);
    const send = (amount) => chain.send(alice, transfer(carol.address, { token: node.testToken, amount }));
    await Promise.all([1n, 2n, 4n, 8n, 16n].map(send));
    expect(await chain.balance(carol.address, node.testToken)).toBe(before + 31n);
  });

  test("to a contract that is not payable are refused before they are sent", async () => {
    for (const signer of [alice, bob]) {
      const refusal = { reason: expect.stringMatching(/non payable/), hash: undefined };
      await expect(chain.send(signer, transfer(probe, egld(1n)))).rejects.toMatchObject(refusal);
    }
  });

  test("bounce off an account that is frozen in another shard", async () => {
    const token = await issueToken(chain, alice, {
      ticker: "ICE",
      decimals: 2,
      supply: 1000n,
      freezable: true,
    });
    const info = {
      id: token,
      name: "ICE",
      decimals: 2,
      fungible: true,
      issuer: alice.address,
      issuerPowers: ["freeze", "restrict"],
      paused: false,
    };
    expect(await chain.token(token)).toEqual(info);
    expect(await chain.token("ICE-000000")).toBeUndefined();
    const payment = { token, amount: 10n };
    await chain.send(alice, transfer(owner.address, payment));
    const early = await chain.prepare(owner.address, transfer(bob.address, payment));
    await setFrozen(chain, alice, bob.address, token, true);
    expect([await chain.isFrozen(bob.address, token), await chain.isFrozen(owner.address, token)]).toEqual([
      true,
      false,
    ]);

    const reason = expect.stringMatching(/frozen/);
    const bounced = { reason, hash: expect.any(String) };
    await expect(chain.send(owner, transfer(bob.address, payment))).rejects.toMatchObject({
      reason,
      hash: undefined,
    });
    await expect(deliver(owner, early)).rejects.toMatchObject(bounced);
    await expect(chain.send(owner, transfer(bob.address, payment, egld(1n)))).rejects.toMatchObject(bounced);
    expect(await chain.balance(owner.address, token)).toBe(10n);
    await expect(chain.send(owner, call(probe, "forward", [bob.address], [payment]))).rejects.toMatchObject(
      bounced,
    );
    expect(await chain.balance(probe, token)).toBe(10n);

    await setFrozen(chain, alice, bob.address, token, false);
    await sendAndCount(alice, call(probe, "forward", [bob.address], [payment]));
    expect([await chain.isFrozen(bob.address, token), await chain.balance(bob.address, token)]).toEqual([
      false,
      10n,
    ]);
  });

  test("carry a semi-fungible token's nonce", async () => {
    const token = await issueSemiFungible(chain, carol, "SHARE", [10n, 20n]);
    expect(await chain.token(token)).toMatchObject({
      fungible: false,
      issuerPowers: ["freeze", "pause", "wipe", "restrict"],
    });
    const shares = (nonce, amount) => ({ token, nonce, amount });
    const { hash } = await sendAndCount(carol, transfer(bob.address, shares(2n, 5n)));
    expect((await chain.status(hash)).origin).toEqual({ sender: carol.address, to: bob.address });
    const paid = await sendAndCount(carol, call(probe, "answer", [], [shares(1n, 1n)]));
    expect(paid.results.map(toHex)).toEqual(["2a", ""]);
    await sendAndCount(carol, call(probe, "forward", [bob.address], [shares(1n, 3n), shares(2n, 4n)]));
    const held = await Promise.all([1n, 2n, 3n].map((nonce) => chain.balance(bob.address, token, nonce)));
    expect(held).toEqual([3n, 9n, 0n]);
    const [forwarded] = (await chain.logs(probe, { limit: 1 })).items;
    expect(await chain.status(forwarded.hash)).toMatchObject({
      state: "succeeded",
      origin: { sender: probe, to: bob.address },
    });
  });
});

describe("a call whose asynchronous call fails", () => {
  test.each([
    ["the same shard", () => neighbour, "a call that it started"],
    ["another shard", () => farProbe, "its asynchronous call of fail on erd1"],
  ])("in %s has taken effect", async (_, target, step) => {
    // The simulation would refuse the failing call, so the one that passes is changed after it.
    const prepared = await chain.prepare(owner.address, call(probe, "promise", [target(), "done"]));
    const data = Buffer.from(`promise@${toHex(addressToBytes(target()))}@${toHex(toBytes("fail"))}`).toString(
      "base64",
    );
    const failing = Transaction.newFromPlainObject({ ...prepared.unsigned, data });
    await expect(
      deliver(owner, { sign: (signer) => signTransaction(failing, signer) }),
    ).rejects.toMatchObject({
      reason: "wrong token",
      step: expect.stringContaining(step),
      message: expect.stringMatching(/^it took effect, but /),
    });
  });
});
