import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { commandReference } from "./command-reference.ts";
import { contractReference, errorList } from "./contract-reference.ts";
import { generateReference, REFERENCE_FOLDER } from "./reference.ts";

test("the committed reference is that of the command and the ABIs", async () => {
  const committed = readdirSync(REFERENCE_FOLDER).map((file) => [
    file,
    readFileSync(join(REFERENCE_FOLDER, file), "utf8"),
  ]);
  expect(
    Object.fromEntries(committed),
    "The reference is out of date. Run `npm run generate` and commit the result",
  ).toEqual(Object.fromEntries(await generateReference()));
});

test("a common option is described once, and again only where it means something else", () => {
  const program = new Command();
  for (const name of ["a", "b", "c"]) program.command(name).option("--limit <n>", "the usual");
  program.command("d").option("--limit <n>", "its own");
  const text = commandReference(program);
  expect(text.split("the usual")).toHaveLength(2);
  expect(text).toContain("`c [--limit]`");
  expect(text).toContain("  - `--limit <n>`: its own");
});

test("an endpoint that differs on Klever, or is missing there, is listed", () => {
  const read = (file) => readFileSync(join(ROOT, `artifacts/multiversx/${file}.abi.json`), "utf8");
  const multiversx = { main: read("crowdfunding"), view: read("crowdfunding-view") };
  const abi = JSON.parse(multiversx.main);
  abi.endpoints = abi.endpoints.filter(({ name }) => name !== "claim");
  abi.endpoints.find(({ name }) => name === "fund").payableInTokens = ["KLV"];
  const klever = { ...multiversx, main: JSON.stringify(abi) };
  const text = contractReference({ name: "crowdfunding", multiversx, klever, errors: "" });
  expect(text).toContain("- endpoint claim: absent");
  expect(text).toContain("- endpoint fund: `fund()` · payable in KLV");
});

test("an error that cannot be read is not left out in silence", () => {
  expect(errorList('pub const A: &str =\n    "wrapped";')).toBe("- wrapped");
  expect(() => errorList('pub const A: &str = concat!("a", "b");')).toThrow("not a plain string");
});
