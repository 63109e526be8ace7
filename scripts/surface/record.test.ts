import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { extendRecord } from "./record.ts";

const surface = (files) =>
  new Map(
    Object.entries(files).map(([file, facts]) => [
      file,
      facts.map((fact) => (fact.line ? fact : { line: fact })),
    ]),
  );

test("what is new is added in order, and a missing file is started", () => {
  const folder = temporaryFolder({ "a.txt": "b\r\n" });
  expect(extendRecord(folder, surface({ "a.txt": ["c", "b", "a", "c"], "new.txt": ["x"] }))).toBe(3);
  expect(readFileSync(join(folder, "a.txt"), "utf8")).toBe("a\nb\nc\n");
  expect(readFileSync(join(folder, "new.txt"), "utf8")).toBe("x\n");
});

test.each([
  [["changed"], "removed or changed: kept"],
  [["kept", { line: "more", requiredBy: "kept" }], "new, and breaks callers: more"],
])("a breach is named, and no file is written", (facts, message) => {
  const folder = temporaryFolder({ "a.txt": "a\n", "b.txt": "kept\n" });
  expect(() => extendRecord(folder, surface({ "a.txt": ["a", "new"], "b.txt": facts }))).toThrow(message);
  expect(["a.txt", "b.txt"].map((file) => readFileSync(join(folder, file), "utf8"))).toEqual([
    "a\n",
    "kept\n",
  ]);
});
