import { parse } from "lossless-json";
import { InputError, messageOf } from "./errors.ts";
import { MAX_DEPTH, MAX_DIGITS, MAX_VALUES } from "./limits.ts";

/**
 * Parses JSON without losing a digit: an integer of any size becomes a `bigint`, and any other number
 * stays the string that was written, or what `respell` makes of it. `name` says in errors where the text came from.
 */
export function parseJson(text: string, name: string, respell: (number: string) => string = String): unknown {
  checkJsonLimits(text, name);
  try {
    return parse(text, null, (number) => (/^-?\d+$/.test(number) ? BigInt(number) : respell(number)));
  } catch (error) {
    const [, reason, position] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    const line = text.includes("\n") ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(`${name}${line} is not valid JSON: ${reason ?? messageOf(error)}`);
  }
}

/** Refuses what would take a parser's stack, memory or time, before any of it is built. Errors show no content. */
export function checkJsonLimits(text: string, name: string): void {
  const excess = excessIn(text);
  if (excess) throw new InputError(`${name} ${excess}`);
}

/** Which limit `text` passes, in words that follow its name. */
export function excessIn(text: string): string | undefined {
  let [depth, values, digits] = [0, 1, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    digits = character >= "0" && character <= "9" ? digits + 1 : 0;
    if (character === '"') index = endOfString(text, index);
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") [depth, values] = [depth + 1, values + 1];
    else if (character === ",") values++;
    if (depth > MAX_DEPTH) return `is nested more than ${MAX_DEPTH} levels deep`;
    if (values > MAX_VALUES) return `has more than ${MAX_VALUES} values`;
    if (digits > MAX_DIGITS) return `has a number of more than ${MAX_DIGITS} digits`;
  }
  return undefined;
}

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === "\\" ? 2 : 1;
  return index;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array)
  );
}
