// The review of a closed booking's charge.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import { BOOKING_LABELS, describeReview, type Sent, sentOf } from "../../../interactors/contracts.ts";
import { formatAmount, formatTime } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import type { ContractFlag } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand } from "../shared/command.ts";
import { bookingLines } from "./bookings.ts";
import { BOOKING_ARGUMENT, type OpenedBooking, openBooking } from "./lookup.ts";

const REASON_OPTION = ["--reason <text>", "up to 500 bytes; it is public", { required: true }] as const;

export const propose = contractCommand({
  name: "propose",
  summary: "confirm or change a charge in review, once; after that, only lower it",
  parameters: [
    BOOKING_ARGUMENT,
    ["<amount>", "the whole charge, rent included, in whole tokens"],
    REASON_OPTION,
    ["--evidence <uri>", "a link to photos or an invoice, up to 256 bytes"],
  ],
  examples: ['rental propose 1 700 --reason "A dent in the rear door"'],
  run: (session, input) =>
    takePart(session, "propose", input, async ({ contract, booking, token }, signer) =>
      contract.propose(
        signer,
        booking.id,
        await readAmount(session, input.amount, token),
        input.reason.trim(),
        input.evidence?.trim(),
      ),
    ),
});

export const accept = contractCommand({
  name: "accept",
  summary: "agree to a charge in review, for good",
  parameters: [BOOKING_ARGUMENT, ["<amount>", "the most that you agree to pay, in whole tokens"]],
  examples: ["rental accept 1 700 --wallet alice"],
  run: (session, input) =>
    takePart(session, "accept", input, async ({ contract, booking, token }, signer) =>
      contract.accept(signer, booking.id, await readAmount(session, input.amount, token)),
    ),
});

export const dispute = contractCommand({
  name: "dispute",
  summary: "ask the arbiter to rule on a charge in review",
  parameters: [BOOKING_ARGUMENT, REASON_OPTION],
  examples: ['rental dispute 1 --reason "The dent was there before" --wallet alice'],
  run: (session, input) =>
    takePart(session, "dispute", input, ({ contract, booking }, signer) =>
      contract.dispute(signer, booking.id, input.reason.trim()),
    ),
});

export const rule = contractCommand({
  name: "rule",
  summary: "decide a disputed charge",
  parameters: [BOOKING_ARGUMENT, ["<amount>", "the whole charge, in whole tokens; the proposal caps it"]],
  examples: ["rental rule 1 550 --wallet carol"],
  run: (session, input) =>
    takePart(session, "rule", input, async ({ contract, booking, token }, signer) =>
      contract.rule(signer, booking.id, await readAmount(session, input.amount, token)),
    ),
});

export const settle = contractCommand({
  name: "settle",
  summary: "pay a decided charge to the car, and return the rest to the client's balance",
  parameters: [BOOKING_ARGUMENT],
  examples: ["rental settle 1"],
  run: (session, input) =>
    takePart(session, "settle", input, ({ contract, booking }, signer) =>
      contract.settle(signer, booking.id),
    ),
});

/** Sends one step of a review and shows the booking. If the step is refused, the error says where the review stands. */
async function takePart(
  session: Session,
  action: string,
  input: ContractFlag & { readonly booking: string },
  send: (opened: OpenedBooking, signer: Signer) => Promise<Sent>,
): Promise<Report> {
  const signer = await session.signer();
  const opened = await openBooking(session, input);
  const { contract, car, token, booking: before } = opened;
  const { id, review } = before;
  const check = async (): Promise<void> => {
    if (review) return;
    const why = before.policy?.arbitration
      ? `it is ${BOOKING_LABELS[before.status]}`
      : "it was made without an arbiter";
    throw new RefusedError(action, `booking ${id} has no review, since ${why}`);
  };
  const sent = await send(opened, withCheck(signer, check)).catch((error: unknown) => {
    if (review && error instanceof RefusedError)
      error.message += `. Review of booking ${id}: ${describeReview(review, (amount) => formatAmount(amount, token), formatTime)}`;
    throw error;
  });
  const booking = await contract.booking(id);
  return {
    text: bookingLines(booking, car, token),
    json: { ...booking, ...sentOf(sent), ...tokenFields(token) },
  };
}
