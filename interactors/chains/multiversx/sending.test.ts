import { describe, expect, test } from "vitest";
import { addressToBytes } from "../../values/address.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { withGuardian } from "../../wallets/signer.ts";
import {
  alice,
  base64,
  bob,
  CONTRACT,
  errorResponse,
  event,
  ok,
  openScripted,
  ScriptedGateway,
} from "./testing/scripted-gateway.ts";
import { TOKEN_SYSTEM } from "./token-system.ts";

const hex = (text) => toHex(toUtf8(text));
const fund = (...payments) => ({ kind: "call", to: CONTRACT, endpoint: "fund", args: [], payments });
const pay = (amount) => ({ kind: "transfer", to: bob.address, payments: [{ token: "EGLD", amount }] });
const USD = { token: "USD-123456", amount: 5n };
const SHARE = { token: "CAR-abcdef", nonce: 2n, amount: 3n };
const FLAGS = { upgradeable: false, readable: true, payable: false, payableByContracts: false };
const deploy = (...payments) => ({
  kind: "deploy",
  code: Uint8Array.of(1),
  flags: FLAGS,
  args: [],
  payments,
});
const TO = toHex(addressToBytes(CONTRACT));
const HUGE = 123_456_789_012_345_678_901_234n;
/** The gas for the bytes of a transaction whose data is `fund`. */
const FUND_BYTES = 56_000;

