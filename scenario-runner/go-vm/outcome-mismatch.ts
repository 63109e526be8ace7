import { count } from "../../interactors/values/words.ts";
import type { LogCheck, OutcomeCheck } from "../model.ts";
import { wrongLogCount } from "../run/mismatch-messages.ts";
import type { ScenarioStop } from "../source.ts";
import { applyRules, bytesMismatch, listMismatch, numberMismatch, type Rule } from "./mismatch.ts";
import { memberOfPrintedLog } from "./printed.ts";

/** Parses the executor's message, if it reports a mismatch in a transaction's `expect`. */
export function outcomeMismatch(expect: OutcomeCheck, message: string): ScenarioStop | undefined {
  const rules: Rule[] = [
    [
      "result code mismatch. Tx '%'. Want: %. Have: % (%). Message: %",
      (_id, _want, code, _name, text) =>
        numberMismatch("status", expect.status, code, text ? [`message: ${text}`] : []),
    ],
    [
      "result message mismatch. Tx '%'. Want: &%. Have: %",
      (_id, _want, have) => bytesMismatch("message", expect.message, `str:${have}`),
    ],
    [
      "result mismatch. Tx '%'. Want: [%]. Have: %",
      (_id, _want, have) => listMismatch("result", expect.out, have),
    ],
    [
      "result gas refund mismatch. Tx '%'. Want: %. Have: %",
      (_id, _want, have) => numberMismatch("gas refund", expect.refund, have),
    ],
    [
      "result gas mismatch. Tx '%'. Want: %. Got: % (%)",
      (_id, _want, have) => numberMismatch("gas left", expect.gas, have),
    ],
  ];
  return applyRules(expect.logs ? [...rules, ...logRules(expect.logs)] : rules, message);
}

function logRules(check: NonNullable<OutcomeCheck["logs"]>): Rule[] {
  const wrongField = (field: keyof LogCheck, index: string, printed: string): ScenarioStop | undefined => {
    const [subject, entry] = [`${field} of log ${Number(index) + 1}`, check.value.entries[Number(index)]];
    return field === "topics" || field === "data"
      ? listMismatch(subject, entry?.[field], printed)
      : bytesMismatch(subject, entry?.[field], printed);
  };
  const wholeLogRule = (name: string, field: keyof LogCheck): Rule => [
    `bad log ${name}. Tx '%'. Log index: %. Want:\n%\nGot:\n%`,
    (_id, index, _want, log) => wrongField(field, index, memberOfPrintedLog(log, field)),
  ];
  return [
    [
      "too few logs. Tx '%'. Want:%. Got:%",
      (_id, _want, have) => wrongLogCount(check, count(Number(have), "log")),
    ],
    [
      "unexpected log. Tx '%'. Log index: %. Log:\n%",
      (_id, index, log) => {
        const endpoint = memberOfPrintedLog(log, "endpoint").replace(/^str:/, "");
        return wrongLogCount(check, `more: log ${Number(index) + 1} is from ${endpoint}`);
      },
    ],
    [
      "bad log topics. Tx '%'. Log index: %. Want: [%]. Have: %",
      (_id, index, _want, have) => wrongField("topics", index, have),
    ],
    wholeLogRule("address", "address"),
    wholeLogRule("identifier", "endpoint"),
    wholeLogRule("data", "data"),
  ];
}
