import { describe, expect, test } from "vitest";
import { artifact, CHAINS, STATUS, TestChain } from "../testing/fixtures.ts";
import { assemble } from "../testing/wat.ts";
import { checkModule } from "./check.ts";

const MEMORY = '(memory (export "memory") 1)';
const module = (fields, memory = MEMORY) => assemble(`(module ${fields} ${memory} (func (export "init")))`);

describe.each(CHAINS)("on %s", (chain) => {
  test.each(["crowdfunding", "crowdfunding-view"])("accepts %s, and not the other chain's build", (name) => {
    expect(checkModule(artifact(chain, name), chain)).toEqual([]);
    const other = chain === "klever" ? "multiversx" : "klever";
    expect(checkModule(artifact(other, "crowdfunding"), chain).join()).toMatch(/VM does not have/);
  });

  test("accepts sign extension, a jump table and 20 pages", () => {
    const code = "(func (block (br_table 0 0 (i32.extend8_s (i32.const 1)))))";
    const largest = module(code, '(memory (export "memory") 20)');
    expect(new TestChain(chain).tryDeploy(largest).status).toBe(0);
  });

  test.each([
    ["(func (drop (f32.const 1)))", "floating-point instruction (opcode 0x43)"],
    ["(func (memory.fill (i32.const 0) (i32.const 0) (i32.const 0)))", "bulk memory instruction"],
    ["(func (drop (i32x4.splat (i32.const 0))))", "SIMD instruction"],
    ["(func (param f64))", "neither i32 nor i64"],
    ['(import "env" "memcpy" (func))', "imports memcpy, which"],
    ['(import "wasi" "checkNoPayment" (func))', 'from "wasi"'],
    ['(import "env" "bigIntNew" (func (param i32) (result i32)))', "as (i32) -> (i32), not (i64) -> (i32)"],
    ['(import "env" "g" (global i32))', "not a function"],
    ["(table 1 10001 funcref)", "10001 elements"],
    ["(func $first) (start $first)", "start function"],
    ['(func (export "getCaller"))', "exports getCaller, a name that"],
    ['(func (export "upgradeContract"))', "exports upgradeContract"],
    ['(func (export "ChangeOwnerAddress"))', "exports ChangeOwnerAddress"],
    ['(func (export "transferValueOnly"))', "exports transferValueOnly"],
    ['(func (export "two words"))', "letters, digits or underscores"],
    ['(func (export "add") (param i32))', "endpoint add has parameters"],
  ])("refuses %s, and so does a deploy", (fields, reason) => {
    const code = module(fields);
    expect(checkModule(code, chain)).toEqual([expect.stringContaining(reason)]);
    expect(new TestChain(chain).tryDeploy(code)).toMatchObject({
      status: STATUS[chain].invalid,
      message: "invalid contract code",
      detail: expect.stringContaining(reason),
    });
  });

  test.each([
    ['(memory (export "memory") 21)', "21 pages"],
    ['(memory (export "memory") 1 21)', "21 pages"],
    ["(memory 1)", "export exactly one memory"],
    ["", "export exactly one memory"],
  ])("refuses the memory '%s'", (memory, reason) => {
    expect(new TestChain(chain).tryDeploy(module("", memory)).detail).toContain(reason);
  });

  test("gives every reason at once", () => {
    const code = module('(import "env" "memcpy" (func)) (func (export "finish") (drop (f64.const 1)))');
    expect(checkModule(code, chain)).toHaveLength(3);
  });

  test("refuses bytes that are no module, or only part of one", () => {
    for (const code of [
      new Uint8Array(),
      Uint8Array.of(1, 2),
      artifact(chain, "crowdfunding").subarray(0, 900),
    ]) {
      expect(checkModule(code, chain)).toEqual([expect.stringContaining("no valid contract module")]);
    }
  });
});

test.each([
  ['(func (export "returnData"))', "klever"],
  ['(func (export "ESDTTransfer"))', "multiversx"],
  ["(table 1 funcref)", "multiversx"],
])("%s is refused only by %s", (fields, refuser) => {
  const refusers = CHAINS.filter((chain) => new TestChain(chain).tryDeploy(module(fields)).status !== 0);
  expect(refusers).toEqual([refuser]);
});
