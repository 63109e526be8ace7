import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  Address,
  AddressComputer,
  ProxyNetworkProvider,
  Transaction,
  TransactionComputer,
  UserSecretKey,
} from "@multiversx/sdk-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT, terminal } from "../cli/testing/terminal.ts";
import { TOKEN_SYSTEM } from "../interactors/chains/multiversx/token-system.ts";
import { DAY } from "../interactors/values/duration.ts";
import type { TestNetwork } from "../tests/helpers/network.ts";
import { temporaryFolder } from "../tests/helpers/temporary.ts";
import { ensureEngine } from "./go-engine.ts";
import { advanceNode, type LocalNode, NODE, startLocalNode } from "./local-node.ts";

const EGLD = 10n ** 18n;
const CODE = readFileSync(join(ROOT, "artifacts/multiversx/crowdfunding.wasm"));

/** The node's estimate of a contract's first payment in a token is a little short for some token ids. */
const ENOUGH_PERCENT = 110n;

let node: LocalNode;
let provider: ProxyNetworkProvider;

beforeAll(async () => {
  node = (await startLocalNode({ environment: process.env })) satisfies TestNetwork;
  provider = new ProxyNetworkProvider(node.url, { clientName: "commonwheel-tests" });
});
afterAll(() => node?.stop());

async function http(path, body?) {
  const response = await fetch(node.url + path, body && { method: "POST", body: JSON.stringify(body) });
  return { status: response.status, body: JSON.parse(await response.text()) };
}

const data = async (path, body?) => (await http(path, body)).body.data;
const addressOf = (name) => node.accounts[name].address;
const keyOf = (name) => Buffer.from(Address.newFromBech32(addressOf(name)).getPublicKey());
const clock = async (shard = 0) => (await data(`/network/status/${shard}`)).status;
const held = async (address, token) => (await data(`/address/${address}/esdt/${token}`)).tokenData.balance;

function hex(value) {
  if (typeof value !== "bigint") return Buffer.from(value).toString("hex");
  const digits = value.toString(16);
  return digits.length % 2 ? `0${digits}` : digits;
}

const call = (name, ...args) => [name, ...args.map(hex)].join("@");

async function signed(name, receiver, text = "", { value = 0n, gasLimit = 10_000_000n, skip = 0n } = {}) {
  const sender = Address.newFromBech32(addressOf(name));
  const tx = new Transaction({
    sender,
    receiver: Address.newFromBech32(receiver),
    nonce: (await provider.getAccount(sender)).nonce + skip,
    data: Buffer.from(text),
    chainID: "chain",
    value,
    gasLimit,
  });
  tx.signature = new UserSecretKey(node.seeds[name]).sign(
    new TransactionComputer().computeBytesForSigning(tx),
  );
  return tx;
}

async function outcome(hash) {
  const status = () => data(`/transaction/${hash}/process-status`);
  await expect.poll(async () => (await status())?.status, { timeout: 60_000 }).toMatch(/success|fail/);
  return { hash, ...(await status()), tx: (await data(`/transaction/${hash}?withResults=true`)).transaction };
}

const run = async (...args: Parameters<typeof signed>) =>
  outcome(await provider.sendTransaction(await signed(...args)));
const system = (text, value = 0n) => run("owner", TOKEN_SYSTEM, text, { value, gasLimit: 60_000_000n });

/** A campaign in the owner's shard. */
async function deploy(token) {
  const deadline = BigInt((await clock()).erd_block_timestamp_ms) + 30n * DAY;
  const text = call(`${hex(CODE)}@0500@0400`, token, 100n, deadline);
  const { status, tx } = await run("owner", Address.Zero().toBech32(), text, { gasLimit: 40_000_000n });
  expect(status).toBe("success");
  return tx.logs.events.find((event) => event.identifier === "SCDeploy").address;
}

