import { expect, test } from "vitest";
import { wrongMentions } from "./mentions.ts";
import { parsePage } from "./page.ts";
import { follow, typeErrors } from "./testing/follow.ts";

const fence = (info, ...lines) => [`\`\`\`${info}`, ...lines, "```", ""].join("\n");
const pageOf = (...parts) => parsePage("docs/sample.md", parts.join("\n"));

test.each([
  [fence('sh not-run="a network"', "npx commonwheel hub list --gone"), "unknown option '--gone'"],
  [fence('sh not-run="Rust"', "npm run gone"), "no npm script gone"],
  [fence('sh not-run="Rust"', "npx tsx scripts/gone.ts"), "no file scripts/gone.ts"],
  ["`hub gone`", "no command hub gone"],
  ["`commonwheel gone`", "no command gone"],
  ["`hub list --upgradeable`", "no flag --upgradeable"],
  ["`--gone`", "no flag --gone"],
  ["[a](gone.md)", "leads to no file"],
  ["[a](rental.md#gone)", "leads to no heading"],
  ["# Here\n\n[a](#here) [b](#gone)", "#gone leads to no heading"],
])("%j names what does not exist", async (source, problem) => {
  expect(await wrongMentions(pageOf(source))).toEqual([expect.stringContaining(problem)]);
});

test.each([
  [fence("rust", "fn main() {}"), "cannot be run"],
  [fence("json file=unused.json", "{}"), "no later block"],
  [fence("sh", "echo hello"), "needs more than the sandbox"],
  [fence("sh", "commonwheel hub list --network http://127.0.0.1:1 --chain klever"), "needs more"],
  [fence("sh", "commonwheel crowdfunding status"), "exited with 2"],
  [fence("sh", "commonwheel sandbox reset # exit status 1"), "exited with 0"],
  [fence("console", "$ commonwheel sandbox advance 1d", "Moved … by 2 days…"), "printed instead"],
  [fence("ts", "const sum = 1 + 1;") + fence("ts", "console.log(sum); // 3"), "did not print 3"],
  [fence("ts", "throw new Error('broken');"), "broken"],
])("%j cannot be followed", async (source, problem) => {
  await expect(follow(pageOf(source))).rejects.toThrow(problem);
});

test("a mark without a reason is refused", () => {
  expect(() => pageOf(fence("sh not-run", "ls"))).toThrow("docs/sample.md:1");
});

test("a marked program is still type-checked, and its error has the page's line", () => {
  const page = pageOf("# Title\n", fence('ts not-run="a network"', 'import { gone } from "commonwheel";'));
  expect(typeErrors([page])).toMatch(/sample\.md\.3\.ts\(4,.*gone/);
});
