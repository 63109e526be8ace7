import { RefusedError } from "../chains/errors.ts";
import type { Address } from "../values/address.ts";
import type { Payment } from "../values/token.ts";

/** A cross-shard payment that could not be delivered, and returned to the contract. */
export interface Bounce extends Required<Payment> {
  readonly receiver: Address;
}

export function isBounce<Event extends { readonly event: string }>(event: Event): event is Event & Bounce {
  return event.event === "paymentBounced";
}

/** The call took effect, but its outgoing payment bounced. The receiver can get it with `collectBounced`. */
export class BouncedError extends RefusedError {
  override name = "BouncedError";
  readonly bounce: Bounce;

  constructor(
    action: string,
    { reason, hash, logs, fee }: RefusedError,
    { receiver, token, nonce, amount }: Bounce,
  ) {
    super(action, reason, hash, logs, fee);
    this.message = `${action} took effect, but its payment to ${receiver} bounced: ${reason} (transaction ${hash}). The contract keeps it for them to collect`;
    this.bounce = { receiver, token, nonce, amount };
  }
}
