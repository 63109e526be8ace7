import type { ReactNode } from "react";
import type { Billing, Prices } from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import type { Entries } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import { NUMBERS } from "../../ui/locale.ts";

/** A flat car is never late, so it has no late price. */
export function PriceFields({
  token,
  billing,
  present,
}: {
  readonly token: Denomination;
  readonly billing: Billing;
  readonly present?: Prices;
}): ReactNode {
  const field = (name: keyof Prices, label: string, hint: string): ReactNode => (
    <Field
      name={name}
      label={label}
      hint={hint}
      unit={token.id}
      inputMode="decimal"
      defaultValue={present && NUMBERS.fieldValue(present[name], token.decimals)}
    />
  );
  return (
    <div className="pair">
      {field("price", "Price", "For each period that is begun.")}
      {billing === "Metered" &&
        field("latePrice", "Late price", "For each period past the end. The price, if empty.")}
      {field("deposit", "Deposit", "Locked on top of the rent. Optional.")}
      {field("cancellationFee", "Cancellation fee", "When a client cancels. Optional.")}
    </div>
  );
}

export function readPrices(entries: Entries, token: Denomination): Prices {
  const price = entries.amount("price", token);
  const or = (name: keyof Prices, empty: bigint): bigint =>
    entries.has(name) ? entries.amount(name, token) : empty;
  return {
    price,
    latePrice: or("latePrice", price),
    deposit: or("deposit", 0n),
    cancellationFee: or("cancellationFee", 0n),
  };
}
