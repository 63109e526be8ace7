import type { Chain } from "../chains/chain.ts";
import { RefusedError } from "../chains/errors.ts";
import type { Address } from "../values/address.ts";
import { formatAmount } from "../values/amount.ts";
import { toUtf8 } from "../values/bytes.ts";
import { KLEVER_MAX_AMOUNT } from "../values/chain-kind.ts";
import { formatDuration, SECOND } from "../values/duration.ts";
import { InputError } from "../values/errors.ts";
import { formatTime } from "../values/time.ts";
import type { Denomination, TokenId } from "../values/token.ts";
import { describeGiven, requireText } from "../values/untyped.ts";

// The contracts check these too. Checking first gives a message that names the value.

const NAME_BYTES = 64;
const AMOUNT_BITS = 256n;

export function checkAmount(chain: Chain, what: string, amount: bigint, token: Denomination): void {
  if (typeof amount !== "bigint") {
    throw new InputError(
      `${what} must be a bigint in the token's smallest unit, but ${describeGiven(amount)}`,
    );
  }
  if (amount <= 0n) throw new InputError(`${what} must be more than 0, not ${formatAmount(amount, token)}`);
  if (chain.kind === "klever" && amount > KLEVER_MAX_AMOUNT) {
    throw new InputError(
      `${what} of ${formatAmount(amount, token)} is more than Klever can hold, which is ${formatAmount(KLEVER_MAX_AMOUNT, token)}`,
    );
  }
  if (amount >> AMOUNT_BITS > 0n) {
    throw new InputError(`${what} of ${formatAmount(amount, token)} does not fit in ${AMOUNT_BITS} bits`);
  }
}

export async function checkInFuture(chain: Chain, what: string, time: bigint): Promise<void> {
  const now = await chain.now();
  if (time <= now) {
    throw new InputError(
      `${what} ${formatTime(time)} is not in the future: on ${chain.network} it is now ${formatTime(now)}`,
    );
  }
}

/** Throws if the receiver is frozen. A cross-shard payment to it would bounce after the call had succeeded. */
export async function checkCanReceive(
  chain: Chain,
  action: string,
  receiver: Address,
  token: TokenId,
): Promise<void> {
  if (await chain.isFrozen(receiver, token)) {
    throw new RefusedError(
      action,
      `${receiver} is frozen for ${token}, and cannot be paid until the issuer unfreezes it`,
    );
  }
}

/** Returns the text as UTF-8, and throws if that is longer than `maxBytes`. */
export function checkText(what: string, text: string | Uint8Array, maxBytes: number): Uint8Array {
  const bytes = text instanceof Uint8Array ? text : toUtf8(requireText(what, text));
  if (bytes.length > maxBytes)
    throw new InputError(`${what} has ${bytes.length} bytes, and may have ${maxBytes}`);
  return bytes;
}

export function checkRequiredText(what: string, text: string, maxBytes: number): Uint8Array {
  if (text === "") throw new InputError(`${what} cannot be empty`);
  return checkText(what, text, maxBytes);
}

/** Validates and encodes the name of a car, a client or an asset. */
export function checkName(name: string): Uint8Array {
  return checkRequiredText("the name", name, NAME_BYTES);
}

export function checkCount(what: string, count: bigint, max: bigint): void {
  checkNumber(what, count);
  if (count < 1n || count > max) throw new InputError(`${what} must be 1 to ${max}, not ${count}`);
}

export function checkDuration(what: string, duration: bigint, min: bigint, max: bigint): void {
  checkNumber(what, duration);
  if (duration >= min && duration <= max) return;
  const limit = duration < min ? `at least ${formatLimit(min)}` : `at most ${formatLimit(max)}`;
  throw new InputError(`${what} must be ${limit}, not ${formatLimit(BigInt(duration))}`);
}

/** The ABI encoder also takes whole numbers and digits, so those pass. */
export function checkNumber(what: string, value: bigint): void {
  if (!/^-?\d+$/.test(String(value)))
    throw new InputError(`${what} must be a bigint, but ${describeGiven(value)}`);
}

function formatLimit(duration: bigint): string {
  return duration < SECOND ? `${duration} ms` : formatDuration(duration, 4);
}

/** Turns a query's revert with `reason`, such as "no such car", into an `InputError` with `message`. */
export async function orNotFound<Found>(
  query: Promise<Found>,
  reason: string,
  message: string,
): Promise<Found> {
  try {
    return await query;
  } catch (cause) {
    throw cause instanceof RefusedError && cause.reason === reason
      ? new InputError(message, { cause })
      : cause;
  }
}
