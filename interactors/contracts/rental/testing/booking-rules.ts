// What the model says of a booking, from its making to its bill.

import type { Address } from "../../../values/address.ts";
import { DAY, MINUTE } from "../../../values/duration.ts";
import type { Payment } from "../../../values/token.ts";
import type { Bill, Status } from "../../generated/rental.ts";
import type { Effect, Prediction } from "../../testing/actions.ts";
import { sum } from "../../testing/compare.ts";
import { accountOf, changeService, credit, paymentRules } from "./account-rules.ts";
import {
  type Booking,
  bookingsOf,
  type Car,
  earlier,
  excuseOf,
  freeFrom,
  type Interval,
  inService,
  isFree,
  isOpen,
  later,
  lockFor,
  type Model,
  mayBook,
  NEVER,
  NO_BILL,
  periodsIn,
  slotsOf,
  tripOf,
  verifiedUntil,
} from "./model.ts";

export const SHORTEST: bigint = 30n * MINUTE;
export const LONGEST: bigint = 90n * DAY;
export const LEAD_TIME: bigint = 365n * DAY;

/** Those that anyone may call. */
export const CLOSINGS = { closeUnreturned, closeNoShow, closeFlat } as const;

export interface Request extends Interval {
  readonly car: Car;
  readonly pricesVersion: bigint;
  readonly underPolicy?: boolean;
}

export function book(model: Model, client: Address, request: Request, paid: readonly Payment[]): Prediction {
  const { car, start, end, underPolicy = false } = request;
  const { policy } = car;
  const locked = lockFor(car, request);
  const funds = (model.clients.get(client)?.balance ?? 0n) + sum(paid.map(({ amount }) => amount));
  return {
    broken: {
      ...paymentRules(model, client, paid),
      "not registered": !model.clients.has(client),
      "not verified": !mayBook(model, client),
      "prices have changed": request.pricesVersion !== car.pricesVersion,
      removed: car.removed,
      "out of service": !inService(car),
      "start must be": start < model.now || start > model.now + LEAD_TIME,
      "must last": end - start < SHORTEST || end - start > LONGEST,
      "not free": !isFree(model, car, request),
      "at most 10": bookingsOf(model, client).filter(isOpen).length >= 10,
      "does not cover": funds < locked,
      "has a policy": !underPolicy && policy !== undefined,
      "has no policy": underPolicy && policy === undefined,
      "no new bookings": car.paused === true,
      "longer than": policy !== undefined && end - start > policy.longest,
      "verification must last":
        policy !== undefined && model.verifier !== null && verifiedUntil(model, client) < end,
      "arbiter cannot be the manager": policy?.arbitration?.arbiter === model.manager,
      "arbiter cannot be the client": policy?.arbitration?.arbiter === client,
    },
    apply() {
      const slots = slotsOf(model, car);
      const id = BigInt(model.bookings.length + 1);
      const events = credit(model, client, paid);
      accountOf(model, client).balance -= locked;
      const terms = { id, car, client, start, end, prices: car.prices, locked, policy };
      model.bookings.push({
        ...terms,
        status: "Booked",
        startedAt: 0n,
        endedAt: 0n,
        closedAt: NEVER,
        bill: NO_BILL,
      });
      return {
        result: id,
        events: [...events, { event: "booked", rental: id, car: car.id, client, locked }],
        reached: [
          car.buffer > 0n && slots.some((slot) => slot.end === start) && "booked right after a buffer",
          car.buffer > 0n &&
            slots.some((slot) => slot.start === end + car.buffer) &&
            "booked right before a slot",
          car.buffer > 0n && start === freeFrom(model, car) && "booked right after a trip's buffer",
        ],
      };
    },
  };
}

export function startTrip(model: Model, caller: Address, booking: Booking): Prediction {
  const { id, car, start, end } = booking;
  return {
    broken: {
      "car's wallet": caller !== car.wallet,
      "has no trip": car.billing === "Flat",
      "has started or is closed": booking.status !== "Booked",
      "within the booked time": model.now < start || model.now >= end,
      "still out": ![undefined, booking].includes(tripOf(model, car)),
      "out of service": !inService(car),
    },
    apply() {
      booking.status = "Started";
      booking.startedAt = model.now;
      return { events: [{ event: "tripStarted", rental: id, car: car.id }] };
    },
  };
}

export function endTrip(
  model: Model,
  caller: Address,
  booking: Booking,
  reported: bigint | null,
): Prediction {
  const endedAt = reported ?? model.now;
  return {
    broken: {
      "car's wallet": caller !== booking.car.wallet,
      "not under way": booking.status !== "Started",
      "end must be": endedAt < booking.startedAt || endedAt > model.now,
    },
    apply: () => settle(model, booking, "Completed", meter(booking, endedAt), endedAt),
  };
}

export function closeUnreturned(model: Model, booking: Booking): Prediction {
  const { car, end } = booking;
  return {
    broken: {
      "not under way": booking.status !== "Started",
      "return timeout": model.now < end + car.returnTimeout,
    },
    apply() {
      const effect = settle(model, booking, "Unreturned", meter(booking, model.now));
      return { ...effect, events: [...changeService(model, car, false), ...effect.events] };
    },
  };
}

