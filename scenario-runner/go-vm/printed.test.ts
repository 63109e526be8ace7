import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedText } from "../../tests/helpers/mutations.ts";
import { check } from "../../tests/helpers/property.ts";
import { loadScenario } from "../load.ts";
import { checkAccounts, folderWith, fund } from "../testing/scenarios.ts";
import { hexOf } from "../value.ts";
import { hexOfPrinted, hexOfPrintedList } from "./printed.ts";
import { resultOfRun } from "./report.ts";

/** As the executor prints a value: its hex, then the same as text or as a number. */
function printed(bytes) {
  if (bytes.length === 0) return "";
  const isText = bytes.every((byte) => byte >= 32 && byte <= 126);
  return `0x${hexOf(bytes)} (${isText ? `str:${Buffer.from(bytes)}` : BigInt(`0x${hexOf(bytes)}`)})`;
}

test("printed values read back, alone and in a list", () => {
  const text = fc.string({ unit: fc.constantFrom(...'")(], \\a') }).map((written) => Buffer.from(written));
  check(
    fc.property(fc.array(fc.oneof(text, fc.uint8Array({ maxLength: 8 }))), (values) => {
      const items = values.map(printed);
      expect(items.map(hexOfPrinted)).toEqual(values.map(hexOf));
      expect(hexOfPrintedList(`[${items.map((item) => `"${item}"`).join(", ")}]`)).toEqual(values.map(hexOf));
    }),
  );
});

const ACCOUNT = 'Check state "check": mismatch for account "address:alice":\n  ';
const MESSAGES = [
  [0, "result code mismatch. Tx 'fund'. Want: 0. Have: 4 (user error). Message: no"],
  [0, `result mismatch. Tx 'fund'. Want: ["5"]. Have: ["0x06 (6)", ""]`],
  [0, `bad log address. Tx 'fund'. Log index: 0. Want:\n{}\nGot:\n{\n    "address": "sc:other#01"\n}`],
  [1, 'Check state "check": bad account balance. Account: address:alice. Want: "1". Have: "2"'],
  [1, `${ACCOUNT}for token: USD-123456, nonce: 0: Bad balance. Want: "3". Have: "4"`],
  [
    1,
    'wrong account storage for account "address:alice":\n  for key 0x6b (str:k): Want: "". Have: "0x01 (1)"',
  ],
];

test("whatever the executor says of a step, the step fails at its place", () => {
  const steps = [
    fund({ status: "0", out: ["5"], logs: [{ address: "sc:campaign" }] }),
    checkAccounts({ "address:alice": { balance: "1", esdt: { "str:USD-123456": "3" }, storage: {} } }),
  ];
  const cwd = folderWith({ "a.scen.json": { steps } });
  const scenario = loadScenario("a.scen.json", { cwd });
  const resultOf = (step, message) =>
    resultOfRun("a.scen.json", scenario, { step, gas: [], end: { passed: false, message } }, cwd);
  for (const [step, message] of MESSAGES) {
    expect(resultOf(step, message).message).toMatch(/\n +found +\S/);
    check(
      fc.property(mutatedText(message), (damaged) => {
        const failure = { status: "failed", message: expect.stringMatching(/^a\.scen\.json:\d/) };
        expect(resultOf(step, damaged)).toMatchObject(failure);
      }),
      150,
    );
  }
});
