// The mutation operators: how each kind of check, comparison, calculation and constant is mutated.
import type { SgNode } from "@ast-grep/napi";
import { field, parts, spanOf } from "./syntax.ts";

export const OWNER_ONLY = "#[only_owner]";

export interface Mutation {
  readonly node: SgNode;
  /** The expression that replaces the node. Empty if the node is removed. */
  readonly replacement: string;
}

/** A comparison is moved by one and negated. An arithmetic operator becomes its inverse. */
const OPERATORS: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "==": ["!="],
  "!=": ["=="],
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "%": ["/"],
  "+=": ["-="],
  "-=": ["+="],
  "*=": ["/="],
  "/=": ["*="],
};

/** The value that makes an operand of each logical operator have no effect. */
const NEUTRAL: Readonly<Record<string, string>> = { "&&": "true", "||": "false" };

/** Methods with these prefixes can revert. A call whose result is unused is only a check, and can be removed. */
const GUARD = /^(require|existing|own|live|managed)_/;
const REVERTS = ["sc_panic_", "signal_error"];

const ARITHMETIC = /^[-+*/%]=?$/;
/** Where a constant is a value that is read at run time, and not part of a type or a pattern. */
const RUN_TIME_PARENTS = [
  "arguments",
  "binary_expression",
  "compound_assignment_expr",
  "range_expression",
  "type_cast_expression",
];

/** The mutations of one node, which `parseRust` must have found in `source`. `integers` names the integer constants. */
export function mutationsAt(node: SgNode, source: string, integers: ReadonlySet<string>): Mutation[] {
  const text = (part: SgNode): string => source.slice(spanOf(part).start, spanOf(part).end);
  switch (node.kind()) {
    case "attribute_item":
      return text(node) === OWNER_ONLY ? [{ node, replacement: "" }] : [];
    case "if_expression": {
      const condition = field(node, "condition");
      if (condition.kind() === "let_condition") return [];
      return ["true", "false"].map((replacement) => ({ node: condition, replacement }));
    }
    case "binary_expression":
    case "compound_assignment_expr":
      return mutateOperator(node, text);
    case "integer_literal":
      return ARITHMETIC.test(operatorOf(node.parent() ?? node)) ? [plusOne(node)] : [];
    case "identifier":
    case "scoped_identifier":
      return integers.has((node.field("name") ?? node).text()) && isReadAtRunTime(node)
        ? [plusOne(node)]
        : [];
    case "call_expression":
      return mutateCall(node, text).map((replacement) => ({ node, replacement }));
    default:
      return [];
  }
}

type Text = (node: SgNode) => string;

function plusOne(node: SgNode): Mutation {
  return { node, replacement: `${node.text()} + 1` };
}

function isReadAtRunTime(constant: SgNode): boolean {
  return RUN_TIME_PARENTS.includes(String(constant.parent()?.kind()));
}

function mutateOperator(node: SgNode, text: Text): Mutation[] {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const operator = operatorOf(node);
  const neutral = NEUTRAL[operator];
  if (neutral) {
    const operands = [left, right].filter((operand) => operatorOf(operand) !== operator);
    return operands.map((operand) => ({ node: operand, replacement: neutral }));
  }
  return (OPERATORS[operator] ?? []).map((other) => ({
    node,
    replacement: `${text(left)} ${other} ${text(right)}`,
  }));
}

function mutateCall(call: SgNode, text: Text): string[] {
  const callee = field(call, "function");
  const receiver = callee.kind() === "field_expression" ? field(callee, "value") : undefined;
  const name = (callee.field("field") ?? callee.field("name") ?? callee).text();
  const args = parts(field(call, "arguments"));
  const [first, second] = args;

  if (name === "require_") return [""];
  if (GUARD.test(name)) return call.parent()?.kind() === "expression_statement" ? [""] : [];
  if (REVERTS.includes(name)) return [isInValuePosition(call) ? 'sc_panic!("mutated")' : ""];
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
      return [`!${text(call)}`, ...mutateRange(receiver, first, text)];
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

/** Mutates each bound of `(low..high).contains(&value)`: makes it off by one, and removes it. */
function mutateRange(receiver: SgNode, argument: SgNode, text: Text): string[] {
  const range = receiver.kind() === "parenthesized_expression" ? parts(receiver)[0] : undefined;
  const [low, high] = range?.kind() === "range_expression" ? parts(range).map(text) : [];
  if (!range || !low || !high) return [];
  const value =
    argument.kind() === "reference_expression" ? text(field(argument, "value")) : `*${text(argument)}`;
  const [kept, moved] = range.children().some((child) => child.kind() === "..=") ? ["<=", "<"] : ["<", "<="];
  const [above, below] = [`${low} <= ${value}`, `${value} ${kept} ${high}`];
  return [`${low} < ${value} && ${below}`, `${above} && ${value} ${moved} ${high}`, above, below];
}

/** A revert in `let … else`, or as a closure's body, cannot be removed, because the code after it needs a value. */
function isInValuePosition(revert: SgNode): boolean {
  const holder = revert
    .ancestors()
    .find((node) => node.kind() !== "expression_statement" && node.kind() !== "block");
  return holder?.kind() === "let_declaration" || holder?.kind() === "closure_expression";
}

function alternatives(pattern: SgNode): SgNode[] {
  return operatorOf(pattern) === "|" ? parts(pattern).flatMap(alternatives) : [pattern];
}

function operatorOf(node: SgNode): string {
  return node.field("operator")?.text() ?? "";
}
