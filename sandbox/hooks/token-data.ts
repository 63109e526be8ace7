// What MultiversX records about an account's holding of a token.

import { ESDT_TYPES } from "../builtins/multiversx/token-data.ts";
import { EMPTY, fromHex, fromUnsigned, toName } from "../bytes.ts";
import { esdtBalance } from "../chains/multiversx-transfers.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { blankInstance } from "../world/properties.ts";
import type { TokenInstance } from "../world/records.ts";
import { unsigned } from "./integers.ts";

interface Holding {
  readonly amount: bigint;
  readonly properties: Uint8Array;
  /** Blank unless the account has a balance of this nonce. */
  readonly instance: TokenInstance;
}

/** A chain sets the frozen flag only on nonce 0. The scenario runner sets it on every nonce that it sets up. */
function isMarkedFrozen({ world, execution }: Frame, holder: string, token: string, nonce: bigint): boolean {
  if (!world.isFrozen(holder, token)) return false;
  return nonce === 0n || (execution.standaloneVm && esdtBalance(world, holder, token, nonce) > 0n);
}

export function holding(frame: Frame, holder: string, token: string, signedNonce: bigint): Holding {
  const { world } = frame;
  const nonce = unsigned(signedNonce);
  const amount = esdtBalance(world, holder, token, nonce);
  const instance = (amount > 0n ? world.instance(token, nonce) : undefined) ?? blankInstance(token, nonce);
  // The scenario runner gives two bytes of flags to every holding that it sets up, even if no flag is on.
  const preset = nonce === 0n ? world.presetHoldings.has(holder + token) : instance.esdtType === undefined;
  const unmarked = frame.execution.standaloneVm && preset && amount > 0n ? Uint8Array.of(0, 0) : EMPTY;
  const properties = isMarkedFrozen(frame, holder, token, nonce) ? Uint8Array.of(1, 0) : unmarked;
  frame.gas.copy(
    sizeOf(instance.name, instance.creator, instance.hash, instance.attributes, ...instance.uris),
  );
  return { amount, properties, instance };
}

function sizeOf(...fields: (string | undefined)[]): number {
  return fields.join("").length / 2;
}

function loadHolding(frame: Frame, address: number, token: number, length: number, nonce: bigint): Holding {
  return holding(frame, frame.memory.address(address), frame.memory.name(token, length), nonce);
}

function lengthOf(field: (instance: TokenInstance) => string): Hook {
  return (frame, address: number, token: number, length: number, nonce: bigint): number =>
    field(loadHolding(frame, address, token, length, nonce).instance).length / 2;
}

export const tokenDataHooks: Hooks = {
  managedGetESDTTokenData(
    frame,
    address: number,
    token: number,
    nonce: bigint,
    amountOut: number,
    propertiesOut: number,
    hashOut: number,
    nameOut: number,
    attributesOut: number,
    creatorOut: number,
    royaltiesOut: number,
    urisOut: number,
  ): void {
    const { buffers, bigInts } = frame;
    const { amount, properties, instance } = holding(
      frame,
      buffers.address(address),
      toName(buffers.get(token)),
      nonce,
    );
    bigInts.set(amountOut, amount);
    buffers.set(propertiesOut, properties);
    buffers.write(hashOut, fromHex(instance.hash));
    buffers.write(nameOut, fromHex(instance.name));
    buffers.write(attributesOut, fromHex(instance.attributes));
    buffers.write(creatorOut, fromHex(instance.creator ?? ""));
    bigInts.set(royaltiesOut, BigInt(instance.royalties));
    buffers.writeList(urisOut, instance.uris.map(fromHex));
  },

  managedGetESDTTokenType(frame, address: number, token: number, nonce: bigint, out: number): void {
    const { world, buffers, bigInts } = frame;
    const { amount, instance } = holding(frame, buffers.address(address), toName(buffers.get(token)), nonce);
    // A holding that a scenario put in place has type 0 on the Go runner, whatever its nonce.
    const kind = (amount > 0n && nonce !== 0n ? world.token(instance.token)?.kind : undefined) ?? "fungible";
    bigInts.set(out, BigInt(instance.esdtType ?? ESDT_TYPES[kind].number));
  },

  getESDTNFTNameLength: lengthOf(({ name }) => name),
  getESDTNFTAttributeLength: lengthOf(({ attributes }) => attributes),
  getESDTNFTURILength: lengthOf(({ uris }) => uris[0] ?? ""),

  getESDTTokenData(
    frame,
    address: number,
    token: number,
    length: number,
    nonce: bigint,
    amountOut: number,
    propertiesOut: number,
    hashOut: number,
    nameOut: number,
    attributesOut: number,
    creatorOut: number,
    royaltiesOut: number,
    uriOut: number,
  ): number {
    const { memory, bigInts } = frame;
    const { amount, properties, instance } = loadHolding(frame, address, token, length, nonce);
    bigInts.set(amountOut, amount);
    memory.store(propertiesOut, properties);
    memory.write(hashOut, fromHex(instance.hash));
    memory.write(nameOut, fromHex(instance.name));
    memory.write(attributesOut, fromHex(instance.attributes));
    memory.store(creatorOut, fromHex(instance.creator ?? ""));
    bigInts.set(royaltiesOut, BigInt(instance.royalties));
    memory.write(uriOut, fromHex(instance.uris[0] ?? ""));
    return fromUnsigned(amount).length;
  },
};
