import type { SgNode } from "@ast-grep/napi";
import type { Files } from "../support/files.ts";
import { changesAt, OWNER_ONLY } from "./changes.ts";
import { field, lineOf, parseRust, type Span, spanOf } from "./syntax.ts";

/** The contracts with one guard or comparison spoiled. */
export interface Mutant {
  /** From 1, over all files. Zero is the contracts as they are. */
  readonly number: number;
  readonly file: string;
  readonly line: number;
  /** Names it within its file, by function and text, so that it outlasts edits elsewhere. */
  readonly change: string;
  readonly span: Span;
  /** The expression that takes the place of `span`. Empty if that is dropped. */
  readonly becomes: string;
  /** For a dropped `#[only_owner]`: where the statements of its function begin. */
  readonly bodyAt?: number;
}

const SOURCE = /^contracts\/[^/]+\/src\/.+\.rs$/;

export function findMutants(files: Files): Mutant[] {
  return [...files]
    .filter(([file]) => SOURCE.test(file))
    .flatMap(([file, content]) => mutantsIn(file, content.toString()))
    .map((mutant, index) => ({ ...mutant, number: index + 1 }));
}

function mutantsIn(file: string, source: string): Omit<Mutant, "number">[] {
  const seen = new Map<string, number>();
  return parseRust(file, source)
    .flatMap((node) => changesAt(node, source))
    .flatMap(({ node, becomes }) => {
      const span = spanOf(node);
      const text = source.slice(span.start, span.end);
      const owner = (text === OWNER_ONLY ? node.nextAll() : node.ancestors()).find(isFunction);
      // What is outside a function is worked out by the compiler, and cannot be switched afterwards.
      if (!owner) return [];
      const name = `${field(owner, "name").text()}: ${oneLine(text)} → ${oneLine(becomes) || "dropped"}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      const mutant = {
        file,
        line: lineOf(node),
        change: count > 1 ? `${name} (${count})` : name,
        span,
        becomes,
      };
      return text === OWNER_ONLY ? { ...mutant, bodyAt: spanOf(field(owner, "body")).start + 1 } : mutant;
    });
}

function isFunction(node: SgNode): boolean {
  return node.kind() === "function_item";
}

/** The same text wherever rustfmt breaks its lines. */
function oneLine(code: string): string {
  return code.replace(/(?<=\()\s+|\s+(?=[.)])/g, "").replace(/\s+/g, " ");
}
