import { EMPTY, fromHex, fromUnsigned, toName } from "../bytes.ts";
import { encodeFlags } from "../code-flags.ts";
import { UnsupportedError } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { requireSameShard } from "../vm/payments.ts";
import { committedAccount } from "../vm/pending-deploy.ts";
import { BUILT_IN_FUNCTIONS, isReservedName } from "../wasm/reserved-names.ts";
import type { Account } from "../world/records.ts";

function existingAccount({ execution, world, call }: Frame, address: string): Account {
  requireSameShard(world, call.to, address, "reading an account");
  if (world.chain === "klever" && address === call.to && world.account(address)?.code === undefined)
    throw new UnsupportedError("reading a contract's owner or flags during its init on Klever");
  return committedAccount(execution, address);
}

function owner(frame: Frame): Uint8Array {
  return fromHex(existingAccount(frame, frame.call.to).owner ?? "");
}

function nativeBalance({ world, memory, call }: Frame, addressOffset: number): bigint {
  const address = memory.address(addressOffset);
  requireSameShard(world, call.to, address, "reading a balance");
  return world.balance(address, world.nativeToken);
}

function codeMetadata({ code, flags }: Account): Uint8Array {
  return code === undefined ? EMPTY : encodeFlags(flags);
}

export const accountHooks: Hooks = {
  getSCAddress: ({ memory, call }, out: number): number => memory.store(out, fromHex(call.to)),
  getCaller: ({ memory, call }, out: number): number => memory.store(out, fromHex(call.from)),
  getOwnerAddress: (frame, out: number): number => frame.memory.store(out, owner(frame)),
  managedSCAddress: ({ buffers, call }, out: number): void => buffers.set(out, fromHex(call.to)),
  managedCaller: ({ buffers, call }, out: number): void => buffers.set(out, fromHex(call.from)),
  managedOwnerAddress: (frame, out: number): void => frame.buffers.set(out, owner(frame)),
  managedGetOriginalCallerAddr: ({ buffers, execution }, out: number): void =>
    buffers.set(out, fromHex(execution.origin)),

  getExternalBalance: (frame, address: number, out: number): number =>
    frame.memory.store(out, fromUnsigned(nativeBalance(frame, address))),
  bigIntGetExternalBalance: (frame, address: number, out: number): void =>
    frame.bigInts.set(out, nativeBalance(frame, address)),

  isSmartContract({ rules, world, memory, call }, offset: number): number {
    const address = memory.address(offset);
    return Number(address === call.to || rules.isContract(world, address));
  },
  getShardOfAddress: ({ world, memory }, address: number): number => world.shard(memory.address(address)),
  managedGetCodeMetadata: (frame, address: number, out: number): void =>
    frame.buffers.set(out, codeMetadata(existingAccount(frame, frame.buffers.address(address)))),
  managedGetCodeHash: ({ world, buffers }, address: number, out: number): void =>
    buffers.set(out, fromHex(world.account(buffers.address(address))?.codeHash ?? "")),

  managedIsBuiltinFunction: ({ world, buffers }, name: number): number =>
    Number(BUILT_IN_FUNCTIONS[world.chain].has(toName(buffers.get(name)))),
  isReservedFunctionName: ({ world, buffers }, name: number): number =>
    Number(isReservedName(toName(buffers.get(name)), world.chain)),
};
