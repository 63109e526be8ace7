import type { SgNode } from "@ast-grep/napi";
import type { Files } from "../support/files.ts";
import { mutationsAt, OWNER_ONLY } from "./mutators.ts";
import { field, lineOf, parseRust, type Span, spanOf } from "./syntax.ts";

/** The contracts with one expression changed. */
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

/** `meta-support` is a build tool, and is not part of any contract. */
const SOURCE = /^contracts\/(?!meta-support\/)[^/]+\/src\/.+\.rs$/;
const INTEGER_CONSTANT = /(?<=\bconst )\w+(?=: u(?:\d+|size) =)/g;

export function findMutants(files: Files): Mutant[] {
  const sources = [...files].filter(([file]) => SOURCE.test(file));
  const integers = new Set(sources.flatMap(([, content]) => String(content).match(INTEGER_CONSTANT) ?? []));
  return sources
    .flatMap(([file, content]) => mutantsIn(file, String(content), integers))
    .map((mutant, index) => ({ ...mutant, number: index + 1 }));
}

function mutantsIn(file: string, source: string, integers: ReadonlySet<string>): Omit<Mutant, "number">[] {
  const seen = new Map<string, number>();
  return parseRust(file, source)
    .flatMap((node) => mutationsAt(node, source, integers))
    .flatMap(({ node, replacement }) => {
      const span = spanOf(node);
      const text = source.slice(span.start, span.end);
      const owner = (text === OWNER_ONLY ? node.nextAll() : node.ancestors()).find(isFunction);
      // A mutant in code that is evaluated at compile time could not be activated at run time.
      if (!owner || [node, ...node.ancestors()].some(isArrayLength)) return [];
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

function isArrayLength(node: SgNode): boolean {
  return node.parent()?.field("length")?.id() === node.id();
}

/** Normalizes whitespace, so that a mutant's name does not depend on where rustfmt breaks lines. */
function oneLine(code: string): string {
  return code.replace(/(?<=\()\s+|\s+(?=[.)])/g, "").replace(/\s+/g, " ");
}
