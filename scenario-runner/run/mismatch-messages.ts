// Messages for structural mismatches, such as a missing account. The sandbox and the production VM share them.
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { count } from "../../interactors/values/words.ts";
import type { Expected, OutcomeCheck } from "../model.ts";
import { showBytes } from "../notation.ts";
import { type Field, type Place, ScenarioStop } from "../source.ts";

/** Appended to an expected value that is implied because the scenario omitted the check. */
export const OMITTED = ", as none is stated";
const UNLISTED = 'not listed and there is no "+"';

export function unlistedAccount(step: Field, name: string): ScenarioStop {
  const finding = { expected: `no such account, as it is ${UNLISTED}`, found: "an account" };
  return new ScenarioStop("failed", step.require("accounts"), `account ${name}`, finding);
}

export function missingAccount(at: Place, name: string): ScenarioStop {
  return new ScenarioStop("failed", at, `account ${name}`, { expected: "an account", found: "none" });
}

/** `key` and `value` are in hex. */
export function unlistedKey(
  at: Place,
  name: string,
  key: string,
  value: string,
  chain: ChainKind,
): ScenarioStop {
  const finding = { expected: `nothing, as the key is ${UNLISTED}`, found: showBytes(value, chain) };
  return new ScenarioStop("failed", at, `storage of ${name} at ${showBytes(key, chain)}`, finding);
}

export function wrongRoles(
  check: Expected<readonly string[]>,
  name: string,
  token: string,
  found: readonly string[],
): ScenarioStop {
  const expected = showSet(check.value) + (check.implied ? OMITTED : "");
  return new ScenarioStop("failed", check.at, `roles of ${name} in ${token}`, {
    expected,
    found: showSet(found),
  });
}

export function wrongLogCount({ at, value }: NonNullable<OutcomeCheck["logs"]>, found: string): ScenarioStop {
  const expected = `${value.more ? "at least " : ""}${count(value.entries.length, "log")}`;
  return new ScenarioStop("failed", at, "logs", { expected, found });
}

export function showSet(names: readonly string[]): string {
  return `[${[...new Set(names)].sort().join(", ")}]`;
}

export function showToken(token: string, nonce: bigint): string {
  return nonce === 0n ? token : `${token} nonce ${nonce}`;
}
