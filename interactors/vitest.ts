// The entry point `commonwheel/vitest`. Importing it adds the matchers to `expect`.

import { expect } from "vitest";
import { type ContractMatchers, matchers } from "./vitest/matchers.ts";

export { freshSandbox, loadFixture } from "./vitest/fixtures.ts";
export type { ContractMatchers, EventSource } from "./vitest/matchers.ts";

declare module "vitest" {
  interface Matchers<T> extends ContractMatchers {}
}

expect.extend(matchers);
