import { CommonwheelError } from "../values/errors.ts";
import type { Log } from "./transaction.ts";

/** The chain, or a contract on it, said no. */
export class RefusedError extends CommonwheelError {
  override name = "RefusedError";
  /** The contract's or the chain's own message, unchanged. */
  readonly reason: string;
  /** Set if a transaction was sent and failed. Otherwise nothing was sent, and no fee was paid. */
  readonly hash: string | undefined;
  /** What was logged all the same. On MultiversX a later step can fail in another shard, and undo no earlier one. */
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
