// The accounts of `setState` and `checkState`, which have the same fields.

import { KLEVER_MAX_AMOUNT } from "../../interactors/values/chain-kind.ts";
import { isRecord } from "../../interactors/values/json.ts";
import { expression, numberOf, value } from "./values.ts";
import { entries, fields, inside, list, type Place, type Rule, reject } from "./walk.ts";

export function amount(node: unknown, place: Place): unknown {
  if ((numberOf(node) ?? 0n) > KLEVER_MAX_AMOUNT) {
    reject(place, `the amount ${node}`, `its ledger holds at most ${KLEVER_MAX_AMOUNT}`);
  }
  return node;
}

/** The rule for a field that Klever lacks. An empty value or `*` always holds there, so the field is dropped. */
function unsupportedField(what: string, why: string): Rule {
  return (node, place) => (node === "*" || numberOf(node) === 0n ? undefined : reject(place, what, why));
}

function keyedByValue(rule: Rule): Rule {
  return entries((key, node, place) => [expression(key, place), rule(node, place)]);
}

/** On Klever one role covers all minting, and burning needs none. */
const ROLES = new Map<unknown, string[]>([
  ["ESDTRoleLocalMint", ["KDARoleMint"]],
  ["ESDTRoleNFTCreate", ["KDARoleMint"]],
  ["ESDTRoleNFTAddQuantity", ["KDARoleMint"]],
  ["ESDTRoleLocalBurn", []],
  ["ESDTRoleNFTBurn", []],
  ["ESDTTransferRole", ["KDARoleTransfer"]],
]);

function roles(node: unknown, place: Place): unknown {
  if (!Array.isArray(node)) return node;
  const translated = node.flatMap(
    (role, index) =>
      ROLES.get(role) ?? reject(inside(place, index), `the role ${role}`, "it has none like it"),
  );
  return [...new Set(translated)];
}

const instanceFields = { balance: amount, creator: value, hash: value, uri: list(value), attributes: value };

const tokenInFull = fields({
  ...instanceFields,
  tokenIdentifier: value,
  instances: list(fields(instanceFields)),
  roles,
  frozen: unsupportedField("a frozen account", "an issuer there cannot freeze one"),
});

export const accounts: Rule = keyedByValue(
  fields({
    balance: amount,
    esdt: ["kda", keyedByValue((node, place) => (isRecord(node) ? tokenInFull : amount)(node, place))],
    storage: keyedByValue(value),
    code: value,
    owner: value,
    shard: unsupportedField("a shard", "it has none"),
    asyncCallData: unsupportedField("asyncCallData", "all its calls are synchronous"),
    developerRewards: unsupportedField("developerRewards", "it pays none"),
  }),
);
