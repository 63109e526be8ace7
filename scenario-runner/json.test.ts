import { expect, test } from "vitest";
import { readJson, toPlain } from "./json.ts";

test("a long file reads as a short one does, and keeps a repeated value once", () => {
  const plain = Array.from({ length: 5000 }, (_, index) => ({ id: `${index}`, expect: { out: ["[]", []] } }));
  const [short, long] = ["", " ".repeat(8 * 2 ** 20)].map((padding) =>
    readJson(JSON.stringify(plain) + padding),
  );
  expect([toPlain(short), toPlain(long)]).toEqual([plain, plain]);
  expect(long[0].get("expect")).toBe(long[1].get("expect"));
});
