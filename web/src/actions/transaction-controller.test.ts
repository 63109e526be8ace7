import { afterEach, expect, test, vi } from "vitest";
import { RefusedError } from "../../../interactors/chains/errors.ts";
import { SandboxChain } from "../../../interactors/chains/sandbox/sandbox-chain.ts";
import { TransactionSender } from "../../../interactors/chains/transaction-sender.ts";
import { TransactionController } from "./transaction-controller.ts";

afterEach(() => vi.unstubAllGlobals());

/** A controller with an outbox, as on a real network, and a payment that is confirmed as soon as it is shown. */
async function deskWithPayment() {
  const stored = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
  const chain = await SandboxChain.create("multiversx");
  const { alice, bob } = chain.accounts;
  const controller = new TransactionController(chain);
  controller.progress.subscribe(() => controller.progress.get()?.answer?.(true));
  const request = { kind: "transfer", to: bob.address, payments: [{ token: chain.testToken, amount: 5n }] };
  const run = () =>
    new TransactionSender(chain).send(alice, request, { supervisor: controller }).then(() => "Paid.");
  const before = await chain.balance(bob.address, chain.testToken);
  return {
    chain,
    controller,
    stored,
    pay: () => controller.perform({ title: "Pay", run }),
    received: async () => (await chain.balance(bob.address, chain.testToken)) - before,
  };
}

test("a payment whose end cannot be looked up, for whatever reason, is taken up and not paid again", async () => {
  const { chain, controller, pay, received } = await deskWithPayment();
  vi.spyOn(chain, "status").mockRejectedValueOnce(
    new TypeError("Failed to fetch dynamically imported module"),
  );
  await pay();
  expect(controller.progress.get()).toMatchObject({
    step: "unknown",
    error: { message: expect.stringMatching(/may still run.*Failed to fetch/), turnedAway: false },
  });
  controller.postpone();
  await pay();
  await vi.waitFor(() => expect(controller.progress.get().message).toContain("It was not sent again"));
  expect(await received()).toBe(5n);
});

test("a payment that the network refuses has failed, and is forgotten", async () => {
  const { chain, controller, pay, stored } = await deskWithPayment();
  vi.spyOn(chain, "broadcast").mockRejectedValueOnce(new RefusedError("transfer", "the pool is full"));
  await pay();
  expect(controller.progress.get()).toMatchObject({ step: "failed", error: { reason: "the pool is full" } });
  controller.dismiss();
  expect(stored.size).toBe(0);
});
