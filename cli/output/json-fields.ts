// Groups of fields that mean the same in the JSON of every command.
import type { Location, Trust } from "../../interactors/contracts.ts";
import type { Denomination, TokenId } from "../../interactors/values.ts";

/** What is needed to read the amounts beside them. */
export function tokenFields({ id, decimals }: Denomination): { token: TokenId; decimals: number } {
  return { token: id, decimals };
}

/** Where a contract is, and whom it makes its users trust. */
export function contractFields({ location }: { readonly location: Location }, trust: Trust): object {
  const { owner, upgradeable, knownCode, earlierRelease, history, deficits } = trust;
  return { ...location, owner, upgradeable, knownCode, earlierRelease, history, deficits };
}
