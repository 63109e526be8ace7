import { isRecord } from "../../interactors/values/json.ts";
import { quote } from "../../interactors/values/words.ts";
import { accounts, amount } from "./accounts.ts";
import { expectation, isProtocolName } from "./outcomes.ts";
import { translateTokenIds } from "./token-ids.ts";
import { numberOf, value } from "./values.ts";
import { fields, inside, list, type Place, type Rule, reject } from "./walk.ts";

const MS_PER_SECOND = 1000n;

function plainNumber(node: unknown, place: Place): bigint {
  return numberOf(node) ?? reject(place, quote(JSON.stringify(node)), "write it as a plain number");
}

function wholeSeconds(node: unknown, place: Place): string {
  const milliseconds = plainNumber(node, place);
  if (milliseconds % MS_PER_SECOND !== 0n)
    reject(place, `the time ${node} ms`, "its clock has whole seconds");
  return String(milliseconds / MS_PER_SECOND);
}

/** If both timestamps are given, MultiversX's runner uses the one in milliseconds. */
function block(node: unknown, place: Place): unknown {
  const inMilliseconds =
    isRecord(node) && node.blockTimestampMs !== undefined && node.blockTimestampMs !== "";
  const rules = inMilliseconds
    ? fields({ blockTimestamp: () => undefined, blockTimestampMs: ["blockTimestamp", wholeSeconds] })
    : fields({ blockTimestampMs: () => undefined });
  return rules(node, place);
}

const newAddressFields = fields({
  creatorAddress: value,
  // On Klever, `creatorNonce` is the nonce after the deploy.
  creatorNonce: (node, place) => String(plainNumber(node, place) + 1n),
  newAddress: value,
});

const payment = fields({ tokenIdentifier: value, value: amount });

/** Older scenarios have one payment in place of a list. */
const payments: Rule = (node, place) =>
  isRecord(node) ? [payment(node, place)] : list(payment)(node, place);

const transaction = fields({
  tx: fields({
    from: value,
    to: value,
    value: amount,
    egldValue: ["klvValue", amount],
    esdt: ["kdaValue", payments],
    esdtValue: ["kdaValue", payments],
    function: (name, place) =>
      isProtocolName(name)
        ? reject(place, `a call to ${name}`, "it is a function of MultiversX's protocol")
        : name,
    contractCode: value,
    arguments: list(value),
  }),
  expect: expectation,
});

const setState = fields({
  accounts,
  newAddresses: list((node, place) =>
    newAddressFields(isRecord(node) ? { creatorNonce: "0", ...node } : node, place),
  ),
  newTokenIdentifiers: list((id, place) => (typeof id === "string" ? translateTokenIds(id, place) : id)),
  previousBlockInfo: block,
  currentBlockInfo: block,
});

const STEPS = new Map<unknown, Rule>([
  ["setState", setState],
  ["checkState", fields({ accounts })],
  ["scDeploy", transaction],
  ["scCall", transaction],
  ["scQuery", transaction],
  ["transfer", transaction],
  ["validatorReward", (_, place) => reject(inside(place, "step"), "validatorReward", "it has no such step")],
]);

export function step(node: unknown, place: Place): unknown {
  const rule = isRecord(node) ? STEPS.get(node.step) : undefined;
  return rule ? rule(node, place) : node;
}
