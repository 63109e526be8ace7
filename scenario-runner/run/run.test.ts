import { describe, expect, it } from "vitest";
import { assertScenario, runScenario } from "../index.ts";
import {
  call,
  checkAccounts,
  folderWith,
  fund,
  runSteps,
  SET_UP,
  setAccounts,
  target,
} from "../testing/scenarios.ts";

const AFTER_DEADLINE = { step: "setState", currentBlockInfo: { blockTimestamp: "1,000" } };
const alice = (check) => checkAccounts({ "address:alice": { esdt: "*", ...check } });

describe("the Go runner's rules", () => {
  it.each([
    [
      "a failed call raises the nonce and pays the whole gas limit",
      [
        setAccounts({ "address:alice": { update: true, balance: "50,000,007" } }),
        call("nothing", { status: "1", message: "*" }, { gasPrice: "1" }),
        alice({ nonce: "1", balance: "7" }),
      ],
    ],
    [
      "a call with more value than the sender has ends in status 7",
      [call("fund", { status: "7" }, { value: "1,001" }), alice({ nonce: "1", balance: "1,000" })],
    ],
    [
      "a query leaves the contract's nonce",
      [target({ out: "5" }), checkAccounts({ "sc:campaign": { code: "*" } })],
    ],
    [
      "setState replaces an account, and an update adds to it",
      [
        setAccounts({ "address:alice": { nonce: "3" } }),
        setAccounts({ "address:alice": { update: true, storage: { "str:k": "1" } } }),
        checkAccounts({ "address:alice": { nonce: "3", storage: { "str:k": "1" } } }),
      ],
    ],
    [
      "a transfer creates its receiver, and a reward is added up",
      [
        { step: "transfer", txId: "pay", tx: { from: "address:alice", to: "address:bob", egldValue: "4" } },
        { step: "validatorReward", tx: { to: "address:bob", value: "2" } },
        checkAccounts({ "address:bob": { balance: "6", storage: { "str:ELRONDreward": "2" } } }),
      ],
    ],
    [
      "older spellings of tokens are read",
      [
        call("fund", {}, { esdt: { tokenIdentifier: "str:USD-123456", value: "3" } }),
        alice({ nonce: "1", balance: "*", esdt: { "str:USD-123456": { nonce: "0", balance: "97" } } }),
      ],
    ],
  ])("%s", async (_, steps) => {
    expect(await runSteps(steps)).toEqual({ file: "a.scen.json", status: "passed", message: "" });
  });
});

describe("gas", () => {
  it.each([
    ["gas left", [fund({ gas: "7" })]],
    ["gas refund", [fund({ refund: "1" })]],
    ["gas refund", [fund({}), AFTER_DEADLINE, call("claim", {})]],
    ["not enough gas", [fund({}, { gasLimit: "1,000,000" })]],
  ])("fails unless it is ignored: %s", async (reason, steps) => {
    expect(await runSteps(steps)).toMatchObject({
      status: "failed",
      message: expect.stringContaining(reason),
    });
    expect(await runSteps(steps, { ignoreGas: true })).toMatchObject({ status: "passed", gasIgnored: true });
  });

  it.each([false, true])("runs out where a step expects it to, with ignoreGas %s", async (ignoreGas) => {
    const step = fund({ status: "5", message: "str:not enough gas", gas: "*" }, { gasLimit: "1,500,000" });
    expect(await runSteps([step], { ignoreGas })).toEqual({
      file: "a.scen.json",
      status: "passed",
      message: "",
    });
  });

  it("is the same in the report, the trace and the check", async () => {
    const { gas, output } = await runSteps([fund({})], { gas: true, trace: true });
    const { used } = gas.at(-1);
    expect(output.join("\n")).toContain(`return []  (${used.toLocaleString("en-US")} gas)`);
    expect((await runSteps([fund({ gas: "1" }, { gasLimit: `${used + 1n}` })])).status).toBe("passed");
    expect((await runSteps([fund({}, { gasLimit: `${used}` })])).message).toContain("not enough gas");
  });

  it("leaves the VM's log behind a failed call", async () => {
    const late = (logs) => [AFTER_DEADLINE, fund({ status: "4", message: "*", logs })];
    expect((await runSteps(late([]))).message).toContain("1 log: internalVMErrors");
    const log = {
      address: "address:alice",
      endpoint: "str:internalVMErrors",
      topics: ["sc:campaign", "str:fund"],
    };
    expect((await runSteps(late([{ ...log, data: "*" }]))).status).toBe("passed");
    expect((await runSteps(late([{ ...log, data: ["str:runtime.go:1"] }]))).status).toBe("unsupported");
  });

  it("does not hide a failure, before it or after", async () => {
    const [wrong, figure] = [target({ out: ["6"] }), fund({ gas: "7" })];
    expect((await runSteps([wrong, figure])).status).toBe("failed");
    expect((await runSteps([figure, wrong])).status).toBe("failed");
  });

  it("is checked or not as the file that was opened last says", async () => {
    const steps = [...SET_UP, fund({ gas: "7" })];
    const cwd = folderWith({
      "off.scen.json": { checkGas: false, steps },
      "on.scen.json": { checkGas: false, steps: [{ step: "externalSteps", path: "x.steps.json" }, ...steps] },
      "x.steps.json": { steps: [] },
    });
    expect((await runScenario("off.scen.json", { cwd })).status).toBe("passed");
    expect((await runScenario("on.scen.json", { cwd })).status).toBe("failed");
  });
});

