// Messages for structural mismatches, such as a missing account. The sandbox and the production VM share them.
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { count } from "../../interactors/values/words.ts";
import type { Expected, OutcomeCheck } from "../model.ts";
import { showBytes } from "../notation.ts";
import { type Field, type Place, Stop } from "../source.ts";

/** Appended to an expected value that is implied because the scenario omitted the check. */
export const LEFT_OUT = ", as none is stated";
const UNLISTED = 'not listed and there is no "+"';

export function unlistedAccount(step: Field, name: string): Stop {
  const finding = { expected: `no such account, as it is ${UNLISTED}`, found: "an account" };
  return new Stop("failed", step.require("accounts"), `account ${name}`, finding);
}

export function missingAccount(at: Place, name: string): Stop {
  return new Stop("failed", at, `account ${name}`, { expected: "an account", found: "none" });
}

/** `key` and `value` are in hex. */
export function unlistedKey(at: Place, name: string, key: string, value: string, chain: ChainKind): Stop {
  const finding = { expected: `nothing, as the key is ${UNLISTED}`, found: showBytes(value, chain) };
  return new Stop("failed", at, `storage of ${name} at ${showBytes(key, chain)}`, finding);
}

export function wrongRoles(
  check: Expected<readonly string[]>,
  name: string,
  token: string,
  found: readonly string[],
): Stop {
  const expected = showSet(check.value) + (check.implied ? LEFT_OUT : "");
  return new Stop("failed", check.at, `roles of ${name} in ${token}`, { expected, found: showSet(found) });
}

export function wrongLogCount({ at, value }: NonNullable<OutcomeCheck["logs"]>, found: string): Stop {
  const expected = `${value.more ? "at least " : ""}${count(value.entries.length, "log")}`;
  return new Stop("failed", at, "logs", { expected, found });
}

export function showSet(names: readonly string[]): string {
  return `[${[...new Set(names)].sort().join(", ")}]`;
}

export function showToken(token: string, nonce: bigint): string {
  return nonce === 0n ? token : `${token} nonce ${nonce}`;
}
