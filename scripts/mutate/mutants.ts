import type { SgNode } from "@ast-grep/napi";
import type { Files } from "../support/files.ts";
import { mutationsAt, OWNER_ONLY } from "./mutators.ts";
import { field, lineOf, parseRust, type Span, spanOf } from "./syntax.ts";

/** The contracts with one check or comparison changed. */
export interface Mutant {
  /** Counts from 1 across all files. Zero stands for the unmutated contracts. */
  readonly number: number;
  readonly file: string;
  readonly line: number;
  /** Unique within the file. It is made of the function's name and the code, so edits elsewhere do not change it. */
  readonly name: string;
  readonly span: Span;
  /** The expression that replaces `span`. Empty if the code is removed. */
  readonly replacement: string;
  /** Only for a removed `#[only_owner]`: the offset at which its function's body begins. */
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
    .flatMap((node) => mutationsAt(node, source))
    .flatMap(({ node, replacement }) => {
      const span = spanOf(node);
      const text = source.slice(span.start, span.end);
      const owner = (text === OWNER_ONLY ? node.nextAll() : node.ancestors()).find(isFunction);
      // Code outside a function is evaluated at compile time, so a mutant there could not be activated at run time.
      if (!owner) return [];
      const name = `${field(owner, "name").text()}: ${oneLine(text)} → ${oneLine(replacement) || "removed"}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      const mutant = {
        file,
        line: lineOf(node),
        name: count > 1 ? `${name} (${count})` : name,
        span,
        replacement,
      };
      return text === OWNER_ONLY ? { ...mutant, bodyAt: spanOf(field(owner, "body")).start + 1 } : mutant;
    });
}

function isFunction(node: SgNode): boolean {
  return node.kind() === "function_item";
}

/** Normalizes whitespace, so that a mutant's name does not depend on where rustfmt breaks lines. */
function oneLine(code: string): string {
  return code.replace(/(?<=\()\s+|\s+(?=[.)])/g, "").replace(/\s+/g, " ");
}
