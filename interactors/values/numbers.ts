import { formatUnits } from "./amount.ts";
import { InputError } from "./errors.ts";
import { quote } from "./words.ts";

/** The whole of an amount. One basis point is 0.01%. */
export const BASIS_POINTS = 10_000n;

const LONGEST_WHOLE_NUMBER = 15;

/** A count or an item's number. It has no decimals, so `1,500` has one reading. */
export function parseWholeNumber(text: string): bigint {
  const digits = text.replace(/\D/g, "");
  const notation = /^\s*(\d+|[1-9]\d{0,2}([,_\s'’]\d{3})+)\s*$/;
  if (digits.length <= LONGEST_WHOLE_NUMBER && notation.test(text)) return BigInt(digits);
  throw new InputError(`${quote(text)} is not a whole number`);
}

/** `2.5%` as 250 basis points. Only zero may go without the sign: 0.05 could be a share, and 250 basis points. */
export function parsePercentage(text: string): bigint {
  const [, whole, decimals = "", sign] =
    /^(?=[.,]?\d)(\d{0,15})(?:[.,](\d{1,15}))?\s*(%?)$/.exec(text.trim()) ?? [];
  if (whole === undefined) throw new InputError(`${quote(text)} is not a percentage: write one such as 2.5%`);
  const fraction = decimals.replace(/0+$/, "");
  if (!sign && /[1-9]/.test(text)) {
    throw new InputError(
      `${text.trim()} could be a percentage, a share or basis points: write a percentage with its sign, such as 2.5%`,
    );
  }
  if (fraction.length > 2) throw new InputError(`${text.trim()} is finer than the smallest step, 0.01%`);
  return BigInt(whole + fraction.padEnd(2, "0"));
}

export function formatBasisPoints(basisPoints: bigint): string {
  return `${formatUnits(basisPoints, 2)}%`;
}

export function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InputError(`${quote(text)} is not a port: give a whole number up to 65535`);
}
