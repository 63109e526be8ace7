// Valid input with a small fault in it, which reaches further into a parser than random input does.

import fc from "fast-check";
import { isRecord } from "../../interactors/values/json.ts";

const ODD_TEXTS = ["", " ", "*", "+", "-1", "0", "0x", "1e3", "1,500", "9".repeat(30), "\0", "é", "\ud800"];
const INHERITED = ["__proto__", "constructor", "toString"];
const oddText = fc.oneof(fc.constantFrom(...ODD_TEXTS, ...INHERITED), fc.string({ maxLength: 4 }));

function cutIn(length: number): fc.Arbitrary<{ at: number; lost: number }> {
  return fc.record({ at: fc.noBias(fc.nat(length)), lost: fc.constantFrom(0, 1, 1, 1, 2, 8, length) });
}

/** One of `samples` with a part lost, replaced or repeated. */
export function mutatedText(...samples: string[]): fc.Arbitrary<string> {
  return fc.constantFrom(...samples).chain((text) => {
    const piece = cutIn(text.length).map(({ at, lost }) => text.slice(at, at + lost));
    return fc
      .tuple(cutIn(text.length), fc.oneof(oddText, piece))
      .map(([{ at, lost }, put]) => text.slice(0, at) + put + text.slice(at + lost));
  });
}

export function mutatedBytes(sample: Uint8Array): fc.Arbitrary<Uint8Array> {
  const put = fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 1 }), fc.uint8Array({ maxLength: 5 }));
  return fc
    .tuple(cutIn(sample.length), put)
    .map(([{ at, lost }, bytes]) =>
      Uint8Array.from(Buffer.concat([sample.subarray(0, at), bytes, sample.subarray(at + lost)])),
    );
}

/** A copy of `sample` in which one member is gone, renamed, misspelt, or swapped for another of any shape. */
export function mutatedJson(sample: unknown): fc.Arbitrary<unknown> {
  const members = membersOf(sample, []);
  const member = fc.noBias(fc.constantFrom(...members));
  const odd = fc.constantFrom<unknown>(undefined, null, true, -1, 0.5, 2 ** 53, [], {}, [[]], { "": "" });
  return member.chain(({ path, value }) => {
    const misspelt = typeof value === "string" ? mutatedText(value) : oddText;
    const other = member.map((each) => each.value);
    const key = path.at(-1) ?? "";
    const change = fc.oneof(
      { weight: 4, arbitrary: fc.tuple(fc.constant(key), fc.oneof(odd, oddText, misspelt, other)) },
      { weight: 1, arbitrary: fc.tuple(mutatedText(key), fc.constant(value)) },
    );
    return change.map((entry) => replaced(sample, path, entry));
  });
}

function membersOf(node: unknown, above: string[]): { path: string[]; value: unknown }[] {
  if (!isRecord(node) && !Array.isArray(node)) return [];
  return Object.entries(node).flatMap(([key, value]) => {
    const path = [...above, key];
    return [{ path, value }, ...membersOf(value, path)];
  });
}

function replaced(node: unknown, [step, ...rest]: string[], entry: [string, unknown]): unknown {
  const entries = Object.entries(node as object)
    .map(([key, value]): [string, unknown] => {
      if (key !== step) return [key, value];
      return rest.length > 0 ? [key, replaced(value, rest, entry)] : entry;
    })
    .filter(([, value]) => value !== undefined);
  return Array.isArray(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
