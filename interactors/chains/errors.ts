import { CommonwheelError } from "../values/errors.ts";

/** The chain, or a contract on it, said no. */
export class RefusedError extends CommonwheelError {
  override name = "RefusedError";
  /** The contract's or the chain's own message, unchanged. */
  readonly reason: string;
  /** Set if a transaction was sent and failed. Otherwise nothing was sent, and no fee was paid. */
  readonly hash: string | undefined;

  /** `action` is what was refused, such as an endpoint's name. */
  constructor(action: string, reason: string, hash?: string) {
    super(`${action} was refused: ${reason}${hash ? ` (transaction ${hash})` : ""}`);
    this.reason = reason;
    this.hash = hash;
  }
}

/** The chain gave no usable answer, so the request was neither granted nor refused. */
export class NetworkError extends CommonwheelError {
  override name = "NetworkError";
}

/** A transaction was signed and may have been sent, but its end was not seen. Signing another could pay twice. */
export class UnfinishedError extends NetworkError {
  override name = "UnfinishedError";
  readonly hash: string;
  /** The network neither knows it nor takes it, so waiting longer is unlikely to help. */
  readonly turnedAway: boolean;

  constructor(hash: string, state: string, turnedAway = false) {
    super(`transaction ${hash} ${state}`);
    this.hash = hash;
    this.turnedAway = turnedAway;
  }
}
