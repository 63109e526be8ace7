// Reading balances and the state of tokens.

import { fromUnsigned, toName } from "../bytes.ts";
import { kleverToken } from "../chains/klever.ts";
import { esdtBalance } from "../chains/multiversx-transfers.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { hasProperty } from "../world/properties.ts";
import { unsigned } from "./integers.ts";
import { isReadable } from "./storage.ts";
import { isMarkedFrozen } from "./token-data.ts";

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

function balance({ world }: Frame, address: string, token: string, nonce: bigint): bigint {
  return world.chain === "klever"
    ? world.balance(address, kleverToken(token), unsigned(nonce))
    : esdtBalance(world, address, token, unsigned(nonce));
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
    Number(isMarkedFrozen(frame, frame.buffers.address(address), tokenAt(frame, token), unsigned(nonce))),
  managedIsESDTPaused: (frame, token: number): number =>
    Number(frame.world.token(tokenAt(frame, token))?.paused ?? false),
  managedIsESDTLimitedTransfer: (frame, token: number): number =>
    Number(hasProperty(frame.world.token(tokenAt(frame, token)), "limitTransfer")),

  getESDTLocalRoles(frame, token: number): bigint {
    const { roles } = frame.world.permissions(frame.call.to, tokenAt(frame, token));
    return ROLES.reduce(
      (bits, role, index) => (roles.includes(role) ? bits | (1n << BigInt(index)) : bits),
      0n,
    );
  },
  getCurrentESDTNFTNonce(frame, address: number, token: number, length: number): bigint {
    const creator = frame.memory.address(address);
    const { lastNonce } = frame.world.permissions(creator, frame.memory.name(token, length));
    return isReadable(frame, creator) ? lastNonce : 0n;
  },
};

const klever: Hooks = {
  managedGetKDABalance: managedBalance,
  bigIntGetKDAExternalBalance: bigIntBalance,
  getKDABalance: bytesBalance,
};

export const tokenHooks: Hooks = { ...sharedHooks, ...multiversx, ...klever };
