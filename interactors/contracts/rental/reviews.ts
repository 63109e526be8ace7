import type { SignerLike } from "../../wallets/signer.ts";
import { checkRequiredText, checkText } from "../checks.ts";
import { eventOf } from "../deployment.ts";
import { type CallOutcome, type Sent, sentOf } from "../typed-contract.ts";
import { RENTAL_LIMITS } from "./inputs.ts";
import { RentalReader } from "./reader.ts";
import type { BookingStatus, RentalEvent } from "./records.ts";

/** How a booking ended, in the token's smallest unit. Uncharged funds return to the client's balance. */
export interface ClosedBooking extends Sent {
  readonly status: BookingStatus;
  readonly charged: bigint;
  readonly shortfall: bigint;
  /** If true, nothing is charged yet. The money stays locked until the review is settled. */
  readonly inReview: boolean;
}

/** The methods of `Rental` that review a closed booking's charge. Each reverts unless the charge is in review. */
export class RentalReviews extends RentalReader {
  /**
   * The manager confirms or changes a charge. Once within the review window that can be any amount up to what is
   * locked, and afterwards the charge can only be lowered. `evidence` is a link, which only the first proposal keeps.
   */
  async propose(
    manager: SignerLike,
    booking: bigint,
    amount: bigint,
    reason: string,
    evidence = "",
  ): Promise<Sent> {
    const why = checkRequiredText("the reason", reason, RENTAL_LIMITS.reasonBytes);
    const link = checkText("the link to the evidence", evidence, RENTAL_LIMITS.uriBytes);
    const { review } = await this.booking(booking);
    if (review && review.stage !== "ManagersTurn") return await this.lower(manager, booking, amount, reason);
    return sentOf(await this.contract.call(manager, "proposeCharge", [booking, amount, why, link]));
  }

  /** The manager lowers a charge. That moves no deadline, and does not use up the manager's turn. */
  async lower(manager: SignerLike, booking: bigint, amount: bigint, reason: string): Promise<Sent> {
    const why = checkRequiredText("the reason", reason, RENTAL_LIMITS.reasonBytes);
    return sentOf(await this.contract.call(manager, "lowerCharge", [booking, amount, why]));
  }

  /** The client agrees to any proposal up to `amount`. An acceptance cannot be taken back. */
  async accept(client: SignerLike, booking: bigint, amount: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(client, "acceptCharge", [booking, amount]));
  }

  /** The client asks for the arbiter's ruling. Reverts once disputes have closed. */
  async dispute(client: SignerLike, booking: bigint, reason: string): Promise<Sent> {
    const why = checkRequiredText("the reason", reason, RENTAL_LIMITS.reasonBytes);
    return sentOf(await this.contract.call(client, "disputeCharge", [booking, why]));
  }

  /** The arbiter decides. The charge is the lower of `amount` and the proposal. Reverts outside the arbiter's 30 days. */
  async rule(arbiter: SignerLike, booking: bigint, amount: bigint): Promise<Sent> {
    return sentOf(await this.contract.call(arbiter, "ruleOnCharge", [booking, amount]));
  }

  /** Moves a decided charge to the car, and the rest to the client's balance. Anyone may sign. */
  async settle(signer: SignerLike, booking: bigint): Promise<ClosedBooking> {
    return closedBy(await this.contract.call(signer, "settleCharge", [booking]));
  }
}

export function closedBy(outcome: CallOutcome<RentalEvent, unknown>): ClosedBooking {
  const review = outcome.events.find((event) => event.event === "reviewOpened");
  if (review)
    return { ...sentOf(outcome), status: review.status, charged: 0n, shortfall: 0n, inReview: true };
  const { status, charged, shortfall } = eventOf(outcome, "closed");
  return { ...sentOf(outcome), status, charged, shortfall, inReview: false };
}
