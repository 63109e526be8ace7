import { CommonwheelError } from "../values/errors.ts";
import type { Log } from "./transaction.ts";

/** A contract reverted, or the chain rejected a transaction or a query. */
export class RefusedError extends CommonwheelError {
  override name = "RefusedError";
  /** The contract's or the chain's own message, unchanged. */
  readonly reason: string;
  /** Set if a transaction was sent and failed. Otherwise nothing was sent, and no fee was paid. */
  readonly hash: string | undefined;
  /** The logs of the steps that took effect. On MultiversX a step that fails in another shard does not undo earlier ones. */
  readonly logs: readonly Log[];
  /** What the failed transaction cost, in the native token's smallest unit, if the network says. */
  readonly fee: bigint | undefined;

  /** `action` is what was refused, such as an endpoint's name. */
  constructor(action: string, reason: string, hash?: string, logs: readonly Log[] = [], fee?: bigint) {
    super(`${action} was refused: ${reason}${hash ? ` (transaction ${hash})` : ""}`);
    this.reason = reason;
    this.hash = hash;
    this.logs = logs;
    this.fee = fee;
  }
}

/**
 * The call took effect and is not undone, but something that it started failed, such as an asynchronous call. Its `name`
 * is `RefusedError`, so use `instanceof` to tell the two apart.
 */
export class PartialFailureError extends RefusedError {
  /** Describes the step that failed. */
  readonly step: string;

  constructor(
    action: string,
    step: string,
    reason: string,
    hash: string,
    logs?: readonly Log[],
    fee?: bigint,
  ) {
    super(action, reason, hash, logs, fee);
    this.message = `${action} took effect, but ${step} failed: ${reason} (transaction ${hash})`;
    this.step = step;
  }
}

/** A transaction was not signed, because its fee is above the limit. */
export class FeeLimitError extends RefusedError {
  /** In the native token's smallest unit. */
  readonly needed: bigint;

  constructor(action: string, reason: string, needed: bigint) {
    super(action, reason);
    this.needed = needed;
  }
}

/** The network did not answer, or its answer could not be understood. */
export class NetworkError extends CommonwheelError {
  override name = "NetworkError";
}

/** A transaction was signed and may have been sent, but its outcome is unknown. Signing another could pay twice. */
export class UnfinishedError extends NetworkError {
  override name = "UnfinishedError";
  readonly hash: string;
  /** The network does not know it and rejects it when it is broadcast again, so waiting longer is unlikely to help. */
  readonly turnedAway: boolean;

  constructor(hash: string, state: string, turnedAway = false) {
    super(`transaction ${hash} ${state}`);
    this.hash = hash;
    this.turnedAway = turnedAway;
  }
}
