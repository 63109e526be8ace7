import { expect, test } from "vitest";
import { ALICE, BOB, pay } from "../testing/fixtures.ts";
import { NO_FLAGS } from "./records.ts";
import { World } from "./world.ts";

const abort = () => {
  throw new Error("abort");
};

test("an inner rollback keeps the outer changes, and an outer one undoes the inner", () => {
  const world = new World("multiversx");
  world.dryRun(() => {
    world.atomically(() => world.setBalance(ALICE, "EGLD", 0n, 1n));
    const failing = () => {
      world.setBalance(ALICE, "EGLD", 0n, 2n);
      world.setBlock({ nonce: 5n });
      world.createAccount(BOB);
      abort();
    };
    expect(() => world.atomically(failing)).toThrow("abort");
    expect([world.balance(ALICE, "EGLD"), world.block.nonce, world.account(BOB)]).toEqual([
      1n,
      0n,
      undefined,
    ]);
  });
  expect(world.accounts()).toEqual([]);
});

test("holdings list the native token first, under one spelling, and no empty balance", () => {
  const world = new World("multiversx");
  const balances = [
    pay("CAR-123456", 1n, 16n),
    pay("CAR-123456", 2n, 2n),
    pay("EGLD-000000", 3n),
    pay("AAA-123456", 0n),
  ];
  for (const { token, nonce, amount } of balances) world.setBalance(ALICE, token, nonce, amount);
  expect(world.holdings(ALICE)).toEqual([pay("EGLD", 3n), balances[1], balances[0]]);
});

test("a code hash is BLAKE2b-256", () => {
  const world = new World("klever");
  world.setCode(ALICE, new TextEncoder().encode("abc"), NO_FLAGS);
  expect(world.account(ALICE)?.codeHash).toBe(
    "bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319",
  );
});

test.each([
  [(world) => world.setBalance(ALICE, "KLV", 0n, 2n ** 63n), /above Klever's largest/],
  [(world) => world.setBalance(ALICE, "KLV", 1n, 1n), /KLV has no nonce 1/],
  [(world) => world.setBalance(ALICE, "", 0n, 1n), /the token "" is not/],
  [(world) => world.setFrozen(ALICE, "USD-1A2B", true), /only tokens issued on MultiversX/],
  [(world) => world.setBlock({ timestampMs: -1n }), /timestampMs "-1"/],
  [(world) => world.registerToken({ id: "USD-1A2B", issuer: BOB, decimals: 9 }), /"9" is not from 0 to 8/],
])("what Klever cannot hold is refused (%#)", (change, reason) => {
  const world = new World("klever");
  expect(() => change(world)).toThrow(reason);
  expect(world.accounts()).toEqual([]);
});
