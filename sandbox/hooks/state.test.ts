import { describe, expect, test } from "vitest";
import { fromHex, fromName } from "../bytes.ts";
import { ALICE, CHAINS, hexOf, OWNER, pay, STATUS, shown, TestChain } from "../testing/fixtures.ts";
import { contract, give, giveNumber, run } from "../testing/wat.ts";

describe.each(CHAINS)("on %s", (chain) => {
  test("storage reports what each write did, and an empty value deletes", () => {
    const writes = ["'a'", "'a'", "'b'", "''"].map((value) => giveNumber(`(storageStore 'key' ${value})`));
    const testChain = new TestChain(chain);
    const address = testChain.deploy(contract(chain, { test: writes.join("") }));
    expect(shown(testChain.call(address, "test"))).toEqual(["02", "", "01", "03"]);
    expect(testChain.world.account(address)?.storage.size).toBe(0);
  });

  test("integers are stored in their shortest form", () => {
    const body = `(drop (smallIntStorageStoreSigned 'k' #-2L)) (finish #0 (storageLoad 'k' #0))
      (smallIntFinishUnsigned (smallIntStorageLoadUnsigned 'k'))
      (drop (bigIntStorageStoreUnsigned 'k' %256)) (drop (mBufferStorageLoad @'k' #9)) ${give("#9")}`;
    expect(shown(run(chain, body))).toEqual(["fe", "fe", "0100"]);
    const tooLong = "(drop (storageStore 'k' '123456789')) (drop (smallIntStorageLoadUnsigned 'k'))";
    expect(shown(run(chain, tooLong))).toBe("storage value out of range");
  });

  test("only this chain's reserved keys are closed", () => {
    const closed = ["ELRONDx", "KLEVERx", "KLVx", "KFIx", "KDAx"].filter(
      (key) =>
        shown(run(chain, `(drop (storageStore '${key}' 'v'))`)) ===
        "cannot write to storage under reserved key",
    );
    expect(closed).toEqual(chain === "klever" ? ["KLEVERx", "KLVx", "KFIx", "KDAx"] : ["ELRONDx"]);
    const vmKey = chain === "klever" ? "KLEVERVM@x" : "ELRONDVM@x";
    expect(shown(run(chain, `(drop (storageStore '${vmKey}' 'v'))`))).toBe("cannot write to protected key");
  });

  test("another contract's storage shows only if it is readable", () => {
    const testChain = new TestChain(chain);
    const code = contract(chain, {
      init: "(drop (storageStore 'k' 'v'))",
      peek: `(drop (mBufferGetArgument #0 #-1)) (mBufferStorageLoadFromAddress #-1 @'k' #-2) ${give("#-2")}`,
    });
    const [open, closed] = [testChain.deploy(code, { readable: true }), testChain.deploy(code)];
    const peek = (reader, target) => shown(testChain.call(reader, "peek", { args: [fromHex(target)] }));
    expect(peek(closed, open)).toEqual([hexOf("v")]);
    expect(peek(closed, closed)).toEqual([hexOf("v")]);
    expect(peek(open, closed)).toEqual(
      chain === "klever" ? "operation not permitted in read only mode" : [""],
    );
  });

  test("an endpoint that takes no payment refuses either kind", () => {
    const { native, token } = new TestChain(chain);
    const refusal = (paid) => run(chain, "(checkNoPayment)", { payments: [pay(paid, 1n)] });
    const [nativeWord, tokenWord] = chain === "klever" ? ["KDA", "KDA"] : ["EGLD", "ESDT"];
    const status = STATUS[chain].failed;
    expect(refusal(native)).toMatchObject({
      status,
      message: `function does not accept ${nativeWord} payment`,
    });
    expect(refusal(token)).toMatchObject({
      status,
      message: `function does not accept ${tokenWord} payment`,
    });
    expect(run(chain, "(checkNoPayment)", { payments: [pay(native, 0n)] }).status).toBe(0);
  });

  test("a log carries the endpoint's name", () => {
    const testChain = new TestChain(chain);
    const body = `(drop (mBufferSetBytes #7 'topic')) (managedWriteLog @'\\00\\00\\00\\07' @'data')
      (i32.store #0 #2) (i32.store #4 #3) (drop (mBufferGetBytes #7 #8)) (writeEventLog #2 #0 #8 'old')`;
    const address = testChain.deploy(contract(chain, { shout: body }));
    expect(testChain.call(address, "shout").logs).toEqual([
      { address, identifier: "shout", topics: [fromName("topic")], data: [fromName("data")] },
      { address, identifier: "shout", topics: [fromName("to"), fromName("pic")], data: [fromName("old")] },
    ]);
  });

  test("a contract sees the clock in whole seconds, and both blocks", () => {
    const testChain = new TestChain(chain);
    testChain.world.setBlock({
      timestampMs: 5_999n,
      nonce: 2n,
      round: 3n,
      epoch: 4n,
      randomSeed: "07".repeat(48),
    });
    testChain.world.setPreviousBlock({ timestampMs: 1_000n, nonce: 9n });
    const numbers = [
      "BlockTimestamp",
      "BlockNonce",
      "BlockRound",
      "BlockEpoch",
      "PrevBlockTimestamp",
      "PrevBlockNonce",
    ];
    const body = `${numbers.map((name) => `(smallIntFinishUnsigned (get${name}))`).join("")}
      (managedGetBlockRandomSeed #0) ${give("#0")}`;
    const address = testChain.deploy(contract(chain, { test: body }));
    expect(shown(testChain.call(address, "test"))).toEqual([
      "05",
      "02",
      "03",
      "04",
      "01",
      "09",
      "07".repeat(48),
    ]);
  });

  test("a contract sees itself, its owner, its caller, and balances with the payment already moved", () => {
    const testChain = new TestChain(chain);
    const body = `(managedSCAddress #0) ${give("#0")} (managedOwnerAddress #1) ${give("#1")}
      (managedCaller #2) ${give("#2")} (managedGetCodeMetadata #0 #3) ${give("#3")}
      (getSCAddress #0) ${giveNumber("(isSmartContract #0)")} (bigIntGetExternalBalance #0 #0) (bigIntFinishUnsigned #0)
      (getCaller #0) ${giveNumber("(isSmartContract #0)")}
      (managedGet${chain === "klever" ? "KDA" : "ESDT"}Balance #2 @'${testChain.token}' #0L #0) (bigIntFinishUnsigned #0)`;
    const address = testChain.deploy(contract(chain, { test: body }), { readable: true, payable: true });
    const outcome = testChain.call(address, "test", { payments: [pay(testChain.native, 7n)] });
    expect(shown(outcome)).toEqual([address, OWNER, ALICE, "0402", "01", "07", "", "03e8"]);
  });

  test("token ids are valid in this chain's form alone", () => {
    const ids = ["USD-123abc", "USD-1A2B", "KLV", "EGLD", "us-123456"];
    const body = ids.map((id) => giveNumber(`(validateTokenIdentifier @'${id}')`)).join("");
    expect(shown(run(chain, body))).toEqual(
      chain === "klever" ? ["", "01", "", "", ""] : ["01", "", "", "", ""],
    );
  });
});

