import type { CallResult } from "./contracts/any-contract.ts";
import type { ClosedBooking } from "./contracts/rental/reviews.ts";
import type { LockResult } from "./contracts/rewards/rewards.ts";

/** The former name of `CallResult`. @deprecated Use `CallResult`. */
export type Called = CallResult;
/** The former name of `ClosedBooking`. @deprecated Use `ClosedBooking`. */
export type Closed = ClosedBooking;
/** The former name of `LockResult`. @deprecated Use `LockResult`. */
export type Moved = LockResult;
