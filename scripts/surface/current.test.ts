import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { currentLibrary, currentSurface, RECORD } from "./current.ts";
import type { Library } from "./library.ts";
import { breakingChanges, readRecord } from "./record.ts";

let library: Library;
beforeAll(() => {
  library = currentLibrary();
}, 120_000);

test("all that the record promises still holds", async () => {
  const surface = await currentSurface(library);
  expect(readdirSync(RECORD).sort()).toEqual([...surface.keys()].sort());
  for (const [file, facts] of surface) {
    const recorded = readRecord(RECORD, file);
    expect(recorded, file).not.toEqual([]);
    const advice =
      `This breaks programs that rely on tests/compatibility/surface/${file}. Restore what was removed or changed, ` +
      "and put new behaviour in a new endpoint, view, flag or optional argument. Never edit the record";
    expect.soft(breakingChanges(recorded, facts), advice).toEqual([]);
  }
});

test("every named type that an export reaches is exported", () => {
  expect(library.unexported).toEqual([]);
});

test("every export has a comment, and every function, class and constant has a place in a guide", async () => {
  const pages = ["library.md", "scenarios.md", "wallets.md", "signing.md", "your-contracts.md"];
  const manual = pages.map((page) => readFileSync(join(ROOT, "docs", page), "utf8")).join();
  expect(library.exports.map(({ name }) => name)).toEqual(expect.arrayContaining(["connect", "runScenario"]));
  expect(library.exports.filter(({ comment }) => !comment)).toEqual([]);
  const values = Object.keys({
    ...(await import("../../index.ts")),
    ...(await import("../../scenario-runner/index.ts")),
  });
  expect(values).toContain("connect");
  expect(values.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});
