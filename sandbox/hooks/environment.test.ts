import { readFileSync } from "node:fs";
import { ed25519 } from "@noble/curves/ed25519.js";
import { describe, expect, test } from "vitest";
import { fromName } from "../bytes.ts";
import { SandboxInputError, unsupportedHooks, withCryptography } from "../index.ts";
import { CHAINS, hexOf, shown, TestChain } from "../testing/fixtures.ts";
import { contract, give, giveNumber, run } from "../testing/wat.ts";
import { HOOKS } from "./index.ts";

describe.each(CHAINS)("on %s", (chain) => {
  test.each([
    ["managedSha256", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"],
    ["managedKeccak256", "4e03657aea45a94fc7d47ba826c8d667c0d1e6e33a64a036ec44f58fa12d6c45"],
    ["managedRipemd160", "8eb208f7e05d987a9b044a8e98c6b087f15a0bfc"],
  ])("%s gives the published digest of abc", (hook, digest) => {
    expect(shown(run(chain, `(drop (${hook} @'abc' #-1)) ${give("#-1")}`))).toEqual([digest]);
  });

  test("an Ed25519 signature holds for its own message only", async () => {
    const secret = new Uint8Array(32).fill(7);
    const args = [ed25519.getPublicKey(secret), ed25519.sign(fromName("pay"), secret)];
    const read = "(drop (mBufferGetArgument #0 #-1)) (drop (mBufferGetArgument #1 #-2))";
    const verify = (text) =>
      shown(run(chain, `${read} (drop (managedVerifyEd25519 #-1 @'${text}' #-2))`, { args }));
    expect(await withCryptography(() => [verify("pay"), verify("day")])).toEqual([
      [],
      "ed25519 verify error",
    ]);
    // No point of the curve has y = 2.
    args[0] = Uint8Array.of(2, ...new Uint8Array(31));
    expect(verify("pay")).toBe("ed25519 verify error");
  });

  test("random bytes are those that Go draws from the same seed", () => {
    const draw = (length) => `(drop (mBufferSetRandom #0 #${length})) ${give("#0")}`;
    const [first, second] = shown(run(chain, `${draw(5)} ${draw(6000)}`));
    expect([first, second.slice(-20)]).toEqual(["2f15f794a3", "1b1a35a61487be5d8e34"]);
  });

  test("a map keeps a value until it is removed", () => {
    const has = giveNumber("(managedMapContains #0 @'k')");
    const body = `(drop (managedMapPut (managedMapNew) @'k' @'v')) ${has}
      (drop (managedMapRemove #0 @'k' #-1)) ${give("#-1")} ${has}`;
    expect(shown(run(chain, body))).toEqual(["01", hexOf("v"), ""]);
  });

  test("a storage lock ends at its time", () => {
    const testChain = new TestChain(chain);
    const lock = `(drop (setStorageLock 'k' #10L)) ${giveNumber("(isStorageLocked 'k')")}`;
    const address = testChain.deploy(contract(chain, { lock }));
    const lockedAt = (timestampMs) => {
      testChain.world.setBlock({ timestampMs });
      return shown(testChain.call(address, "lock"));
    };
    expect([lockedAt(9999n), lockedAt(10_000n)]).toEqual([["01"], [""]]);
  });

  test("a contract sees the transaction's hash", () => {
    const hash = "ab".repeat(32);
    const hashed = run(chain, `(managedGetOriginalTxHash #0) ${give("#0")}`, { hash });
    expect([shown(hashed), hashed.readGas]).toEqual([[hash], undefined]);
    expect(() => run(chain, "", { hash: "ab" })).toThrow(SandboxInputError);
  });

  // klever-go's ValidateToken wants a dash. Only Klever's Rust debugger makes an exception of KLV and KFI.
  test("the native tokens' names are no token ids", () => {
    const valid = (id) => giveNumber(`(validateTokenIdentifier @'${id}')`);
    const ids = ["KLV", "KFI", "EGLD", new TestChain(chain).token];
    expect(shown(run(chain, ids.map(valid).join(" ")))).toEqual(["", "", "", "01"]);
  });
});

test("on Klever the gas left is the limit, and reading it is reported", () => {
  const outcome = run("klever", "(smallIntFinishUnsigned (getGasLeft))", { gasLimit: 255n });
  expect([shown(outcome), outcome.readGas, outcome.gasUsed]).toEqual([["ff"], true, undefined]);
});

test("the manual lists exactly the host functions that the sandbox lacks", () => {
  const manual = readFileSync(new URL("../../docs/sandbox.md", import.meta.url), "utf8");
  const section = manual.split("### Host functions that it lacks")[1].split("\n#")[0];
  const patterns = [...section.matchAll(/`([\w*]+)`/g)].map(
    ([, name]) => new RegExp(`^${name.replaceAll("*", ".*")}$`),
  );
  const lacking = CHAINS.flatMap(unsupportedHooks);
  const listed = (name) => patterns.some((pattern) => pattern.test(name));
  expect(lacking.filter((name) => !listed(name))).toEqual([]);
  expect(Object.keys(HOOKS).filter(listed)).toEqual([]);
  expect(patterns.filter((pattern) => !lacking.some((name) => pattern.test(name)))).toEqual([]);
});