describe("payments", () => {
  test.each([
    ["EGLD", [{ token: "EGLD", amount: HUGE }], CONTRACT, `${HUGE}`, "fund"],
    ["EGLD-000000 alone", [{ token: "EGLD-000000", amount: 9n }], CONTRACT, "9", "fund"],
    ["a token", [USD], CONTRACT, "0", `ESDTTransfer@${hex(USD.token)}@05@${hex("fund")}`],
    [
      "a share",
      [SHARE],
      alice.address,
      "0",
      `ESDTNFTTransfer@${hex(SHARE.token)}@02@03@${TO}@${hex("fund")}`,
    ],
    [
      "EGLD, then a token",
      [{ token: "EGLD", amount: HUGE }, USD],
      alice.address,
      "0",
      `MultiESDTNFTTransfer@${TO}@02@${hex("EGLD-000000")}@@${HUGE.toString(16)}@${hex(USD.token)}@@05@${hex("fund")}`,
    ],
  ])("a call with %s is encoded, and read back", async (_, payments, receiver, value, data) => {
    const { gateway, chain } = await openScripted();
    const { hash } = await chain.send(alice, fund(...payments));
    expect(gateway.sent).toMatchObject([{ receiver, value, data: base64(data), chainID: "D" }]);
    expect((await chain.status(hash)).origin).toEqual({
      sender: alice.address,
      to: CONTRACT,
      endpoint: "fund",
    });
  });

  test("a transfer of EGLD-000000 is a plain value, at the least gas", async () => {
    const { gateway, chain } = await openScripted();
    await chain.send(alice, { ...pay(1n), payments: [{ token: "EGLD-000000", amount: 1n }] });
    expect(gateway.sent).toEqual([expect.not.objectContaining({ data: expect.anything() })]);
    expect(gateway.sent[0]).toMatchObject({ value: "1", gasLimit: 50_000 });
  });

  test.each([
    [deploy(USD), "InputError", /deploy takes no payment but a single one in EGLD/],
    [fund({ token: "usd", amount: 1n }), "InputError", /"usd" is not a token's identifier/],
    [fund({ token: "EGLD", nonce: 1n, amount: 1n }), "InputError", /EGLD has no nonce 1/],
    [{ ...fund(), endpoint: "fund@01" }, "InputError", /not an endpoint's name/],
    [{ ...fund(USD), to: bob.address }, "RefusedError", /is a wallet's address, not a contract's/],
    [{ ...deploy(), code: new Uint8Array(200_000) }, "RefusedError", /its data alone needs \d+ gas/],
    [pay(10n ** 24n), "RefusedError", /needs at least 1000000.00005 EGLD with fees/],
  ])("request %# is refused before any simulation", async (request, name, message) => {
    const { gateway, chain } = await openScripted();
    const refusal = { name, message: expect.stringMatching(message) };
    await expect(chain.prepare(alice.address, request)).rejects.toMatchObject(refusal);
    expect(gateway.asked).not.toContain("/transaction/cost");
  });
});

describe("gas", () => {
  test("execution gets half as much again, and the fee is that of the whole limit", async () => {
    const { chain } = await openScripted();
    const prepared = await chain.prepare(alice.address, fund());
    expect(JSON.parse((await prepared.sign(alice)).payload).gasLimit).toBe(FUND_BYTES + 3_000_000);
    expect(prepared.expected.fee).toBe(56_000n * 10n ** 9n + 3_000_000n * 10n ** 7n);
  });

  test("the limit is raised for a call that needs more than it uses, up to the network's maximum", async () => {
    const { gateway, chain } = await openScripted();
    const needing =
      (gas) =>
      ({ body }) =>
        body.gasLimit === 0 || body.gasLimit >= gas
          ? ok({ txGasUnits: FUND_BYTES + 2_000_000 })
          : ok({ txGasUnits: 0, returnMessage: "out of gas: not enough gas" });
    for (const gas of [7_100_000, 600_000_000]) {
      gateway.routes["/transaction/cost"] = needing(gas);
      await chain.send(alice, fund());
    }
    expect(gateway.sent.map(({ gasLimit }) => gasLimit)).toEqual([FUND_BYTES + 10_125_000, 600_000_000]);
    gateway.routes["/transaction/cost"] = needing(600_000_001);
    await expect(chain.send(alice, fund())).rejects.toMatchObject({ reason: "not enough gas" });
  });

  test.each([
    ["a callback", CONTRACT, "no async context found in storage", 5_000_000],
    ["a call to a system contract", TOKEN_SYSTEM, "invalid argument", 50_000_000],
  ])("%s that a gateway cannot simulate is no refusal, and gets gas", async (_, receiver, error, needed) => {
    const { gateway, chain } = await openScripted();
    const ownUse = receiver === CONTRACT ? 10_000_000 : 70_000_000;
    gateway.routes["/transaction/cost"] = ({ body }) => {
      const gasLimit = (body.gasLimit || 1_500_000_000) - ownUse;
      if (gasLimit < 0) return ok({ txGasUnits: 0, returnMessage: "out of gas: not enough gas" });
      const smartContractResults = { aa: { receiver, callType: 1, gasLimit } };
      return ok({ txGasUnits: 0, returnMessage: `user error: ${error}`, smartContractResults });
    };
    await chain.send(alice, fund());
    expect(gateway.sent[0].gasLimit).toBeGreaterThan(ownUse + needed);
    expect(gateway.sent[0].gasLimit).toBeLessThan(2 * (ownUse + needed));
  });

  test("a server's absurd gas price shows in the expected fee", async () => {
    const gateway = new ScriptedGateway();
    const { config } = gateway.routes["/network/config"]().body.data;
    gateway.first("/network/config", ok({ config: { ...config, erd_min_gas_price: 10 ** 15 } }));
    const { chain } = await openScripted(gateway);
    expect((await chain.prepare(alice.address, pay(1n))).expected.fee).toBe(50n * 10n ** 18n);
  });
});

describe("a simulation's refusal", () => {
  const stack =
    "\n\truntime.go:856 [error signalled by smartcontract] [fund]\n\truntime.go:853 [no [such] luck]";
  test.each([
    ["/transaction/cost", ok({ txGasUnits: 0, returnMessage: "user error: user error: x" }), "user error: x"],
    [
      "/transaction/cost",
      ok({ txGasUnits: 9, logs: { events: [event(CONTRACT, "internalVMErrors", [], stack)] } }),
      "no [such] luck",
    ],
    [
      "/transaction/simulate",
      ok({
        result: {
          senderShard: { status: "success" },
          receiverShard: { status: "fail", failReason: "frozen" },
        },
      }),
      "frozen",
    ],
    [
      "/transaction/simulate",
      errorResponse(
        500,
        "transaction generation failed: invalid chain ID while trying to simulate on sender shard (shard 1)",
      ),
      "invalid chain ID",
    ],
  ])("%# has the bare reason, and nothing is sent", async (path, answer, reason) => {
    const { gateway, chain } = await openScripted();
    gateway.routes[path] = () => answer;
    await expect(chain.send(alice, fund())).rejects.toMatchObject({
      name: "RefusedError",
      reason,
      hash: undefined,
    });
    expect(gateway.sent).toEqual([]);
  });
});

test("a deploy is not refused for failing in shard 0, where it never runs", async () => {
  const { gateway, chain } = await openScripted();
  const result = {
    senderShard: { status: "success" },
    receiverShard: { status: "fail", failReason: "user error" },
  };
  gateway.routes["/transaction/simulate"] = () => ok({ result });
  expect((await chain.send(alice, deploy())).deployed).toMatch(/^erd1qqqqqqqqqqqqqpgq/);
});

describe("nonces", () => {
  test("count on from 7 while the network keeps reporting it, and a refused send leaves no gap", async () => {
    const { gateway, chain } = await openScripted();
    const simulated = new Set();
    gateway.routes["/transaction/simulate"] = ({ body }) => {
      simulated.add(body.nonce);
      return ok({ result: { status: "success" } });
    };
    await Promise.all([1n, 2n, 3n].map((amount) => chain.send(alice, pay(amount))));
    gateway.first(
      "/transaction/send",
      errorResponse(400, "transaction generation failed: insufficient gas price"),
    );
    await expect(chain.send(alice, pay(4n))).rejects.toMatchObject({ reason: "insufficient gas price" });
    await chain.send(alice, pay(5n));
    expect(gateway.sent.map(({ nonce }) => nonce)).toEqual([7, 8, 9, 10]);
    expect([...simulated]).toEqual([7]);
  });

  test.each([
    ["lost it, has its nonce taken by the next", errorResponse(500, "transaction not found"), 7],
    ["still has it, keeps its nonce", ok({ status: "pending", reason: "" }), 8],
  ])("a transaction that was not seen to end, if the network %s", async (_, verdict, next) => {
    const { gateway, chain } = await openScripted(new ScriptedGateway(), 0);
    gateway.routes["/transaction/*/process-status"] = () => verdict;
    gateway.routes["/transaction/*"] = () => errorResponse(500, "transaction not found");
    for (const amount of [1n, 2n]) {
      await expect(chain.send(alice, pay(amount))).rejects.toMatchObject({ name: "UnfinishedError" });
    }
    expect(gateway.sent.map(({ nonce }) => nonce)).toEqual([7, next]);
  });

  test("one that moves on during the simulation is read again", async () => {
    const { gateway, chain } = await openScripted();
    gateway.first("/address/*", ok({ account: { nonce: 6, balance: `${HUGE}` } }));
    gateway.first("/transaction/cost", ok({ txGasUnits: 0, returnMessage: "lower nonce in transaction" }));
    expect((await chain.prepare(alice.address, fund())).nonce).toBe(7n);
  });
});

describe("signing", () => {
  test("a guarded account needs its guardian, and each extra signature costs gas at the full price", async () => {
    const { gateway, chain } = await openScripted();
    const transfer = { kind: "transfer", to: bob.address, payments: [{ token: "EGLD", amount: 1n }] };
    const codeMetadata = base64(Uint8Array.of(8, 0));
    gateway.routes["/address/*"] = () => ok({ account: { nonce: 7, balance: `${HUGE}`, codeMetadata } });
    gateway.routes["/address/*/guardian-data"] = () =>
      ok({ guardianData: { activeGuardian: { address: bob.address } } });
    gateway.routes["/transaction/cost"] = () => ok({ txGasUnits: 100_000 });
    await expect(chain.send(alice, transfer)).rejects.toThrow(`its guardian ${bob.address} must sign`);
    expect((await chain.prepare(alice.address, transfer)).expected.fee).toBe(100_000n * 10n ** 9n);
    await chain.send(withGuardian(alice, bob), transfer);
    expect(gateway.sent).toMatchObject([
      {
        guardian: bob.address,
        options: 2,
        gasLimit: 100_000,
        guardianSignature: expect.stringMatching(/^[0-9a-f]{128}$/),
      },
    ]);
  });

  test.each([
    ["another key", bob.sign],
    ["a wrong length", async () => new Uint8Array(3)],
    ["other bytes", (request) => alice.sign({ ...request, bytes: request.bytes.fill(0) })],
  ])("a signature with %s is not used", async (_, sign) => {
    const { gateway, chain } = await openScripted();
    await expect(chain.send({ address: alice.address, sign }, fund())).rejects.toThrow(
      /signature is not that of/,
    );
    expect(gateway.sent).toEqual([]);
  });
});

describe("broadcasting", () => {
  test.each([
    ["a 500", errorResponse(500, "sending request error")],
    ["an API's 400 for its gateway's fault", { status: 400, body: { message: "Unhandled exception" } }],
    ["a 429", { status: 429, body: "" }],
    ["a dropped connection", "drop"],
    ["another hash", ok({ txHash: "ab".repeat(32) })],
    ["no hash", ok({})],
  ])("%s is no refusal, and is not tried again", async (_, answer) => {
    const { gateway, chain } = await openScripted();
    const signed = await (await chain.prepare(alice.address, fund())).sign(alice);
    gateway.first("/transaction/send", answer);
    await expect(chain.broadcast(signed)).rejects.toMatchObject({
      message: expect.any(String),
      name: "NetworkError",
    });
    expect(gateway.asked.filter((path) => path === "/transaction/send")).toHaveLength(1);
  });

  test.each(["before", "after"])(
    "a connection dropped %s the network took it ends in one payment",
    async (when) => {
      const { gateway, chain } = await openScripted();
      let offers = 0;
      gateway.routes["/transaction/send"] = ({ body }) => {
        if (++offers > 1) return gateway.accept(body);
        if (when === "after") gateway.accept(body);
        return "drop";
      };
      await chain.send(alice, pay(1n));
      expect(gateway.sent).toHaveLength(1);
    },
  );
});
