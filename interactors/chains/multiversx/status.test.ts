import { expect, test } from "vitest";
import { addressToBytes } from "../../values/address.ts";
import { fromUtf8, toHex } from "../../values/bytes.ts";
import {
  alice,
  bob,
  COMPLETED,
  CONTRACT,
  errorResponse,
  event,
  ok,
  openScripted,
} from "./testing/scripted-gateway.ts";

const FUND = { kind: "call", to: CONTRACT, endpoint: "fund", args: [], payments: [] };
const [FIRST, SECOND, THIRD] = ["a", "b", "c"].map((digit) => digit.repeat(64));
const VERDICT = "/transaction/*/process-status";

const logs = (...events) => ({ logs: { events } });
const signal = (message) => event(CONTRACT, "signalError", [addressToBytes(alice.address), message]);

/** A gateway whose transactions are followed by these contract results, all of which have run. */
async function withMessages(...messages) {
  const { gateway, chain } = await openScripted();
  gateway.record = { smartContractResults: messages.map((message) => ({ receiver: CONTRACT, ...message })) };
  for (const { hash } of messages) gateway.messages.set(hash, { status: "success" });
  return { gateway, chain };
}

test("success with a result still pending is waited out, and that result's error is the reason", async () => {
  const { gateway, chain } = await withMessages({ hash: FIRST });
  gateway.messages.set(FIRST, { status: "pending" });
  gateway.first(VERDICT, ok({ status: "pending" }));
  let waits = 0;
  const waiting = () => {
    if (++waits === 4) gateway.messages.set(FIRST, { status: "success", ...logs(signal("wrong token")) });
  };
  const refusal = { name: "RefusedError", reason: "wrong token", hash: expect.any(String) };
  await expect(chain.send(alice, FUND, { supervisor: { waiting } })).rejects.toMatchObject(refusal);
  expect(waits).toBe(4);
});

test.each([500, 400])("a hash that is not found (HTTP %i) is waited for", async (status) => {
  const { gateway, chain } = await openScripted();
  const missing = errorResponse(status, "transaction not found");
  gateway.first(VERDICT, missing, missing, missing);
  expect(await chain.status(FIRST)).toEqual({ state: "unknown" });
  gateway.first("/transaction/*", missing);
  await chain.send(alice, FUND);
  expect(gateway.sent).toHaveLength(1);
});

test("any other error is not taken for an unknown hash, and a bad hash is not sent", async () => {
  const { gateway, chain } = await openScripted();
  gateway.routes[VERDICT] = () => errorResponse(500, "sending request error");
  await expect(chain.status(FIRST)).rejects.toMatchObject({ name: "NetworkError" });
  await expect(chain.status("../config")).rejects.toMatchObject({ name: "InputError" });
});

test("a record that shows no end is pending, whatever the verdict", async () => {
  const { gateway, chain } = await openScripted();
  const { hash } = await chain.send(alice, FUND);
  gateway.record = logs();
  expect(await chain.status(hash)).toEqual({ state: "pending" });
});

test("with no contract results, a writeLog event holds the result", async () => {
  const { gateway, chain } = await openScripted();
  gateway.record = logs(event(CONTRACT, "writeLog", [addressToBytes(alice.address)], "@6f6b@2a"), COMPLETED);
  expect(await chain.send(alice, FUND)).toMatchObject({ results: [Uint8Array.of(42)], logs: [], fee: 900n });
});

test("the results are those of the answer to the sender, and every refund counts once", async () => {
  const refund = { receiver: alice.address, isRefund: true };
  const answer = { hash: THIRD, prevTxHash: SECOND, data: "@6f6b@@07", value: 200, ...refund };
  const { chain } = await withMessages(
    { hash: FIRST, data: "@6f6b@01", value: 50, isRefund: true, receiver: bob.address },
    answer,
    { hash: SECOND, data: "@6f6b", value: 100, ...refund },
    answer,
  );
  const { results, fee } = await chain.send(alice, FUND);
  expect([results.map(toHex), fee]).toEqual([["", "07"], 600n]);
});

test("logs follow their causes, with a transfer once and a contract's equal events all", async () => {
  const [moved, tick] = [event(alice.address, "ESDTTransfer", ["moved"]), event(CONTRACT, "fund", ["tick"])];
  const { gateway, chain } = await withMessages(
    { hash: FIRST, prevTxHash: SECOND, ...logs(tick, event(CONTRACT, "done", ["last"]), COMPLETED) },
    { hash: SECOND, ...logs(moved, tick, tick) },
  );
  Object.assign(gateway.record, logs(moved));
  const receipt = await chain.send(alice, FUND);
  expect(receipt.logs.map(({ topics }) => fromUtf8(topics[0]))).toEqual([
    "moved",
    "tick",
    "tick",
    "tick",
    "last",
  ]);
});

