import type { ReactNode } from "react";
import {
  BOOKING_LABELS,
  type Booking,
  type BookingStatus,
  type Car,
  type CarState,
  capitalised,
  carState,
  isInReview,
  isOverdue,
  type Rental,
  type Sale,
  type SaleState,
  saleState,
} from "../../../interactors/contracts.ts";
import { useNow, useOverdueSince } from "../context/hooks.ts";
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

export function BookingBadge({ booking }: { readonly booking: Booking }): ReactNode {
  const { status } = booking;
  if (isOverdue(booking, useNow())) return <Badge tone="bad">Overdue</Badge>;
  if (isInReview(booking)) return <Badge tone="warn">In review</Badge>;
  return <Badge tone={TONES[status]}>{capitalised(BOOKING_LABELS[status])}</Badge>;
}

export function CarBadge({ rental, car }: { readonly rental: Rental; readonly car: Car }): ReactNode {
  if (useOverdueSince(rental, car) !== undefined) return <Badge tone="bad">Overdue</Badge>;
  return <Badge tone={TONES[carState(car)]}>{capitalised(carState(car))}</Badge>;
}

export function SaleBadge({ sale }: { readonly sale: Sale }): ReactNode {
  return <Badge tone={TONES[saleState(sale)]}>{capitalised(saleState(sale))}</Badge>;
}
