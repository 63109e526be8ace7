// Reading balances and the state of tokens.

import { RECORD_KEYS } from "../builtins/multiversx/token-data.ts";
import { fromName, fromUnsigned, toName, toUnsigned } from "../bytes.ts";
import { kleverToken } from "../chains/klever.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { hasProperty } from "../world/properties.ts";
import { readName } from "./accounts.ts";
import { unsigned } from "./integers.ts";
import { look } from "./storage.ts";
import { holding } from "./token-data.ts";

/** In the order of their bits. */
const ROLES = [
  "ESDTRoleLocalMint",
  "ESDTRoleLocalBurn",
  "ESDTRoleNFTCreate",
  "ESDTRoleNFTAddQuantity",
  "ESDTRoleNFTBurn",
  "ESDTRoleNFTUpdateAttributes",
  "ESDTRoleNFTAddURI",
  "ESDTRoleNFTRecreate",
  "ESDTRoleModifyCreator",
  "ESDTRoleModifyRoyalties",
  "ESDTRoleSetNewURI",
];

function balance(frame: Frame, address: string, token: string, nonce: bigint): bigint {
  return frame.world.chain === "klever"
    ? frame.world.balance(address, kleverToken(token), unsigned(nonce))
    : holding(frame, address, token, nonce).amount;
}

function tokenAt({ buffers }: Frame, handle: number): string {
  return toName(buffers.get(handle));
}

const managedBalance: Hook = (frame, address: number, token: number, nonce: bigint, out: number): void =>
  frame.bigInts.set(out, balance(frame, frame.buffers.address(address), tokenAt(frame, token), nonce));

/** A legacy balance function, which reads the address and token from memory and passes the balance to `write`. */
function legacyBalance(write: (frame: Frame, out: number, amount: bigint) => ReturnType<Hook>): Hook {
  return (frame, address: number, token: number, length: number, nonce: bigint, out: number) =>
    write(frame, out, balance(frame, frame.memory.address(address), frame.memory.name(token, length), nonce));
}

const bigIntBalance = legacyBalance(({ bigInts }, out, amount) => bigInts.set(out, amount));
const bytesBalance = legacyBalance(({ memory }, out, amount) => memory.store(out, fromUnsigned(amount)));

const sharedHooks: Hooks = {
  validateTokenIdentifier: (frame, token: number): number =>
    Number(frame.rules.isTokenId(tokenAt(frame, token))),
};

const multiversx: Hooks = {
  managedGetESDTBalance: managedBalance,
  bigIntGetESDTExternalBalance: bigIntBalance,
  getESDTBalance: bytesBalance,

  managedIsESDTFrozen: (frame, address: number, token: number, nonce: bigint): number =>
    holding(frame, frame.buffers.address(address), tokenAt(frame, token), nonce).properties[0] ?? 0,
  managedIsESDTPaused: (frame, token: number): number =>
    Number(frame.world.token(readName(frame, token))?.paused ?? false),
  managedIsESDTLimitedTransfer: (frame, token: number): number =>
    Number(hasProperty(frame.world.token(readName(frame, token)), "limitTransfer")),

  getESDTLocalRoles(frame, token: number): bigint {
    // The VM reads the roles from storage, at the usual price.
    look(frame, fromName(RECORD_KEYS.roles + tokenAt(frame, token)));
    const { roles } = frame.world.permissions(frame.call.to, tokenAt(frame, token));
    return ROLES.reduce(
      (bits, role, index) => (roles.includes(role) ? bits | (1n << BigInt(index)) : bits),
      0n,
    );
  },
  getCurrentESDTNFTNonce(frame, address: number, token: number, length: number): bigint {
    const key = fromName(RECORD_KEYS.lastNonce + frame.memory.name(token, length));
    return toUnsigned(look(frame, key, frame.memory.address(address)));
  },
};

const klever: Hooks = {
  managedGetKDABalance: managedBalance,
  bigIntGetKDAExternalBalance: bigIntBalance,
  getKDABalance: bytesBalance,
};

export const tokenHooks: Hooks = { ...sharedHooks, ...multiversx, ...klever };