describe("a fresh chain", () => {
  test("has four accounts in three shards, each with a million EGLD and a million TEST", async () => {
    for (const [name, shard] of Object.entries({ owner: 0, alice: 0, bob: 1, carol: 2 })) {
      const address = Address.newFromBech32(addressOf(name));
      expect(new AddressComputer().getShardOfAddress(address)).toBe(shard);
      expect(node.accounts[name].shard).toBe(shard);
      expect(await data(`/address/${address}/shard`)).toEqual({ shardID: shard });
      expect(await provider.getAccount(address)).toMatchObject({ nonce: 0n, balance: 1_000_000n * EGLD });
      expect(await held(address, node.testToken)).toBe("1000000000000");
    }
  });

  test("knows the test token in its system contract", async () => {
    const definition = await provider.getDefinitionOfFungibleToken(node.testToken);
    expect(definition).toMatchObject({
      decimals: 6,
      canFreeze: false,
      canUpgrade: false,
      canAddSpecialRoles: false,
    });
    expect(await data("/network/esdts")).toEqual({ tokens: [node.testToken] });
    expect(await data(`/network/esdt/supply/${node.testToken}`)).toMatchObject({ supply: "4000000000000" });
  });

  test("gives its configuration and its blocks", async () => {
    expect(await provider.getNetworkConfig()).toMatchObject({
      chainID: "chain",
      minGasPrice: 1_000_000_000n,
    });
    const { erd_nonce, erd_block_timestamp } = await clock(2);
    const { block } = await data(`/block/2/by-nonce/${erd_nonce}`);
    expect(block).toMatchObject({ shard: 2, timestamp: erd_block_timestamp });
  });
});

describe("the gateway", () => {
  test.each([
    [`/transaction/${"ab".repeat(32)}`, 500, "internal_issue", /^transaction not found$/],
    [
      `/transaction/${"ab".repeat(32)}?sender=${TOKEN_SYSTEM}`,
      404,
      "internal_issue",
      /^transaction not found$/,
    ],
    [`/transaction/${"ab".repeat(32)}/process-status`, 500, "internal_issue", /^transaction not found$/],
    ["/transaction/ab?withResults=maybe", 400, "bad_request", /^invalid query parameter withResults$/],
    ["/address/nobody", 500, "internal_issue", /^cannot get account: /],
    ["/network/status/first", 400, "bad_request", /^invalid shard ID parameter$/],
  ])("refuses %s", async (path, status, code, error) => {
    expect(await http(path)).toEqual({
      status,
      body: { data: null, code, error: expect.stringMatching(error) },
    });
  });

  test("refuses a transaction with a wrong signature or without a chain id", async () => {
    const tx = (await signed("alice", addressOf("bob"))).toSendable();
    expect(await http("/transaction/send", { ...tx, value: "1" })).toMatchObject({
      status: 400,
      body: { code: "internal_issue", error: expect.stringContaining("signature") },
    });
    const { body } = await http("/transaction/send", { ...tx, chainID: "" });
    expect(body.error).toBe("transaction must contain chainID : no chainID");
  });

  test("lets a web page read", async () => {
    const preflight = await fetch(`${node.url}/transaction/send`, { method: "OPTIONS" });
    expect(preflight.headers.get("access-control-allow-headers")).toContain("Content-Type");
    expect((await fetch(`${node.url}/events`)).headers.get("access-control-allow-origin")).toBe("*");
  });
});

