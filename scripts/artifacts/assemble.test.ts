import { describe, expect, test } from "vitest";
import { build, variant } from "../../tests/helpers/builds.ts";
import { withBuild } from "./assemble.ts";
import { hashOf, readManifest } from "./manifest.ts";

const assemble = (...builds) => builds.reduce(withBuild, new Map());

test("lays out each chain's files, and records the code's hash and size", () => {
  const artifacts = assemble(
    build({ variants: [variant("till")] }),
    build({ chain: "klever", variants: [variant("till")] }),
  );
  expect([...artifacts.keys()].sort()).toEqual([
    "klever/till.abi.json",
    "klever/till.kleversc.json",
    "klever/till.wasm",
    "manifest.json",
    "multiversx/till.abi.json",
    "multiversx/till.mxsc.json",
    "multiversx/till.wasm",
  ]);
  const { code } = variant("till");
  expect(readManifest(artifacts).contracts.klever.till).toMatchObject({
    codeHash: hashOf(code),
    size: code.length,
  });
});

test("hashes with BLAKE2b-256", () => {
  expect(hashOf(Buffer.from("abc"))).toBe("bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319");
});

describe.for(["multiversx", "klever"] as const)("for %s, the build fails", (chain) => {
  test("on a floating-point opcode", () => {
    const variants = [variant("till", "(drop (f32.neg (f32.const 1)))")];
    expect(() => assemble(build({ chain, variants }))).toThrow(new RegExp(`${chain}/till.wasm: .*float`));
  });

  test("on an import that the VM lacks", () => {
    const variants = [variant("till", "", '(import "env" "memcmp" (func))')];
    expect(() => assemble(build({ chain, variants }))).toThrow(new RegExp(`${chain}/till.wasm: .*memcmp`));
  });
});

test("bulk memory fails Klever's build", () => {
  const variants = [variant("till", "(memory.fill (i32.const 0) (i32.const 0) (i32.const 1))")];
  expect(() => assemble(build({ chain: "klever", variants }))).toThrow(/klever\/till.wasm: .*bulk/);
});

test("each module is held to its own chain's imports", () => {
  const kleverHook = '(import "env" "getNumKDATransfers" (func (result i32)))';
  const variants = [variant("till", "", kleverHook)];
  expect(() => assemble(build({ chain: "klever", variants }), build({ variants }))).toThrow(
    /built:\n {2}multiversx\/till.wasm: .*getNumKDATransfers/,
  );
});

test("a path of this machine in a module fails the build", () => {
  const variants = [variant("till", "", '(data (i32.const 0) "/home/someone/src/lib.rs")')];
  expect(() => assemble(build({ chain: "klever", variants }))).toThrow("klever/till.wasm: /home/someone");
});

test("the order of the builds does not change the manifest", () => {
  const builds = [build(), build({ contract: "safe", sourceHash: "6b", variants: [variant("safe")] })];
  expect(assemble(...builds.toReversed())).toEqual(assemble(...builds));
});
