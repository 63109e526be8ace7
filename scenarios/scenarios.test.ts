import { describe, it } from "vitest";
import { CHAIN_KINDS } from "../interactors/values/chain-kind.ts";
import { assertScenario, findScenarios } from "../scenario-runner/index.ts";

const cwd = import.meta.dirname;

describe.each(CHAIN_KINDS)("on the %s sandbox", (chain) => {
  it.each(findScenarios(["."], { cwd, chain }).files)("%s", (file) => assertScenario(file, { cwd, chain }));
});
