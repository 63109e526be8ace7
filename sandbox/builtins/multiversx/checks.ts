// What MultiversX's built-in functions share: their checks, and the shape of a token's log.

import { fromName, fromUnsigned } from "../../bytes.ts";
import { INVALID_ARGUMENTS } from "../../chains/multiversx-transfers.ts";
import { revert, UnsupportedError } from "../../errors.ts";
import type { Log, Payment } from "../../types.ts";
import type { Call } from "../../vm/call.ts";
import { hasProperty } from "../../world/properties.ts";
import type { World } from "../../world/world.ts";
import { Arguments } from "../built-in.ts";

/** The system contract that issues tokens, and the only caller that may freeze, pause or give roles. */
export const ESDT_SYSTEM_CONTRACT = "000000000000000000010000000000000000000000000000000000000002ffff";

/** Returns a call's arguments, after checking their number and that the call carries no value. */
export function readArguments(call: Call, min: number, max = Number.POSITIVE_INFINITY): Arguments {
  if (call.payments.some(({ amount }) => amount > 0n))
    revert("built in function called with tx value is not allowed");
  if (call.args.length < min || call.args.length > max) revert(INVALID_ARGUMENTS);
  return new Arguments(call.args);
}

/** Like `readArguments`, for the functions that an account must call on itself to change its own holdings. */
export function readSelfCallArguments(call: Call, min: number, max?: number): Arguments {
  readArguments(call, 2);
  if (call.from !== call.to) revert("invalid receiver address");
  return readArguments(call, min, max);
}

export function checkRole(world: World, address: string, token: string, role: string): void {
  if (!world.permissions(address, token).roles.includes(role))
    revert("action is not allowed", `the caller lacks ${role} for ${token}`);
  if (world.isNative(token)) throw new UnsupportedError(`a token role for ${token}`);
}

/** Whoever holds a token that the system contract issued may burn it, unless its owner says otherwise. */
export function checkMayBurn(world: World, address: string, token: string, role: string): void {
  if (!hasProperty(world.token(token), "burnForAll")) checkRole(world, address, token, role);
}

export function tokenLog(
  address: string,
  identifier: string,
  { token, nonce, amount }: Payment,
  more: readonly Uint8Array[] = [],
): Log {
  return {
    address,
    identifier,
    topics: [fromName(token), fromUnsigned(nonce), fromUnsigned(amount), ...more],
    data: [],
  };
}
