import { describe, expect, test } from "vitest";
import { fromName } from "../bytes.ts";
import { SandboxInputError, UnsupportedError } from "../index.ts";
import { ALICE, BOB, CHAINS, hexOf, OWNER, pay, STATUS, shown, TestChain } from "../testing/fixtures.ts";
import { contract, give, giveNumber, run } from "../testing/wat.ts";
import { NO_FLAGS } from "../world/records.ts";

const WRITE = "(drop (storageStore 'k' 'v')) (writeLog 'x' #0 #0)";

describe.each(CHAINS)("on %s", (chain) => {
  const status = STATUS[chain];

  describe("nothing changes after", () => {
    test.each([
      ["an error", "(signalError 'no')"],
      ["a trap", "(unreachable)"],
      ["a loop that never ends", "(loop $again (br $again))"],
    ])("%s", (_, ending) => {
      const testChain = new TestChain(chain);
      const address = testChain.deploy(contract(chain, { test: WRITE + ending }));
      const before = testChain.sandbox.snapshot();
      const outcome = testChain.call(address, "test", { payments: [pay(testChain.token, 1000n)] });
      expect(outcome.status).not.toBe(0);
      expect(outcome.logs.map(({ identifier }) => identifier)).toEqual(
        chain === "klever" ? [] : ["internalVMErrors"],
      );
      expect(testChain.sandbox.snapshot()).toEqual(before);
    });

    test("a failed deploy", () => {
      const testChain = new TestChain(chain);
      const before = testChain.sandbox.snapshot();
      const code = contract(chain, { init: `${WRITE} (signalError 'no')` });
      const outcome = testChain.tryDeploy(code, {}, { payments: [pay(testChain.native, 1n)] });
      expect(outcome).toMatchObject({ status: status.user, message: "no", results: [] });
      expect(testChain.sandbox.snapshot()).toEqual(before);
    });

    test("a query or a simulation", () => {
      const testChain = new TestChain(chain);
      const to = testChain.deploy(contract(chain, { test: `${WRITE} (managedCaller #0) ${give("#0")}` }));
      const before = testChain.sandbox.snapshot();
      const call = { to, func: "test", args: [] };
      const tx = { kind: "call", from: ALICE, payments: [pay(testChain.native, 1n)], ...call };
      expect(shown(testChain.sandbox.query(call))).toEqual([to]);
      expect(shown(testChain.sandbox.query({ ...call, from: BOB }))).toEqual([BOB]);
      const simulated = testChain.sandbox.simulate(tx);
      expect(testChain.sandbox.snapshot()).toEqual(before);
      expect(testChain.sandbox.execute(tx)).toEqual(simulated);
    });

    test("a malformed transaction", () => {
      const testChain = new TestChain(chain);
      const before = testChain.sandbox.snapshot();
      expect(() => testChain.transfer("erd1bob")).toThrow(/"erd1bob" is not 64 lower-case hex digits/);
      expect(() => testChain.transfer(BOB, pay(testChain.native, -1n))).toThrow(SandboxInputError);
      expect(() => testChain.transfer(BOB, pay(testChain.native, 1.5))).toThrow(/"1.5" is not a bigint/);
      expect(testChain.sandbox.snapshot()).toEqual(before);
    });
  });

  test("a call needs a contract and one of its endpoints, and cannot run init or upgrade", () => {
    const testChain = new TestChain(chain);
    const address = testChain.deploy(contract(chain, { upgrade: "" }));
    const direct = {
      status: status.user,
      message: "invalid function (calling init() directly is forbidden)",
    };
    expect(testChain.call(address, "init")).toMatchObject(direct);
    expect(testChain.call(address, "upgrade")).toMatchObject(direct);
    for (const func of ["missing", "memory", "constructor"]) {
      expect(testChain.call(address, func)).toMatchObject({
        status: status.noFunction,
        message: "invalid function (not found)",
      });
    }
    expect(testChain.call(BOB, "any").status).toBe(status.noContract);
  });

  test("only the owner upgrades, only while the contract is upgradeable, and storage stays", () => {
    const testChain = new TestChain(chain);
    const to = testChain.deploy(contract(chain, { init: WRITE }), { upgradeable: true });
    const code = contract(chain, { upgrade: "(finish #0 (storageLoad 'k' #0))" });
    const upgrade = (changes) =>
      shown(
        testChain.sandbox.execute({
          kind: "upgrade",
          from: OWNER,
          to,
          code,
          flags: NO_FLAGS,
          args: [],
          payments: [],
          ...changes,
        }),
      );
    expect(upgrade({ from: ALICE })).toBe("upgrade not allowed");
    expect(upgrade({ code: contract(chain, {}) })).toBe("invalid function (not found)");
    expect(upgrade({})).toEqual([hexOf("v")]);
    expect(testChain.world.account(to)?.code).toEqual(code);
    expect(upgrade({})).toBe("upgrade not allowed");
  });

  test("a deploy takes the address planned for its creator and nonce, or else a derived one", () => {
    const testChain = new TestChain(chain);
    const code = contract(chain, {});
    const address = "5c".padStart(64, "0");
    testChain.world.planAddress({ creator: OWNER, nonce: 1n, address });
    expect(testChain.deploy(code)).toMatch(/^0{16}0500[0-9a-f]{40}0101$/);
    expect(testChain.deploy(code)).toBe(address);
  });

  test("a deploy's value reaches the contract, on MultiversX only after init", () => {
    const testChain = new TestChain(chain);
    const init = "(getSCAddress #0) (bigIntGetExternalBalance #0 #0) (bigIntFinishUnsigned #0)";
    const deploy = (amount) =>
      testChain.tryDeploy(contract(chain, { init }), {}, { payments: [pay(testChain.native, amount)] });
    expect(deploy(1001n).status).toBe(status.noFunds);
    const outcome = deploy(5n);
    expect(shown(outcome)).toEqual([chain === "klever" ? "05" : ""]);
    expect(
      [OWNER, outcome.newAddress].map((holder) => testChain.world.balance(holder, testChain.native)),
    ).toEqual([995n, 5n]);
  });

  test("logs of init have no identifier, and those of upgrade have the transaction's", () => {
    const testChain = new TestChain(chain);
    const code = contract(chain, { init: WRITE, upgrade: WRITE });
    const { logs, newAddress: to } = testChain.tryDeploy(code, { upgradeable: true });
    const upgraded = testChain.sandbox.execute({
      kind: "upgrade",
      from: OWNER,
      to,
      code,
      flags: NO_FLAGS,
      args: [],
      payments: [],
    });
    expect([...logs, ...upgraded.logs].map((log) => log.identifier)).toEqual(["", "upgradeContract"]);
  });

  test("init cannot ask for its owner", () => {
    const deploy = () =>
      new TestChain(chain).tryDeploy(contract(chain, { init: `${WRITE} (managedOwnerAddress #0)` }));
    if (chain === "klever") expect(deploy).toThrow(UnsupportedError);
    else expect(deploy().message).toMatch(/^account not found/);
  });

  test("no memory, global or handle lasts from one call to the next", () => {
    const testChain = new TestChain(chain);
    const look = `${giveNumber("(i32.load #0)")} ${giveNumber("(global.get $count)")} ${giveNumber("(memory.size)")}
      ${giveNumber("(mBufferNew)")} (finish 'a')`;
    const dirty = "(i32.store #0 #9) (i32.store #128 #9) (global.set $count #9) (drop (mBufferNew))";
    const endpoints = { look, dirty, trap: `${dirty} (unreachable)`, grow: "(drop (memory.grow #1))" };
    const address = testChain.deploy(contract(chain, endpoints, "(global $count (mut i32) #3)"));
    for (const func of ["dirty", "trap", "grow"]) {
      testChain.call(address, func);
      expect(shown(testChain.call(address, "look"))).toEqual(["", "03", "01", "", "61"]);
    }
  });

  test("changing an argument or a result afterwards does not reach the state", () => {
    const testChain = new TestChain(chain);
    const body = `(drop (mBufferGetArgument #0 #0)) (drop (mBufferStorageStore #0 #0)) ${give("#0")}`;
    const address = testChain.deploy(contract(chain, { test: body }));
    const argument = fromName("k");
    const { results } = testChain.call(address, "test", { args: [argument] });
    argument.fill(0);
    expect(results).toEqual([fromName("k")]);
    results[0].fill(0);
    expect(testChain.world.storage(address, fromName("k"))).toEqual(fromName("k"));
  });

  test.each([
    ["loops", "(loop $again (br $again))", "ran more instructions"],
    ["branches without a loop", "(call $fork #60)", "ran more instructions"],
    ["calls hooks", "(loop $again (drop (getNumArguments)) (br $again))", "more work or memory"],
    [
      "doubles a buffer",
      "(drop @'a') (loop $again (drop (mBufferAppend #0 #0)) (br $again))",
      "more work or memory",
    ],
    ["squares a number", "(drop %3) (loop $again (bigIntMul #0 #0 #0) (br $again))", "more work or memory"],
    ["asks for a huge power", "(bigIntPow #-1 %3 %9000000000000)", "more work or memory"],
    ["asks for a huge shift", "(bigIntShl #-1 %1 #2000000000)", "more work or memory"],
    ["piles up results", "(loop $again (finish #0 #60000) (br $again))", "more work or memory"],
  ])("a contract that %s without end is stopped", (_, body, cause) => {
    const fork = `(func $fork (param $n i32) (if (local.get $n) (then
      (call $fork (i32.sub (local.get $n) #1)) (call $fork (i32.sub (local.get $n) #1)))))`;
    const testChain = new TestChain(chain);
    const address = testChain.deploy(contract(chain, { test: body, fine: "" }, fork));
    expect(testChain.call(address, "test")).toMatchObject({
      status: status.stopped,
      message: expect.stringContaining(cause),
    });
    expect(testChain.call(address, "fine").status).toBe(0);
  });

  test("a long loop that ends is not stopped", () => {
    const body = `(local $n i32) (loop $more (br_if $more (i32.lt_u (local.tee $n (i32.add (local.get $n) #1)) #5000000)))
      ${giveNumber("(local.get $n)")}`;
    expect(shown(run(chain, body))).toEqual(["4c4b40"]);
  });

  test("endless recursion fails the call", () => {
    const testChain = new TestChain(chain);
    const address = testChain.deploy(contract(chain, { test: "(call $dive)" }, "(func $dive (call $dive))"));
    expect(testChain.call(address, "test")).toMatchObject({
      status: status.failed,
      message: "stack limit reached",
    });
  });

  test.each([
    ["(drop (i32.div_u #1 #0))", /trapped: .*zero/],
    ["(drop (i32.load #65536))", /trapped: .*out of bounds/],
    ["(drop (memory.grow #2))", /1 page at a time/],
    ["(loop $again (drop (memory.grow #1)) (br $again))", chain === "klever" ? / 10 times/ : /100 times/],
  ])("%s fails with the VM's words, and the cause beside them", (body, cause) => {
    const expected = {
      status: status.failed,
      message: "execution failed",
      detail: expect.stringMatching(cause),
    };
    expect(run(chain, body)).toMatchObject(expected);
  });

  test("hooks reach memory that has just grown", () => {
    const body = "(finish 'a') (drop (memory.grow #1)) (i32.store8 #70000 #7) (finish #70000 #1)";
    expect(shown(run(chain, body))).toEqual(["61", "07"]);
  });
});

test("a host function that is not implemented is named only when it is called, and nothing changes", () => {
  const testChain = new TestChain("klever");
  const address = testChain.deploy(contract("klever", { test: `${WRITE} (drop (getKDATokenType))` }));
  const before = testChain.sandbox.snapshot();
  expect(() => testChain.call(address, "test")).toThrow(
    new UnsupportedError("the host function getKDATokenType"),
  );
  expect(testChain.sandbox.snapshot()).toEqual(before);
});
