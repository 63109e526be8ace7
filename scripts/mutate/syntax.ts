import rust from "@ast-grep/lang-rust";
import { parse, registerDynamicLanguage, type SgNode } from "@ast-grep/napi";
import { Failure } from "../support/failure.ts";

registerDynamicLanguage({ rust });

/**
 * Returns every node of a Rust file, in source order. The parser leaves a macro's arguments as bare tokens, so
 * `name!(…)` is parsed as the call `name_(…)`, which has the same length. For a node's original text, slice
 * `source` by the node's span.
 */
export function parseRust(file: string, source: string): SgNode[] {
  const nodes = descendants(parse("rust", source).root());
  const unparsed = nodes.find((node) => node.kind() === "ERROR");
  if (unparsed) {
    throw new Failure(
      `${file}:${lineOf(unparsed)}: cannot parse \`${unparsed.text()}\`, so a check could be missed.`,
    );
  }
  const bangs = nodes
    .filter((node) => node.kind() === "macro_invocation")
    .map((macro) => spanOf(field(macro, "macro")).end);
  if (bangs.length === 0) return nodes;
  return parseRust(
    file,
    bangs.reduce((text, at) => `${text.slice(0, at)}_${text.slice(at + 1)}`, source),
  );
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf(node: SgNode): Span {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

export function lineOf(node: SgNode): number {
  return node.range().start.line + 1;
}

/** A child that the grammar requires for this kind of node. Throws if it is missing. */
export function field(node: SgNode, name: string): SgNode {
  const part = node.field(name);
  if (!part) throw new Error(`\`${node.text()}\` has no ${name}.`);
  return part;
}

/** A node's children, without punctuation and comments. */
export function parts(node: SgNode): SgNode[] {
  return node.children().filter((child) => child.isNamed() && !String(child.kind()).endsWith("comment"));
}

function descendants(node: SgNode): SgNode[] {
  return [node, ...parts(node).flatMap(descendants)];
}
