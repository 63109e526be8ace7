import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toKey } from "../../interactors/chains/sandbox/convert.ts";
import { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { loadBuild } from "../../interactors/contracts/definition.ts";
import { definition } from "../../interactors/contracts/generated/crowdfunding.ts";
import { addressFromBytes } from "../../interactors/values/address.ts";
import { concatBytes, fromHex, toHex, toUtf8 } from "../../interactors/values/bytes.ts";
import { CHAIN_KINDS } from "../../interactors/values/chain-kind.ts";
import { check } from "../../tests/helpers/property.ts";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { runScenario } from "../index.ts";
import { readValue } from "../value.ts";
import { recordScenario } from "./index.ts";
import { Notation } from "./notation.ts";
import { campaignStory, factoryStory, flagsStory, issuerStory, STORIES } from "./testing/stories.ts";

const PASSED = { status: "passed", message: "" };
const SUCCESS = { token: "issued", ending: "success" } as const;

async function replay(text: string, files = {}) {
  const folder = temporaryFolder({ "recorded.scen.json": text, ...files });
  return await runScenario(join(folder, "recorded.scen.json"));
}

describe.for(CHAIN_KINDS)("a recording on %s", (kind) => {
  test.for(STORIES)("replays a $ending in the $token token", async (plot) => {
    expect(await replay(recordScenario(await campaignStory(kind, plot)))).toMatchObject(PASSED);
  });

  test("keeps the addresses of contracts that a contract deployed", async () => {
    const text = recordScenario(await factoryStory(kind));
    expect(text.match(/"newAddress"/g)).toHaveLength(kind === "klever" ? 4 : 3);
    expect(await replay(text)).toMatchObject(PASSED);
  });

  test("keeps every set of code flags", async () => {
    expect(await replay(recordScenario(await flagsStory(kind)))).toMatchObject(PASSED);
  });

  test.for([
    ["a message", "str:cannot claim before deadline", "str:spoiled"],
    ["a result", /("out": \[\s*)"1,000"/, '$1"1,001"'],
    ["an event", "str:funded", "str:spoiled"],
    ["a final balance", /(final-state.*?)"4,500"/s, '$1"4,501"'],
    ["final storage", '"str:raised": "1,434"', '"str:raised": "1,435"'],
  ] as const)("fails once %s is spoiled", async ([, right, wrong]) => {
    const text = recordScenario(await campaignStory(kind, SUCCESS));
    const result = await replay(text.replace(right, wrong));
    expect(result.status).toBe("failed");
    expect(result.message).toMatch(/expected .*(spoiled|1,001|4,501|1,435)/);
  });

  test("names code as its caller says", async () => {
    const { code } = (await loadBuild(definition, kind)).main;
    const prefix = kind === "klever" ? "kleversc" : "mxsc";
    const text = recordScenario(await campaignStory(kind, SUCCESS), {
      codeReference: (found) => (toHex(found) === toHex(code) ? `${prefix}:main.json` : undefined),
    });
    expect(text).not.toContain(toHex(code));
    expect(await replay(text, { "main.json": JSON.stringify({ code: toHex(code) }) })).toMatchObject(PASSED);
  });
});

test("a recording is written for people", async () => {
  const { name, steps } = JSON.parse(
    recordScenario(await campaignStory("multiversx", SUCCESS), { name: "Car" }),
  );
  const { tx, expect: outcome } = steps.find((step) => step.tx?.function === "fund");
  expect(name).toBe("Car");
  expect(tx).toMatchObject({ from: "address:alice", esdtValue: [{ value: "1,234" }] });
  expect(outcome.logs).toEqual([
    { address: tx.to, endpoint: "str:fund", topics: ["str:funded", "address:alice"], data: ["1,234"] },
  ]);
  expect(steps.at(-1).accounts[tx.to].storage["str:deposit|address:alice"]).toBe("1,234");
});

test("a refusal that no scenario can expect is named in a comment", async () => {
  const text = recordScenario(await campaignStory("multiversx", SUCCESS));
  expect(text).toMatch(/\d+-transfer is left out, [^"]*: sending value to non payable contract/);
  expect(text).toMatch(/\d+-fund is left out, [^"]*: account is frozen/);
});

test("the final state is the sandbox's own, so a history that does not lead to it fails", async () => {
  const chain = await SandboxChain.create("multiversx");
  const lines = chain.history.unsaved();
  await chain.mint(chain.accounts.bob.address, "EGLD", 1n);
  const restored = SandboxChain.restore(chain.snapshot(), { length: lines.length, read: () => lines });
  const result = await replay(recordScenario(restored));
  expect(result).toMatchObject({ status: "failed", message: expect.stringContaining("address:bob") });
});

test("money at a contract's address that has no code cannot be recorded", async () => {
  const chain = await SandboxChain.create("multiversx");
  await chain.mint(addressFromBytes(fromHex("07".padStart(64, "0")), "multiversx"), "EGLD", 1n);
  expect(() => recordScenario(chain)).toThrow(/cannot record bech32:erd1.*must have code/);
});

test("a token that a contract issued on MultiversX cannot be recorded", async () => {
  const chain = await issuerStory();
  expect(() => recordScenario(chain)).toThrow("cannot record 2-issue: it issues a token");
});

test("any bytes read back as they were written", async () => {
  const alice = toKey((await SandboxChain.create("multiversx")).accounts.alice.address, "multiversx");
  const accounts = [alice, "09".padStart(64, "0")];
  const notation = new Notation("multiversx", new Set(accounts));
  const part = fc.oneof(
    fc.uint8Array({ maxLength: 20 }),
    fc.string({ unit: "grapheme" }).map(toUtf8),
    fc.constantFrom("*", "+", "abc|def", 'say "hi"\n', "str:\\").map(toUtf8),
    fc.constantFrom(...accounts).map(fromHex),
  );
  check(
    fc.property(fc.array(part, { maxLength: 4 }).map(concatBytes), (bytes) => {
      const written = notation.bytes(bytes);
      expect(JSON.stringify(written)).not.toContain("\\");
      expect(readValue(written, { chain: "multiversx", readFile: () => "" })).toBe(toHex(bytes));
    }),
  );
});
