import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedJson, mutatedText } from "../tests/helpers/mutations.ts";
import { check, checkAsync, PROPERTY_TIMEOUT_MS } from "../tests/helpers/property.ts";
import { fromPlain, JsonSyntaxError, readJson } from "./json.ts";
import { runScenario } from "./run/run.ts";
import {
  call,
  checkAccounts,
  folderWith,
  fund,
  gist,
  SET_UP,
  setAccounts,
  target,
} from "./testing/scenarios.ts";

const log = {
  address: "sc:campaign",
  endpoint: "str:fund",
  topics: ["str:funded", "address:alice"],
  data: ["3"],
};
const car = {
  instances: [{ nonce: "1", balance: "2", royalties: "100", uri: ["str:a"], attributes: "u8:1|u8:2" }],
};
const SCENARIO = {
  name: "a little of everything",
  steps: [
    ...SET_UP,
    fund({ status: "0", out: [], logs: [log, "+"] }),
    target({ out: ["5"] }),
    { step: "transfer", tx: { from: "address:alice", to: "address:owner", egldValue: "1" } },
    setAccounts({
      "address:bob": { esdt: { "str:CAR-1a2b3c": car }, storage: { "str:k": ["nested:str:v"] } },
    }),
    { step: "setState", currentBlockInfo: { blockTimestamp: "2,000" } },
    call("claim", { status: "0", refund: "*" }),
    checkAccounts({ "address:alice": { nonce: "*", balance: "999", esdt: { "str:USD-123456": "100" } } }),
  ],
};

test("a damaged scenario ends in a verdict that names its file", {
  timeout: PROPERTY_TIMEOUT_MS,
}, async () => {
  const cwd = folderWith({ "a.scen.json": SCENARIO });
  expect(await runScenario("a.scen.json", { cwd })).toMatchObject({ status: "passed", message: "" });
  const damaged = fc.oneof(
    { weight: 4, arbitrary: mutatedJson(SCENARIO).map((json) => JSON.stringify(json)) },
    { weight: 1, arbitrary: mutatedText(JSON.stringify(SCENARIO)) },
  );
  const property = fc.asyncProperty(damaged, fc.constantFrom("multiversx", "klever"), async (text, chain) => {
    writeFileSync(join(cwd, "a.scen.json"), text);
    const { status, message } = await runScenario("a.scen.json", { cwd, chain });
    expect(message).toMatch(status === "passed" ? /^$/ : /^a\.scen\.json:\d/);
  });
  await checkAsync(property, 300);
});

test("JSON reads back, and other text is a syntax error within it", () => {
  const text = fc.string().filter((written) => !/["\\]/.test(written));
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.boolean(),
      fc.array(tie("json")),
      fc.dictionary(text, tie("json")),
    ),
  }));
  check(
    fc.property(json, fc.constantFrom("", "\t"), (plain, indent) => {
      expect(readJson(JSON.stringify(plain, null, indent))).toEqual(fromPlain(plain));
    }),
    100,
  );
  check(
    fc.property(fc.oneof(fc.json(), fc.string({ unit: "binary" })), (written) => {
      try {
        return readJson(written) !== undefined;
      } catch (error) {
        return error instanceof JsonSyntaxError && error.offset <= written.length;
      }
    }),
  );
});

const storing = (value) => ({ steps: [setAccounts({ "address:a": { storage: { "str:k": value } } })] });
const including = (...paths) => ({ steps: paths.map((path) => ({ step: "externalSteps", path })) });

/** Files `0.json`, `1.json`, … of which each includes the next so many times. */
function ladder(rungs, times) {
  const rung = (at) => including(...Array(at < rungs ? times : 0).fill(`${at + 1}.json`));
  return Object.fromEntries(Array.from({ length: rungs + 1 }, (_, at) => [`${at}.json`, rung(at)]));
}

test.each([
  ["huge is larger than the limit of 256 MB", including("huge")],
  ["huge is larger than the limit of 16 MB", storing("file:huge")],
  ["a value is larger than the limit of 16 MB", storing(`1${"|file:six".repeat(1000)}`)],
  ["a value is larger than the limit of 16 MB", storing(Array(1000).fill("file:six"))],
  ["has more than 10000 digits", storing("7".repeat(10_001))],
  ["more than 100 prefixes", storing(`${"nested:".repeat(100_000)}1`)],
  ["b is nested more than 100 levels", storing("mxsc:b"), { b: "[".repeat(1_000_000) }],
  ["the scenario has more than 2000000 steps", including("0.json"), ladder(40, 2)],
  ["externalSteps are nested more than 100 deep", including("0.json"), ladder(101, 1)],
])("past a limit: %s", async (message, scenario, others) => {
  const cwd = folderWith({ "a.scen.json": scenario, huge: "", six: "", ...others });
  truncateSync(join(cwd, "huge"), 2 ** 31);
  truncateSync(join(cwd, "six"), 6 * 2 ** 20);
  for (const chain of ["multiversx", "klever"]) {
    const result = await runScenario("a.scen.json", { cwd, chain });
    expect(result).toMatchObject({ invalid: true, message: expect.stringContaining(message) });
  }
});

test("a path that starts with a slash is looked for beside the scenario, and the message says so", async () => {
  const cwd = folderWith({ "a.scen.json": including("/b.json") });
  expect(gist(await runScenario("a.scen.json", { cwd }))).toBe(
    `cannot read ${join(cwd, "b.json")}: there is no such file. A path in a scenario starts at its file's folder, even one written as /b.json`,
  );
});
