import type { ReactNode } from "react";
import {
  BOOKING_LABELS,
  type Booking,
  type BookingStatus,
  type Car,
  type CarState,
  capitalised,
  carState,
  type Sale,
  type SaleState,
  saleState,
} from "../../../interactors/contracts.ts";
import { Badge } from "./layout.tsx";
import type { Tone } from "./notice.tsx";

/** A state that is not listed gets a neutral badge. */
const TONES: Partial<Record<BookingStatus | CarState | SaleState, Tone>> = {
  Booked: "info",
  Started: "info",
  Completed: "good",
  NoShow: "warn",
  Unreturned: "bad",
  "out of service": "warn",
  "on a trip": "info",
  "in service": "good",
  "on sale": "info",
  "sold out": "good",
  funded: "good",
  "refunds open": "warn",
};

export function BookingBadge({ booking: { status } }: { readonly booking: Booking }): ReactNode {
  return <Badge tone={TONES[status]}>{capitalised(BOOKING_LABELS[status])}</Badge>;
}

export function CarBadge({ car }: { readonly car: Car }): ReactNode {
  return <Badge tone={TONES[carState(car)]}>{capitalised(carState(car))}</Badge>;
}

export function SaleBadge({ sale }: { readonly sale: Sale }): ReactNode {
  return <Badge tone={TONES[saleState(sale)]}>{capitalised(saleState(sale))}</Badge>;
}
