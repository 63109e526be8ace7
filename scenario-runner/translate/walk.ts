// A rule changes only JSON of the shape that it expects. Anything else goes on to the parser, which reports it.

import { isRecord } from "../../interactors/values/json.ts";
import { quote } from "../../interactors/values/words.ts";
import { type JsonPath, UntranslatableError } from "./errors.ts";

export interface Place {
  readonly path: JsonPath;
  /** Maps each Klever token id produced so far in this file to its MultiversX original. */
  readonly tokens: Map<string, string>;
}

/** Gives the translation of `node`, or `undefined` to leave its field out. */
export type Rule = (node: unknown, place: Place) => unknown;

/** A field's rule, preceded by the field's Klever name if that differs. */
export type Field = Rule | readonly [name: string, rule: Rule];

export function reject(place: Place, what: string, why: string): never {
  throw new UntranslatableError(place.path, what, why);
}

export function inside(place: Place, key: string | number): Place {
  return { ...place, path: [...place.path, key] };
}

export function list(item: Rule): Rule {
  return (node, place) =>
    Array.isArray(node) ? node.map((each, index) => item(each, inside(place, index))) : node;
}

/** An object with fixed field names. Those that are not listed stay as they are. */
export function fields(rules: Readonly<Record<string, Field>>): Rule {
  const known = new Map(Object.entries(rules));
  return entries((key, node, place) => {
    const field = known.get(key);
    if (field === undefined) return [key, node];
    const [name, rule] = typeof field === "function" ? [key, field] : field;
    return [name, rule(node, place)];
  });
}

export function entries(translate: (key: string, node: unknown, place: Place) => [string, unknown]): Rule {
  return (node, place) => {
    if (!isRecord(node)) return node;
    const originals = new Map<string, string>();
    const translated: [string, unknown][] = [];
    for (const [key, child] of Object.entries(node)) {
      const at = inside(place, key);
      const [name, result] = translate(key, child, at);
      if (result === undefined) continue;
      const rival = originals.get(name);
      if (rival !== undefined)
        reject(at, `${quote(key)} beside ${quote(rival)}`, `both become ${quote(name)}`);
      originals.set(name, key);
      translated.push([name, result]);
    }
    return Object.fromEntries(translated);
  };
}
