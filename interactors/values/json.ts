import { parse } from "lossless-json";
import { InputError, messageOf } from "./errors.ts";

export const MAX_JSON_DEPTH = 100;

/**
 * Parses JSON without losing a digit: an integer of any size becomes a `bigint`, and any other number
 * stays the string that was written. `name` says in errors where the text came from.
 */
export function parseJson(text: string, name: string): unknown {
  checkDepth(text, name);
  try {
    return parse(text, null, (number) => (/^-?\d+$/.test(number) ? BigInt(number) : number));
  } catch (error) {
    const [, reason, position] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    const line = text.includes("\n") ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(`${name}${line} is not valid JSON: ${reason ?? messageOf(error)}`);
  }
}

/** Refuses nesting that would overflow a recursive reader's stack, before any is built. */
export function checkDepth(text: string, name: string): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === "\\") index++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_JSON_DEPTH) {
      throw new InputError(`${name} is nested more than ${MAX_JSON_DEPTH} levels deep`);
    }
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array)
  );
}
