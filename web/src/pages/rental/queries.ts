import {
  type Booking,
  type Car,
  type Client,
  filterItems,
  isOpen,
  type Rental,
  type RentalSettings,
  toArray,
} from "../../../../interactors/contracts.ts";
import type { TokenInfo } from "../../../../interactors/values.ts";
import { useAccount, useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";

export interface OfRental {
  readonly rental: Rental;
}

export interface OfCar extends OfRental {
  readonly car: Car;
}

export interface OfBooking extends OfCar {
  readonly booking: Booking;
}

export function useSettings(rental: Rental): RentalSettings {
  return useRead(["rental", "settings"], () => rental.settings());
}

export function usePaymentToken(rental: Rental): TokenInfo {
  return useToken(useSettings(rental).token);
}

/** The visitor's account, if they have a wallet and have registered it. */
export function useClient(rental: Rental): Client | undefined {
  const account = useAccount();
  return useRead(["rental", "client", account], async () => account && (await rental.client(account)));
}

/** All of them at once, so that a list of bookings need not ask for each one's car. */
export function useFleet(rental: Rental): readonly Car[] {
  return useRead(["rental", "fleet"], () => toArray(rental.cars()));
}

/** Earliest first. It reads no further back than it must. */
export function useOpenBookings(rental: Rental, holder: Car | Client): readonly Booking[] {
  const ofCar = "id" in holder;
  return useRead(["rental", "open", ofCar ? holder.id : holder.address, holder.openBookings], async () => {
    if (holder.openBookings === 0n) return [];
    const all = ofCar ? rental.bookingsOfCar(holder.id) : rental.bookingsOfClient(holder.address);
    const open = await toArray(filterItems(all, isOpen), Number(holder.openBookings));
    return open.sort((one, other) => Number(one.start - other.start));
  });
}
