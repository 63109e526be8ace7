import { InputError, listOf, quote } from "../../interactors/values.ts";

/** The value whose name `text` is, whatever its letter case, dashes and spaces. */
export function parseChoice<Value extends string>(
  text: string,
  names: Readonly<Record<Value, string>>,
): Value {
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");
  for (const value in names) if (bare(names[value]) === bare(text)) return value;
  throw new InputError(`${quote(text)} is not ${listOf(Object.values(names), "or")}`);
}
