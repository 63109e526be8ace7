import fc from "fast-check";
import { InputError } from "../values/errors.ts";

const SEED = 20_270_301;

/** `fc.assert` with a fixed seed, so that a failure can be repeated. */
export function check<T>(property: fc.IProperty<T>, numRuns = 300): void {
  fc.assert(property, { seed: SEED, numRuns });
}

/** Whether `parse` gives a result or an `InputError`. Any other error is thrown on. */
export function parsesOrRefuses(parse: () => unknown): boolean {
  try {
    return parse() !== undefined;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
