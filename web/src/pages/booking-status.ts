import type { BookingStatus } from "../../../interactors/contracts/rental/records.ts";
import type { Tone } from "../ui/notice.tsx";

export const BOOKING_STATUS: Readonly<Record<BookingStatus, readonly [string, Tone?]>> = {
  Booked: ["Booked", "info"],
  Started: ["Under way", "info"],
  Completed: ["Completed", "good"],
  Cancelled: ["Cancelled"],
  Waived: ["Free of charge"],
  NoShow: ["No-show", "warn"],
  Unreturned: ["Not returned", "bad"],
};
