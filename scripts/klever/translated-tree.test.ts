import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { filesUnder } from "../support/paths.ts";
import { TRANSLATED, writeTranslatedTree } from "./translated-tree.ts";

const scenario = (...steps: object[]) => JSON.stringify({ steps });
const call = (outcome: object, tx = {}) => ({ step: "scCall", tx, expect: outcome });
const checkAccount = (account: object) => ({ step: "checkState", accounts: { "address:a": account } });

test("shared files are translated, Klever's are kept and MultiversX's are left out", () => {
  const root = temporaryFolder({
    "scenarios/c/both.scen.json": scenario(call({ status: "4" })),
    "scenarios/c/one.klever.scen.json": scenario(call({ status: "4" })),
    "scenarios/c/other.multiversx.scen.json": scenario({ step: "validatorReward" }),
    "scenarios/c/start.steps.json": scenario({ step: "checkState", accounts: { "sc:a": {}, "+": "" } }),
  });
  expect(writeTranslatedTree(root)).toBe(2);

  const folder = join(root, TRANSLATED, "scenarios", "c");
  const steps = filesUnder(folder).map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")).steps);
  expect(steps).toEqual([
    [call({ status: "57" })],
    [call({ status: "4" })],
    [{ step: "checkState", accounts: { "sc:a": {} } }],
  ]);
});

test.for([
  [call({ mesage: "str:x" }), "steps.0.expect.mesage: the debugger would drop this field"],
  [call({}, { esdtValue: [{ amount: "1" }] }), "steps.0.tx.kdaValue.0.amount: the debugger would drop"],
  [call({ logs: [{ topic: [] }, "+"] }), "steps.0.expect.logs.0.topic: the debugger would drop"],
  [call({ gas: "100" }), "steps.0.expect.gas: the debugger never compares this"],
  [checkAccount({ owner: "address:b" }), "address:a.owner: the debugger never compares this"],
  [checkAccount({ esdt: { "str:A": { nonce: "1" } } }), "kda.str:A.nonce: the debugger would drop"],
  [{ step: "setState", accounts: { "address:a": { update: true } } }, "update: the debugger would drop"],
  [{ step: "validatorReward" }, "validatorReward has no reading on Klever"],
  [call({}, { gasLimit: 5 }), "gasLimit is 5; write a number in quotes"],
] as const)("rejects %j, and leaves no older translation", ([step, message]) => {
  const root = temporaryFolder({ "scenarios/c/a.scen.json": scenario() });
  writeTranslatedTree(root);
  writeFileSync(join(root, "scenarios/c/a.scen.json"), scenario(step));
  expect(() => writeTranslatedTree(root)).toThrow(message);
  expect(existsSync(join(root, TRANSLATED))).toBe(false);
});
