import rust from "@ast-grep/lang-rust";
import { parse, registerDynamicLanguage, type SgNode } from "@ast-grep/napi";
import { Failure } from "../support/failure.ts";

registerDynamicLanguage({ rust });

/**
 * Every node of a Rust file, in the order of the text. A parser leaves a macro's arguments as bare tokens, so
 * `name!(…)` is read as the call `name_(…)`, which is as long. Take a node's text from `source`, by its span.
 */
export function parseRust(file: string, source: string): SgNode[] {
  const nodes = descendants(parse("rust", source).root());
  const unread = nodes.find((node) => node.kind() === "ERROR");
  if (unread) {
    throw new Failure(
      `${file}:${lineOf(unread)}: cannot read \`${unread.text()}\`, so a guard could be missed.`,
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

/** A part that the grammar gives every node of this kind. */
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
