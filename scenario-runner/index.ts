// The entry point `commonwheel/scenario`. It reads files, and so needs Node.
export { type FindOptions, findScenarios } from "./find.ts";
export type { ScenarioResult } from "./result.ts";
export { assertScenario, type RunOptions, runScenario } from "./run/run.ts";
