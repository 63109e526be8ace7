// The ways in which each kind of guard and comparison is spoiled.
import type { SgNode } from "@ast-grep/napi";
import { field, parts, spanOf } from "./syntax.ts";

export const OWNER_ONLY = "#[only_owner]";

export interface Change {
  readonly node: SgNode;
  /** The expression that takes its place. Empty if the node is dropped. */
  readonly becomes: string;
}

/** What each comparison turns into: its boundary moved, and its opposite. */
const COMPARISONS: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "==": ["!="],
  "!=": ["=="],
};

/** The operand that has no effect. */
const NEUTRAL: Readonly<Record<string, string>> = { "&&": "true", "||": "false" };

/** `require!`, and the methods that are called only for their refusals when their result goes unused. */
const GUARD = /^(require|existing|own|live|managed)_/;
const REFUSALS = ["sc_panic_", "signal_error"];

/** `node` is one of those that `parseRust` found in `source`. */
export function changesAt(node: SgNode, source: string): Change[] {
  const text = (part: SgNode): string => source.slice(spanOf(part).start, spanOf(part).end);
  switch (node.kind()) {
    case "attribute_item":
      return text(node) === OWNER_ONLY ? [{ node, becomes: "" }] : [];
    case "if_expression": {
      const condition = field(node, "condition");
      if (condition.kind() === "let_condition") return [];
      return ["true", "false"].map((becomes) => ({ node: condition, becomes }));
    }
    case "binary_expression":
      return ofOperator(node, text);
    case "call_expression":
      return ofCall(node, text).map((becomes) => ({ node, becomes }));
    default:
      return [];
  }
}

type Text = (node: SgNode) => string;

function ofOperator(node: SgNode, text: Text): Change[] {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const operator = operatorOf(node);
  const neutral = NEUTRAL[operator];
  if (neutral) {
    const operands = [left, right].filter((operand) => operatorOf(operand) !== operator);
    return operands.map((operand) => ({ node: operand, becomes: neutral }));
  }
  return (COMPARISONS[operator] ?? []).map((other) => ({
    node,
    becomes: `${text(left)} ${other} ${text(right)}`,
  }));
}

function ofCall(call: SgNode, text: Text): string[] {
  const callee = field(call, "function");
  const receiver = callee.kind() === "field_expression" ? field(callee, "value") : undefined;
  const name = (callee.field("field") ?? callee.field("name") ?? callee).text();
  const args = parts(field(call, "arguments"));
  const [first, second] = args;

  if (name === "require_") return [""];
  if (GUARD.test(name)) return call.parent()?.kind() === "expression_statement" ? [""] : [];
  if (REFUSALS.includes(name)) return [standsForValue(call) ? 'sc_panic!("spoiled")' : ""];
  if (!first) return [];
  if (name === "matches_" && second) {
    const patterns = alternatives(second).map(text);
    const fewer = patterns.map((_, index) => patterns.toSpliced(index, 1)).filter((rest) => rest.length > 0);
    return [`!${text(call)}`, ...fewer.map((rest) => `matches!(${text(first)}, ${rest.join(" | ")})`)];
  }
  if (name === "min" || name === "max") return [...(receiver ? [receiver] : []), ...args].map(text);
  if (!receiver) return [];
  switch (name) {
    case "contains":
      return [`!${text(call)}`, ...ofRange(receiver, first, text)];
    case "min_by_key":
    case "max_by_key":
      return [`${text(receiver)}.${name === "min_by_key" ? "max" : "min"}_by_key(${text(first)})`];
    case "saturating_sub":
      return [`${text(receiver)} - (${text(first)})`];
    case "checked_token":
      return [text(first)];
    default:
      return [];
  }
}

/** Each end of `(low..high).contains(&value)`, moved by its boundary and dropped. */
function ofRange(receiver: SgNode, argument: SgNode, text: Text): string[] {
  const range = receiver.kind() === "parenthesized_expression" ? parts(receiver)[0] : undefined;
  const [low, high] = range?.kind() === "range_expression" ? parts(range).map(text) : [];
  if (!range || !low || !high) return [];
  const value =
    argument.kind() === "reference_expression" ? text(field(argument, "value")) : `*${text(argument)}`;
  const [kept, moved] = range.children().some((child) => child.kind() === "..=") ? ["<=", "<"] : ["<", "<="];
  const [above, below] = [`${low} <= ${value}`, `${value} ${kept} ${high}`];
  return [`${low} < ${value} && ${below}`, `${above} && ${value} ${moved} ${high}`, above, below];
}

/** A refusal in `let … else`, or as a closure's body, cannot be dropped: the code after it needs a value. */
function standsForValue(refusal: SgNode): boolean {
  const holder = refusal
    .ancestors()
    .find((node) => node.kind() !== "expression_statement" && node.kind() !== "block");
  return holder?.kind() === "let_declaration" || holder?.kind() === "closure_expression";
}

function alternatives(pattern: SgNode): SgNode[] {
  return operatorOf(pattern) === "|" ? parts(pattern).flatMap(alternatives) : [pattern];
}

function operatorOf(node: SgNode): string {
  return node.kind() === "binary_expression" ? field(node, "operator").text() : "";
}
