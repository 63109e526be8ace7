import { posix } from "node:path";
import { expect, test } from "vitest";
import { helpExamples, usageProblems, wrongMentions } from "./mentions.ts";
import { readManual } from "./page.ts";
import { follow, typeErrors } from "./testing/follow.ts";

const pages = readManual();

test.each(pages)("$path names only what exists, and its blocks run", async (page) => {
  expect(await wrongMentions(page)).toEqual([]);
  await follow(page);
});

test("the manual's programs have no type errors", () => {
  expect(typeErrors(pages)).toBe("");
});

test("the README links to every page", () => {
  const linked = pages[0].links.map((link) => posix.normalize(link.split("#")[0]));
  const guides = pages.map(({ path }) => path).filter((path) => posix.dirname(path) === "docs");
  expect(linked).toEqual(expect.arrayContaining(guides));
});

test("the command accepts every example in its help", async () => {
  const examples = await helpExamples();
  expect(examples).toContainEqual(["demo"]);
  expect((await Promise.all(examples.map(usageProblems))).flat()).toEqual([]);
});
