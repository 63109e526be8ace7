// Numbers as the visitor's locale writes them.

import {
  amountAmbiguity,
  type Denomination,
  formatUnits,
  parseAmount,
  refuseAmbiguity,
  unambiguous,
} from "../../../interactors/values.ts";

export class NumberStyle {
  readonly #decimalMark: string;
  /** The locale's digits and marks, each with its ASCII form. */
  readonly #ascii: ReadonlyMap<string, string>;

  constructor(locale?: string) {
    const markIn = (format: Intl.NumberFormat): string | undefined =>
      format.formatToParts(0.5).find(({ type }) => type === "decimal")?.value;
    const native = new Intl.NumberFormat(locale);
    const digits = Array.from({ length: 10 }, (_, digit) => [native.format(digit), String(digit)] as const);
    this.#decimalMark = markIn(new Intl.NumberFormat(locale, { numberingSystem: "latn" })) ?? ".";
    this.#ascii = new Map([...digits, ["٫", "."], ["٬", " "]]);
  }

  /** Every digit. Thousands are set apart by a narrow space, which no country reads as a decimal mark. */
  format(amount: bigint, decimals: number): string {
    return this.#local(
      formatUnits(amount, decimals).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f")),
    );
  }

  /** An amount as the value of a field, in a form that `parse` does not question. */
  fieldValue(amount: bigint, decimals: number): string {
    return this.#local(unambiguous(formatUnits(amount, decimals)));
  }

  /** Refuses `25.000` and `25,000` in every locale, because a browser's locale need not be its user's. */
  parse(typed: string, token: Denomination): bigint {
    const text = [...typed].map((character) => this.#ascii.get(character) ?? character).join("");
    const ambiguity = amountAmbiguity(text, token);
    refuseAmbiguity(ambiguity && { ...ambiguity, usual: this.#local(ambiguity.usual) });
    return parseAmount(text, token);
  }

  #local(decimal: string): string {
    return decimal.replace(".", this.#decimalMark);
  }
}

export const NUMBERS: NumberStyle = new NumberStyle(globalThis.navigator?.language);
