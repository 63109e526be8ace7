import { describe, expect, test } from "vitest";
import { fromHex, fromName, toHex, toName } from "../bytes.ts";
import { Sandbox } from "../index.ts";
import { ALICE, BOB, CHAINS, hexOf, pay, STATUS, shown, TestChain } from "../testing/fixtures.ts";
import { contract, give } from "../testing/wat.ts";

// Each caller's arguments: the callee's address, read into buffer -1, and its function, into -2.
const READ = "(drop (mBufferGetArgument #0 #-1)) (drop (mBufferGetArgument #1 #-2))";
const NONE = "(mBufferNew)";
const WRITE = "(drop (storageStore 'k' 'v'))";
const sync = (hook, value = 0, gas = "(getGasLeft)") => `(${hook} ${gas} #-1 %${value} #-2 ${NONE} #-3)`;
const PROMISE = `(drop (managedCreateAsyncCall #-1 %7 #-2 ${NONE} 'done' 'undone' #9000000L #0L @'memo'))`;
const ECHO = "(drop (mBufferGetArgument #0 #0)) (drop (mBufferFinish #0))";

function pair(chain, endpoints) {
  const testChain = new TestChain(chain);
  const refund = `(managedCaller #0) (drop (managedTransferValueExecute #0 %3 #0L ${NONE} ${NONE}))`;
  const callee = testChain.deploy(
    contract(chain, {
      answer: "(finish 'hi')",
      write: `${WRITE} (finish 'ok')`,
      revert: `${WRITE} (signalError 'no')`,
      ...(chain === "multiversx" && {
        refund,
        relay: `(managedCaller #0) (managedAsyncCall #0 %0 @'f' ${NONE})`,
      }),
    }),
  );
  const caller = testChain.deploy(contract(chain, { ...endpoints, go: `${READ} ${endpoints.go}` }));
  testChain.fund(caller);
  const go = (func, options) =>
    testChain.sandbox.execute(
      {
        kind: "call",
        from: ALICE,
        to: caller,
        func: "go",
        args: [fromHex(callee), fromName(func)],
        payments: [],
      },
      options,
    );
  const stored = (address) => toName(testChain.world.storage(address, fromName("k")));
  return { testChain, world: testChain.world, caller, callee, go, stored };
}

describe.each(CHAINS)("on %s", (chain) => {
  const status = STATUS[chain];

  test("a synchronous call pays, writes the callee's storage and returns its results", () => {
    const { testChain, world, callee, go, stored } = pair(chain, {
      go: `(drop ${sync("managedExecuteOnDestContext", 7)})`,
    });
    const outcome = go("write");
    expect([shown(outcome), outcome.readGas]).toEqual([[hexOf("ok")], chain === "klever" || undefined]);
    expect([stored(callee), world.balance(callee, testChain.native)]).toEqual(["v", 7n]);
    expect(outcome.logs[0].data.map(toName)).toEqual(["ExecuteOnDestContext", "write"]);
  });

  test("a callee's failure fails the caller, in the VM's words and with the cause", () => {
    const { go } = pair(chain, { go: `(drop ${sync("managedExecuteOnDestContext")})` });
    expect(go("revert")).toMatchObject({
      status: status.failed,
      message: "error signalled by smartcontract",
      detail: "a called contract failed: no",
    });
    expect(go("absent")).toMatchObject({ status: status.failed, message: "invalid function (not found)" });
  });

  test("a call on the same context writes the caller's storage", () => {
    const { caller, callee, go, stored } = pair(chain, {
      go: `(drop ${sync("managedExecuteOnSameContext")})`,
    });
    expect([shown(go("write")), stored(caller), stored(callee)]).toEqual([[hexOf("ok")], "v", ""]);
  });

  test("a read-only call answers but cannot write", () => {
    const { go } = pair(chain, { go: `(drop (managedExecuteReadOnly #9000000L #-1 #-2 ${NONE} #-3))` });
    expect(shown(go("answer"))).toEqual([hexOf("hi")]);
    expect(go("write").detail).toBe("a called contract failed: cannot write on read only mode");
  });

  test("ten contracts can run at once, and no more", () => {
    const testChain = new TestChain(chain);
    const again = "(getSCAddress #0) (drop (executeOnDestContext (getGasLeft) #0 #32 'go' #0 #0 #0))";
    const to = testChain.deploy(contract(chain, { go: again }));
    const { trace, detail } = testChain.sandbox.query({ to, func: "go", args: [] }, { trace: true });
    expect(detail).toMatch(/max instances reached/);
    expect(trace.filter(({ kind }) => kind === "call")).toHaveLength(11);
  });

  test("a contract deploys a copy, owns it, upgrades it and deletes it", () => {
    const testChain = new TestChain(chain);
    const source = testChain.deploy(contract(chain, { init: "(finish 'new')", upgrade: WRITE }));
    const read = "(drop (mBufferGetArgument #0 #-1))";
    const factory = testChain.deploy(
      contract(chain, {
        make: `${read} (drop (managedDeployFromSourceContract (getGasLeft) %5 #-1 @'\\01\\00' ${NONE} #-2 #-3)) ${give("#-2")}`,
        renew: `${read} (managedUpgradeFromSourceContract #-1 (getGasLeft) %0 #-1 @'\\05\\00' ${NONE} #-3)`,
        remove: `${read} (managedDeleteContract #-1 (getGasLeft) ${NONE})`,
      }),
    );
    testChain.fund(factory);
    const [greeting, made] = shown(testChain.call(factory, "make", { args: [fromHex(source)] }));
    expect([greeting, testChain.world.account(made).owner]).toEqual([hexOf("new"), factory]);
    expect([testChain.world.balance(made, testChain.native), testChain.world.account(factory).nonce]).toEqual(
      [5n, 1n],
    );
    testChain.call(factory, "renew", { args: [fromHex(made)] });
    expect(testChain.world.account(made).flags.readable).toBe(true);
    testChain.call(factory, "remove", { args: [fromHex(source)] });
    testChain.call(factory, "remove", { args: [fromHex(made)] });
    expect([testChain.world.account(source)?.address, testChain.world.account(made)]).toEqual([
      source,
      undefined,
    ]);
  });

  test("a trace nests calls, transfers and writes, and is absent unless asked for", () => {
    const { go } = pair(chain, { go: `(drop ${sync("managedExecuteOnDestContext", 7)})` });
    expect(go("write", { trace: true }).trace.map(({ depth, kind }) => `${depth} ${kind}`)).toEqual([
      "0 call",
      "1 call",
      "2 transfer",
      "2 log",
      "2 storage",
      "1 return",
      "0 return",
    ]);
    expect(go("write")).not.toHaveProperty("trace");
  });
});

