import type { ReactNode } from "react";
import { count, InputError, parseWholeNumber } from "../../../../interactors/values.ts";
import type { Entries } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";

/** `where` ends the refusal of too many: `left`, `in your wallet`. */
export function parseShares(text: string, most: bigint, where: string): bigint {
  const shares = parseWholeNumber(text);
  if (shares < 1n) throw new InputError("the least is 1 share");
  if (shares > most)
    throw new InputError(`there ${most === 1n ? "is" : "are"} only ${count(most, "share")} ${where}`);
  return shares;
}

/** A number of shares that may be left empty, for all of them. */
export function SomeOrAll({ label, all }: { readonly label: string; readonly all: bigint }): ReactNode {
  return <Field name="shares" label={label} inputMode="numeric" hint={`Leave it empty for all ${all}.`} />;
}

export function someOrAll(entries: Entries, all: bigint, where: string): bigint {
  return entries.has("shares") ? entries.read("shares", (text) => parseShares(text, all, where)) : all;
}
