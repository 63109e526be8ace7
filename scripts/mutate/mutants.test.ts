import { describe, expect, it } from "vitest";
import { readRustFiles } from "../artifacts/sources.ts";
import { ROOT } from "../support/paths.ts";
import { isAllowed, readAllowedSurvivors, staleEntries } from "./allowed-survivors.ts";
import { activateMutant, instrument } from "./instrument.ts";
import { findMutants } from "./mutants.ts";

const FILE = "contracts/sample/src/lib.rs";
const filesOf = (source: string, file = FILE) => new Map([[file, Buffer.from(source)]]);
const namesOf = (source: string) => findMutants(filesOf(source)).map(({ name }) => name);

describe("finding mutants", () => {
  it.each([
    ["a < b", ["a < b → a <= b", "a < b → a >= b"]],
    ["a >= b", ["a >= b → a > b", "a >= b → a < b"]],
    ["a * b - 1", ["a * b - 1 → a * b + 1", "a * b → a / b", "1 → 1 + 1"]],
    ["a += &b;", ["a += &b → a -= &b"]],
    ["a != b", ["a != b → a == b"]],
    ["a && b && (c || d)", ["(c || d) → true", "a → true", "b → true", "c → false", "d → false"]],
    ["if a { b() }", ["a → true", "a → false"]],
    ["require!(a == b, NO);", ["require!(a == b, NO) → removed", "a == b → a != b"]],
    ["self.require_name(n);", ["self.require_name(n) → removed"]],
    ["self.existing_car(id);", ["self.existing_car(id) → removed"]],
    ["match a { A => sc_panic!(NO), B => b() }", ["sc_panic!(NO) → removed"]],
    ["let Some(a) = b else { sc_panic!(NO); };", ['sc_panic!(NO) → sc_panic!("mutated")']],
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
  ])("mutates %j", (body, names) => {
    expect(namesOf(`fn f() { ${body} }`)).toEqual(names.map((name) => `f: ${name}`));
  });

  it("finds the line and the text after multi-byte characters", () => {
    const [mutant] = findMutants(filesOf("// é → 🚗\nfn f() {\n    a == b\n}"));
    expect(mutant).toMatchObject({ number: 1, line: 3, name: "f: a == b → a != b" });
  });

  it("raises each use of an integer constant by one, unless the compiler needs its value", () => {
    const constants = 'const MAX: usize = 8; const NO: &str = "no";';
    expect(namesOf(`${constants} fn f() { g(MAX, limits::MAX, NO, [0; MAX * 2]) }`)).toEqual([
      "f: MAX → MAX + 1",
      "f: limits::MAX → limits::MAX + 1",
    ]);
  });

  it("leaves tests and code outside functions alone", () => {
    expect(findMutants(filesOf("fn f() { a == b }", "contracts/sample/tests/main.rs"))).toEqual([]);
    expect(namesOf("const A: bool = 1 < 2;")).toEqual([]);
  });

  it("rejects code that it cannot parse", () => {
    expect(() => namesOf("fn f() {\n odd!(a => b < c); }")).toThrow(`${FILE}:2: cannot parse`);
  });
});

describe("instrumentation", () => {
  const instrumented = (source: string) =>
    String(instrument(filesOf(source), findMutants(filesOf(source))).get(FILE)).replaceAll(
      "::chain::is_active_mutant",
      "active",
    );

  it("nests mutants as their expressions nest", () => {
    expect(instrumented("fn f() { require!(a == b || c, NO); }")).toBe(
      "fn f() { (if active(1) {  } else { require!(" +
        "(if active(2) { false } else { (if active(4) { a != b } else { a == b }) }) || " +
        "(if active(3) { false } else { c }), NO); }); }",
    );
  });

  it("turns #[only_owner] into a check that can be skipped", () => {
    expect(instrumented("trait T { #[only_owner] #[endpoint] fn f(&self) { g(); } }")).toBe(
      "trait T {  #[endpoint] fn f(&self) {if !active(1) { self.blockchain().check_caller_is_owner(); } g(); } }",
    );
  });

  it("is required before a mutant can be activated", () => {
    expect(() => activateMutant(Buffer.from("\0asm"), 1)).toThrow("exactly once");
  });
});

describe("allowed survivors", () => {
  it("match one mutant in one file, and are stale if it does not exist", () => {
    const mutants = findMutants(filesOf("fn f() { a < b }"));
    const entry = { kind: "equivalent", reason: "a is never b", mutants: ["f: a < b → a <= b"] } as const;
    const allowed = [FILE, "other.rs"].map((file) => ({ ...entry, file }));
    expect(mutants.map((mutant) => isAllowed(mutant, allowed))).toEqual([true, false]);
    expect(staleEntries(allowed, mutants)).toEqual(["other.rs  f: a < b → a <= b"]);
  });

  it("all exist in the contracts", () => {
    expect(staleEntries(readAllowedSurvivors(), findMutants(readRustFiles(ROOT)))).toEqual([]);
  });
});
