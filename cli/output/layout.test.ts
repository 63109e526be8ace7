import { expect, test } from "vitest";
import { columns, cut, quoted } from "./layout.ts";

test("columns line up past wide and combining characters", () => {
  const rows = ["車車", "e\u0301", "🚐", "abcde"].map((name) => [name, "|"]);
  expect(columns(rows)).toEqual(["車車   |", "e\u0301      |", "🚐     |", "abcde  |"]);
});

test("a cut splits no character", () => {
  expect([cut("👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧", 5), cut("abcde", 5)]).toEqual(["👨‍👩‍👧👨‍👩‍👧…", "abcde"]);
});

test("every row of a quoted text starts with the bar", () => {
  expect(quoted(`a\r\n\r\n${"x".repeat(80)} b`)).toEqual(["│ a", "│", `│ ${"x".repeat(72)}`, "│ xxxxxxxx b"]);
});
