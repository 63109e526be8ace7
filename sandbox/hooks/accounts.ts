import { EMPTY, fromHex, fromUnsigned, toName } from "../bytes.ts";
import { encodeFlags } from "../code-flags.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { committedAccount } from "../vm/pending-deploy.ts";
import { BUILT_IN_FUNCTIONS, isReservedName } from "../wasm/reserved-names.ts";
import type { Account } from "../world/records.ts";

function existingAccount({ execution, world, call }: Frame, address: string): Account {
  if (world.shard(address) !== world.shard(call.to)) fail(`account not found: ${address}`);
  if (world.chain === "klever" && address === call.to && world.account(address)?.code === undefined)
    throw new UnsupportedError("reading a contract's owner or flags during its init on Klever");
  return committedAccount(execution, address);
}

function owner(frame: Frame): Uint8Array {
  return fromHex(existingAccount(frame, frame.call.to).owner ?? "");
}

/** An account in another shard seems empty. The scenario runner takes a call's value from its sender only afterwards. */
function nativeBalance({ world, memory, call, execution }: Frame, addressOffset: number): bigint {
  const address = memory.address(addressOffset);
  if (world.shard(address) !== world.shard(call.to)) return 0n;
  const [first] = execution.uncommitted;
  const unpaid =
    execution.standaloneVm && address === execution.origin && first?.from === address ? first.amount : 0n;
  return world.balance(address, world.nativeToken) + unpaid;
}

function codeMetadata({ code, flags }: Account): Uint8Array {
  return code === undefined ? EMPTY : encodeFlags(flags);
}

/** Reads a name, which is free unless it is long. */
export function readName({ buffers, gas }: Frame, handle: number): string {
  const bytes = buffers.get(handle);
  gas.copyIfLong(bytes.length);
  return toName(bytes);
}

export const accountHooks: Hooks = {
  getSCAddress: ({ memory, call }, out: number): number => memory.store(out, fromHex(call.to)),
  getCaller: ({ memory, call }, out: number): number => memory.store(out, fromHex(call.from)),
  getOwnerAddress: (frame, out: number): number => frame.memory.store(out, owner(frame)),
  managedSCAddress: ({ buffers, call }, out: number): void => buffers.set(out, fromHex(call.to)),
  managedCaller: ({ buffers, call }, out: number): void => buffers.set(out, fromHex(call.from)),
  managedOwnerAddress: (frame, out: number): void => frame.buffers.set(out, owner(frame)),
  // The scenario runner does not fill this in.
  managedGetOriginalCallerAddr: ({ buffers, execution }, out: number): void =>
    buffers.set(out, execution.standaloneVm ? EMPTY : fromHex(execution.origin)),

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

  managedIsBuiltinFunction: (frame, name: number): number =>
    Number(BUILT_IN_FUNCTIONS[frame.world.chain].has(readName(frame, name))),
  isReservedFunctionName: (frame, name: number): number =>
    Number(isReservedName(readName(frame, name), frame.world.chain)),
};
