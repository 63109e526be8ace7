import { describe, expect, test } from "vitest";
import { addressToBytes } from "../../values/address.ts";
import { resolveHerotag } from "../herotag.ts";
import { allItems } from "../page.ts";
import { alice, base64, bob, CONTRACT, errorResponse, ok, openScripted } from "./testing/scripted-gateway.ts";

const USD = "USD-123456";
const NEST_404 = { status: 404, body: { statusCode: 404, message: "Cannot GET", error: "Not Found" } };
const returning = (...parts) => ok({ data: { returnCode: "ok", returnData: parts.map(base64) } });

describe("replies", () => {
  test("an amount keeps every digit, and a read is tried again", async () => {
    const { gateway, chain } = await openScripted();
    const balance = 123_456_789_012_345_678_901_234_567n;
    gateway.first("/address/*", "drop", { status: 429, body: "" }, ok({ account: { nonce: 0, balance } }));
    expect(await chain.balance(alice.address, "EGLD-000000")).toBe(balance);
  });

  test.each([
    "null",
    "[]",
    '{"data":null}',
    '{"data":{"account":{"nonce":1}}}',
    '{"data":{"account":{"nonce":1,"balance":1e21}}}',
    '{"data":{"account":{"nonce":9007199254740993,"balance":"1"}}}',
    '{"data":{"account":{"nonce":1,"balance":"1","codeHash":"%"}}}',
    '{"data":{"account":{"nonce":1,"balance":"1","codeHash":"AA==","ownerAddress":"erd1"}}}',
    "<html>",
  ])("%s is a NetworkError", async (body) => {
    const { gateway, chain } = await openScripted();
    gateway.routes["/address/*"] = () => ({ status: 200, body });
    await expect(chain.contract(CONTRACT)).rejects.toMatchObject({ name: "NetworkError" });
  });

  test("many nonces cost one request, or one each for an account that is too large to list", async () => {
    const { gateway, chain } = await openScripted();
    const esdts = {
      [USD]: { balance: "1" },
      [`${USD}-0a`]: { balance: "2" },
      [`${USD}-0100`]: { balance: "3" },
    };
    gateway.routes["/address/*/esdt"] = () => ok({ esdts });
    const before = gateway.asked.length;
    expect(await chain.balances(alice.address, USD, [256n, 1n, 10n, 0n])).toEqual([3n, 0n, 2n, 1n]);
    expect(gateway.asked.length - before).toBe(1);

    gateway.routes["/address/*/esdt"] = () => errorResponse(500, "trie operations timeout");
    gateway.routes["/address/*/nft/*/nonce/*"] = ({ url }) =>
      ok({ tokenData: { balance: url.pathname.split("/").at(-1) } });
    expect(await chain.balances(alice.address, USD, [256n, 10n])).toEqual([256n, 10n]);
  });

  test("the time is the latest block's, to the millisecond where it has one", async () => {
    const { gateway, chain } = await openScripted();
    gateway.routes["/network/status/*"] = () => ok({ status: { erd_nonce: 12 } });
    const blocks = [{ timestamp: 5 }, { timestamp: 5, timestampMs: 5600 }];
    gateway.first("/block/*/by-nonce/12", ...blocks.map((block) => ok({ block })));
    expect([await chain.now(), await chain.now()]).toEqual([5000n, 5600n]);
    gateway.first("/block/*/by-nonce/12", errorResponse(500, "getting block failed"));
    gateway.first("/block/*/by-nonce/11", ok({ block: { timestamp: 4 } }));
    expect(await chain.now()).toBe(4000n);
  });

  test("a busy node is asked again, and only a query's revert is a refusal", async () => {
    const { gateway, chain } = await openScripted();
    const revert = ok({ data: { returnCode: "user error", returnMessage: "no", returnData: null } });
    gateway.routes["/vm-values/query"] = () => errorResponse(400, "executeQuery: sending request error");
    gateway.first("/vm-values/query", errorResponse(500, "too many requests for endpoint"), revert);
    await expect(chain.query(CONTRACT, "f", [])).rejects.toMatchObject({
      name: "RefusedError",
      reason: "no",
    });
    await expect(chain.query(CONTRACT, "f", [])).rejects.toMatchObject({ name: "NetworkError" });
  });
});

