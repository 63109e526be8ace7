import { describe, expect, test } from "vitest";
import { fromName } from "../bytes.ts";
import { SandboxInputError, UnsupportedError } from "../index.ts";
import { ALICE, Bench, BOB, CHAINS, hexOf, OWNER, pay, STATUS, shown } from "../testing/fixtures.ts";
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
      const bench = new Bench(chain);
      const address = bench.deploy(contract(chain, { test: WRITE + ending }));
      const before = bench.sandbox.snapshot();
      const outcome = bench.call(address, "test", { payments: [pay(bench.token, 1000n)] });
      expect(outcome.status).not.toBe(0);
      expect(outcome.logs).toEqual([]);
      expect(bench.sandbox.snapshot()).toEqual(before);
    });

    test("a failed deploy", () => {
      const bench = new Bench(chain);
      const before = bench.sandbox.snapshot();
      const code = contract(chain, { init: `${WRITE} (signalError 'no')` });
      const outcome = bench.tryDeploy(code, {}, { payments: [pay(bench.native, 1n)] });
      expect(outcome).toEqual({ status: status.user, message: "no", results: [], logs: [] });
      expect(bench.sandbox.snapshot()).toEqual(before);
    });

    test("a query or a simulation", () => {
      const bench = new Bench(chain);
      const to = bench.deploy(contract(chain, { test: `${WRITE} (managedCaller #0) ${give("#0")}` }));
      const before = bench.sandbox.snapshot();
      const call = { to, func: "test", args: [] };
      const tx = { kind: "call", from: ALICE, payments: [pay(bench.native, 1n)], ...call };
      expect(shown(bench.sandbox.query(call))).toEqual([to]);
      expect(shown(bench.sandbox.query({ ...call, from: BOB }))).toEqual([BOB]);
      const simulated = bench.sandbox.simulate(tx);
      expect(bench.sandbox.snapshot()).toEqual(before);
      expect(bench.sandbox.execute(tx)).toEqual(simulated);
    });

    test("a hook that is not implemented, which is named only when it is called", () => {
      const bench = new Bench(chain);
      const address = bench.deploy(contract(chain, { test: `${WRITE} (bigFloatGetConstPi #0)` }));
      const before = bench.sandbox.snapshot();
      expect(() => bench.call(address, "test")).toThrow(
        new UnsupportedError("the host function bigFloatGetConstPi"),
      );
      expect(bench.sandbox.snapshot()).toEqual(before);
    });

    test("a malformed transaction", () => {
      const bench = new Bench(chain);
      const before = bench.sandbox.snapshot();
      expect(() => bench.transfer("erd1bob")).toThrow(/"erd1bob" is not 64 lower-case hex digits/);
      expect(() => bench.transfer(BOB, pay(bench.native, -1n))).toThrow(SandboxInputError);
      expect(() => bench.transfer(BOB, pay(bench.native, 1.5))).toThrow(/"1.5" is not a bigint/);
      expect(bench.sandbox.snapshot()).toEqual(before);
    });
  });

  test("a call needs a contract and one of its endpoints, and cannot run init or upgrade", () => {
    const bench = new Bench(chain);
    const address = bench.deploy(contract(chain, { upgrade: "" }));
    const direct = {
      status: status.user,
      message: "invalid function (calling init() directly is forbidden)",
    };
    expect(bench.call(address, "init")).toMatchObject(direct);
    expect(bench.call(address, "upgrade")).toMatchObject(direct);
    for (const func of ["missing", "memory", "constructor"]) {
      expect(bench.call(address, func)).toMatchObject({
        status: status.noFunction,
        message: "invalid function (not found)",
      });
    }
    expect(bench.call(BOB, "any").status).toBe(status.noContract);
  });

  test("only the owner upgrades, only while the contract is upgradeable, and storage stays", () => {
    const bench = new Bench(chain);
    const to = bench.deploy(contract(chain, { init: WRITE }), { upgradeable: true });
    const code = contract(chain, { upgrade: "(finish #0 (storageLoad 'k' #0))" });
    const upgrade = (changes) =>
      shown(
        bench.sandbox.execute({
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
    expect(bench.world.account(to)?.code).toEqual(code);
    expect(upgrade({})).toBe("upgrade not allowed");
  });

  test("a deploy takes the address planned for its creator and nonce, or else a derived one", () => {
    const bench = new Bench(chain);
    const code = contract(chain, {});
    const address = "5c".padStart(64, "0");
    bench.world.planAddress({ creator: OWNER, nonce: 1n, address });
    expect(bench.deploy(code)).toMatch(/^0{16}0500[0-9a-f]{40}0101$/);
    expect(bench.deploy(code)).toBe(address);
  });

  test("a deploy's value reaches the contract, on MultiversX only after init", () => {
    const bench = new Bench(chain);
    const init = "(getSCAddress #0) (bigIntGetExternalBalance #0 #0) (bigIntFinishUnsigned #0)";
    const deploy = (amount) =>
      bench.tryDeploy(contract(chain, { init }), {}, { payments: [pay(bench.native, amount)] });
    expect(deploy(1001n).status).toBe(status.noFunds);
    const outcome = deploy(5n);
    expect(shown(outcome)).toEqual([chain === "klever" ? "05" : ""]);
    expect([OWNER, outcome.newAddress].map((holder) => bench.world.balance(holder, bench.native))).toEqual([
      995n,
      5n,
    ]);
  });

  test("logs of init have no identifier, and those of upgrade have the transaction's", () => {
    const bench = new Bench(chain);
    const code = contract(chain, { init: WRITE, upgrade: WRITE });
    const { logs, newAddress: to } = bench.tryDeploy(code, { upgradeable: true });
    const upgraded = bench.sandbox.execute({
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
      new Bench(chain).tryDeploy(contract(chain, { init: `${WRITE} (managedOwnerAddress #0)` }));
    if (chain === "klever") expect(deploy).toThrow(UnsupportedError);
    else expect(deploy().message).toMatch(/^account not found/);
  });

  test("no memory, global or handle lasts from one call to the next", () => {
    const bench = new Bench(chain);
    const look = `${giveNumber("(i32.load #0)")} ${giveNumber("(global.get $count)")} ${giveNumber("(memory.size)")}
      ${giveNumber("(mBufferNew)")} (finish 'a')`;
    const dirty = "(i32.store #0 #9) (i32.store #128 #9) (global.set $count #9) (drop (mBufferNew))";
    const endpoints = { look, dirty, trap: `${dirty} (unreachable)`, grow: "(drop (memory.grow #1))" };
    const address = bench.deploy(contract(chain, endpoints, "(global $count (mut i32) #3)"));
    for (const func of ["dirty", "trap", "grow"]) {
      bench.call(address, func);
      expect(shown(bench.call(address, "look"))).toEqual(["", "03", "01", "", "61"]);
    }
  });

  test("changing an argument or a result afterwards does not reach the state", () => {
    const bench = new Bench(chain);
    const body = `(drop (mBufferGetArgument #0 #0)) (drop (mBufferStorageStore #0 #0)) ${give("#0")}`;
    const address = bench.deploy(contract(chain, { test: body }));
    const argument = fromName("k");
    const { results } = bench.call(address, "test", { args: [argument] });
    argument.fill(0);
    expect(results).toEqual([fromName("k")]);
    results[0].fill(0);
    expect(bench.world.storage(address, fromName("k"))).toEqual(fromName("k"));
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
    const bench = new Bench(chain);
    const address = bench.deploy(contract(chain, { test: body, fine: "" }, fork));
    expect(bench.call(address, "test")).toMatchObject({
      status: status.stopped,
      message: expect.stringContaining(cause),
    });
    expect(bench.call(address, "fine").status).toBe(0);
  });

  test("a long loop that ends is not stopped", () => {
    const body = `(local $n i32) (loop $more (br_if $more (i32.lt_u (local.tee $n (i32.add (local.get $n) #1)) #5000000)))
      ${giveNumber("(local.get $n)")}`;
    expect(shown(run(chain, body))).toEqual(["4c4b40"]);
  });

  test("endless recursion fails the call", () => {
    const bench = new Bench(chain);
    const address = bench.deploy(contract(chain, { test: "(call $dive)" }, "(func $dive (call $dive))"));
    expect(bench.call(address, "test")).toMatchObject({
      status: status.failed,
      message: "stack limit reached",
    });
  });

  test.each([
    ["(drop (i32.div_u #1 #0))", /trapped: .*zero/],
    ["(drop (i32.load #65536))", /trapped: .*out of bounds/],
    ["(drop (memory.grow #2))", /1 page at a time/],
    ["(loop $again (drop (memory.grow #1)) (br $again))", /100 times/],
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
