import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/paths.ts";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { runOnGoVm } from "./index.ts";

const CODE = readFileSync(join(ROOT, "artifacts/multiversx/crowdfunding.mxsc.json"), "utf8");
const sft = { nonce: "2", balance: "3", creator: "address:owner", royalties: "500", hash: "str:h" };
const tokens = {
  "str:USD-123456": "70",
  "str:CAR-123456": {
    instances: [{ ...sft, uri: ["str:a.png"], attributes: "str:red" }],
    lastNonce: "2",
    roles: ["ESDTRoleNFTCreate"],
  },
};
const gas = { gasLimit: "50,000,000", gasPrice: "0" };

const SETUP = {
  steps: [
    {
      step: "setState",
      accounts: {
        "address:owner": {},
        "address:alice": {
          balance: "5,000",
          username: "str:al",
          esdt: tokens,
          storage: { "str:k": "u32:7" },
        },
      },
      newAddresses: [{ creatorAddress: "address:owner", creatorNonce: "0", newAddress: "sc:pot" }],
    },
    {
      step: "scDeploy",
      id: "deploy",
      tx: {
        from: "address:owner",
        contractCode: "mxsc:pot.mxsc.json",
        arguments: ["str:EGLD", "2000", "9000"],
        ...gas,
      },
      expect: { status: "0" },
    },
  ],
};

const call = (name, egldValue) => ({
  from: "address:alice",
  to: "sc:pot",
  function: name,
  egldValue,
  ...gas,
});
const log = {
  address: "sc:pot",
  endpoint: "str:fund",
  topics: ["str:funded", "address:alice"],
  data: ["60"],
};
const INCLUDE = { step: "externalSteps", path: "shared steps/set up.steps.json" };
const STEPS = [
  INCLUDE,
  { step: "scCall", id: "fund", tx: call("fund", "60"), expect: { logs: [log], gas: "*" } },
  {
    step: "scCall",
    id: "early",
    tx: call("claim", "0"),
    expect: { status: "4", message: "str:cannot claim before deadline" },
  },
  { step: "scQuery", id: "target", tx: { to: "sc:pot", function: "getTarget" }, expect: { out: ["2,000"] } },
  {
    step: "checkState",
    id: "end",
    accounts: {
      "address:owner": { nonce: "1" },
      "address:alice": {
        nonce: "2",
        balance: "4,940",
        username: "str:al",
        esdt: tokens,
        storage: { "str:k": "u32:7" },
      },
      "sc:pot": {
        balance: "60",
        code: "*",
        codeMetadata: "0x0506",
        owner: "address:owner",
        asyncCallData: "",
      },
    },
  },
];

const json = (value) => JSON.stringify(value, undefined, 2);
const scenario = (...steps) => json({ steps: [INCLUDE, ...steps] });
const CLEAN = json({ steps: STEPS });

/** Runs the scenario files among `files`, beside the shared steps. */
async function run(files, { encode = (text) => text, ...options } = {}) {
  const cwd = temporaryFolder();
  const all = { [INCLUDE.path]: json(SETUP), "shared steps/pot.mxsc.json": CODE, ...files };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), encode(text));
  }
  const names = Object.keys(files).filter((name) => name.endsWith(".scen.json"));
  const results = [];
  for await (const result of runOnGoVm(names, { cwd, environment: process.env, ...options }))
    results.push(result);
  return results;
}

const runOne = async (text, options) => (await run({ "a b.scen.json": text }, options))[0];
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split("\n").length;

