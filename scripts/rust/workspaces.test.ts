import { expect, test } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { contractNames } from "./workspaces.ts";

const multiversx = (name) => ({
  [`contracts/${name}/multiversx.json`]: "",
  [`contracts/${name}/meta/Cargo.toml`]: "",
});
const contract = (name) => ({ ...multiversx(name), [`contracts/klever/${name}/meta/Cargo.toml`]: "" });

test("every folder with a multiversx.json is a contract", () => {
  const root = temporaryFolder({
    ...contract("till"),
    ...contract("safe"),
    "contracts/chain/Cargo.toml": "",
  });
  expect(contractNames(root)).toEqual(["safe", "till"]);
});

test("a contract without its Klever crates is an error", () => {
  expect(() => contractNames(temporaryFolder(multiversx("till")))).toThrow(
    "contracts/klever/till/meta has none",
  );
});
