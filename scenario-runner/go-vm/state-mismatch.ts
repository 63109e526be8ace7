import type { AccountCheck, CheckState, Expected } from "../model.ts";
import {
  missingAccount,
  showToken,
  unlistedAccount,
  unlistedKey,
  wrongRoles,
} from "../run/mismatch-messages.ts";
import type { Field, ScenarioStop } from "../source.ts";
import {
  applyRules,
  bytesMismatch,
  difference,
  listMismatch,
  numberMismatch,
  type Rule,
} from "./mismatch.ts";
import { hexOfPrinted, unquote } from "./printed.ts";

/** Parses the executor's message, if it reports a mismatch in a `checkState`. */
export function stateMismatch(state: CheckState, step: Field, message: string): ScenarioStop | undefined {
  const account = (name: string): AccountCheck | undefined =>
    state.accounts.find(({ at }) => at.key === name);
  const rules: Rule[] = [
    ["unexpected account address: %", (name) => unlistedAccount(step, name)],
    [
      "account % expected but not found after running test",
      (name) => missingAccount(account(name)?.at ?? step, name),
    ],
    [
      "bad async call data. Account: %. Want: [%]. Have: [%]",
      (name, _want, have) =>
        bytesMismatch(`asyncCallData of ${name}`, account(name)?.asyncCallData, `str:${have}`),
    ],
    [
      'bad account %. Account: %. Want: %. Have: "%"',
      (field, name, _want, have) => fieldMismatch(account(name), field, have),
    ],
    ['wrong account storage for account "%":\n  %', (name, list) => firstOfList(account(name), list)],
    ['mismatch for account "%":\n  %', (name, list) => firstOfList(account(name), list)],
  ];
  return applyRules(rules, message.replace(/^Check state(?: ".*?")?: /s, ""));
}

function fieldMismatch(
  account: AccountCheck | undefined,
  field: string,
  have: string,
): ScenarioStop | undefined {
  const subject = `${field} of ${account?.at.key}`;
  if (field === "nonce" || field === "balance") return numberMismatch(subject, account?.[field], have);
  if (field === "username" || field === "owner") return bytesMismatch(subject, account?.[field], have);
  if (field === "code metadata") return bytesMismatch(subject, account?.codeMetadata, have);
  const code = field === "code" ? account?.code : undefined;
  return code && difference((compare) => compare.fail(subject, code, "no code", have || "no code"));
}

/** The executor lists all that differs in an account's storage or tokens, in an order that varies. */
function firstOfList(account: AccountCheck | undefined, list: string): ScenarioStop | undefined {
  if (!account) return undefined;
  const items = list.split(/\n {2}(?=for key |for token: |\w+ (?:account )?ESDT )/).sort();
  const rules = [storageRule(account), ...tokenRules(account, items)];
  const stops = items.flatMap((item) => applyRules(rules, item) ?? []);
  return stops.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0))[0];
}

function storageRule({ at, storage }: AccountCheck): Rule {
  return [
    'for key %: Want: %. Have: "%"',
    (printedKey, _want, have) => {
      const [key, value] = [hexOfPrinted(printedKey), hexOfPrinted(have)];
      if (key === undefined || value === undefined) return undefined;
      const check = storage?.items.get(key);
      if (check) return bytesMismatch(`storage of ${at.key} at ${check.at.key}`, check, have);
      return unlistedKey(storage?.at ?? at, String(at.key), key, value, "multiversx");
    },
  ];
}

function tokenRules({ at, tokens }: AccountCheck, items: readonly string[]): Rule[] {
  const implied = <T>(token: string, value: T): Expected<T> => ({
    value,
    at: tokens?.items.get(token)?.at ?? tokens?.at ?? at,
    implied: true,
  });
  return [
    [
      "for token: %, nonce: %: Bad %. Want: %. Have: %",
      (token, nonce, field, _want, printed) => {
        if (!/^\d+$/.test(nonce)) return undefined;
        const instance = tokens?.items.get(token)?.instances?.get(BigInt(nonce));
        const [label, have] = [showToken(token, BigInt(nonce)), unquote(printed)];
        const of = `of ${label} held by ${at.key}`;
        if (field === "balance") {
          return numberMismatch(
            `balance of ${at.key} in ${label}`,
            instance?.balance ?? implied(token, 0n),
            have,
          );
        }
        if (field === "royalties") return numberMismatch(`royalties ${of}`, instance?.royalties, have);
        if (field === "URI") return listMismatch(`URIs ${of}`, instance?.uris, have);
        const isBytes = field === "creator" || field === "hash" || field === "attributes";
        return isBytes ? bytesMismatch(`${field} ${of}`, instance?.[field], have) : undefined;
      },
    ],
    [
      "bad account ESDT last nonce. Account: %. Token: %. Want: %. Have: %",
      (name, token, _want, have) => {
        const check = tokens?.items.get(token)?.lastNonce ?? implied(token, 0n);
        return numberMismatch(`last nonce of ${name} in ${token}`, check, have);
      },
    ],
    [
      "% ESDT role. Account: %. Token: %. Role: %",
      (_kind, name, token) => {
        const check = tokens?.items.get(token)?.roles ?? implied<string[]>(token, []);
        const roles = (kind: string): string[] => {
          const start = `${kind} ESDT role. Account: ${name}. Token: ${token}. Role: `;
          return items.filter((item) => item.startsWith(start)).map((item) => item.slice(start.length));
        };
        const kept = check.value.filter((role) => !roles("missing").includes(role));
        return wrongRoles(check, name, token, [...kept, ...roles("unexpected")]);
      },
    ],
  ];
}