describe("a spoiled expectation fails at its own line", () => {
  const car = "of address:alice in CAR-123456";
  const held = "of CAR-123456 nonce 2 held by address:alice";
  const unlisted = 'not listed and there is no "+"';
  // biome-ignore format: a table
  test.for([
    ["status", "early", '"status": "4"', '"status": "5"', "5", "4", "message: cannot claim before deadline"],
    ["message", "early", "str:cannot claim before deadline", "str:no", "str:no", "str:cannot claim before deadline"],
    ["result", "target", '"2,000"', '"3,000"', "3,000", "2,000"],
    ["result: 1 value, not 2", "target", '"out": [', '"out": ["str:x",', "[str:x, 2,000]", "[2000]"],
    ["gas refund", "fund", '"gas": "*"', '"refund": "9"', "9", "0"],
    ["logs", "target", '"out": [', '"logs": [{}], "out": [', "1 log", "0 logs"],
    ["logs", "fund", /"logs": \[.*?\}\s*\]/s, '"logs": []', "0 logs", "more: log 1 is from fund"],
    ["address of log 1", "fund", '"address": "sc:pot"', '"address": "sc:pan"', "sc:pan", "sc:pot"],
    ["endpoint of log 1", "fund", '"str:fund"', '"str:find"', "str:find", "str:fund"],
    ["topics of log 1, item 2 of 2", "fund", /"address:alice"(?=\s*\])/, '"address:bob"', "address:bob", "address:alice"],
    ["data of log 1", "fund", /"60"(?=\s*\])/, '"61"', "61", "60"],
    ["account address:eve", "end", '"address:owner": {', '"address:eve": {}, "address:owner": {', "an account", "none"],
    ["account address:owner", "end", /"accounts": \{.*?\},/s, '"accounts": {', `no such account, as it is ${unlisted}`, "an account"],
    ["nonce of address:owner", "end", '"nonce": "1"', '"nonce": "8"', "8", "1"],
    ["balance of address:alice", "end", "4,940", "4,941", "4,941", "4,940"],
    ["username of address:alice", "end", '"str:al"', '"str:bo"', "str:bo", "str:al"],
    ["code of address:owner", "end", '"nonce": "1"', '"nonce": "1", "code": "0x01"', "0x01", "no code"],
    ["code metadata of sc:pot", "end", "0x0506", "0x0100", "0x0100", "0x0506"],
    ["owner of sc:pot", "end", '"owner": "address:owner"', '"owner": "address:bob"', "address:bob", "address:owner"],
    ["asyncCallData of sc:pot", "end", '"asyncCallData": ""', '"asyncCallData": "str:x"', "str:x", '""'],
    ["storage of address:alice at str:k", "end", "u32:7", "u32:8", "u32:8", "u32:7"],
    ["storage of address:alice at 107", "end", /"storage": \{.*?\}/s, '"storage": {}', `nothing, as the key is ${unlisted}`, "0x00000007"],
    ["balance of address:alice in USD-123456", "end", '"70"', '"100"', "100", "70"],
    ["balance of address:alice in USD-123456", "end", /"esdt": \{.*?"70",/s, '"esdt": {', "0, as none is stated", "70"],
    [`balance ${car} nonce 2`, "end", '"balance": "3"', '"balance": "4"', "4", "3"],
    [`creator ${held}`, "end", '"creator": "address:owner"', '"creator": "sc:pot"', "sc:pot", "address:owner"],
    [`royalties ${held}`, "end", '"500"', '"501"', "501", "500"],
    [`hash ${held}`, "end", '"str:h"', '"str:i"', "str:i", "str:h"],
    [`URIs ${held}`, "end", "str:a.png", "str:b.png", "str:b.png", "str:a.png"],
    [`attributes ${held}`, "end", "str:red", "str:blue", "str:blue", "str:red"],
    [`last nonce ${car}`, "end", '"lastNonce": "2"', '"lastNonce": "5"', "5", "2"],
    [`roles ${car}`, "end", '"roles": [', '"roles": ["ESDTRoleNFTBurn",', "[ESDTRoleNFTBurn, ESDTRoleNFTCreate]", "[ESDTRoleNFTCreate]"],
    [`roles ${car}`, "end", /"roles": \[.*?\]/s, '"roles": []', "[]", "[ESDTRoleNFTCreate]"],
  ])("%s in step %s", async ([subject, step, right, wrong, expected, found, note]) => {
    const line = lineOf(CLEAN.replace(right, "HERE"), "HERE");
    const { status, message } = await runOne(CLEAN.replace(right, wrong));
    expect(message.split("\n")).toEqual([
      `a b.scen.json:${line}  step "${step}"`,
      `  ${subject}`,
      `    expected  ${expected}`,
      `    found     ${found}`,
      ...(note ? [`  ${note}`] : []),
    ]);
    expect(status).toBe("failed");
  });
});

test("a failure in a step file names that file, and the step that included it", async () => {
  const steps = json(SETUP).replace('"status": "0"', '"status": "4"');
  const [{ message }] = await run({ "a.scen.json": CLEAN, [INCLUDE.path]: steps });
  expect(message).toMatch(`${INCLUDE.path}:${lineOf(steps, '"status"')}  step "deploy"\n`);
  expect(message).toMatch(/included from a\.scen\.json:3$/);
});

