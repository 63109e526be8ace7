import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mutatedBytes, mutatedJson } from "../tests/helpers/mutations.ts";
import { check, PROPERTY_TIMEOUT_MS } from "../tests/helpers/property.ts";
import { Sandbox, SandboxInputError } from "./index.ts";
import { ALICE, BOB, CHAINS, TestChain } from "./testing/fixtures.ts";
import { assemble } from "./testing/wat.ts";
import { Reader, signedLeb, unsignedLeb } from "./wasm/binary.ts";
import { checkModule } from "./wasm/check.ts";

const CODE = assemble(`(module
  (import "env" "smallIntFinishUnsigned" (func $finish (param i64)))
  (memory (export "memory") 1 2) (global $g (mut i32) (i32.const 3)) (data (i32.const 8) "abc")
  (func $twice (param i32) (result i32) (local i64) (i32.add (local.get 0) (local.get 0)))
  (func (export "init")
    (block (br_table 0 0 (global.get $g)))
    (if (i32.load8_u (i32.const 8)) (then (global.set $g (call $twice (global.get $g)))))
    (call $finish (i64.extend_i32_u (global.get $g)))))`);

test("a number of a module reads back from both its encodings", () => {
  const read = (bytes) => new Reader(Uint8Array.from(bytes)).number();
  check(fc.property(fc.nat(2 ** 32 - 1), (n) => read(unsignedLeb(n)) === n && read(signedLeb(n)) === n));
});

describe.each(CHAINS)("on %s", { timeout: PROPERTY_TIMEOUT_MS }, (chain) => {
  test("damaged code is refused with its reasons, or else has an outcome", () => {
    const testChain = new TestChain(chain);
    expect(testChain.tryDeploy(CODE).status).toBe(0);
    check(
      fc.property(mutatedBytes(CODE), (code) => {
        const { status, detail } = testChain.tryDeploy(code);
        const [problem] = checkModule(code, chain);
        if (problem === undefined || code.length === 0) return Number.isInteger(status);
        return status !== 0 && detail.includes(problem);
      }),
    );
  });

  test("a damaged snapshot is refused as such, or gives a world that reads back", () => {
    const testChain = new TestChain(chain);
    const address = testChain.deploy(CODE);
    testChain.world.setStorage(address, Uint8Array.of(1), Uint8Array.of(2));
    testChain.world.setPermissions(ALICE, testChain.token, { frozen: chain === "multiversx" });
    testChain.world.setInstance({
      token: testChain.token,
      nonce: 1n,
      name: "61",
      royalties: 5,
      hash: "",
      attributes: "",
      uris: ["62"],
    });
    testChain.world.planAddress({ creator: BOB, nonce: 2n, address: ALICE });
    check(
      fc.property(mutatedJson(testChain.sandbox.snapshot()), (damaged) => {
        let saved: unknown;
        try {
          saved = Sandbox.restore(damaged).snapshot();
        } catch (error) {
          if (error instanceof SandboxInputError) return;
          throw error;
        }
        expect(Sandbox.restore(JSON.parse(JSON.stringify(saved))).snapshot()).toEqual(saved);
      }),
    );
  });
});