describe("tokens", () => {
  test("an API is asked for holdings under /gateway, once it has shown that it is one", async () => {
    const { gateway, chain } = await openScripted();
    gateway.routes["/address/*/esdt/*"] = () => NEST_404;
    gateway.routes["/gateway/address/*/esdt/*"] = () =>
      ok({ tokenData: { balance: "0", properties: "0100" } });
    expect([await chain.isFrozen(bob.address, USD), await chain.balance(bob.address, USD)]).toEqual([
      true,
      0n,
    ]);
    expect(gateway.asked.filter((path) => path.startsWith("/address"))).toHaveLength(1);
  });

  test("a pause and a new power are seen at once, and a name cannot pose as a property", async () => {
    const { gateway, chain } = await openScripted();
    const properties = (on) =>
      returning(
        ...[
          "CanWipe-true",
          "FungibleESDT",
          "",
          "0",
          "0",
          "NumDecimals-6",
          `IsPaused-${on}`,
          `CanUpgrade-${on}`,
        ],
        ...["CanPause-true", "CanFreeze-false", "CanWipe-false", "CanAddSpecialRoles-true"],
      );
    gateway.first("/vm-values/query", properties(false), properties(true));
    expect(await chain.token(USD)).toMatchObject({
      decimals: 6,
      issuerPowers: ["pause", "restrict"],
      paused: false,
    });
    expect(await chain.token(USD)).toMatchObject({
      issuerPowers: ["freeze", "pause", "wipe", "restrict"],
      paused: true,
    });
    expect(await chain.token("../x")).toBeUndefined();
  });

  test("a ticker is searched in the gateway's list, or with an indexer where there is one", async () => {
    const { gateway, chain } = await openScripted();
    gateway.routes["/network/esdts"] = () => ok({ tokens: [USD, "USDC-123456"] });
    expect(await chain.tokensWithTicker("USD")).toEqual([USD]);
    gateway.routes["/tokens"] = () => ({
      status: 200,
      body: [{ identifier: "BUSD-111111" }, { identifier: USD }],
    });
    gateway.routes["/collections"] = () => ({ status: 200, body: [{ collection: "USD-222222" }] });
    expect(await chain.tokensWithTicker("USD")).toEqual([USD, "USD-222222"]);
  });
});

describe("past logs", () => {
  /** An indexer whose events are numbered by their topic, and which sorts by the second alone. */
  async function indexed(seconds) {
    const { gateway, chain } = await openScripted();
    const events = [];
    const add = (timestamp, more = {}) => {
      const order = events.length;
      const topics = [order.toString(16).padStart(2, "0")];
      const txHash = `${"a".repeat(64)}-1-${order}`;
      events.push({
        txHash,
        address: CONTRACT,
        identifier: "fund",
        topics,
        txOrder: 0,
        order,
        timestamp,
        ...more,
      });
    };
    for (const second of seconds) add(second);
    gateway.routes["/events"] = ({ url: { searchParams } }) => {
      const [size, before, after] = ["size", "before", "after"].map((name) => Number(searchParams.get(name)));
      const found = events.filter(({ timestamp }) => timestamp >= after && timestamp <= (before || Infinity));
      return { status: 200, body: found.sort((a, b) => b.timestamp - a.timestamp).slice(0, size) };
    };
    return { chain, add, gateway };
  }

  test.each([1, 2, 3, 7, 100])(
    "come newest first and once each in pages of %i, as new ones arrive",
    async (limit) => {
      const { chain, add } = await indexed([10, 20, 20, 20, 20, 30, 30]);
      add(25, { address: bob.address });
      add(25, { identifier: "completedTxEvent" });
      const seen = [];
      const nextPage = async ({ cursor }) => {
        const page = await chain.logs(CONTRACT, { cursor, limit });
        expect(page.items.length).toBeLessThanOrEqual(limit);
        add(30);
        add(40);
        return page;
      };
      for await (const log of allItems(nextPage)) seen.push(log);
      expect(seen.map(({ topics }) => topics[0][0])).toEqual([6, 5, 4, 3, 2, 1, 0]);
      expect(seen[0]).toMatchObject({ hash: "a".repeat(64), time: 30_000n });
    },
  );

  test("of one second are ordered by their blocks' milliseconds", async () => {
    const { chain, add } = await indexed([]);
    add(10, { timestampMs: 10_000, txOrder: 5 });
    add(10, { timestampMs: 10_600, txOrder: 0 });
    const first = await chain.logs(CONTRACT, { limit: 1 });
    const second = await chain.logs(CONTRACT, { cursor: first.next });
    expect([...first.items, ...second.items].map(({ time }) => time)).toEqual([10_600n, 10_000n]);
  });

  test("take at most four requests if there are 2,000", async () => {
    const { chain, add, gateway } = await indexed([]);
    for (let second = 1; second <= 2000; second++) add(second, { topics: [] });
    let count = 0;
    for await (const _ of allItems((page) => chain.logs(CONTRACT, page))) count++;
    expect(count).toBe(2000);
    expect(gateway.asked.filter((path) => path === "/events").length).toBeLessThanOrEqual(4);
  });

  test("need an indexer, and a cursor of its own", async () => {
    const { chain } = await openScripted();
    await expect(chain.logs(CONTRACT)).rejects.toThrow(/scripted has no indexer/);
    await expect(chain.logs(CONTRACT, { cursor: "7" })).rejects.toThrow(/"7" is not a cursor/);
  });
});

describe("a herotag", () => {
  test.each(["@alice", " @Alice.elrond "])("%j is resolved by the name service", async (herotag) => {
    const { gateway, chain } = await openScripted();
    gateway.routes["/vm-values/query"] = ({ body }) =>
      returning(
        ...(body.args[0] === Buffer.from("alice.elrond").toString("hex")
          ? [addressToBytes(bob.address)]
          : []),
      );
    expect(await resolveHerotag(chain, herotag)).toBe(bob.address);
    await expect(resolveHerotag(chain, "@nobody")).rejects.toThrow("nobody has the herotag @nobody");
    await expect(resolveHerotag(chain, "@a b")).rejects.toThrow("3 to 25 letters or digits");
  });
});
