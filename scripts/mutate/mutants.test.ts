import { describe, expect, it } from "vitest";
import { readRustFiles } from "../artifacts/sources.ts";
import { ROOT } from "../support/paths.ts";
import { isExcused, readExcuses, staleExcuses } from "./excuses.ts";
import { findMutants } from "./mutants.ts";
import { switchOn, withSwitches } from "./switches.ts";

const FILE = "contracts/sample/src/lib.rs";
const filesOf = (source: string, file = FILE) => new Map([[file, Buffer.from(source)]]);
const changesOf = (source: string) => findMutants(filesOf(source)).map(({ change }) => change);

describe("finding what to spoil", () => {
  it.each([
    ["a < b", ["a < b → a <= b", "a < b → a >= b"]],
    ["a >= b", ["a >= b → a > b", "a >= b → a < b"]],
    ["a != b", ["a != b → a == b"]],
    ["a && b && (c || d)", ["(c || d) → true", "a → true", "b → true", "c → false", "d → false"]],
    ["if a { b() }", ["a → true", "a → false"]],
    ["require!(a == b, NO);", ["require!(a == b, NO) → dropped", "a == b → a != b"]],
    ["self.require_name(n);", ["self.require_name(n) → dropped"]],
    ["self.existing_car(id);", ["self.existing_car(id) → dropped"]],
    ["match a { A => sc_panic!(NO), B => b() }", ["sc_panic!(NO) → dropped"]],
    ["let Some(a) = b else { sc_panic!(NO); };", ['sc_panic!(NO) → sc_panic!("spoiled")']],
    ["a\n.max(1)", ["a.max(1) → a", "a.max(1) → 1"]],
    ["a.saturating_sub(b)", ["a.saturating_sub(b) → a - (b)"]],
    [
      "matches!(a, A | B)",
      ["!matches!(a, A | B)", "matches!(a, B)", "matches!(a, A)"].map((to) => `matches!(a, A | B) → ${to}`),
    ],
    [
      "(1..=9).contains(&a)",
      ["!(1..=9).contains(&a)", "1 < a && a <= 9", "1 <= a && a < 9", "1 <= a", "a <= 9"].map(
        (to) => `(1..=9).contains(&a) → ${to}`,
      ),
    ],
    ["f(a == 0, a == 0)", ["a == 0 → a != 0", "a == 0 → a != 0 (2)"]],
    ['let car: Vec<u8> = self.existing_car(id << 8, "a < b"); // a < b\n', []],
  ])("spoils %j", (body, changes) => {
    expect(changesOf(`fn f() { ${body} }`)).toEqual(changes.map((change) => `f: ${change}`));
  });

  it("finds the line and the text after letters of several bytes", () => {
    const [mutant] = findMutants(filesOf("// é → 🚗\nfn f() {\n    a == b\n}"));
    expect(mutant).toMatchObject({ number: 1, line: 3, change: "f: a == b → a != b" });
  });

  it("leaves tests and constants alone", () => {
    expect(findMutants(filesOf("fn f() { a == b }", "contracts/sample/tests/main.rs"))).toEqual([]);
    expect(changesOf("const A: bool = 1 < 2;")).toEqual([]);
  });

  it("refuses code that it cannot read", () => {
    expect(() => changesOf("fn f() {\n odd!(a => b < c); }")).toThrow(`${FILE}:2: cannot read`);
  });
});

describe("the switches", () => {
  const switched = (source: string) =>
    String(withSwitches(filesOf(source), findMutants(filesOf(source))).get(FILE)).replaceAll("::chain::", "");

  it("nest as their expressions do", () => {
    expect(switched("fn f() { require!(a == b || c, NO); }")).toBe(
      "fn f() { (if spoiled(1) {  } else { require!(" +
        "(if spoiled(2) { false } else { (if spoiled(4) { a != b } else { a == b }) }) || " +
        "(if spoiled(3) { false } else { c }), NO); }); }",
    );
  });

  it("turn the owner's attribute into a check that can be skipped", () => {
    expect(switched("trait T { #[only_owner] #[endpoint] fn f(&self) { g(); } }")).toBe(
      "trait T {  #[endpoint] fn f(&self) {if !spoiled(1) { self.blockchain().check_caller_is_owner(); } g(); } }",
    );
  });

  it("cannot be set in code that lacks them", () => {
    expect(() => switchOn(Buffer.from("\0asm"), 1)).toThrow("exactly once");
  });
});

describe("the excuses", () => {
  it("hold for one change in one file, and are stale without it", () => {
    const mutants = findMutants(filesOf("fn f() { a < b }"));
    const excuse = { kind: "equivalent", reason: "a is never b", changes: ["f: a < b → a <= b"] } as const;
    const excuses = [FILE, "other.rs"].map((file) => ({ ...excuse, file }));
    expect(mutants.map((mutant) => isExcused(mutant, excuses))).toEqual([true, false]);
    expect(staleExcuses(excuses, mutants)).toEqual(["other.rs  f: a < b → a <= b"]);
  });

  it("all name code that the contracts have", () => {
    expect(staleExcuses(readExcuses(), findMutants(readRustFiles(ROOT)))).toEqual([]);
  });
});