test("on multiversx EGLD is a plain value only alone and under that name", () => {
  const body = `(bigIntGetCallValue #-1) (bigIntFinishUnsigned #-1) ${giveNumber("(getNumESDTTransfers)")}
    (managedGetAllTransfersCallValue #-1) ${give("#0")}`;
  const seen = (...payments) => shown(run("multiversx", body, { payments }));
  const asToken = hexOf("EGLD-000000");
  expect(seen(pay("EGLD", 5n))).toEqual(["05", "", asToken]);
  expect(seen(pay("EGLD-000000", 5n))).toEqual(["", "01", asToken]);
  expect(seen(pay("EGLD", 5n), pay("USD-123456", 1n))).toEqual(["", "02", asToken]);
});

test("on klever KLV is one of the payments, and can be left out or asked for by no name", () => {
  const body = `(managedGetMultiKDAWithoutKLVCallValue #-1) ${give("#0")} ${giveNumber("(getNumKDATransfers)")}
    (managedGetKDACallValue #-1 @'') (bigIntFinishUnsigned #-1)`;
  const outcome = run("klever", body, { payments: [pay("KLV", 5n), pay("USD-1A2B", 1n)] });
  expect(shown(outcome)).toEqual([hexOf("USD-1A2B"), "02", "05"]);
});

test("on multiversx a contract reads an instance, its roles, its last nonce and a freeze", () => {
  const testChain = new TestChain("multiversx");
  const token = "CAR-123456";
  const body = `(managedCaller #-1) (managedGetESDTTokenData #-1 @'${token}' #2L #-1 #-2 #-3 #-4 #-5 #-6 #-2 #-7)
    (bigIntFinishUnsigned #-1) ${give("#-3")} ${give("#-5")} ${give("#-6")} (bigIntFinishUnsigned #-2) ${give("#1")}
    (smallIntFinishUnsigned (getESDTLocalRoles #0))
    (getSCAddress #0) (smallIntFinishUnsigned (getCurrentESDTNFTNonce #0 '${token}'))
    ${giveNumber(`(managedIsESDTFrozen #-1 @'${testChain.token}' #0L)`)}`;
  const address = testChain.deploy(contract("multiversx", { test: body }));
  const details = { name: "", creator: OWNER, royalties: 100, hash: "aa", attributes: "bb", uris: ["cc"] };
  testChain.world.setInstance({ token, nonce: 2n, ...details });
  testChain.world.setBalance(ALICE, token, 2n, 3n);
  testChain.world.setPermissions(address, token, {
    roles: ["ESDTRoleNFTCreate", "ESDTRoleLocalMint"],
    lastNonce: 2n,
  });
  testChain.world.setFrozen(ALICE, testChain.token, true);
  expect(shown(testChain.call(address, "test"))).toEqual([
    "03",
    "aa",
    "bb",
    OWNER,
    "64",
    "cc",
    "05",
    "02",
    "01",
  ]);
});