describe("transactions", () => {
  test("one that follows a gap waits without blocks, and runs once the gap is filled", async () => {
    const pay = (skip) => signed("carol", addressOf("bob"), "", { value: EGLD, gasLimit: 50_000n, skip });
    const [first, second] = [await pay(0n), await pay(1n)];
    const hash = await provider.sendTransaction(second);
    const blocksInASecond = async () => {
      const before = await clock();
      await sleep(1000);
      return (await clock()).erd_nonce - before.erd_nonce;
    };
    await expect.poll(blocksInASecond, { timeout: 60_000 }).toBe(0);
    expect(await data(`/transaction/${hash}/status`)).toEqual({ status: "pending" });

    expect(await provider.sendTransactions([first])).toEqual([1, [expect.stringMatching(/^\w{64}$/)]]);
    expect(await outcome(hash)).toMatchObject({ status: "success", tx: { fee: "50000000000000" } });
    expect((await data(`/address/${addressOf("bob")}/balance`)).balance).toBe(String(1_000_002n * EGLD));
  });

  test("a cross-shard call can be simulated, priced, sent and found among the events", async () => {
    const campaign = await deploy(node.testToken);
    const fund = call("ESDTTransfer", node.testToken, 70n, "fund");
    const draft = await signed("bob", campaign, fund);
    const { result } = await data("/transaction/simulate", draft.toSendable());
    expect(result).toMatchObject({
      senderShard: { status: "success" },
      receiverShard: { status: "success" },
    });

    const { gasLimit } = await provider.estimateTransactionCost(draft);
    const hash = await provider.sendTransaction(
      await signed("bob", campaign, fund, { gasLimit: (BigInt(gasLimit) * ENOUGH_PERCENT) / 100n }),
    );
    const { status, tx } = await outcome(hash);
    expect({ status, funds: await held(campaign, node.testToken) }).toEqual({
      status: "success",
      funds: "70",
    });
    expect(tx.gasUsed).toBeGreaterThanOrEqual(gasLimit - 1);
    expect(tx.blockNonce).toBeGreaterThan(0);
    expect((await provider.getTransaction(hash)).status.isSuccessful()).toBe(true);
    const query = { scAddress: campaign, funcName: "getDeposit", args: [hex(keyOf("bob"))] };
    expect((await data("/vm-values/int", query)).data).toBe("70");

    const later = await run("alice", campaign, fund);
    const events = async (filter) =>
      (await http(`/events?address=${campaign}&identifier=fund&${filter}`)).body;
    const [newer, older, ...rest] = await events("");
    expect([newer.topics, older.topics, rest]).toEqual([
      expect.arrayContaining([hex("funded"), hex(keyOf("alice"))]),
      expect.arrayContaining([hex("funded"), hex(keyOf("bob"))]),
      [],
    ]);
    expect(newer.txHash).toBe(`${later.hash}-0-${newer.order}`);
    expect(await events(`txHash=${later.hash}`)).toEqual([newer]);
    expect(await events(`after=${newer.timestamp}`)).toEqual([newer]);
    expect(await events(`before=${older.timestamp}`)).toEqual([older]);
    expect(await events("from=1&size=1")).toEqual([older]);
    expect(await events(`logAddress=${addressOf("carol")}`)).toEqual([]);
    expect(await events("from=9990")).toMatchObject({ statusCode: 400 });
  });

  test("a multi-transfer, which is addressed to its sender, is priced and followed into the contract's shard", async () => {
    const campaign = await deploy(node.testToken);
    const receiver = Address.newFromBech32(campaign).getPublicKey();
    const fund = call("MultiESDTNFTTransfer", receiver, 1n, node.testToken, "", 30n, "fund");
    const draft = await signed("bob", addressOf("bob"), fund);
    const { txGasUnits } = await data("/transaction/cost", draft.toSendable());
    const spend = (percent) =>
      run("bob", addressOf("bob"), fund, { gasLimit: (BigInt(txGasUnits) * percent) / 100n });
    expect((await spend(80n)).status).toBe("fail");
    const { status, tx } = await spend(ENOUGH_PERCENT);
    expect([status, await held(campaign, node.testToken)]).toEqual(["success", "30"]);
    const events = tx.smartContractResults.flatMap((result) => result.logs?.events ?? []);
    expect(events).toContainEqual(expect.objectContaining({ address: campaign, identifier: "fund" }));
  });

  test("a call that reverts in another shard has failed only once the payment is back", async () => {
    const campaign = await deploy("EGLD-000000");
    const before = await held(addressOf("carol"), node.testToken);
    const fund = call("ESDTTransfer", node.testToken, 5n, "fund");
    const estimate = await data("/transaction/cost", (await signed("carol", campaign, fund)).toSendable());
    expect(estimate).toMatchObject({ txGasUnits: 0, returnMessage: expect.stringContaining("wrong token") });
    const { status, reason } = await run("carol", campaign, fund);
    expect({ status, reason }).toEqual({ status: "fail", reason: expect.stringContaining("wrong token") });
    expect(await held(addressOf("carol"), node.testToken)).toBe(before);
  });

  test("a token can be issued, given a role and frozen", async () => {
    const properties = ["canFreeze", "true", "canAddSpecialRoles", "true"];
    const issued = await system(call("issue", "Euro", "EUR", 1000n, 2n, ...properties), 5n * EGLD);
    const token = (await data("/network/esdt/fungible-tokens")).tokens.find((id) => id.startsWith("EUR-"));
    expect([issued.status, await held(addressOf("owner"), token)]).toEqual(["success", "1000"]);

    await system(call("setSpecialRole", token, keyOf("bob"), "ESDTRoleLocalMint"));
    expect((await data(`/address/${addressOf("bob")}/esdts/roles`)).roles).toEqual({
      [token]: ["ESDTRoleLocalMint"],
    });
    expect((await run("bob", addressOf("bob"), call("ESDTLocalMint", token, 9n))).status).toBe("success");

    const pay = () => run("bob", addressOf("carol"), call("ESDTTransfer", token, 4n), { gasLimit: 500_000n });
    expect((await pay()).status).toBe("success");
    await system(call("freeze", token, keyOf("carol")));
    expect((await pay()).status).toBe("fail");
    expect(await held(addressOf("carol"), token)).toBe("4");
    // The gateway reports a refused plain transfer while the tokens are still on their way back.
    await expect.poll(() => held(addressOf("bob"), token), { timeout: 60_000 }).toBe("5");
  });
});

