// What a transaction is expected to give: status, message, results and logs.

import { isRecord } from "../../interactors/values/json.ts";
import { quote } from "../../interactors/values/words.ts";
import { numberOf, textOf, value } from "./values.ts";
import { fields, inside, list, type Place, reject } from "./walk.ts";

const EXECUTION_FAILED = "62";

const STATUSES = new Map([
  [0n, "0"],
  [1n, "55"], // function not found
  [3n, "5"], // contract not found
  [4n, "57"], // user error
  [5n, "58"], // out of gas
  [7n, "1"], // out of funds
  [9n, "4"], // contract invalid
  [10n, EXECUTION_FAILED],
]);

/** Klever's versions of VM and framework messages, with a status where the usual mapping does not apply. */
const MESSAGES: readonly (readonly [multiversx: RegExp, klever: string, status?: string])[] = [
  [/^function does not accept (EGLD|ESDT) payment$/, "function does not accept KDA payment"],
  [/^(too many|incorrect number of) ESDT transfers$/, "$1 KDA transfers"],
  [
    /^(single ESDT payment expected|function expects single ESDT payment)$/,
    "function expects single KDA payment",
  ],
  [/^fungible (ESDT )?token expected$/, "fungible KDA token expected"],
  [/^storage decode error \(key: .*\): /s, "storage decode error: "],
  [/^failed transfer \(insufficient funds\)$/, "insufficient funds"],
  [/^esdt token is paused$/, "asset is paused", EXECUTION_FAILED],
  [/^sending value to non payable contract$/, "$&", EXECUTION_FAILED],
];

const PROTOCOL_NAME =
  /^((Multi)?ESDT[A-Z]\w*|transferValueOnly|callBack|ClaimDeveloperRewards|SaveKeyValue|SetUserName)$/;

/** Whether a function, or the writer of a log, is part of MultiversX's protocol. */
export function isProtocolName(name: unknown): name is string {
  return typeof name === "string" && PROTOCOL_NAME.test(name);
}

const log = fields({
  address: value,
  endpoint(node, place) {
    const name = textOf(node);
    if (!isProtocolName(name)) return node;
    return reject(place, `the log of ${name}`, 'each chain writes its own; end the list with "+" instead');
  },
  topics: list(value),
  data: (node, place) => (Array.isArray(node) ? list(value) : value)(node, place),
});

export function expectation(node: unknown, place: Place): unknown {
  if (!isRecord(node)) return node;
  const text = textOf(node.message) ?? "";
  if (text.startsWith("account is frozen for this esdt token")) {
    reject(
      inside(place, "message"),
      `the message ${quote(text)}`,
      "an issuer there cannot freeze an account",
    );
  }
  const [pattern, words = "", ownStatus] = MESSAGES.find(([multiversx]) => multiversx.test(text)) ?? [];
  return fields({
    status: (code, at) => (ownStatus && numberOf(code) ? ownStatus : status(code, at)),
    message: (message, at) => value(pattern ? `str:${text.replace(pattern, words)}` : message, at),
    out: list(value),
    logs: list(log),
  })(node, place);
}

function status(node: unknown, place: Place): unknown {
  if (node === "*" || typeof node !== "string") return node;
  const known = [...STATUSES.keys()].join(", ");
  return (
    STATUSES.get(numberOf(node) ?? -1n) ?? reject(place, `status ${quote(node)}`, `only ${known} have one`)
  );
}
