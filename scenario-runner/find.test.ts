import { expect, it } from "vitest";
import { InputError } from "../interactors/values/errors.ts";
import { findScenarios } from "./find.ts";
import { folderWith } from "./testing/scenarios.ts";

const FILES = {
  "b.scen.json": { name: "late return" },
  "a/x.klever.scen.json": {},
  "a/y.multiversx.scen.json": {},
  "steps/s.steps.json": {},
};

it("lists each scenario once, in order", () => {
  expect(findScenarios(["b.scen.json", ".", "a/"], { cwd: folderWith(FILES) })).toEqual({
    files: ["a/x.klever.scen.json", "a/y.multiversx.scen.json", "b.scen.json"],
    otherChain: [],
  });
});

it("counts apart what is for the other chain", () => {
  expect(findScenarios(["a"], { cwd: folderWith(FILES), chain: "klever" })).toEqual({
    files: ["a/x.klever.scen.json"],
    otherChain: ["a/y.multiversx.scen.json"],
  });
});

it.each([
  ["late", "b.scen.json"],
  ["a/y", "a/y.multiversx.scen.json"],
])("filters by name or path: %s", (filter, file) => {
  expect(findScenarios(["."], { cwd: folderWith(FILES), filter }).files).toEqual([file]);
});

it.each([
  [[".", "nowhere"], undefined, "nowhere does not exist"],
  [[".", "steps"], undefined, "steps holds no scenarios: their names end in .scen.json"],
  [["."], "zebra", 'no scenario has "zebra" in its path or name'],
])("refuses %j with the filter %s", (paths, filter, message) => {
  expect(() => findScenarios(paths, { cwd: folderWith(FILES), filter })).toThrow(new InputError(message));
});
