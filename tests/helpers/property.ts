import fc from "fast-check";
import { InputError } from "../../interactors/values/errors.ts";

/** Fixed, so that a failure can be repeated. */
export const SEED: number = setting("COMMONWHEEL_PROPERTY_SEED", 20_270_301);

/** How many times longer than usual every property runs. */
export const SCALE: number = setting("COMMONWHEEL_PROPERTY_SCALE", 1);

/** For a property that a long run would take past the usual limit of a test. */
export const PROPERTY_TIMEOUT_MS: number = Math.min(120_000 * SCALE, 2 ** 31 - 1);

/** `fc.assert` with the seed and the scale. */
export function check<T>(property: fc.IProperty<T>, numRuns = 300): void {
  fc.assert(property, { seed: SEED, numRuns: numRuns * SCALE });
}

export async function checkAsync<T>(property: fc.IAsyncProperty<T>, numRuns: number): Promise<void> {
  await fc.assert(property, { seed: SEED, numRuns: numRuns * SCALE });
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

function setting(name: string, usual: number): number {
  const text = process.env[name];
  if (!text) return usual;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Error(`${name} must be a whole number from 1 to 999999999, not ${JSON.stringify(text)}`);
}