export function cancel(model: Model, caller: Address, booking: Booking): Prediction {
  const { car, client, start, end, prices } = booking;
  const byManager = caller === model.manager;
  const excuse = excuseOf(model, booking);
  const tooLate = byManager ? car.billing === "Flat" && model.now >= end : model.now >= start && !excuse;
  return {
    broken: {
      "client or the manager": !byManager && caller !== client,
      "has started or is closed": booking.status !== "Booked",
      "too late": tooLate,
    },
    apply() {
      if (byManager) return waive(model, booking, "by the manager");
      if (excuse) return waive(model, booking, `by the client, ${excuse}`);
      const late = model.now >= start - (booking.policy?.cutoff ?? 0n);
      const fee = later(prices.cancellationFee, late ? minimumOf(booking) : 0n);
      const effect = settle(model, booking, "Cancelled", { fee });
      return {
        ...effect,
        reached: [...(effect.reached ?? []), fee > prices.cancellationFee && "late cancellation"],
      };
    },
  };
}

export function closeNoShow(model: Model, booking: Booking, caller: Address = booking.client): Prediction {
  const { car, client, start, end, policy, prices } = booking;
  const excuse = excuseOf(model, booking);
  const early = model.now < end;
  return {
    broken: {
      ...closingRules(model, { ...booking, end: policy ? earlier(end, start + policy.pickup) : end }),
      "has no trip": car.billing === "Flat",
      "car was missing": early && excuse !== undefined && caller !== client && caller !== model.manager,
    },
    apply() {
      if (excuse) return waive(model, booking, `as a no-show, ${excuse}`);
      const effect = settle(model, booking, "NoShow", {
        fee: later(prices.cancellationFee, minimumOf(booking)),
      });
      return { ...effect, reached: [...(effect.reached ?? []), early && "no-show closed early"] };
    },
  };
}

function minimumOf({ car, start, end, prices, policy }: Booking): bigint {
  return (periodsIn(car, end - start) * prices.price * (policy?.minimumBps ?? 0n)) / 10_000n;
}

export function closeFlat(model: Model, booking: Booking): Prediction {
  const { car, start, end, prices } = booking;
  return {
    broken: { ...closingRules(model, booking), "by its trip": car.billing === "Metered" },
    apply() {
      if (excuseOf(model, booking)) return waive(model, booking, "as a flat rental");
      const periods = periodsIn(car, end - start);
      return settle(model, booking, "Completed", { periods, rent: periods * prices.price }, end);
    },
  };
}

function closingRules({ now }: Model, { status, end }: Booking): Prediction["broken"] {
  return { "has started or is closed": status !== "Booked", "before the booked end": now < end };
}

function meter(booking: Booking, endedAt: bigint): Partial<Bill> {
  const { car, prices, startedAt, end } = booking;
  const periods = later(1n, periodsIn(car, earlier(endedAt, end) - startedAt));
  const latePeriods = periodsIn(car, later(0n, endedAt - end));
  const rent = periods * prices.price;
  const fee = later(rent, minimumOf(booking)) - rent;
  return { periods, rent, fee, latePeriods, lateCharge: latePeriods * prices.latePrice };
}

function waive(model: Model, booking: Booking, how: string): Effect {
  return { ...settle(model, booking, "Waived", {}), reached: [`waived ${how}`] };
}

function settle(
  model: Model,
  booking: Booking,
  status: Status,
  items: Partial<Bill>,
  endedAt = model.now,
): Effect {
  const { id, car, locked } = booking;
  const bill = { ...NO_BILL, ...items };
  const due = bill.rent + bill.lateCharge + bill.fee;
  const charged = earlier(due, locked);
  const shortfall = due - charged;
  Object.assign(booking, { status, endedAt, closedAt: model.now, bill: { ...bill, shortfall } });
  if (booking.policy?.arbitration && ["Completed", "NoShow", "Unreturned"].includes(status)) {
    const nothing = new Uint8Array();
    booking.review = {
      proposal: charged,
      statements: { managerReason: nothing, evidence: nothing, clientReason: nothing },
    };
    return {
      events: [{ event: "reviewOpened", rental: id, car: car.id, status, proposal: charged }],
      reached: [`review of ${status}`],
    };
  }
  car.charges += charged;
  accountOf(model, booking.client).balance += locked - charged;
  return {
    events: [{ event: "closed", rental: id, car: car.id, status, shortfall, charged }],
    reached: [
      `${car.billing} ${status}`,
      shortfall > 0n && (bill.fee > 0n ? "fee capped" : "late charge capped"),
      bill.rent > 0n && bill.fee > 0n && "trip raised to the minimum",
      status === "Completed" && bill.latePeriods > 0n && "returned late",
      booking.startedAt > 0n && endedAt < model.now && "returned offline",
      endedAt === booking.startedAt && "trip of no length",
      charged > 0n && booking.prices.price !== car.prices.price && "charged at older prices",
    ],
  };
}
