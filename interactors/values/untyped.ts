// Checks for mistakes that TypeScript would catch, because the library is also called from plain JavaScript.

import { distance } from "fastest-levenshtein";
import { InputError } from "./errors.ts";
import { quote } from "./words.ts";

/** Units and nouns that people add to a field's name, or leave out of it. */
const SUFFIX = /(bps|percent|percentage|ms|seconds|uri|address|amount|time|window|period|id)$/;

/**
 * Throws if `given` is no object, or has a field that looks like a misspelling of one that it lacks. Ignoring
 * `hardcap` would create a campaign with no cap. Unrelated fields are allowed, since callers may pass larger records.
 */
export function checkFields<Given extends object>(
  what: string,
  given: Given,
  names: readonly (keyof NoInfer<Given> & string)[],
): void {
  if (typeof given !== "object" || given === null || given instanceof Promise)
    throw new InputError(`${what} must be an object, but ${describeGiven(given)}`);
  const absent = names.filter((name) => given[name] === undefined);
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || names.some((name) => name === key)) continue;
    const meant = absent.find((name) => isMisspelling(key, name));
    if (meant) throw new InputError(`${quote(key)} is not a field of ${what}: use ${meant}`);
  }
}

function isMisspelling(written: string, name: string): boolean {
  const [one, other] = [simplified(written), simplified(name)];
  const shorter = Math.min(one.length, other.length);
  const typos = shorter >= 8 ? 2 : shorter >= 5 ? 1 : 0;
  if (distance(one, other) <= typos) return true;
  const stem = one.replace(SUFFIX, "");
  return stem !== "" && stem === other.replace(SUFFIX, "");
}

function simplified(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, "").replace("url", "uri");
}

export function requireText(what: string, given: string): string {
  if (typeof given === "string") return given;
  throw new InputError(`${what} must be text, but ${describeGiven(given)}`);
}

/** Ends a sentence such as "the amount must be a bigint, but …". It never shows an object, which could hold a key. */
export function describeGiven(given: unknown): string {
  if (given === undefined || given === null) return "it is missing";
  if (given instanceof Promise) return "it is a promise: add `await`";
  if (typeof given === "string") return `it is the text ${quote(given.slice(0, 30))}`;
  return typeof given === "object" || typeof given === "function"
    ? "it is an object"
    : `it is the ${typeof given} ${String(given)}`;
}

/** Makes a forgotten `await` throw a clear error as soon as one of `members` is read from the promise. */
export function requireAwait<Value>(
  what: string,
  promise: Promise<Value>,
  members: readonly string[],
): Promise<Value> {
  const get = (): never => {
    throw new InputError(`${what} returns a promise: add \`await\``);
  };
  for (const member of members) Object.defineProperty(promise, member, { get });
  return promise;
}
