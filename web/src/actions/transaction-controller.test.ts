import { afterEach, expect, test, vi } from "vitest";
import { RefusedError } from "../../../interactors/chains/errors.ts";
import { SandboxChain } from "../../../interactors/chains/sandbox/sandbox-chain.ts";
import { TransactionSender } from "../../../interactors/chains/transaction-sender.ts";
import { TransactionController } from "./transaction-controller.ts";

afterEach(() => vi.unstubAllGlobals());

/** A desk with an outbox, as on a real network, and a payment that is confirmed as soon as it is shown. */
async function deskWithPayment() {
  const stored = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
  const chain = await SandboxChain.create("multiversx");
  const { alice, bob } = chain.accounts;
  const desk = new TransactionController(chain);
  desk.progress.subscribe(() => desk.progress.get()?.answer?.(true));
  const request = { kind: "transfer", to: bob.address, payments: [{ token: chain.testToken, amount: 5n }] };
  const run = () =>
    new TransactionSender(chain).send(alice, request, { supervisor: desk }).then(() => "Paid.");
  const before = await chain.balance(bob.address, chain.testToken);
  return {
    chain,
    desk,
    stored,
    pay: () => desk.perform({ title: "Pay", run }),
    received: async () => (await chain.balance(bob.address, chain.testToken)) - before,
  };
}

test("a payment whose end cannot be looked up, for whatever reason, is taken up and not paid again", async () => {
  const { chain, desk, pay, received } = await deskWithPayment();
  vi.spyOn(chain, "status").mockRejectedValueOnce(
    new TypeError("Failed to fetch dynamically imported module"),
  );
  await pay();
  expect(desk.progress.get()).toMatchObject({
    step: "unknown",
    error: { message: expect.stringMatching(/may still run.*Failed to fetch/), turnedAway: false },
  });
  desk.postpone();
  await pay();
  await vi.waitFor(() => expect(desk.progress.get().message).toContain("It was not sent again"));
  expect(await received()).toBe(5n);
});

test("a payment that the network refuses has failed, and is forgotten", async () => {
  const { chain, desk, pay, stored } = await deskWithPayment();
  vi.spyOn(chain, "broadcast").mockRejectedValueOnce(new RefusedError("transfer", "the pool is full"));
  await pay();
  expect(desk.progress.get()).toMatchObject({ step: "failed", error: { reason: "the pool is full" } });
  desk.dismiss();
  expect(stored.size).toBe(0);
});
