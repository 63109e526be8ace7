import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { runScenario } from "./index.ts";
import { loadScenario } from "./load.ts";
import { checkAccounts, folderWith, gist, runSteps, SET_UP, target } from "./testing/scenarios.ts";

const WRONG = `{"steps": [
  {"step": "setState", "accounts": {"address:zoë": {}}},
  {"step": "checkState", "id": "end", "accounts": {"address:zoë": {
    "esdt": {
      "str:USD-123456": "70"}}}}]}`;
const FAILURE = 'step "end"\n  balance of address:zoë in USD-123456\n    expected  70\n    found     0';

const include = (path) => ({ steps: [{ step: "externalSteps", path }] });
const run = (content, others = {}, options = {}) =>
  runScenario("a.scen.json", { cwd: folderWith({ "a.scen.json": content, ...others }), ...options });

describe("reading a file", () => {
  it.each([
    ["plain", WRONG],
    ["a BOM", `\uFEFF${WRONG}`],
    ["CRLF", WRONG.replaceAll("\n", "\r\n")],
    ["UTF-16LE", Buffer.from(`\uFEFF${WRONG}`, "utf16le")],
    ["UTF-16BE", Buffer.from(WRONG, "utf16le").swap16()],
  ])("gives the same failure on the same line: %s", async (_, content) => {
    expect((await run(content)).message).toBe(`a.scen.json:5  ${FAILURE}`);
  });

  it("keeps the first of two equal keys, the last of two spellings, and backslashes", async () => {
    const text = String.raw`{"steps": [
      {"step": "setState", "accounts": {"address:a": {"nonce": "1", "nonce": "2", "storage": {"0x01": "5", "1": "str:\n"}}}},
      {"step": "checkState", "accounts": {"address:a": {"nonce": "1", "storage": {"1": "0x5c6e"}}}}]}`;
    expect((await run(text)).status).toBe("passed");
  });

  it.each([
    ['{"steps": [\n{"step": "dumpState",\n"colour": "red"}]}', 3, 'unknown field "colour"'],
    ['{"steps": [\n{"step": "scCal"}]}', 2, 'unknown step "scCal"'],
    [
      '{"steps": [{"step": "setState", "accounts": {"address:a":\n{"balance": "ten"}}}]}',
      2,
      '"ten" is not a number',
    ],
    ['{"steps": [{"step": "setState", "accounts": {\n"str:a": {}}}]}', 2, "it has 1 bytes, not 32"],
    ['{"steps": [{"step": "setState", "accounts": {"sc:a":\n{"code": "file:x"}}}]}', 2, "cannot read x"],
    ['{"steps": [{"step": "scCall"}]}', 1, 'needs the field "tx"'],
    ['{\n"name": 5}', 2, "expected a number in quotes, found 5"],
    ['{"steps": [\n{}\n{}]}', 3, "expected a comma or ]"],
    ["", 1, "found the end of the file"],
    ["[]", 1, "the scenario must be an object"],
    ["[".repeat(101), 1, "nested more than 100 levels"],
    [String.raw`["\\"",${"[".repeat(100)}`, 1, "nested more than 100 levels"],
    [Buffer.from('{\n"name": "\xe9"}', "latin1"), 2, "not UTF-8"],
  ])("refuses %j", async (content, line, problem) => {
    const result = await run(content);
    expect(result).toMatchObject({
      status: "failed",
      invalid: true,
      message: expect.stringContaining(problem),
    });
    expect(result.message.split("\n")[0]).toBe(`a.scen.json:${line}`);
  });
});

describe("externalSteps", () => {
  it("says where a failing step was included from", async () => {
    const { message } = await run(include("in/b.steps.json"), { "in/b.steps.json": WRONG });
    expect(message).toBe(`in/b.steps.json:5  ${FAILURE}\n  included from a.scen.json:3`);
  });

  it("refuses a circle", async () => {
    expect(await run(include("b.json"), { "b.json": include("a.scen.json") })).toMatchObject({
      invalid: true,
      message:
        "b.json:5\n  externalSteps go in a circle: a.scen.json → b.json → a.scen.json\n  included from a.scen.json:3",
    });
  });

  it("names a missing file at the line that asks for it", async () => {
    expect((await run(include("b.json"))).message).toBe(
      "a.scen.json:5\n  cannot read b.json: there is no such file",
    );
  });

  it("flattens steps, each with its file and line", () => {
    const cwd = folderWith({ "a.scen.json": include("b.json"), "b.json": WRONG });
    const { steps } = loadScenario("a.scen.json", { cwd });
    expect(steps.map(({ at }) => `${basename(at.file)}:${at.line}`)).toEqual(["b.json:2", "b.json:3"]);
  });

  it("reports every file each time, and sees an edit to any", async () => {
    const cwd = folderWith({
      "a.scen.json": include("b.json"),
      "b.json": { steps: [...SET_UP, target({ out: ["file:five"] })] },
      five: "\u0005",
    });
    expect((await runScenario("a.scen.json", { cwd })).status).toBe("passed");
    writeFileSync(join(cwd, "five"), "\u0006");
    const read: string[] = [];
    const result = await runScenario("a.scen.json", { cwd, onRead: (path) => read.push(basename(path)) });
    expect(result.status).toBe("failed");
    expect(read.sort()).toEqual(["a.scen.json", "b.json", "crowdfunding.mxsc.json", "five"]);
  });
});

describe("Klever", () => {
  const deploy = {
    steps: [
      {
        step: "setState",
        accounts: { "address:owner": { nonce: "4", kda: { "str:USD-1234": "9" } } },
        newAddresses: [{ creatorAddress: "address:owner", creatorNonce: "5", newAddress: "sc:campaign" }],
      },
      {
        step: "scDeploy",
        tx: {
          from: "address:owner",
          contractCode: "kleversc:../artifacts/klever/crowdfunding.kleversc.json",
          arguments: ["str:KLV", "5", "1,000,000"],
        },
      },
    ],
  };

  it("runs its dialect without a flag, even if only an included file shows it", async () => {
    const steps = [...include("b.json").steps, target({ out: ["5"] }), checkAccounts({ "sc:campaign": {} })];
    expect(await run({ steps }, { "b.json": deploy })).toMatchObject({ status: "passed", message: "" });
  });

  it("fails a translated scenario at the original's line", async () => {
    const result = await runSteps([target({ out: ["6"] })], { chain: "klever" });
    expect(gist(result)).toBe("result / expected 6 / found 5");
    expect(result).toEqual(await runSteps([target({ out: ["6"] })]));
  });

  it("calls what has no translation unsupported", async () => {
    const reward = { step: "validatorReward", tx: { to: "address:alice", egldValue: "1" } };
    expect((await runSteps([reward], { chain: "klever" })).status).toBe("unsupported");
  });
});
