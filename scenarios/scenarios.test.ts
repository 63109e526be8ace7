import { describe, it } from "vitest";
import { assertScenario, findScenarios } from "../interactors/scenario/index.ts";
import { CHAIN_KINDS } from "../interactors/values/chain-kind.ts";

const cwd = import.meta.dirname;

describe.each(CHAIN_KINDS)("on the %s sandbox", (chain) => {
  it.each(findScenarios(["."], { cwd, chain }).files)("%s", (file) => assertScenario(file, { cwd, chain }));
});
