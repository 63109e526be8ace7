import { CommonwheelError } from "../../interactors/values/errors.ts";

/** Keys and indexes from the top of a scenario file, as the original spells them. */
export type JsonPath = readonly (string | number)[];

/** Part of a scenario has no Klever equivalent. Dropping it would let the scenario pass without that check. */
export class UntranslatableError extends CommonwheelError {
  override name = "UntranslatableError";
  readonly path: JsonPath;
  /** The message without the path, for a caller that can show a line instead. */
  readonly reason: string;

  constructor(path: JsonPath, what: string, why: string) {
    const reason = `${what} has no reading on Klever: ${why}`;
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    super(`${reason} (at ${place.replace(/^\./, "")})`);
    this.path = path;
    this.reason = reason;
  }
}
