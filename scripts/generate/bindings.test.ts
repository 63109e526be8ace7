import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Abi } from "../../interactors/abi/abi.ts";
import { BINDINGS_FOLDER, bindingFor, generateBindings } from "./bindings.ts";

test("the committed types are those of the committed ABIs", () => {
  const committed = readdirSync(BINDINGS_FOLDER).map((file) => [
    file,
    readFileSync(join(BINDINGS_FOLDER, file), "utf8"),
  ]);
  expect(
    Object.fromEntries(committed),
    "An ABI has changed. Run `npm run generate` and commit the result",
  ).toEqual(Object.fromEntries(generateBindings()));
});

const abi = (fieldType) =>
  new Abi({
    constructor: { inputs: [] },
    endpoints: [{ name: "get", mutability: "readonly", outputs: [{ type: "Thing" }] }],
    types: { Thing: { type: "struct", fields: [{ name: "size", type: fieldType }] } },
  });

test("a changed result changes the types", () => {
  expect(bindingFor("sample", [abi("u64")])).toContain("readonly size: bigint");
  expect(bindingFor("sample", [abi("bool")])).toContain("readonly size: boolean");
});

test("chains that disagree inside a struct are an error", () => {
  expect(() => bindingFor("sample", [abi("u64"), abi("bool")])).toThrow("disagree on endpoint get");
});