describe("the clock", () => {
  test("moves by years in every shard, after what was sent before, and the chain carries on", async () => {
    const campaign = await deploy("EGLD-000000");
    const before = BigInt((await clock()).erd_block_timestamp_ms);
    const inTime = await provider.sendTransaction(await signed("bob", campaign, "fund", { value: 7n }));
    const now = await advanceNode(node.url, 800n * DAY);
    expect(now - before).toBeGreaterThanOrEqual(800n * DAY);
    expect(now - before).toBeLessThan(801n * DAY);
    for (const shard of [0, 1, 2, 4294967295]) {
      const { erd_block_timestamp_ms, erd_epoch_number } = await clock(shard);
      expect([erd_block_timestamp_ms >= now, erd_epoch_number]).toEqual([true, 2]);
    }
    expect((await outcome(inTime)).status).toBe("success");
    expect((await run("bob", campaign, "fund", { value: 7n })).reason).toContain(
      "cannot fund after deadline",
    );
    expect((await run("bob", campaign, "claim")).status).toBe("success");
  });

  test("does not move backwards, or past the end of the epoch", async () => {
    await expect(node.advance(-1n)).rejects.toThrow("only goes forward");
    await expect(node.advance(31n * 365n * DAY)).rejects.toThrow("more than 30 years");
  });

  test.each([
    [{ "content-type": "text/plain" }, 415],
    [{ "content-type": "application/json", origin: "http://localhost" }, 403],
    [{ "content-type": "application/json", host: "rebound.invalid" }, 403],
  ])("is not moved by what a web page could send: %o", async (headers, status) => {
    const before = (await clock()).erd_block_timestamp;
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const post = request(`${node.url}/simulator/advance`, { method: "POST", headers }, resolve);
      post.on("error", reject).end(`{"milliseconds":${DAY}}`);
    });
    expect([response.resume().statusCode, response.headers["access-control-allow-origin"]]).toEqual([
      status,
      undefined,
    ]);
    expect((await clock()).erd_block_timestamp - before).toBeLessThan(3600);
  });
});

describe("the command", () => {
  test("moves the clock of a node, but not of a sandbox", async () => {
    const { json, attempt } = terminal();
    const before = BigInt((await clock()).erd_block_timestamp_ms);
    const { now } = await json(`node advance 2d --network ${node.url}`);
    expect((BigInt(now) - before) / DAY).toBe(2n);
    expect(await attempt("node advance 2d --network sandbox")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("sandbox advance"),
    });
  });

  test("names a busy port, a bad port and a missing Go, and writes nothing", async () => {
    const { attempt, files } = terminal();
    const { port } = new URL(node.url);
    expect(await attempt(`node --port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(`port ${port} .*already in use.*--port`),
    });
    expect((await attempt("node --port 70000")).stderr).toContain("is not a port");
    const withoutGo = { PATH: temporaryFolder(), COMMONWHEEL_CACHE: temporaryFolder() };
    expect((await attempt("node --port 0", withoutGo)).stderr).toContain("Install Go");
    expect(files()).toEqual([]);
  });

  test("saves private keys, and leaves no node and no temporary files even when it is killed", async () => {
    const { cwd, start } = terminal();
    const temporary = temporaryFolder();
    const { child } = start("node --port 0 --json", { TMPDIR: temporary });
    onTestFinished(() => void child.kill("SIGKILL"));
    const { url, accounts } = JSON.parse(String((await once(child.stdout, "data"))[0]));

    const wallet = join(cwd, accounts[2].wallet);
    const address = UserSecretKey.fromPem(readFileSync(wallet, "utf8")).generatePublicKey().toAddress();
    expect(accounts[2]).toMatchObject({ name: "bob", address: address.toBech32() });
    expect(statSync(wallet).mode & 0o777).toBe(0o600);
    const account = await new ProxyNetworkProvider(url, { clientName: "commonwheel-tests" }).getAccount(
      address,
    );
    expect(account.balance).toBe(1_000_000n * EGLD);

    expect(readdirSync(temporary)).toEqual([expect.stringMatching(/^commonwheel-node-/)]);
    child.kill("SIGKILL");
    await expect.poll(() => readdirSync(temporary), { timeout: 30_000 }).toEqual([]);
  });
});

test("the program removes its temporary folder on a signal, although the VM resets signal handlers", async () => {
  const env = { ...process.env, TMPDIR: temporaryFolder() };
  const child = spawn(await ensureEngine(NODE, { environment: process.env }), [addressOf("bob")], { env });
  onTestFinished(() => void child.stdin.destroy());
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect([await once(child, "close"), readdirSync(env.TMPDIR)]).toEqual([[0, null], []]);
});
