// The differential tests compare gas with the production VM. These need only Node, and pin the rules' outlines.

import { expect, test } from "vitest";
import { toUnsigned } from "../bytes.ts";
import { TestChain } from "../testing/fixtures.ts";
import { contract, run } from "../testing/wat.ts";
import { HOOK_SIGNATURES } from "../wasm/hook-signatures.ts";
import { HOOK_PRICES } from "./hook-prices.ts";

/** The gas of an endpoint, without the price of loading its code. */
function gasOf(body, options = {}) {
  const { length } = contract("multiversx", { test: body });
  return run("multiversx", body, options).gasUsed - 1_000_000n - 100n * BigInt(length);
}

test("every host function of MultiversX has a price, and nothing else does", () => {
  expect([...HOOK_PRICES.keys()].sort()).toEqual([...HOOK_SIGNATURES.multiversx.keys()].sort());
});

test("a key is cheaper the second time, and a stored byte costs 10,000", () => {
  const instructions = 4n * 5n;
  const read = "(drop (storageLoadLength 'k'))";
  expect(gasOf(read)).toBe(15_287n + instructions + 5n);
  expect(gasOf(read + read) - gasOf(read)).toBe(100n + instructions);
  expect(gasOf("(drop (storageStore 'k' 'ab'))") - gasOf("(drop (storageStore 'k' 'a'))")).toBe(10_000n);
});

test("freed bytes earn a refund", () => {
  expect(run("multiversx", "(drop (storageStore 'k' 'abc')) (drop (storageStore 'k' 'a'))").gasRefund).toBe(
    2_000n,
  );
});

test("a limit equal to the gas used fails and uses it all, and one more passes", () => {
  const body = "(finish 'a')";
  const { gasUsed } = run("multiversx", body);
  expect(run("multiversx", body, { gasLimit: gasUsed })).toMatchObject({
    status: 5,
    message: "not enough gas",
    gasUsed,
  });
  expect(run("multiversx", body, { gasLimit: gasUsed + 1n })).toMatchObject({ status: 0, gasUsed });
});

test("running out comes before a later error", () => {
  const body =
    "(loop $again (br_if $again (i64.gt_u (getGasLeft) #200L))) (drop (i32.clz (i32.clz #0))) (signalError 'no')";
  expect(run("multiversx", body, { gasLimit: 1_100_000n }).message).toBe("not enough gas");
});

test("a contract reads exactly what is left, even of an endless limit", () => {
  const gasLimit = 2n ** 63n - 1n;
  const { results, gasUsed } = run("multiversx", "(smallIntFinishUnsigned (getGasLeft))", { gasLimit });
  // After it come a call, the host function and the end.
  expect(gasLimit - toUnsigned(results[0])).toBe(gasUsed - 5n - 1_000n - 5n);
});

test("without a limit, a call may use more than a network allows", () => {
  const testChain = new TestChain("multiversx");
  const address = testChain.deploy(contract("multiversx", { test: "(drop (storageStore 'k' #0 #61000))" }));
  expect(testChain.call(address, "test", { gasLimit: 600_000_000n }).status).toBe(5);
  expect(testChain.call(address, "test").gasUsed).toBeGreaterThan(610_000_000n);
});