test("a step that cannot run fails with the executor's own words", async () => {
  const { message } = await runOne(
    scenario({ step: "scCall", tx: { ...call("fund", "0"), to: "sc:absent" } }),
  );
  expect(message).toMatch(/^a b\.scen\.json:7 {2}step "scCall"\n {2}tx recipient .* does not exist$/);
});

test("gas is reported for each step that ran a contract, and a figure is checked unless set aside", async () => {
  const clean = await runOne(CLEAN, { ignoreGas: true });
  expect(clean.gasIgnored).toBeUndefined();
  expect(clean.gas).toMatchObject([
    { file: INCLUDE.path, step: "deploy", kind: "scDeploy", receiver: "sc:pot", function: "init" },
    { file: "a b.scen.json", line: 7, step: "fund", receiver: "sc:pot", function: "fund", succeeded: true },
    { step: "early", used: 50_000_000n, succeeded: false },
    { step: "target", kind: "scQuery", function: "getTarget" },
  ]);
  const left = 50_000_000n - clean.gas[1].used;
  const expecting = (figure) => CLEAN.replace('"gas": "*"', `"gas": "${figure}"`);
  expect((await runOne(expecting(left))).status).toBe("passed");
  expect((await runOne(expecting(left + 1n))).message).toMatch(
    `:${lineOf(CLEAN, '"gas"')}  step "fund"\n  gas left\n    expected  ${left + 1n}\n    found     ${left}`,
  );
  expect(await runOne(expecting(1), { ignoreGas: true })).toMatchObject({
    status: "passed",
    gasIgnored: true,
  });

  const unchecked = expecting(1).replace("{", '{"checkGas": false,');
  const files = { "a.scen.json": unchecked, [INCLUDE.path]: json({ checkGas: false, ...SETUP }) };
  const [result] = await run(files, { ignoreGas: true });
  expect([result.status, result.gasIgnored]).toEqual(["passed", undefined]);
});

test("a refund that the scenario leaves out is expected to be zero, unless gas is set aside", async () => {
  const text = scenario(
    { step: "scCall", tx: call("fund", "60") },
    { step: "setState", currentBlockInfo: { blockTimestamp: "9" } },
    { step: "scCall", tx: call("claim", "0"), expect: {} },
  );
  expect((await runOne(text)).message).toMatch(
    /gas refund\n +expected {2}0, as none is stated\n +found +[1-9]/,
  );
  expect(await runOne(text, { ignoreGas: true })).toMatchObject({ status: "passed", gasIgnored: true });
});

test.for([
  ["a BOM", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("files saved with %s read as clean ones", async ([, encode]) => {
  const files = { "good.scen.json": CLEAN, "bad.scen.json": CLEAN.replace("4,940", "1") };
  const results = await run(files, { encode });
  expect(results.map(({ status }) => status)).toEqual(["passed", "failed"]);
  expect(results).toEqual(await run(files));
});

test("each file has a world and an output of its own", async () => {
  const [dump, empty] = await run({
    "dump.scen.json": scenario({ step: "dumpState" }),
    "empty.scen.json": json({ steps: [{ step: "checkState", accounts: {} }] }),
  });
  expect(dump.output.join("\n")).toMatch(/"address:alice": \{.*"balance": "5000"/s);
  expect(empty).toEqual({ file: "empty.scen.json", status: "passed", message: "", gas: [] });
});

test("a panic fails its file, and the next still runs", async () => {
  // The executor reads this key as a token, and follows a nil pointer to its balance.
  const steps = [
    { step: "setState", accounts: { "address:odd": { storage: { "str:ELRONDesdt": "0x0801" } } } },
    { step: "checkState", id: "look", accounts: { "address:odd": {}, "+": "" } },
  ];
  const [crashed, next] = await run({ "crash.scen.json": scenario(...steps), "next.scen.json": CLEAN });
  expect(crashed.status).toBe("failed");
  expect(crashed.message).toMatch(
    /^crash\.scen\.json:17 {2}step "look"\n.*ended without a verdict: .*panic: [^\n]+$/,
  );
  expect(next.status).toBe("passed");
});