test.each([
  [
    "a callee's, not its callback's",
    [
      { hash: FIRST, prevTxHash: SECOND, ...logs(signal("the call failed")) },
      { hash: SECOND, ...logs(signal("wrong token")) },
    ],
  ],
  [
    "a bounced payment's",
    [{ hash: FIRST, value: 5, data: "@75736572206572726f72", returnMessage: "wrong token" }],
  ],
  [
    "the VM's innermost",
    [
      {
        hash: FIRST,
        ...logs(
          signal("execution failed"),
          event(
            CONTRACT,
            "internalVMErrors",
            [],
            "\n\ta.go:1 [execution failed] [f]\n\ta.go:2 [wrong token] [g]",
          ),
        ),
      },
    ],
  ],
])("the reason is %s, though the verdict is success", async (_, messages) => {
  const { chain } = await withMessages(...messages);
  await expect(chain.send(alice, FUND)).rejects.toMatchObject({ reason: "wrong token" });
});

test("an invalid transaction fails with its receipt's words", async () => {
  const { gateway, chain } = await openScripted();
  gateway.record = { status: "invalid", logs: null, receipt: { data: "insufficient funds" } };
  gateway.first(VERDICT, ok({ status: "fail" }));
  await expect(chain.send(alice, FUND)).rejects.toMatchObject({ reason: "insufficient funds", fee: 900n });
});

test("a failure is reported even if its record has no fee", async () => {
  const { gateway, chain } = await openScripted();
  gateway.record = {
    status: "invalid",
    initiallyPaidFee: undefined,
    receipt: { data: "insufficient funds" },
  };
  await expect(chain.send(alice, FUND)).rejects.toMatchObject({
    reason: "insufficient funds",
    fee: undefined,
  });
});

test("a verdict of failure stands, unless it rests on a remark about gas", async () => {
  const { gateway, chain } = await withMessages({ hash: FIRST, returnMessage: "@too much gas provided" });
  gateway.routes[VERDICT] = () => ok({ status: "fail", reason: "" });
  const { hash } = await chain.send(alice, FUND);
  gateway.record = {};
  expect(await chain.status(hash)).toMatchObject({ state: "failed", reason: "the network gave no reason" });
});

test.each(["not-executable-in-block", "reward-reverted", "from-the-future"])(
  "a transaction whose status is %s has not run, and is broadcast again",
  async (status) => {
    const { gateway, chain } = await openScripted();
    const usual = gateway.routes[VERDICT];
    gateway.routes[VERDICT] = (request) => (gateway.sent.length < 2 ? ok({ status }) : usual(request));
    Object.defineProperty(gateway, "record", { get: () => (gateway.sent.length < 2 ? { status } : {}) });
    await chain.send(alice, FUND);
    expect(gateway.sent).toEqual([gateway.sent[0], gateway.sent[0]]);
  },
);

test.each([
  ["has no verdict", errorResponse(500, "transaction not found")],
  ["says unknown", ok({ status: "unknown" })],
])("if the gateway %s, the record gives the real outcome", async (_, answer) => {
  const { gateway, chain } = await openScripted();
  gateway.routes[VERDICT] = () => answer;
  const { hash } = await chain.send(alice, FUND);
  gateway.record = logs(signal("wrong token"));
  expect(await chain.status(hash)).toMatchObject({ state: "failed", reason: "wrong token" });
});

test("a result's value may be written as 1e+21, unless it is a refund", async () => {
  const { gateway, chain } = await withMessages({ hash: FIRST, receiver: alice.address, value: 1e21 });
  const { hash, fee } = await chain.send(alice, FUND);
  expect(fee).toBe(900n);
  gateway.record.smartContractResults[0].isRefund = true;
  await expect(chain.status(hash)).rejects.toThrow("expected a whole number");
});

test("a refund that a node calls not executable does not keep its transaction pending", async () => {
  const { gateway, chain } = await withMessages({
    hash: FIRST,
    receiver: alice.address,
    value: 100,
    isRefund: true,
  });
  gateway.messages.set(FIRST, { status: "not-executable-in-block" });
  expect((await chain.send(alice, FUND)).fee).toBe(800n);
});

test.each([
  ["an asynchronous call", 1, "PartialFailureError"],
  ["the call itself, which a token transfer carried to another shard,", 0, "RefusedError"],
])("a failure of %s is told apart", async (_, callType, name) => {
  const { chain } = await withMessages({ hash: FIRST, callType, data: "add@01", ...logs(signal("too low")) });
  const error = await chain.send(alice, FUND).catch((thrown) => thrown);
  expect([error.constructor.name, error.name, error.reason]).toEqual([name, "RefusedError", "too low"]);
});