describe("on multiversx", () => {
  const callbacks = {
    done: `(managedGetCallbackClosure #0) ${give("#0")} (bigIntGetCallValue #0) (bigIntFinishUnsigned #0)`,
    undone: `${ECHO} (drop (mBufferGetArgument #1 #0)) ${give("#0")}`,
  };

  test("a call that may fail is undone alone, and logged", () => {
    const call = `(drop ${sync("managedExecuteOnDestContextWithErrorReturn", 7, "#9000000L")})`;
    const { world, caller, callee, go, stored } = pair("multiversx", { go: `${WRITE} ${call}` });
    expect(go("revert").logs.map(({ identifier }) => identifier)).toEqual(["internalVMErrors"]);
    expect([stored(caller), stored(callee), world.balance(callee, "EGLD")]).toEqual(["v", "", 0n]);
  });

  test("back transfers are read once", () => {
    const read = "(managedGetBackTransfers #0 #0) (bigIntFinishUnsigned #0)";
    const { go } = pair("multiversx", {
      go: `(drop ${sync("managedExecuteOnDestContext", 7)}) ${read} ${read}`,
    });
    expect(shown(go("refund"))).toEqual(["03", ""]);
  });

  test("a promise runs after its function, and its callback gets the closure and what came back", () => {
    const { go } = pair("multiversx", { go: `${PROMISE} (finish 'a')`, ...callbacks });
    expect(shown(go("refund"))).toEqual([hexOf("a"), hexOf("memo"), "03"]);
  });

  test("a failed promise is undone, and its callback gets the code and the message", () => {
    const { world, caller, go } = pair("multiversx", { go: PROMISE, ...callbacks });
    expect([shown(go("revert")), world.balance(caller, "EGLD")]).toEqual([["04", hexOf("no")], 1000n]);
    expect(shown(go("relay"))).toEqual(["0a", hexOf("multi-level async calls are not allowed yet")]);
  });

  test("a legacy call ends its function, and a callback that fails does not fail the transaction", () => {
    const go = `(managedAsyncCall #-1 %0 #-2 ${NONE}) (finish 'never')`;
    const contracts = pair("multiversx", { go, callBack: `${WRITE} (signalError 'late')` });
    expect([shown(contracts.go("answer")), contracts.stored(contracts.caller)]).toEqual([[hexOf("hi")], ""]);
  });

  test("a transaction can name ESDTTransfer and the function to follow it", () => {
    const { testChain, world, callee } = pair("multiversx", { go: "" });
    const args = [fromName(testChain.token), Uint8Array.of(9), fromName("answer")];
    expect(shown(testChain.call(callee, "ESDTTransfer", { args }))).toEqual([hexOf("hi")]);
    expect(world.balance(callee, testChain.token)).toBe(9n);
  });

  test("a shard can be asked for and saved, and a user can pay across shards", () => {
    const ask =
      "(drop (getArgument #0 #0)) (smallIntFinishUnsigned (i64.extend_i32_u (getShardOfAddress #0)))";
    const { testChain, world, caller, callee } = pair("multiversx", { go: PROMISE, ask, ...callbacks });
    for (const address of [BOB, callee]) world.setShard(address, 2);
    expect(shown(testChain.call(caller, "ask", { args: [fromHex(BOB)] }))).toEqual(["02"]);
    expect(Sandbox.restore(testChain.sandbox.snapshot()).world.shard(BOB)).toBe(2);
    testChain.transfer(BOB, pay(testChain.token, 1n));
    expect(world.balance(BOB, testChain.token)).toBe(1n);
    expect(toHex(testChain.transfer(BOB, pay("EGLD", 1n)).logs[0].topics[1])).toBe(BOB);
  });
});
