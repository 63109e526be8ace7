import type { Address } from "../../values/address.ts";
import { filterItems, toArray } from "../paging.ts";
import { type Booking, type Car, closableFrom, isOpen, isOverdue } from "../rental/records.ts";
import type { Rental } from "../rental/rental.ts";
import type { Finding } from "./task.ts";

export async function* rentalTasks(rental: Rental, account: Address): AsyncGenerator<Finding> {
  const [{ token, manager, verifier }, client, cars, now] = await Promise.all([
    rental.settings(),
    rental.client(account),
    toArray(rental.cars()),
    rental.chain.now(),
  ]);
  const manages = account === manager;
  const ownOpen = Number(client?.openBookings ?? 0n);
  const own =
    manages || ownOpen === 0
      ? []
      : await toArray(filterItems(rental.bookingsOfClient(account), isOpen), ownOpen);
  for (const car of cars) {
    const open = manages ? await rental.openBookings(car) : own.filter((booking) => booking.car === car.id);
    for (const booking of open)
      for (const task of openBookingTasks(booking, car, account, now)) yield { ...task, token };
    const shared = typeof car.beneficiary !== "string";
    if (car.charges > 0n && (shared ? manages : car.beneficiary === account)) {
      const description = shared
        ? `Forward the rent of ${car.name} to its pool.`
        : `Collect the rent of ${car.name}.`;
      yield { action: "pay-charges", subject: String(car.id), description, amount: car.charges, token };
    }
  }
  for (const booking of await rental.bookingsInReview())
    for (const task of reviewTasks(booking, account, manages, now)) yield { ...task, token };
  if (client && client.balance > 0n && client.locked === 0n)
    yield {
      action: "withdraw-balance",
      subject: "",
      description: "Withdraw your unused balance.",
      amount: client.balance,
      token,
    };
  if (account !== verifier) return;
  for await (const { address, name, mayBook } of rental.clients())
    if (!mayBook)
      yield {
        action: "verify-client",
        subject: address,
        description: `Verify ${name}, who cannot book until then.`,
      };
}

function* openBookingTasks(booking: Booking, car: Car, account: Address, now: bigint): Generator<Finding> {
  const { id, client, locked } = booking;
  const about = { subject: String(id), amount: locked };
  if (isOverdue(booking, now)) {
    yield account === client
      ? {
          ...about,
          action: "return-car",
          description: `Return ${car.name}, which is overdue and costs the late price.`,
        }
      : { ...about, action: "find-overdue-car", description: `${car.name} is overdue on booking ${id}.` };
  } else if (now >= closableFrom(booking, car)) {
    yield {
      ...about,
      action: "close-booking",
      description: `Close booking ${id} of ${car.name}, whose time is up.`,
    };
  }
}

function* reviewTasks(
  { id, client, carName, review }: Booking,
  account: Address,
  manages: boolean,
  now: bigint,
): Generator<Finding> {
  if (!review) return;
  const { stage, proposal, accepted, disputedAt, disputesCloseAt } = review;
  const about = { subject: String(id), amount: review.charge ?? proposal };
  const charge = `the charge for booking ${id} of ${carName}`;
  if (stage === "Decided") {
    if (manages || account === client)
      yield { ...about, action: "settle-charge", description: `Settle ${charge}.` };
    return;
  }
  if (stage === "ManagersTurn" && manages)
    yield {
      ...about,
      action: "propose-charge",
      description: `Confirm or change ${charge}.`,
      deadline: review.turnEndsAt,
    };
  const answered = disputedAt !== null || (accepted !== null && accepted >= proposal);
  if (account === client && !answered && now < disputesCloseAt)
    yield {
      ...about,
      action: "answer-charge",
      description: `Accept or dispute ${charge}.`,
      deadline: disputesCloseAt,
    };
  if (stage === "AwaitingRuling" && account === review.arbiter)
    yield {
      ...about,
      action: "rule-on-charge",
      description: `Rule on ${charge}.`,
      deadline: review.rulingClosesAt,
    };
}
