import { expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { newContractFiles } from "./files.ts";

test("a name with a dash is spelt as each language needs it", () => {
  const files = newContractFiles(ROOT, "some-name");
  expect(files.get("contracts/klever/some-name/meta/src/main.rs")).toContain("some_name::AbiProvider");
  expect(files.get("contracts/klever/some-name/Cargo.toml")).toContain('"../../some-name/src/lib.rs"');
  expect(files.get("contracts/some-name/src/lib.rs")).toContain("pub trait SomeName");
  expect([...files].flat().join()).not.toMatch(/crowdfunding|\{\{|NAME/);
});

test.each([
  ["Tip_Jar", "not a contract's name"],
  ["../jar", "not a contract's name"],
  ["jar-view", "reserved"],
  ["match", "reserved"],
  ["rental", "taken"],
  ["chain", "taken"],
  ["common", "taken"],
])("%s is refused", (name, reason) => {
  expect(() => newContractFiles(ROOT, name)).toThrow(reason);
});
