// What closing a booking will do, for the dialog that asks to confirm it.

import type { Log } from "../../../../interactors/chains.ts";
import type { Booking, Rental } from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { amountText } from "../../ui/values.tsx";

/** From a simulation's logs. Returns `undefined` if the network gives none. */
export function closingEffect(
  rental: Rental,
  logs: readonly Log[],
  booking: Booking,
  token: Denomination,
): string | undefined {
  for (const event of rental.eventsIn(logs)) {
    if (event.event === "closed") return chargeText(event.charged, booking, token);
    if (event.event === "reviewOpened")
      return `A charge of ${amountText(event.proposal, token)} goes into review. The money stays locked until that ends.`;
  }
  return undefined;
}

export function chargeText(charged: bigint, { locked }: Booking, token: Denomination): string {
  const rest =
    locked > charged ? `, and ${amountText(locked - charged, token)} goes back to the renter's balance` : "";
  return `${charged > 0n ? amountText(charged, token) : "Nothing"} is charged${rest}.`;
}