it("asyncCallData is the data of the transfer that an account last got", async () => {
  const checked = (asyncCallData) => alice({ nonce: "*", balance: "*", esdt: "*", asyncCallData });
  const refunded = [fund({}), AFTER_DEADLINE, call("claim", { refund: "*" })];
  expect((await runSteps([checked("")])).status).toBe("passed");
  expect((await runSteps([...refunded, checked("str:ESDTTransfer@5553442d313233343536@03")])).message).toBe(
    "",
  );
  expect((await runSteps([...refunded, checked("")])).status).toBe("failed");
});

describe("what the sandbox does not keep", () => {
  it("turns a later mismatch into a doubt", async () => {
    const holder = (attributes) => ({ esdt: { "str:CAR-123456": { nonce: "1", balance: "1", attributes } } });
    const result = await runSteps([
      setAccounts({ "address:a": holder("1"), "address:b": holder("2") }),
      target({}),
    ]);
    expect(result).toMatchObject({
      status: "unsupported",
      message: expect.stringContaining("different metadata"),
    });
  });
});

describe("output", () => {
  it("traces calls, storage writes and events", async () => {
    const text = (await runSteps([fund({})], { trace: true })).output?.join("\n");
    expect(text).toContain('scCall "fund"\n');
    expect(text).toContain("call fund() from address:alice to sc:campaign with 3 USD-123456");
    expect(text).toMatch(/store .* = 3 in sc:campaign/);
    expect(text).toContain("event fund topics [str:funded, address:alice] data [3]");
  });

  it("dumps the state", async () => {
    const { output } = await runSteps([{ step: "dumpState" }]);
    expect(output?.join("\n")).toContain(
      "  address:alice\n    nonce 0\n    holds 1000 EGLD\n    holds 100 USD-123456",
    );
  });

  it("cannot steer a terminal", async () => {
    const cwd = folderWith({
      "a.scen.json": '{"steps": [{"step": "checkState", "id": "\u001b[2J", "accounts": {"address:a": {}}}]}',
    });
    expect((await runScenario("a.scen.json", { cwd })).message).toContain('step "\\u001b[2J"');
  });
});

it("assertScenario throws unless the scenario passed", async () => {
  const cwd = folderWith({ "a.scen.json": { steps: [...SET_UP, fund({ gas: "7" })] } });
  await expect(assertScenario("a.scen.json", { cwd })).rejects.toThrow(/^failed: a.scen.json:\d+/);
  await expect(assertScenario("a.scen.json", { cwd, ignoreGas: true })).resolves.toBeUndefined();
});
