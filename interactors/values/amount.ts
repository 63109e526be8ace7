import type { Ambiguity } from "./ambiguity.ts";
import { InputError } from "./errors.ts";
import { type Denomination, tickerOf } from "./token.ts";
import { requireText } from "./untyped.ts";
import { count, quote } from "./words.ts";

const LONGEST_AMOUNT = 200;

/** The ways to write a number. Each captures the whole part, with its group marks, and the fraction. */
const NOTATIONS: readonly RegExp[] = [
  /^(\d+)(?:\.(\d*))?$/, // 1000.5
  /^()\.(\d+)$/, // .5
  /^(\d+(?:_\d+)+)(?:\.(\d+))?$/, // 1_000.5
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/, // 1,000.5
  /^([1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:[.,](\d+))?$/, // 1 000.5
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/, // 1.000,5
  /^(\d+),(\d+)$/, // 1000,5
];

/** Words that may follow a number, with the zeros that each adds. A small `m` is left out, as it also means milli. */
const MULTIPLIERS: readonly (readonly [RegExp, number])[] = [
  [/(?<=\d)\s*(k|thousand)$/i, 3],
  [/(?<=\d)\s*(M|[Mm]illion)$/, 6],
];

/** One mark before exactly three digits separates thousands in some countries, and decimals in others. */
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Converts whole tokens, as a person writes them, to the token's smallest unit. It never rounds: more
 * precision than the token has is an error. `5k` is 5000, and the text may end with the token's ticker or
 * identifier. Throws `InputError` for anything else.
 */
export function parseAmount(text: string, token: Denomination): bigint {
  checkDenomination(token);
  const written = requireText("an amount", text).trim();
  if (written.length > LONGEST_AMOUNT) throw new InputError(`${quote(text)} is too long to be an amount`);
  const full = withoutUnit(written, token);
  const [multiplier = /$/, zeros = 0] = MULTIPLIERS.find(([word]) => word.test(full)) ?? [];
  const number = full.replace(multiplier, "");
  // Scripts rely on a plain `1.500` being 1.5, so that form is left to `amountAmbiguity`.
  if (TWO_READINGS.test(number) && (number.includes(",") || zeros > 0)) {
    const [decimal, grouped] = readingsOf(number).map((reading) => reading + full.slice(number.length));
    throw new InputError(`${full} could mean ${grouped} or ${decimal}: write the one that you mean`);
  }
  const match = NOTATIONS.map((notation) => notation.exec(number)).find(Boolean);
  if (!match) {
    const advice = /^[-−]/.test(number) ? "it cannot be negative" : "write whole tokens, such as 12.5";
    throw new InputError(`${quote(text)} is not an amount: ${advice}`);
  }
  const fraction = (match[2] ?? "").replace(/0+$/, "");
  if (fraction.length - zeros > token.decimals) {
    throw new InputError(
      `${full} has ${count(fraction.length - zeros, "decimal")}, but ${token.id} has ${token.decimals}`,
    );
  }
  return BigInt((match[1] ?? "").replace(/\D/g, "") + fraction.padEnd(token.decimals + zeros, "0"));
}

/** Returns the two readings of an amount such as `10.000`, which `parseAmount` takes for 10. */
export function amountAmbiguity(text: string, token: Denomination): Ambiguity | undefined {
  const number = withoutUnit(text.trim(), token);
  if (!TWO_READINGS.test(number)) return undefined;
  const [usual, other] = readingsOf(number);
  return { text: number, usual, other };
}

/** As a decimal and as thousands, each in a form that has only one reading. */
function readingsOf(number: string): [decimal: string, grouped: string] {
  const decimal = number.replace(",", ".").replace(/\.?0+$/, "");
  return [unambiguous(decimal), number.replace(/\D/, "")];
}

/** Adds a zero to a decimal such as `1.125`, so that it can be put into a form without being questioned. */
export function unambiguous(decimal: string): string {
  return TWO_READINGS.test(decimal) ? `${decimal}0` : decimal;
}

/** Elsewhere a token is its identifier, so a caller without types is likely to give that. */
function checkDenomination(token: Denomination): void {
  if (typeof token?.id === "string" && Number.isInteger(token.decimals)) return;
  throw new InputError("an amount needs its token as { id, decimals }, which chain.token(id) gives");
}

function withoutUnit(written: string, token: Denomination): string {
  const lower = written.toLowerCase();
  for (const name of [token.id, tickerOf(token.id)]) {
    // A ticker may start with a digit, and must not be taken from the end of the number.
    const unit = (/^\d/.test(name) ? ` ${name}` : name).toLowerCase();
    if (lower.length > unit.length && lower.endsWith(unit)) return written.slice(0, -unit.length).trim();
  }
  const other = /\d\s*([a-z]{3}[a-z0-9-]*)$/i.exec(written)?.[1];
  if (other && !MULTIPLIERS.some(([word]) => word.test(written)))
    throw new InputError(`${quote(written)} is in ${other}, but the token here is ${token.id}`);
  return written;
}

/** Whole tokens with every digit, and no exponent, grouping or trailing zero: `1250.5`. */
export function formatUnits(amount: bigint, decimals: number): string {
  if (amount < 0n) return `-${formatUnits(-amount, decimals)}`;
  const digits = amount.toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** `1250.5 USDC-350c4e`, which `parseAmount` reads back. */
export function formatAmount(amount: bigint, token: Denomination): string {
  checkDenomination(token);
  return `${formatUnits(amount, token.decimals)} ${token.id}`;
}

/** `part` of `whole` to a tenth of a percent, rounded down so that 100% is never shown early. */
export function formatPercent(part: bigint, whole: bigint): string {
  return `${formatUnits(whole === 0n ? 0n : (part * 1000n) / whole, 1)}%`;
}
