import type { Payment } from "../../sandbox/index.ts";
import type { LogCheck, OutcomeCheck, TxStep } from "../model.ts";
import { signedOf } from "../numbers.ts";
import type { Field } from "../source.ts";
import { optional, stated, type Values } from "./values.ts";

type Kind = TxStep["kind"];

const STEP_FIELDS = ["step", "id", "txId", "comment", "displayLogs", "tx"];
const EXPECT_FIELDS = ["out", "status", "message", "logs", "gas", "refund"];

/** Fields that any `tx` may have, each with the step kinds in which it may be non-empty. */
const USED_BY: Record<string, Kind[]> = {
  to: ["scCall", "scQuery", "transfer", "validatorReward"],
  function: ["scCall", "scQuery"],
  arguments: ["scDeploy", "scCall", "scQuery", "validatorReward"],
  contractCode: ["scDeploy"],
  codeMetadata: ["scDeploy"],
};

export function parseTransaction(step: Field, kind: Kind, values: Values): TxStep {
  const runsContract = kind.startsWith("sc");
  step.allowOnly(runsContract ? [...STEP_FIELDS, "expect"] : STEP_FIELDS);
  step.get("displayLogs")?.flag();
  const at = step.require("tx");
  const hasSender = kind !== "scQuery" && kind !== "validatorReward";
  checkFields(at, kind, hasSender, values);
  const tokens = at.either(values.names.tokenValue, values.names.tokens);
  const payments = tokens?.json instanceof Map ? [tokens] : (tokens?.items() ?? []);
  optional(at.get("nonce"), values.u64);
  return {
    kind,
    at,
    from: hasSender ? values.address(at.require("from")) : "",
    to: kind === "scDeploy" ? "" : values.address(at.require("to")),
    value: optional(at.either(values.names.value, "value"), values.number) ?? 0n,
    tokens: payments.map((payment) => parsePayment(payment, values)),
    func: at.get("function")?.text() ?? "",
    args: at.get("arguments")?.items().map(values.tree) ?? [],
    code: optional(at.get("contractCode"), values.bytes) ?? "",
    codeMetadata: optional(at.get("codeMetadata"), values.bytes),
    gasLimit: optional(at.get("gasLimit"), values.u64) ?? 0n,
    gasPrice: optional(at.get("gasPrice"), values.u64) ?? 0n,
    expect: optional(step.get("expect"), (expect) => parseExpect(expect, values)),
  };
}

function checkFields(tx: Field, kind: Kind, hasSender: boolean, { names }: Values): void {
  const allowed = [...Object.keys(USED_BY), "nonce"];
  if (hasSender) allowed.push("from", "gasLimit", "gasPrice");
  if (kind !== "scQuery") allowed.push(names.value, "value");
  if (kind === "scCall" || kind === "transfer") allowed.push(names.tokenValue, names.tokens);
  tx.allowOnly(allowed);
  for (const [key, kinds] of Object.entries(USED_BY)) {
    const field = kinds.includes(kind) ? undefined : tx.get(key);
    const content = field && (key === "arguments" ? field.items() : field.text());
    if (content?.length) field?.reject(`a ${kind} step takes no "${key}"`);
  }
}

function parsePayment(at: Field, values: Values): Payment {
  at.allowOnly(["tokenIdentifier", "nonce", "value"]);
  return {
    token: values.token(at.require("tokenIdentifier")),
    nonce: optional(at.get("nonce"), values.u64) ?? 0n,
    amount: values.number(at.require("value")),
  };
}

function parseExpect(at: Field, values: Values): OutcomeCheck {
  at.allowOnly(EXPECT_FIELDS);
  return {
    status: values.implied(at, "status", (field) => signedOf(values.bytes(field)), 0n),
    message: values.implied(at, "message", values.tree, ""),
    out: values.impliedList(at, "out"),
    logs: stated(at.get("logs"), (logs) => parseLogs(logs, values)),
    gas: stated(at.get("gas"), values.u64),
    refund: values.implied(at, "refund", values.number, 0n),
  };
}

function parseLogs(at: Field, values: Values): { entries: LogCheck[]; more: boolean } {
  const entries: LogCheck[] = [];
  let more = false;
  for (const item of at.items()) {
    if (item.json === "+") {
      more = true;
      continue;
    }
    if (more) item.reject('"+" must be the last item of "logs"');
    item.allowOnly(["address", "endpoint", "topics", "data"]);
    entries.push({
      address: values.implied(item, "address", values.tree, ""),
      endpoint: values.implied(item, "endpoint", values.tree, ""),
      topics: values.impliedList(item, "topics"),
      data: values.impliedList(item, "data"),
    });
  }
  return { entries, more };
}
