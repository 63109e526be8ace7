// The entry point `commonwheel`. All of it runs in a browser.
export * from "./interactors/index.ts";
export { type RecordOptions, recordScenario } from "./scenario-runner/record/index.ts";
export type { CodeReference } from "./scenario-runner/record/notation.ts";
