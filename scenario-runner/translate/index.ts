import { step } from "./steps.ts";
import { fields, list } from "./walk.ts";

export { UntranslatableError } from "./errors.ts";

/**
 * One scenario or steps file, from MultiversX's dialect into Klever's. The steps keep their number and
 * order, and `document` is left as it was. What is unknown or malformed passes through, for a parser to report.
 *
 * @throws UntranslatableError for anything that has no meaning on Klever.
 */
export function translateToKlever(document: unknown): unknown {
  return fields({ steps: list(step) })(document, { path: [], tokens: new Map() });
}
