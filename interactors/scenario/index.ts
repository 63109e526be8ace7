export { type FindOptions, findScenarios } from "./find.ts";
export { type LoadedScenario, type LoadedStep, type LoadOptions, loadScenario } from "./load.ts";
export { type Failure, formatFailure, type Location, type ScenarioResult } from "./result.ts";
export { assertScenario, type RunOptions, resultOfStop, runScenario } from "./run/run.ts";
export { type Place, Stop } from "./source.ts";
